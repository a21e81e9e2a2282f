"""Which limits are near, and who has yet to hear of it. All is derived from today, so there is never a backlog."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache

from django.db.models import Max, Q

from accounts.models import Role, StaffRole, User
from cases.intake import day_statuses
from cases.models import Case
from cases.models.deadlines import AFTER_A_CHARGE, DeadlineRule
from cases.registry import WORKFLOWS, kinds_of
from cases.workflow.withholding.workflow import FIRST_NOTICE
from market import rules
from market.models import Membership
from records import clock
from reminders.models import Reminder

STAGES = ("reminder.first", "reminder.second", "reminder.escalation", "reminder.last")
ESCALATION = STAGES.index("reminder.escalation")


@dataclass(frozen=True)
class Limit:
    field: str
    label: str
    running: Q
    role: Role | None = Role.ANALYST  # none: no business of staff's
    is_participants: bool = False

    @classmethod
    def of(cls, rule: DeadlineRule) -> "Limit":
        return cls(rule.name, rule.reminder or rule.label, rule.running, rule.role, rule.is_participants)


@dataclass(frozen=True)
class Near:
    case: Case | None
    limit: Limit
    ends: date
    stage: int  # the most urgent that has begun
    untested: day_statuses.Status | None = None  # in place of a case

    @property
    def day(self) -> date | None:
        return self.untested.day if self.untested else None

    @property
    def reference(self) -> str:
        return self.case.reference if self.case else str(self.day)

    @property
    def key(self) -> tuple[int | None, date | None, str, date]:
        """What its reminders are recorded under."""
        return self.case.pk if self.case else None, self.day, self.limit.field, self.ends

    @property
    def is_escalated(self) -> bool:
        return self.stage >= ESCALATION


def unsent() -> dict[int, list[Near]]:
    """By user, the most urgent first."""
    if not (near := sorted(_near(), key=lambda one: (one.ends, one.case.pk if one.case else 0))):
        return {}
    running = Reminder.objects.filter(ends__gte=clock.today())
    sent = running.values_list("digest__user", "case", "day", "limit", "ends").annotate(Max("stage"))
    reached = {row[:-1]: row[-1] for row in sent}
    audience, due = _Audience(), defaultdict(list)
    for one in near:
        for user_id in audience.of(one):
            if reached.get((user_id, *one.key), -1) < one.stage:
                due[user_id].append(one)
    return dict(due)


def _deadlines() -> Iterator[tuple[Q, DeadlineRule]]:
    """Every deadline, after the cases that have it."""
    for workflow in WORKFLOWS.values():
        yield from ((Q(kind_key__in=kinds_of(workflow)), rule) for rule in workflow.deadlines)
    yield from ((Q(), rule) for rule in AFTER_A_CHARGE)


def _near() -> Iterator[Near]:
    today, calendar = clock.today(), rules.calendar()
    in_force = rules.rulebook().on(today)
    leads = [in_force[key] for key in STAGES]
    horizon = calendar.add_business_days(max(calendar.after(today, lead) for lead in leads), 1)

    @cache
    def stage_of(ends: date) -> int | None:
        last = calendar.business_day_on_or_before(ends)
        return max((stage for stage, lead in enumerate(leads) if calendar.before(last, lead) <= today), default=None)

    for cases, rule in _deadlines():
        near = Case.objects.filter(cases, rule.running).annotate(ends=rule.column).filter(ends__range=(today, horizon))
        for case in near.defer("limits"):
            if (stage := stage_of(case.ends)) is not None:
                yield Near(case, Limit.of(rule), case.ends, stage)
    for status in day_statuses.about_to_lapse():
        is_in_doubt = status.is_untested and status.stage != day_statuses.Stage.MISSING
        if is_in_doubt and (ends := status.first_notice_by) and (stage := stage_of(ends)) is not None:
            yield Near(None, Limit.of(FIRST_NOTICE), ends, stage, status)


class _Audience:
    def __init__(self) -> None:
        users = User.objects.activated()
        self._staff: dict[str, set[int]] = defaultdict(set)
        for role, user_id in StaffRole.objects.filter(user__in=users).values_list("role", "user"):
            self._staff[role].add(user_id)
        self._members: dict[int, set[int]] = defaultdict(set)
        for participant_id, user_id in Membership.objects.filter(user__in=users).values_list("participant", "user"):
            self._members[participant_id].add(user_id)

    def of(self, near: Near) -> set[int]:
        case = near.case
        members = self._members[case.participant_id] if case else set()
        if not near.limit.role:
            return members
        holders = self._staff[near.limit.role]
        told = {case.assignee_id} if case and case.assignee_id in holders else set(holders)
        if near.limit.is_participants:
            told |= members
        waits_for_approval = case and case.draft_id and not near.limit.is_participants
        if near.is_escalated or waits_for_approval or not holders:
            told |= self._staff[Role.APPROVER]
        return told
