"""What the case page and the work list say about where things stand."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from datetime import date, datetime, timedelta
from functools import cached_property
from typing import Any

from django.db.models import Exists, OuterRef, Q
from django.db.models.functions import Coalesce
from django.db.models.lookups import GreaterThanOrEqual

from accounts.models import User
from cases.models import Case, CaseQuerySet, State
from cases.models.queries import FLAGGED
from cases.models.sizes import Size, size_of_days
from cases.models.states import AFTER_NOTICE, state_labels
from cases.models.totals import Total
from cases.registry import by_workflow
from cases.workflow.base import Stage, Workflow
from cases.workflow.next_steps import NextStep, next_step
from market import rules
from mpm_core.rulebook.calendar import BusinessCalendar
from notices.models import FirstOpening, Notice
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
    """One case, or an episode of several days. The first three fields are those of its most urgent case."""

    case: Case
    countdown: Countdown | None
    step: NextStep | None
    others: Sequence[Case] = ()  # of its episode, in order of urgency

    @cached_property
    def cases(self) -> list[Case]:
        return sorted([self.case, *self.others], key=lambda case: case.day_id)

    @property
    def first_day(self) -> date:
        return self.cases[0].day_id

    @property
    def last_day(self) -> date:
        return self.cases[-1].day_id

    @cached_property
    def size(self) -> Size:
        return size_of_days([case.size for case in self.cases])

    @cached_property
    def total(self) -> Total:
        return Total.of((case.listed_cents, case.ceiling_cents) for case in self.cases)

    @property
    def steps(self) -> list[tuple[Case, NextStep | None, int]]:
        """Lists each state and next step among its days: the most urgent such case, its step, and how many have it."""
        steps = [(self.case, self.step), *((case, next_step(case)) for case in self.others)]
        stages = [(case.state, case.finding.status, step and step.label) for case, step in steps]
        return [(*steps[stages.index(stage)], count) for stage, count in Counter(stages).items()]


def countdown(case: Case, calendar: BusinessCalendar | None = None) -> Countdown | None:
    if not (rule := case.running_deadline) or not (ends := rule.ends(case)):
        return None
    issue_by = rules.timeline(case.day_id, calendar).issue_by(ends) if rule.is_for_issuing else None
    return Countdown(rule.label, ends, issue_by, case.limits[rule.name])


def list_rows(cases: Iterable[Case]) -> list[ListRow]:
    return episode_rows([case] for case in cases)


def episode_rows(episodes: Iterable[Sequence[Case]]) -> list[ListRow]:
    calendar = rules.calendar()
    by_urgency = (sorted(cases, key=lambda case: (case.deadline or date.max, case.day_id)) for cases in episodes)
    return [ListRow(case, countdown(case, calendar), next_step(case), others) for case, *others in by_urgency]


def stages(case: Case) -> list[dict[str, Any]]:
    """The steps of a case's life, each with its date or its limit."""
    stages = [Stage("Dispatch day", done=True, day=case.day_id), *case.workflow.stages(case)]
    if case.is_billed and (case.amount_cents or case.billed_cents or case.stated_on):
        waits = bool(case.to_export_cents or case.awaits_statement)
        prefix, day = ("", case.stated_on) if case.stated_on else ("by", case.apply_by)
        stages.append(
            Stage("Statement", done=bool(case.stated_on) and not waits, prefix=prefix, day=day, current=waits)
        )
    return [asdict(stage) | ({} if stage.day or stage.done else {"prefix": ""}) for stage in stages]


def recently_lapsed(user: User) -> CaseQuerySet:
    since = clock.today() - RECENT

    def ended_since(workflow: Workflow) -> Q:
        """By the last deadline that the case was given."""
        ends = [rule.column for rule in reversed(workflow.deadlines) if rule.then == State.LAPSED]
        return Q(GreaterThanOrEqual(Coalesce(*ends, None), since)) if ends else Q(pk=None)

    return _few(Case.objects.all().for_staff(user).in_state(State.LAPSED).filter(by_workflow(ended_since)))


def flagged(user: User) -> CaseQuerySet:
    """Charged cases for which a later assessment of the day gives another amount."""
    return _few(Case.objects.all().for_staff(user).filter(FLAGGED)).for_lists()


def _few(cases: CaseQuerySet) -> CaseQuerySet:
    """Finds their keys first, which an index can do without the table."""
    return Case.objects.all().filter(pk__in=list(cases.values_list("pk", flat=True))).order_by("pk")


def with_unopened_notice(user: User) -> list[int]:
    """The keys of cases whose participant has not opened the latest notice, while it could do something about it."""
    today, calendar = clock.today(), rules.calendar()
    cutoff = calendar.before(today, rules.rulebook().on(today)["policy.unopened_notice"])
    cases, own_states = Case.objects.all().for_staff(user), state_labels().keys() - State.values
    undecided = cases.in_state(*AFTER_NOTICE, *sorted(own_states)).values("current_notice")
    recent = Notice.objects.filter(issued_on__gte=today - RECENT).order_by().values("pk")
    unopened = cases.filter(
        ~Exists(FirstOpening.objects.filter(notice=OuterRef("current_notice"))),
        current_notice__in=undecided.union(recent),
        current_notice__issued_on__lt=cutoff,
        current_notice__issuance__served_otherwise="",
    )
    return sorted(unopened.values_list("pk", flat=True))
