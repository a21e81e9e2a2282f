"""Finding cases: who sees which, and the state and deadline that the clock gives each."""

from collections.abc import Callable, Iterable
from datetime import date
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any

from django.apps import apps
from django.db import models
from django.db.models import Exists, F, OuterRef, Q, Subquery, Value, When
from django.db.models.functions import Coalesce
from django.db.models.lookups import GreaterThanOrEqual, LessThan

from accounts import deputies
from accounts.models import Role, User
from accounts.roles import READERS
from cases.models.assessments import Finding
from cases.models.deadlines import DeadlineRule
from cases.models.states import BILLED, CHARGED_STATES, DISAGREED, TO_APPLY, State
from cases.registry import KINDS, LIST_FACTS, WORKFLOWS, about_a, by_workflow, of_workflow
from market import rules
from market.models import Participant
from records import clock
from records.precompiled import precompiled

if TYPE_CHECKING:
    from cases.models.case import Case
    from cases.models.drafts import Draft
    from cases.workflow.base import Workflow

# A charge that a later assessment of its day no longer gives, until someone has adjusted it or let it stand.
# A subquery, where a join or an `Exists` would fetch the finding of every case.
_LATEST_CHARGE = Subquery(Finding.objects.filter(pk=OuterRef("latest")).values("charge_cents"))
FLAGGED = (
    Q(stored_state__in=CHARGED_STATES)
    & ~Q(latest=F("finding"))
    & (Q(reviewed=None) | ~Q(reviewed=F("latest")))
    & ~Q(amount_cents=Coalesce(_LATEST_CHARGE, -1))
)
TO_EXPORT = Q(stored_state__in=(State.CHARGED, State.REVERSED)) & ~Q(amount_cents=F("billed_cents"))
UNSETTLED = TO_EXPORT | Q(awaits_statement=True)
# A state that a workflow adds waits for someone, whether or not a deadline is running.
IN_OWN_STATE = ~Q(stored_state__in=State.values) & ~Q(state__in=State.values)
LIVE = Q(deadline__isnull=False) | Q(stored_state__in=(*BILLED, State.DISCONTINUED), draft__isnull=False)
LIVE |= UNSETTLED | FLAGGED | IN_OWN_STATE


def _rules(workflow: "Workflow") -> list[DeadlineRule]:
    """Lists the deadlines that its cases count down to."""
    return [rule for rule in workflow.deadlines if rule.states]


def _of_own_workflow(branches: Callable[["Workflow"], list[When]], field: "models.Field[Any, Any]") -> models.Case:
    """Tries on each case only its own workflow's branches, since the others may have to dig a date out of JSON."""
    inner = ((workflow, branches(workflow)) for workflow in WORKFLOWS.values())
    outer = (When(of_workflow(one), then=models.Case(*whens, output_field=field)) for one, whens in inner if whens)
    return models.Case(*outer, output_field=field)


def _passed(today: date, workflow: "Workflow") -> list[When]:
    """Gives the state that a case is in once a deadline has passed, the last deadline first."""
    return [
        When(Q(LessThan(rule.column, today), stored_state__in=rule.states), then=Value(str(rule.then)))
        for rule in reversed(_rules(workflow))
        if rule.then
    ]


def _running(today: date, workflow: "Workflow") -> list[When]:
    """Gives the deadline that is running. One that moves no case on stays in sight once it is overdue."""
    return [
        When(
            Q(GreaterThanOrEqual(rule.column, today if rule.then else date.min), stored_state__in=rule.states),
            then=rule.column,
        )
        for rule in _rules(workflow)
    ]


