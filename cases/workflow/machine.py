"""The state machine: what a transition is, and the one function that applies one."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal

from django.core.exceptions import PermissionDenied

from accounts import news
from accounts.models import Role, User
from cases.models import Case
from cases.registry import WORKFLOWS
from cases.workflow import guards, second_approval, telling, timekeeping
from market.models import Membership
from records import clock, events, prepared
from records.events import Verb
from records.refusal import Refused
from ui.formatting import moment

ANALYST, APPROVER, SUBMITTER = (Role.ANALYST,), (Role.APPROVER,), (Membership.Role.SUBMITTER,)
SETTLEMENTS = (Role.SETTLEMENTS,)


@dataclass(frozen=True, eq=False)
class Transition:
    """One thing that someone may do to a case: from which states, who may, where it leads, and on what conditions."""

    name: str
    sources: tuple[str, ...]
    who: tuple[str, ...]
    target: str | Callable[[Case], str] | None  # none: it stays
    wording: str
    only_if: tuple[guards.Guard, ...] = ()
    draft: Literal["stays", "settled", "voided"] = "stays"  # what becomes of one that is pending
    from_own_states: bool = False  # it may also start from any state that the case's workflow adds
    verb: Verb = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "verb", Verb(f"case.{self.name}", self.wording))

    def is_for(self, case: Case, user: User) -> bool:
        if self._is_another_workflows(case):
            return False
        if self.who == SUBMITTER:
            return case.is_known_to_participant and case.participant.has_submitter(user)
        return user.has_role(*self.who)

    def obstacles(self, case: Case, user: User) -> list[str]:
        if self._starts_from(case):
            reasons = [reason for guard in self.only_if for reason in guard(case, user)]
            if not reasons and self.approves_draft_of(case):
                return list(second_approval.has_had_its_first(case, user))
            return reasons
        if self.who == SUBMITTER:  # they are not told of drafts, or of anything else within
            return [case.workflow.why_too_late(case, user) or "That can no longer be done on this case."]
        return [f"That cannot be done now: the case is at “{case.state_label}”."]

    def is_offered(self, case: Case, user: User) -> bool:
        return self._starts_from(case) and self.is_for(case, user)

    def approves_draft_of(self, case: Case) -> bool:
        """Says whether this is the step that gives effect to the case's pending draft."""
        return self.draft == "settled" and case.draft is not None and self is case.workflow.approving(case.draft)

    def _starts_from(self, case: Case) -> bool:
        return case.state in self.sources or (self.from_own_states and case.state in case.workflow.own_states)

    def _is_another_workflows(self, case: Case) -> bool:
        owners = [workflow for workflow in WORKFLOWS.values() if self in workflow.transitions]
        return bool(owners) and case.workflow not in owners


@dataclass
class Step:
    """The locked case, and what the transition's event will say."""

    case: Case
    at: datetime  # no later than the check, so never after a limit that the check found open
    reason: str = ""
    data: dict[str, Any] = field(default_factory=dict)

    def void_draft(self) -> None:
        if self.case.draft:
            self.reason = f"{self.reason} This voided the pending {self.case.draft_label}.".strip()
            telling.draft_came_back("voided", self.case, self.case.draft)
            self.case.draft = None


def check(transition: Transition, case: Case, user: User, seen: int | None = None) -> Case:
    """The case as it is now, if `user` may take the transition. `seen` is the version that they were shown."""
    case = prepared.fresh(Case, case.pk)
    if not transition.is_for(case, user):
        raise PermissionDenied
    if seen is not None and seen != case.version:
        raise Refused(_what_changed(case, seen))
    if reasons := transition.obstacles(case, user):
        raise Refused(*reasons)
    return case


@contextmanager
def apply(transition: Transition, case: Case, user: User, seen: int | None = None) -> Iterator[Step]:
    """Lock, check, let the caller write, move the case on, and append the event. All of it happens, or none."""
    with events.writing():
        step = Step(at=clock.now(), case=check(transition, case, user, seen))
        timekeeping.catch_up(step.case)
        news.settle(step.case, user)
        approvals = second_approval.facts(step.case) if transition.approves_draft_of(step.case) else {}
        yield step
        if approvals:
            step.data |= approvals
            step.reason = f"{step.reason}\nSecond approval. The first was by {approvals['first_approver']}.".strip()
        if transition.draft == "voided":
            step.void_draft()
        elif transition.draft == "settled" and step.case.draft:
            news.settle(step.case.draft)
            step.case.draft = None
        target = transition.target(step.case) if callable(transition.target) else transition.target
        step.case.stored_state = target or step.case.stored_state
        step.case.commit(user, transition.verb, step.reason, **step.data)


def _what_changed(case: Case, seen: int) -> str:
    since = [event for event in events.history(case) if event.data.get("version", 0) > seen]
    told = " ".join(f"{moment(e.at)}, {e.actor_name or 'the system'}: {events.wording(e)}." for e in since[-3:])
    return f"The case changed after this page was opened, so nothing was done. {told}"
