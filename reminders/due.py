"""Which limits are near, and who has yet to hear of it. All is derived from today, so there is never a backlog."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache

from django.db.models import Max, Q

from accounts import deputies
from accounts.models import Role, StaffRole, User
from cases.intake import day_statuses
from cases.models import Case
from cases.models.deadlines import AFTER_A_CHARGE, DeadlineRule
from cases.registry import WORKFLOWS, kinds_of
from cases.workflow.withholding.workflow import FIRST_NOTICE
from correspondence import attention
from correspondence.models import State, Thread
from market import rules
from market.models import Membership
from mpm_core.rulebook.calendar import BusinessCalendar
from records import clock
from reminders.models import Reminder
from ui.formatting import as_date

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


INQUIRY = Limit("inquiry", "Answer to an inquiry", Q(), role=None, is_participants=True)


@dataclass(frozen=True)
class Near:
    case: Case | None
    limit: Limit
    ends: date
    stage: int  # the most urgent that has begun
    untested: day_statuses.Status | None = None  # in place of a case
    thread: Thread | None = None  # in place of either
    staff: frozenset[int] = frozenset()  # those for whom the thread waits

    @property
    def day(self) -> date | None:
        return self.untested.day if self.untested else None

    @property
    def reference(self) -> str:
        about = self.case or self.thread
        return about.reference if about else str(self.day)

    @property
    def key(self) -> tuple[int | None, date | None, int | None, str, date]:
        """What its reminders are recorded under."""
        case, thread = (about.pk if about else None for about in (self.case, self.thread))
        return case, self.day, thread, self.limit.field, self.ends

    @property
    def is_escalated(self) -> bool:
        return self.stage >= ESCALATION


def unsent() -> dict[int, list[Near]]:
    """By user, the most urgent first."""
    if not (near := sorted(_near(), key=lambda one: (one.ends, one.case.pk if one.case else 0))):
        return {}
    running = Reminder.objects.filter(ends__gte=clock.today())
    sent = running.values_list("digest__user", "case", "day", "thread", "limit", "ends").annotate(Max("stage"))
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
    def stage_of(ends: date, on: date = today) -> int | None:
        last = calendar.business_day_on_or_before(ends)
        return max((stage for stage, lead in enumerate(leads) if calendar.before(last, lead) <= on), default=None)

    for cases, rule in _deadlines():
        near = Case.objects.filter(cases, rule.running).annotate(ends=rule.column).filter(ends__range=(today, horizon))
        for case in near.defer("limits"):
            if (stage := stage_of(case.ends)) is not None:
                yield Near(case, Limit.of(rule), case.ends, stage)
    for status in day_statuses.about_to_lapse():
        is_in_doubt = status.is_untested and status.stage != day_statuses.Stage.MISSING
        if is_in_doubt and (ends := status.first_notice_by) and (stage := stage_of(ends)) is not None:
            yield Near(None, Limit.of(FIRST_NOTICE), ends, stage, status)
    yield from _inquiries_to_answer(stage_of, calendar)
    if calendar.is_business_day(today):
        yield from _threads_waiting_for_staff(stage_of)


def _inquiries_to_answer(stage_of: Callable[..., int | None], calendar: BusinessCalendar) -> Iterator[Near]:
    """Yields those that have reached a stage since the operator last wrote, and each once more when it is overdue."""
    today = clock.today()
    for thread in Thread.objects.filter(stored_state=State.WITH_PARTICIPANT):
        assert thread.due
        if today == calendar.add_business_days(thread.due, 1):
            yield Near(None, INQUIRY, today, len(STAGES), thread=thread)
        elif today <= thread.due:
            stage = stage_of(thread.due)
            if stage is not None and stage != stage_of(thread.due, as_date(thread.last_at)):
                yield Near(None, INQUIRY, thread.due, stage, thread=thread)


def _threads_waiting_for_staff(stage_of: Callable[..., int | None]) -> Iterator[Near]:
    """Yields each as due today, so that it comes back daily. On the day of a message, staff have an email already."""
    today = clock.today()
    for owed in attention.owed():
        if as_date(owed.thread.last_at) < today:
            stage = (stage_of(owed.by) if owed.by else None) or 0
            yield Near(None, Limit("waiting", owed.step, Q()), today, stage, thread=owed.thread, staff=owed.staff)


class _Audience:
    def __init__(self) -> None:
        users = User.objects.activated()
        self._cover = deputies.cover()
        self._staff: dict[str, set[int]] = defaultdict(set)
        for role, user_id in StaffRole.objects.filter(user__in=users).values_list("role", "user"):
            self._staff[role].add(user_id)
        self._members: dict[int, set[int]] = defaultdict(set)
        for participant_id, user_id in Membership.objects.filter(user__in=users).values_list("participant", "user"):
            self._members[participant_id].add(user_id)

    def of(self, near: Near) -> set[int]:
        if near.thread and near.limit.is_participants:
            return self._members[near.thread.participant_id]
        if near.thread:
            return {user_id for holders in self._staff.values() for user_id in holders & near.staff}
        case = near.case
        members = self._members[case.participant_id] if case else set()
        if not near.limit.role:
            return members
        holders = self._staff[near.limit.role]
        told = set(holders)
        if case and case.assignee_id in holders:
            stand_in = self._cover.get(case.assignee_id, case.assignee_id)
            if stand_in in holders:  # otherwise nobody covers the absence, and all the analysts are told
                told = {case.assignee_id, stand_in}
        if near.limit.is_participants:
            told |= members
        waits_for_approval = case and case.draft_id and not near.limit.is_participants
        if near.is_escalated or waits_for_approval or not holders:
            told |= self._staff[Role.APPROVER]
        return told
