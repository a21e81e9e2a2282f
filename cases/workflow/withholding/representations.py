"""What a participant submits."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date

from accounts.models import User
from cases.models import Case, Request, Submission
from cases.workflow import machine, telling
from cases.workflow.submissions import Answers, check_letter, receive
from cases.workflow.withholding import information_requests
from cases.workflow.withholding import transitions as t
from notices import service
from records import bulk, clock, events, prepared
from records.models import StoredFile
from records.refusal import Refused
from ui.formatting import as_date, long_date

ONLY_AN_ANSWER = "The time for representations is over, so only an answer to our question is on time."


def faults(case: Case, requests: Sequence[Request], attachments: Sequence[StoredFile]) -> Iterator[str]:
    """What is wrong with the requests as a whole."""
    noticed = case.kind.offer_keys(case.as_noticed)
    for number, request in enumerate(requests, 1):
        if not 1 <= request.first_hour <= request.last_hour <= 24:
            yield f"Request {number} must run forwards, within hours 1 to 24."
        elif not any(key in noticed for key in request.scope.cells()):
            yield f"Request {number} ({request.scope}) covers no failed hour of the first notice."
        if request.grounds not in case.kind.grounds.values:
            yield f"Request {number} needs one of the listed grounds."
        if request.value < 0 and not case.kind.higher_value_clears:
            yield f"Request {number} asks for a negative {case.kind.value_name}."
    scopes = [request.scope for request in requests]
    for second, scope in enumerate(scopes, 1):
        if first := next((at for at, earlier in enumerate(scopes[: second - 1], 1) if scope.overlaps(earlier)), None):
            yield f"Requests {first} and {second} cover the same hours. Give one value for each hour."
    if requests and case.kind.needs_documents and not attachments:
        yield f"A request for another {case.kind.value_name} needs supporting documents. Attach at least one."


def submit(
    case: Case,
    user: User,
    text: str,
    requests: Sequence[Request] = (),
    attachments: Sequence[StoredFile] = (),
    is_answer: bool = True,
) -> Submission:
    """One that is on time counts from its arrival. A late one is kept, and waits for an approver.

    It answers the case's open questions, unless it says otherwise.
    """
    with events.writing():
        case = Case.objects.get(pk=case.pk)
        if case.accepts_only_answers and not is_answer:
            raise Refused(ONLY_AN_ANSWER)
        is_late = not case.accepts_submissions
        questions = information_requests.answerable(case) if is_answer else []
        transition = t.REPRESENT_LATE if is_late else t.REPRESENT
        return receive(transition, [(case, requests)], user, text, attachments, questions=questions, is_late=is_late)


def submit_together(
    answers: Answers,
    user: User,
    text: str,
    attachments: Sequence[StoredFile] = (),
    answered: Collection[int] = (),
    waives: bool = False,
    *,
    with_it: Callable[[], object] = lambda: None,
) -> Submission:
    """One submission, and one receipt, for several of a participant's notices. All must be on time.

    It answers the open questions only of the cases whose keys are in `answered`. `with_it` is called in the same
    transaction, and may refuse it.
    """

    def submit_all() -> Submission:
        prepared.last(with_it)
        cases = [Case.objects.get(pk=case.pk) for case, _ in answers]
        if reasons := list(joint_faults(cases, answered)):
            raise Refused(*reasons)
        questions = [
            question for case in cases if case.pk in answered for question in information_requests.answerable(case)
        ]
        submission = receive(t.REPRESENT, answers, user, text, attachments, questions=questions)
        for case in cases:
            if waives and case.window_is_open and not case.waived:  # a colleague's waiver may have overtaken this
                waive(case, user)
        return submission

    return bulk.run(submit_all, len(answers))


def joint_faults(cases: Sequence[Case], answered: Collection[int]) -> Iterator[str]:
    for case in cases:
        if case.accepts_only_answers and case.pk not in answered:
            yield f"{case.reference}: {ONLY_AN_ANSWER} Say that this answers it, or leave the case out."


def enter_letter(
    case: Case,
    user: User,
    received_on: date,
    text: str,
    requests: Sequence[Request] = (),
    attachments: Sequence[StoredFile] = (),
    is_answer: bool | None = None,
) -> Submission:
    """It is on time, or late, by the day that it arrived.

    Unless `is_answer` says, it answers the questions that were asked before that day.
    """
    with events.writing():
        case = machine.check(t.ENTER_LETTER, case, user)
        check_letter(case.first_notice, received_on, attachments)
        questions = [] if is_answer is False else information_requests.questions_for(case, received_on)
        if is_answer is None:
            questions = [question for question in questions if as_date(question.at) < received_on]
        elif is_answer and not questions:
            raise Refused(f"No question was open on {long_date(received_on)}, so the letter cannot answer one.")
        last_days = [_last_day_for_a_letter(case), *(question.due for question in questions)]
        facts = {"is_late": received_on > max(last_days), "letter_received_on": received_on}
        return receive(t.ENTER_LETTER, [(case, requests)], user, text, attachments, questions=questions, **facts)


def _last_day_for_a_letter(case: Case) -> date:
    """A letter has no time of day, so one from the day of a waiver is taken to have come before it."""
    assert case.representations_by  # stored with the first notice
    return as_date(case.waived_at) if case.waived and case.waived_at else case.representations_by


def waive(case: Case, user: User) -> None:
    with machine.apply(t.WAIVE, case, user) as step:
        step.case.waived, step.case.waived_at = True, clock.arrival()
        telling.tell_analyst("A participant has waived its time to reply", step.case)
        service.tell(step.case.participant, events.subject_of(case), service.RECEIPT)
