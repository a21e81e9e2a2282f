"""Asking a participant for more, and ruling on what came late."""

from datetime import date, datetime

from accounts import news
from accounts.models import User
from cases.models import Case, InformationRequest, Ruling, Submission
from cases.workflow import machine
from cases.workflow.casework import required
from cases.workflow.withholding import transitions as t
from notices import service
from records import clock, events
from records.refusal import Refused
from ui.formatting import as_date, long_date


def ask_for_information(case: Case, user: User, question: str, due: date, seen: int | None = None) -> None:
    with machine.apply(t.ASK, case, user, seen) as step:
        limit = step.case.decision_by or due
        if not clock.today() < due < limit:
            raise Refused(f"The date must be after today, and before the decision's deadline of {long_date(limit)}.")
        step.reason, step.data = required(question, "the question"), {"due": long_date(due)}
        InformationRequest.objects.create(case=step.case, by=user, at=step.at, question=question, due=due)
        step.case.information_by = max(due, step.case.information_by or due)
        step.case.information_answered = False
        service.tell(step.case.participant, events.subject_of(case), "update")


def questions_for(case: Case, received_on: date, received_at: datetime | None = None) -> list[InformationRequest]:
    """The questions that something received then can answer: asked before it, and unanswered or still in time."""
    if not case.information_by:
        return []
    unanswered = set(case.information_requests.unanswered())
    return [
        question
        for question in case.information_requests.all()
        if (question.at <= received_at if received_at else as_date(question.at) <= received_on)
        and (question in unanswered or received_on <= question.due)
    ]


def answerable(case: Case) -> list[InformationRequest]:
    """The questions that the request in hand can answer. A page that takes an answer shows them all."""
    arrived = clock.arrival()
    return questions_for(case, arrived.date(), arrived)


def note_answers(case: Case) -> None:
    """Marks the case as answered once no question that is still in time lacks an answer. The caller saves it."""
    waiting = case.information_requests.unanswered().filter(
        due__gte=min(clock.today(), case.information_by or date.max)
    )
    case.information_answered = case.information_by is not None and not waiting.exists()


def admit(case: Case, user: User, reason: str, submission: Submission | None = None, seen: int | None = None) -> None:
    """One late submission, or all that are waiting."""
    with machine.apply(t.ADMIT_LATE, case, user, seen) as step:
        rule(step, user, True, reason, submission)
        note_answers(step.case)


def refuse(case: Case, user: User, reason: str, submission: Submission | None = None, seen: int | None = None) -> None:
    with machine.apply(t.REFUSE_LATE, case, user, seen) as step:
        rule(step, user, False, reason, submission)


def rule(step: machine.Step, user: User, admitted: bool, reason: str, submission: Submission | None = None) -> None:
    waiting = [one for one in step.case.unruled_submissions() if submission in (None, one)]
    if not waiting:
        raise Refused("That submission is not waiting for a ruling.")
    step.reason, step.data["ruled_on"] = required(reason, "a reason"), [one.pk for one in waiting]
    for one in waiting:
        Ruling.objects.create(submission=one, admitted=admitted, reason=reason, by=user, at=step.at)
        news.settle(one)
    step.case.late_pending = step.case.unruled_submissions().exists()
    service.tell(step.case.participant, events.subject_of(step.case), "update")
