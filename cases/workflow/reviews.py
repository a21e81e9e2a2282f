"""Asking a colleague or counsel for a review, and answering. A review holds nothing up, and moves no deadline."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from django.core.exceptions import PermissionDenied
from django.db.models import Exists, OuterRef, Q, QuerySet

from accounts import deputies, news
from accounts.models import Role, User
from accounts.roles import READERS
from cases.models import Case, Review, ReviewAnswer, State
from cases.workflow import machine, telling
from cases.workflow import transitions as shared
from cases.workflow.casework import required
from market import rules
from records import clock, events
from records.refusal import Refused
from ui.formatting import long_date
from ui.todos import ToDo

# Settlements staff read a case's history, so no event holds a question or an answer.
ANSWERED = events.Verb("case.review_answered", "Answered the review that {asker} asked for")
WITHDRAWN = events.Verb("case.review_withdrawn", "Withdrew the request to {reviewer} for a review")
USUAL_BUSINESS_DAYS = 3


@dataclass(frozen=True)
class Standing:
    """A review as it stands today."""

    review: Review
    due: date  # earlier than was asked, if a deadline has since moved forward
    changed: str  # what the answer could not take into account; blank if nothing

    @property
    def status(self) -> str:
        if answer := self.review.outcome:
            return "withdrawn" if answer.is_withdrawal else "answered"
        return "overdue" if self.due < clock.today() else "waiting"


def of(case: Case) -> list[Standing]:
    reviews = case.reviews.select_related("by", "reviewer", "answer__by", "answer__draft__issuance")
    return [standing(review) for review in reviews.defer("answer__draft__content")]


def standing(review: Review) -> Standing:
    if answer := review.outcome:
        return Standing(review, review.due, "" if answer.is_withdrawal else _changed_since(answer, review.case))
    return Standing(review, min(review.due, last_day(review.case) or date.max), "")


def _changed_since(answer: ReviewAnswer, case: Case) -> str:
    read = answer.draft
    if read and hasattr(read, "issuance"):
        return f"It was about the {case.workflow.draft_label(read)}, not the present draft." if case.draft_id else ""
    if read and read.pk != case.draft_id:
        is_confirmed = case.state == State.DISMISSED and read.pk == case.drafts.values_list("pk", flat=True).latest(
            "pk"
        )
        return "" if is_confirmed else "The draft has changed since, or is no longer pending."
    if answer.finding_id != case.finding_id:
        return "The finding has changed since."
    return "The reviewer had not seen the present draft." if case.draft_id and not read else ""


def last_day(case: Case) -> date | None:
    """Gives the last day on which staff can still meet their next deadline on the case."""
    own = (rule for rule in case.workflow.deadlines if case.state in rule.states and not rule.is_participants)
    ends = [day for day in (*(rule.ends(case) for rule in own), case.answer_by) if day and day >= clock.today()]
    return max(rules.calendar().business_day_on_or_before(min(ends)), clock.today()) if ends else None


def ask(
    case: Case, user: User, reviewer: User, question: str, due: date | None = None, seen: int | None = None
) -> None:
    with machine.apply(shared.ASK_FOR_REVIEW, case, user, seen) as step:
        if reviewer == user:
            raise Refused("Ask someone other than yourself.")
        if not reviewer.has_role(*READERS):
            raise Refused(f"{reviewer} may not read cases. An administrator can give counsel the auditor's role.")
        due = _due(step.case, due)
        asked = {"reviewer": reviewer, "question": required(question, "the question"), "due": due}
        review = Review.objects.create(case=step.case, by=user, at=step.at, draft=step.case.draft, **asked)
        step.data = {"review": review.pk, "reviewer": str(reviewer), "due": due}
        said = telling.detail(step.case, f"by {user}")
        news.tell([reviewer], "You are asked for a review", said, review.get_absolute_url(), review, but=[user])


def _due(case: Case, wanted: date | None) -> date:
    today, last = clock.today(), last_day(case) or date.max
    if not wanted:
        calendar = rules.calendar()
        usual = calendar.add_business_days(today, USUAL_BUSINESS_DAYS)
        return usual if usual < last else max(calendar.add_business_days(last, -1), today)
    if wanted < today:
        raise Refused(f"The day for the answer, {long_date(wanted)}, has passed.")
    if wanted > last:
        raise Refused(f"The answer must come by {long_date(last)}, the last day to meet the case's deadline.")
    return wanted


def may_answer(review: Review, user: User) -> bool:
    is_asked = review.reviewer == user or review.reviewer_id in deputies.covered_by(user)
    return is_asked and user != review.by and user.has_role(*READERS)


def may_withdraw(review: Review, user: User) -> bool:
    is_theirs = not {review.by_id, review.case.assignee_id}.isdisjoint([user.pk, *deputies.covered_by(user)])
    return user.has_role(Role.MANAGER) or (is_theirs and shared.ASK_FOR_REVIEW.is_for(review.case, user))


def unanswered() -> QuerySet[Review]:
    return Review.objects.filter(answer=None).select_related("case", "by", "reviewer")


def asked_with(review: Review) -> QuerySet[Review]:
    """Lists the unanswered reviews of other cases that were asked for in the same batch."""
    same = {"by": review.by, "at": review.at, "reviewer": review.reviewer, "question": review.question}
    return unanswered().filter(**same).exclude(pk=review.pk)


def answer(review: Review, user: User, text: str, draft_id: int | None = None, together: bool = False) -> None:
    """Records the answer. `draft_id` is the draft that was read, if not the one that was pending at the asking."""
    with events.writing():
        if not may_answer(review, user):
            raise PermissionDenied
        if draft_id and not review.case.drafts.filter(pk=draft_id).exists():
            raise Refused("This case has no such draft.")
        for one in (review, *(asked_with(review) if together else ())):
            read = draft_id if draft_id and one == review else one.draft_id
            case = _close(one, user, text=required(text, "your answer"), draft_id=read)
            told = [one.by, *news.responsible(case.assignee or one.by)]
            telling.tell(told, "A review was answered", case, user)
            events.record(user, ANSWERED, case, review=one.pk, asker=str(one.by))


def withdraw(review: Review, user: User) -> None:
    with events.writing():
        if not may_withdraw(review, user):
            raise PermissionDenied
        case = _close(review, user, is_withdrawal=True)
        events.record(user, WITHDRAWN, case, review=review.pk, reviewer=str(review.reviewer))


def _close(review: Review, user: User, **outcome: object) -> Case:
    if earlier := ReviewAnswer.objects.filter(review=review).first():
        raise Refused(f"{earlier.by} has already {'withdrawn' if earlier.is_withdrawal else 'answered'} this review.")
    case = Case.objects.get(pk=review.case_id)
    ReviewAnswer.objects.create(review=review, by=user, at=clock.now(), finding_id=case.finding_id, **outcome)
    news.settle(review)
    return case


def _awaited() -> QuerySet[Review]:
    """Lists the unanswered reviews of cases that have not ended without a notice."""
    ended = Case.objects.all().filter(pk=OuterRef("case")).in_state(State.DISMISSED, State.LAPSED)
    return unanswered().exclude(Exists(ended))


def owed_by(user: User) -> QuerySet[Review]:
    return _awaited().filter(reviewer__in=[user.pk, *deputies.covered_by(user)]).exclude(by=user)


def to_dos(user: User) -> Iterator[ToDo]:
    """Yields the reviews that the user owes, and warns of those that they wait for and that are overdue."""
    if not user.has_role(*READERS):
        return
    unread = news.of(user).filter(is_read=False).values_list("subject", flat=True)
    for review in (owed := owed_by(user)):
        now = standing(review)
        if now.status == "overdue" or events.subject_of(review) not in unread:  # until then, its news is on the list
            text = f"Review {telling.detail(review.case)} for {review.by}"
            yield ToDo(text, review.get_absolute_url(), now.due, now.status == "overdue")
    people = [user.pk, *deputies.covered_by(user)]
    for review in _awaited().filter(Q(by__in=people) | Q(case__assignee__in=people)):
        if review not in owed and (now := standing(review)).status == "overdue":
            text = f"{review.reviewer} has not answered the review of {telling.detail(review.case)}"
            yield ToDo(text, review.get_absolute_url(), now.due, is_warning=True)
