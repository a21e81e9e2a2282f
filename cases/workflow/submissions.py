"""Receiving what a participant submits, in any workflow."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import partial

from accounts.models import User
from cases.evidence.seals import seal_with
from cases.models import Case, InformationRequest, Request, Submission
from cases.workflow import machine, telling
from cases.workflow.casework import required
from cases.workflow.receipts import issue_receipt
from market import rules
from notices.models import Notice
from records import clock, events, files, jobs, prepared
from records.models import StoredFile
from records.refusal import Refused
from ui.formatting import as_date, long_date, moment

Answers = Sequence[tuple[Case, Sequence[Request]]]  # the requests are unsaved
Uploads = Sequence[tuple[str, bytes]]  # each with its name


def receive(
    transition: machine.Transition,
    answers: Answers,
    user: User,
    text: str,
    attachments: Sequence[StoredFile],
    questions: Sequence[InformationRequest] = (),
    **facts: object,
) -> Submission:
    if len({case.participant_id for case, _ in answers}) != 1:
        raise Refused("A submission answers one or more notices, all to the same participant.")
    attached = sorted(set(attachments), key=lambda file: file.pk)
    with events.writing():
        submission = None
        prepared.expect(Submission, 1)
        prepared.expect(Request, sum(len(requests) for _, requests in answers))
        for case, requests in answers:
            with machine.apply(transition, case, user) as step:
                if reasons := list(case.workflow.faults(step.case, requests, attachments)):
                    raise Refused(*(f"{case.reference}: {why}" if len(answers) > 1 else why for why in reasons))
                if not submission:
                    made = {"by": user, "at": clock.arrival(), "text": required(text, "what you have to say"), **facts}
                    submission = prepared.save(Submission(participant=step.case.participant, **made))
                    for file in attached:
                        prepared.save(Submission.attachments.through(submission=submission, storedfile=file))
                for question in questions:
                    if question.case_id == case.pk:
                        question.answers.add(submission)
                if as_date(submission.at) != step.at.date():  # or the history would seem to show it late
                    step.reason = f"It arrived on {moment(submission.at)}."
                _file(step, submission, requests)
                step.data = {"submission": submission.pk, "files": [file.sha256 for file in attachments]}
                step.data["seal"] = seal_with(submission, requests, attached)
        assert submission
        description = f"Issue a receipt on {answers[0][0].reference}"
        prepared.last(partial(jobs.enqueue, issue_receipt, description, submission_id=submission.pk))
    return submission


def send(transition: machine.Transition, case: Case, user: User, text: str, attachments: Uploads) -> None:
    """Takes a participant's words and files on one case, unless they are what this transition has just taken."""
    machine.check(transition, case, user)  # so that nothing is stored for what will be refused
    stored = [files.store(*file) for file in attachments or ()]
    with events.writing():
        last_sent = events.history(case).filter(data__has_key="submission").last()
        if last_sent and last_sent.verb == transition.verb:
            refuse_repeat(case, text, stored)
        receive(transition, [(case, ())], user, text, stored)


def refuse_repeat(case: Case, text: str, attachments: Sequence[StoredFile], requests: Sequence[Request] = ()) -> None:
    """Refuses a copy of the case's last submission, such as a second click sends."""
    last = case.submissions.last()
    if last and _gist(last.text, last.attachments.all(), last.requests.all()) == _gist(text, attachments, requests):
        raise Refused("That has already been sent. The case's page has its receipt.")


def _gist(text: str, attachments: Iterable[StoredFile], requests: Iterable[Request]) -> object:
    return text, {file.sha256 for file in attachments}, [(request.scope, request.value) for request in requests]


def check_letter(answered: Notice | None, received_on: date, copies: Sequence[StoredFile]) -> None:
    """Refuses to enter a letter that cannot be an answer to this notice, or that comes without its copy."""
    if answered and not answered.issued_on <= received_on <= clock.today():
        raise Refused(f"The letter must have arrived from {long_date(answered.issued_on)} to today.")
    if not copies:
        raise Refused("Attach a copy of the letter.")


def _file(step: machine.Step, submission: Submission, requests: Sequence[Request]) -> None:
    prepared.save(Submission.cases.through(submission=submission, case=step.case))
    for request in requests:
        request.submission, request.case = submission, step.case
        prepared.save(request)
    entered_by = submission.by if submission.letter_received_on else None
    telling.tell_analyst("A submission has arrived", step.case, entered_by)
    if submission.is_late:
        step.case.late_pending = True
        telling.tell_of_late_submission(step.case, submission)
    elif submission.kind == Submission.Kind.DISAGREEMENT:
        answer = rules.timeline(step.case.day_id).answer(submission.received_on)
        if answer.ends < (step.case.answer_by or date.max):
            step.case.set_limit("answer_by", answer)
    else:
        step.case.workflow.on_submission(step, submission)