class CaseQuerySet(models.QuerySet["Case"]):
    """The one definition of who sees which case."""

    def for_staff(self, user: User) -> "CaseQuerySet":
        if user.has_role(*READERS):
            return self
        return self.filter(first_notice__isnull=False) if user.has_role(Role.SETTLEMENTS) else self.none()

    def for_participant(self, user: User) -> "CaseQuerySet":
        return self.known_to(Participant.objects.of(user))

    def known_to(self, theirs: Iterable[Participant]) -> "CaseQuerySet":
        """From the first notice on, unless the case's workflow tells the participant from the start."""
        told = Q(first_notice__participant__in=theirs)
        if at_once := [key for key, kind in KINDS.items() if not kind.workflow.starts_with_a_notice]:
            told |= Q(kind_key__in=at_once, first_notice=None, participant__in=theirs)
        return self.filter(told)

    def others_like(self, case: "Case") -> "CaseQuerySet":
        """The other cases of its resource, facility or trader. A trader's cases may spell it in several ways."""
        field = case.kind.subject_field
        same = {"participant": case.participant_id} if field == "participant" else {"subject": case.subject}
        return self.filter(about_a(field), **same).exclude(pk=case.pk)

    def in_state(self, *states: str) -> "CaseQuerySet":
        """The stored state is there for its index."""
        leading_there = (rule for one in WORKFLOWS.values() for rule in _rules(one) if rule.then in states)
        stored = {*states, *(earlier for rule in leading_there for earlier in rule.states)}
        return self.filter(Q(stored_state__in=sorted(stored)), Q(state__in=states))

    def by_deadline(self) -> "CaseQuerySet":
        return self.order_by(
            F("deadline").asc(nulls_last=True), F("day").desc(), F("finding__charge_cents").desc(nulls_last=True), "pk"
        )

    def for_lists(self) -> "CaseQuerySet":
        """With all that a row of a list shows, and without the findings' lines."""
        undecided = apps.get_model("cases", "Request").objects.counting().filter(case=OuterRef("pk"), decisions=None)
        related = self.select_related("participant", "assignee", "finding", "latest", "draft", "rerun_job")
        return related.defer("finding__entry", "latest__entry", "draft__content").annotate(
            awaits_decisions=Exists(undecided),
            is_flagged=models.Case(When(FLAGGED, then=True), default=False),
            **LIST_FACTS,
        )


class CaseManager(models.Manager["Case"]):
    def get_queryset(self) -> CaseQuerySet:
        """What the clock decides is derived on every read, so it is right even if no job has run."""
        return self._on(self.model, clock.today(), self._db, tuple(KINDS)).all()

    @staticmethod
    @lru_cache(maxsize=2)  # building the expressions takes longer than most queries do
    def _on(model: type["Case"], today: date, database: str | None, kinds: tuple[str, ...]) -> CaseQuerySet:
        """`Case.state` and `Case.deadline` in SQL. `kinds` is there for the cache."""
        state = Coalesce(_of_own_workflow(partial(_passed, today), models.CharField()), "stored_state")
        # Not from `state`, whose SQL would be repeated in every branch.
        deadline = Coalesce(
            _of_own_workflow(partial(_running, today), models.DateField()),
            models.Case(When(TO_APPLY & (~DISAGREED | Q(apply_by__lte=F("answer_by"))), then=F("apply_by"))),
            "answer_by",
        )
        derived = {"state": precompiled(state, model, database), "deadline": precompiled(deadline, model, database)}
        return CaseQuerySet(model, using=database).annotate(**derived)

    def all(self) -> CaseQuerySet:
        return self.get_queryset()


def waiting_for(user: User) -> Q:
    """The cases whose next step is this user's. Managers and auditors oversee them all."""
    if user.has_role(Role.MANAGER, Role.AUDITOR):
        return LIVE
    theirs = Q(assignee=user) | Q(assignee__isnull=True) | Q(assignee__is_active=False)
    theirs |= ~Q(assignee__in=User.objects.filter(staff_roles__role=Role.ANALYST))
    theirs |= Q(assignee__in=[absent for absent, stand_in in deputies.cover().items() if stand_in in (user.pk, None)])
    by_role = {
        Role.ANALYST: DISAGREED | FLAGGED,
        Role.APPROVER: Q(draft__in=_drafts_to_approve(user)) | Q(late_pending=True),
        Role.SETTLEMENTS: UNSETTLED,
    }
    wanted = Q(pk__in=[])
    for role, cases in by_role.items():
        if user.has_role(role):
            cases |= by_workflow(partial(_next_for, role))
            wanted |= cases & theirs if role == Role.ANALYST else cases
    return wanted & LIVE


def _drafts_to_approve(user: User) -> "models.QuerySet[Draft]":
    """Leaves out the drafts that the user had a hand in, and those that now wait for a second approver."""
    drafts: models.QuerySet[Draft] = apps.get_model("cases", "Draft").objects.exclude(by=user)
    drafts = drafts.exclude(earlier_authors=user)
    if user.has_role(Role.APPROVER) and rules.rulebook().on(clock.today())["approval.second_required"].value:
        approvals = apps.get_model("cases", "Approval").objects
        later = approvals.filter(draft=OuterRef("draft"), pk__gt=OuterRef("pk"))
        return drafts.exclude(pk__in=approvals.filter(~Exists(later), by=user).values("draft"))
    return drafts


def _next_for(role: Role, workflow: "Workflow") -> Q:
    return Q(state__in=workflow.states_waiting_for(role))
