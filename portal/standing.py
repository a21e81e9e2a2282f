"""Where a case stands, as far as its participant may know: nothing here tells of a draft or a rerun."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property
from typing import Any

import icalendar
from django.conf import settings
from django.db.models import Count, F, Prefetch, Q, Sum
from django.urls import reverse

from accounts.models import User
from cases.models import Case, CaseQuerySet, InformationRequest, State, Submission
from cases.models.states import AFTER_NOTICE, CHARGED_STATES, CLOSED
from cases.registry import of_credits
from correspondence.models import Thread
from market.models import Participant
from notices.models import Notice, NoticeKind
from portal import replies
from portal.models import Reply
from records import clock, events
from records.models import Event
from ui.formatting import long_date


@dataclass(frozen=True)
class Standing:
    case: Case
    label: str
    tone: str
    amount_label: str
    amount_cents: int | None
    latest_notice: Notice | None
    drafts: Sequence[Reply] = ()  # these three are filled in for lists
    last_sent: Submission | None = None
    owes_answer: bool = False

    @cached_property
    def limits(self) -> dict[str, date]:
        return running_limits(self.case)

    @property
    def reply_by(self) -> date | None:
        return min(self.limits.values(), default=None)

    @property
    def question_is_next(self) -> bool:
        """Whether `reply_by` is the day for a question, and for nothing else."""
        return [what for what, day in self.limits.items() if day == self.reply_by] == ["information"]


def soonest_limit(case: Case) -> date | None:
    """The soonest day by which something is still wanted, or can still be said."""
    return min(running_limits(case).values(), default=None)


def running_limits(case: Case) -> dict[str, date]:
    """The participant's own, by what each is for."""
    limits = case.workflow.participant_deadlines(case)
    if case.accepts_disagreement and not case.open_disagreement and case.disagreement_ends:
        limits["disagreement"] = case.disagreement_ends
    return limits


def cases_of(user: User) -> CaseQuerySet:
    notices = Notice.objects.select_related("first_opening").defer("content")
    cases = Case.objects.all().for_participant(user).select_related("participant")
    return cases.prefetch_related(*(Prefetch(name, notices) for name in ("first_notice", "current_notice")))


def standing(case: Case) -> Standing:
    notice, amount = case.current_notice, case.amount_cents
    noun = case.kind.amount_noun
    if label := case.workflow.wanted_of_participant(case):
        return Standing(case, label, "warning", f"Estimated {noun}", amount, notice)
    if case.state in CHARGED_STATES:
        if case.open_disagreement:
            return Standing(case, "Disagreement filed", "review", f"Final {noun}", amount, notice)
        # To be exported is a step between the operator's own systems.
        label = case.label_of(State.CHARGED if case.state == State.EXPORTED else case.state)
        return Standing(case, label, "charged", f"Final {noun}", amount, notice)
    if case.state in (*CLOSED, State.REVERSED):
        tone = "refused" if case.kind.is_credit else "good"  # to end with no amount is bad news for a claimant
        return Standing(case, case.state_label, tone, noun.capitalize(), 0, notice)
    return Standing(case, "Under review", "review", f"Estimated {noun}", amount, notice)


def unfinished(user: User) -> list[Case]:
    """Those on which something may yet be said. However many cases a participant has had, these are few."""
    too_late = Q(stored_state=State.SETTLED, disagree_by__lt=clock.today())
    has_ended = Q(state__in=(*CLOSED, State.REVERSED))
    theirs = Case.objects.all().for_participant(user)
    refused = theirs.filter(of_credits(), stored_state=State.DISCONTINUED)  # a claim may be made again for a time
    return [*theirs.exclude(has_ended | too_late), *filter(soonest_limit, refused)]


def in_order(user: User, running: list[Case]) -> list[int]:
    """The cases' keys. Those that await a reply come first, soonest first; then those with the newest notice."""
    reply_by = {case.pk: soonest_limit(case) for case in running}
    keys = (
        Case.objects.all()
        .for_participant(user)
        .order_by(F("current_notice").desc(nulls_first=True))
        .values_list("pk", flat=True)
    )
    return sorted(keys, key=lambda key: reply_by.get(key) or date.max)


