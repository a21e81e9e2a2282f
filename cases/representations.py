"""What a participant submits."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import combinations

from accounts.models import User
from cases import transitions as t
from cases.casework import required
from cases.evidence.seals import submission_seal
from cases.models import Case, Request, Submission
from cases.receipts import issue_receipt
from market import rules
from records import clock, events, jobs
from records.formatting import long_date
from records.models import StoredFile
from records.refusal import Refused

Answers = Sequence[tuple[Case, Sequence[Request]]]  # the requests are unsaved


def faults(case: Case, requests: Sequence[Request], attachments: Sequence[StoredFile]) -> Iterator[str]:
    """What is wrong with the requests as a whole."""
    noticed = case.kind.offer_keys(case.as_noticed)
    for number, request in enumerate(requests, 1):
        if not 1 <= request.first_hour <= request.last_hour <= 24:
            yield f"Request {number} must run forwards, within hours 1 to 24."
        elif not any(key in noticed for key in request.scope.cells()):
            yield f"Request {number} ({request.scope}) covers no line of the first notice."
        if request.grounds not in case.kind.grounds.values:
            yield f"Request {number} needs one of the listed grounds."
        if request.value < 0 and not case.kind.higher_value_clears:
            yield f"Request {number} asks for a negative {case.kind.value_name}."
    for (first, one), (second, other) in combinations(enumerate(requests, 1), 2):
        if one.scope.overlaps(other.scope):
            yield f"Requests {first} and {second} cover the same hours. Give one value for each hour."
    if requests and case.kind.needs_documents and not attachments:
        yield f"A request for another {case.kind.value_name} needs supporting documents. Attach at least one."


def submit(
    case: Case, user: User, text: str, requests: Sequence[Request] = (), attachments: Sequence[StoredFile] = ()
) -> Submission:
    """One that is on time counts from now. A late one is kept, and waits for an approver."""
    with events.writing():
        is_late = not Case.objects.get(pk=case.pk).accepts_submissions
        transition = t.REPRESENT_LATE if is_late else t.REPRESENT
        return receive(transition, [(case, requests)], user, text, attachments, is_late=is_late)


def submit_together(answers: Answers, user: User, text: str, attachments: Sequence[StoredFile] = ()) -> Submission:
    """One submission, and one receipt, for several of a participant's notices. All must be on time."""
    return receive(t.REPRESENT, answers, user, text, attachments)


def enter_letter(
    case: Case,
    user: User,
    received_on: date,
    text: str,
    requests: Sequence[Request] = (),
    attachments: Sequence[StoredFile] = (),
) -> Submission:
    """It is on time, or late, by the day that it arrived."""
    with events.writing():
        case = t.check(t.ENTER_LETTER, case, user)
        if case.first_notice and not case.first_notice.issued_on <= received_on <= clock.today():
            raise Refused(f"The letter must have arrived from {long_date(case.first_notice.issued_on)} to today.")
        if not attachments:
            raise Refused("Attach a copy of the letter.")
        is_late = received_on > max(filter(None, (case.representations_by, case.information_by)))
        is_late = is_late or (case.waived and received_on > (case.information_by or date.min))
        facts = {"is_late": is_late, "letter_received_on": received_on}
        return receive(t.ENTER_LETTER, [(case, requests)], user, text, attachments, **facts)


def waive(case: Case, user: User) -> None:
    with t.apply(t.WAIVE, case, user) as step:
        step.case.waived = True


def receive(
    transition: t.Transition,
    answers: Answers,
    user: User,
    text: str,
    attachments: Sequence[StoredFile],
    **facts: object,
) -> Submission:
    if len({case.participant_id for case, _ in answers}) != 1:
        raise Refused("A submission answers one or more notices, all to the same participant.")
    with events.writing():
        submission = None
        for case, requests in answers:
            with t.apply(transition, case, user) as step:
                if reasons := list(faults(step.case, requests, attachments)):
                    raise Refused(*(f"{case.reference}: {why}" if len(answers) > 1 else why for why in reasons))
                if not submission:
                    made = {"by": user, "at": step.at, "text": required(text, "what you have to say"), **facts}
                    submission = Submission.objects.create(participant=step.case.participant, **made)
                    submission.attachments.add(*attachments)
                _file(step, submission, requests)
                step.data = {"submission": submission.pk, "files": [file.sha256 for file in attachments]}
                step.data["seal"] = submission_seal(submission, case.pk)
        assert submission
        jobs.enqueue(issue_receipt, f"Issue a receipt on {answers[0][0].reference}", submission_id=submission.pk)
    return submission


def _file(step: t.Step, submission: Submission, requests: Sequence[Request]) -> None:
    submission.cases.add(step.case)
    for request in requests:
        request.submission, request.case = submission, step.case
        request.save()
    if submission.is_late:
        step.case.late_pending = True
    elif submission.kind == Submission.Kind.DISAGREEMENT:
        answer = rules.timeline(step.case.day_id).answer(submission.received_on)
        if answer.ends < (step.case.answer_by or date.max):
            step.case.set_limit("answer_by", answer)
    else:
        step.case.information_answered = True
        if submission.letter_received_on:  # the table cannot know whether a letter was on time
            step.void_draft()
