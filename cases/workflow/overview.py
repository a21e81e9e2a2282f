"""What the case page and the work list say about where things stand."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

from django.db.models import Q

from accounts.models import User
from cases.models import Case, CaseQuerySet, State
from cases.models.case import AFTER_NOTICE, BEFORE_NOTICE, FLAGGED
from cases.workflow.next_steps import NextStep, next_step
from market import rules
from mpm_core.rulebook.calendar import BusinessCalendar
from notices.models import Notice
from records import clock

RECENT = timedelta(days=30)


@dataclass(frozen=True)
class Countdown:
    label: str
    ends: date
    issue_by: datetime | None  # for a limit on the issuer
    counted: dict[str, Any]

    @property
    def act_by(self) -> date:
        """The last business day, until that has gone and only the limit itself is left."""
        return self.issue_by.date() if self.issue_by and clock.today() <= self.issue_by.date() else self.ends


@dataclass(frozen=True)
class ListRow:
    case: Case
    countdown: Countdown | None
    step: NextStep | None


def countdown(case: Case, calendar: BusinessCalendar | None = None) -> Countdown | None:
    if not case.deadline:
        return None
    if case.state == State.REPRESENTATIONS:
        return Countdown("Representations", case.deadline, None, case.limits["representations_by"])
    if case.is_billed and case.deadline == case.answer_by:
        return Countdown("Answer", case.deadline, None, case.limits["answer_by"])
    if case.is_billed:
        return Countdown("Apply the charge", case.deadline, None, case.limits["apply_by"])
    label, name = ("First notice", "first_notice_by") if case.state in BEFORE_NOTICE else ("Decision", "decision_by")
    issue_by = rules.timeline(case.day_id, calendar).issue_by(case.deadline)
    return Countdown(label, case.deadline, issue_by, case.limits[name])


def list_rows(cases: Iterable[Case]) -> list[ListRow]:
    calendar = rules.calendar()
    return [ListRow(case, countdown(case, calendar), next_step(case)) for case in cases]


def stages(case: Case) -> list[dict[str, Any]]:
    """The steps of a case's life, each with its date or its limit."""
    first, decision = case.first_notice, case.decision_notice
    current = {State.REPRESENTATIONS: 2, State.REVIEW: 3, State.DECISION_TO_APPROVE: 3}.get(State(case.state))
    if case.state in BEFORE_NOTICE and case.deadline:
        current = 1
    steps = [
        ("Dispatch day", True, "", case.day_id),
        ("First notice", True, "", first.issued_on) if first else ("First notice", False, "by", case.first_notice_by),
        ("Representations", True, "waived", None)
        if case.waived
        else ("Representations", bool(first) and not case.window_is_open, "until", case.representations_by),
        ("Decision", True, "", decision.issued_on) if decision else ("Decision", False, "by", case.decision_by),
    ]
    if case.is_billed and (case.amount_cents or case.billed_cents or case.stated_on):
        waits = bool(case.to_export_cents or case.awaits_statement)
        current = len(steps) if waits else None
        stated = ("Statement", not waits, "", case.stated_on)
        steps.append(stated if case.stated_on else ("Statement", False, "by", case.apply_by))
    return [
        {"label": label, "done": done, "prefix": prefix if day or done else "", "day": day, "current": at == current}
        for at, (label, done, prefix, day) in enumerate(steps)
    ]


def recently_lapsed(user: User) -> CaseQuerySet:
    since = clock.today() - RECENT
    lapsed = Case.objects.all().for_staff(user).in_state(State.LAPSED)
    return lapsed.filter(Q(decision_by__gte=since) | Q(decision_by=None, first_notice_by__gte=since))


def flagged(user: User) -> CaseQuerySet:
    """Charged cases for which a later assessment of the day gives another amount."""
    return Case.objects.all().for_staff(user).filter(FLAGGED).for_lists()


def with_unopened_notice(user: User) -> list[int]:
    """The keys of cases whose participant has not opened the latest notice, while it could do something about it."""
    today, calendar = clock.today(), rules.calendar()
    cutoff = calendar.before(today, rules.rulebook().on(today)["policy.unopened_notice"])
    still_matters = Q(state__in=AFTER_NOTICE) | Q(current_notice__issued_on__gte=today - RECENT)
    unopened = Notice.objects.filter(first_opening=None, issuance__served_otherwise="")
    cases = Case.objects.all().for_staff(user)
    cases = cases.filter(still_matters, current_notice__in=unopened, current_notice__issued_on__lt=cutoff)
    return sorted(cases.values_list("pk", flat=True))