def standings(user: User, keys: Sequence[int]) -> list[Standing]:
    cases = cases_of(user).in_bulk(keys)
    drafts = replies.unsent([case for case in cases.values() if case.state in AFTER_NOTICE])
    sent = Submission.objects.representations().filter(cases__in=keys).annotate(case_key=F("cases")).defer("text")
    last_sent = {one.case_key: one for one in sorted(sent, key=lambda one: one.received_on)}
    owing = set(InformationRequest.objects.unanswered().filter(case__in=keys).values_list("case", flat=True))
    return [
        replace(
            standing(cases[key]), drafts=drafts.get(key, ()), last_sent=last_sent.get(key), owes_answer=key in owing
        )
        for key in keys
    ]


def totals(user: User, running: list[Case]) -> list[dict[str, Any]]:
    """For each participant with several cases."""
    charged = Sum("amount_cents", filter=Q(stored_state__in=CHARGED_STATES) & ~of_credits(), default=0)
    cases = Case.objects.all().for_participant(user).values_list("participant")
    sums = {key: cents for key, count, cents in cases.annotate(Count("pk"), charged=charged) if count > 1}
    found = []
    for participant in Participant.objects.filter(pk__in=sums):
        theirs = [case for case in running if case.participant_id == participant.pk]
        found.append(
            {
                "participant": participant,
                "may_submit": participant.has_submitter(user),
                "open": sum(case.accepts_submissions for case in theirs),
                "estimated": sum(case.amount_cents or 0 for case in theirs if case.is_undecided),
                "charged": sums[participant.pk],
                "contestable": sum(case.accepts_disagreement for case in theirs),
            }
        )
    return found


def calendar_file(user: User) -> bytes:
    calendar = icalendar.Calendar(prodid="-//Market Power Mitigation//EN", version="2.0")
    installation = Event.objects.values_list("hash", flat=True)[0][:16]  # the log's first event is its own for good

    def add(name: str, revision: int, day: date, summary: str, path: str) -> None:
        event = icalendar.Event()
        event.add("uid", f"{name}@{installation}.mpm")
        event.add("sequence", revision)  # a calendar moves an entry only if this has risen
        event.add("dtstamp", clock.now())
        event.add("dtstart", day)
        event.add("dtend", day + timedelta(days=1))
        event.add("summary", summary)
        event.add("description", f"Due by 23:59:59 Toronto time on {long_date(day)}. {settings.MPM_BASE_URL}{path}")
        calendar.add_component(event)

    interim = Counter(Notice.objects.visible_to(user).filter(kind=NoticeKind.INTERIM).values_list("subject", flat=True))
    for case in unfinished(user):
        path = reverse("portal:case", args=[case.pk])
        for name, what, day in _calendar_entries(case):
            # Only an interim notice, such as that of a meeting, moves a limit earlier, and by a year at most.
            revision = (day - case.day_id).days + 400 * interim[events.subject_of(case)]
            add(f"{case.reference}-{name}", revision, day, f"Last day for {what}: {case.reference}", path)
    for inquiry in Thread.objects.all().for_participant(user).owed_an_answer():
        assert inquiry.due
        summary = f"Last day to answer inquiry {inquiry.reference}"
        add(inquiry.reference, inquiry.messages.count(), inquiry.due, summary, inquiry.portal_url)
    return bytes(calendar.to_ical())


def _calendar_entries(case: Case) -> Iterator[tuple[str, str, date]]:
    """Each with a name that stays the same if its day moves. A question's day never does, so each has its own."""
    yield from ((what, what, day) for what, day in running_limits(case).items() if what != "information")
    if open_questions := case.open_questions():
        numbers = {question: number for number, question in enumerate(case.information_requests.all(), 1)}
        yield from ((f"information-{numbers[question]}", "information", question.due) for question in open_questions)
