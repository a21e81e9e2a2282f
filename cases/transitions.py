"""The life of a case: one table of transitions, and one function that applies them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from django.core.exceptions import PermissionDenied

from accounts.models import Role, User
from cases import guards as g
from cases import timekeeping
from cases.models import Case, DraftKind, State
from cases.models.case import AFTER_NOTICE, UNDECIDED
from market.models import Membership
from records import clock, events
from records.events import Verb
from records.formatting import moment
from records.refusal import Refused

ANALYST, APPROVER, SUBMITTER = (Role.ANALYST,), (Role.APPROVER,), (Membership.Role.SUBMITTER,)
UNOPENED_OR_OPEN = (State.FINDING, State.OPEN)
TO_APPROVE = (State.DISMISSAL_TO_APPROVE, State.FIRST_TO_APPROVE, State.DECISION_TO_APPROVE)
RERUNNABLE = (State.FINDING, State.OPEN, State.REPRESENTATIONS, State.REVIEW)


def state_before_draft(case: Case) -> State:
    """Where a case stands, by the date, when no draft is pending."""
    if not case.first_notice_id:
        return State.OPEN
    return State.REPRESENTATIONS if case.window_is_open else State.REVIEW


@dataclass(frozen=True)
class Transition:
    name: str
    sources: tuple[State, ...]
    who: tuple[str, ...]
    target: State | Callable[[Case], State] | None  # none: it stays
    wording: str
    only_if: tuple[g.Guard, ...] = ()
    verb: Verb = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "verb", Verb(f"case.{self.name}", self.wording))

    def is_for(self, case: Case, user: User) -> bool:
        if self.who == SUBMITTER:
            return case.first_notice_id is not None and case.participant.has_submitter(user)
        return user.has_role(*self.who)

    def obstacles(self, case: Case, user: User) -> list[str]:
        if case.state in self.sources:
            return [reason for guard in self.only_if for reason in guard(case, user)]
        if self.who == SUBMITTER:  # they are not told of drafts, or of anything else within
            return list(g.window_is_open(case, user)) or ["That can no longer be done on this case."]
        return [f"That cannot be done now: the case is at “{case.state_label}”."]

    def is_offered(self, case: Case, user: User) -> bool:
        return case.state in self.sources and self.is_for(case, user)


# fmt: off
T, S = Transition, State
OPEN = T("open", (S.FINDING,), ANALYST, S.OPEN, "Opened the case")
DISMISS = T("dismiss", UNOPENED_OR_OPEN, ANALYST, S.DISMISSED, "Dismissed the finding",
            (g.finding_is_current, g.needs_no_approval))
SUBMIT_DISMISSAL = T("submit_dismissal", UNOPENED_OR_OPEN, ANALYST, S.DISMISSAL_TO_APPROVE,
                     "Asked an approver to confirm a dismissal", (g.finding_is_current,))
CONFIRM_DISMISSAL = T("confirm_dismissal", (S.DISMISSAL_TO_APPROVE,), APPROVER, S.DISMISSED,
                      "Confirmed the dismissal", (g.is_not_own_draft, g.finding_is_current))
REOPEN = T("reopen", (S.DISMISSED,), ANALYST, S.OPEN, "Reopened the case", (g.first_notice_limit_is_open,))
SUBMIT_FIRST = T("submit_first_notice", (S.OPEN,), ANALYST, S.FIRST_TO_APPROVE,
                 "Submitted a first notice for {amount}, and confirmed its history complete", g.CHARGEABLE)
ISSUE_FIRST = T("issue_first_notice", (S.FIRST_TO_APPROVE,), APPROVER, S.REPRESENTATIONS,
                "Issued first notice {number}, estimating {amount}", (g.is_not_own_draft, *g.CHARGEABLE))
RETURN = T("return", TO_APPROVE, APPROVER, state_before_draft, "Returned the {draft}")
REPRESENT = T("represent", AFTER_NOTICE, SUBMITTER, state_before_draft, "Submitted representations",
              (g.window_is_open,))
WAIVE = T("waive", AFTER_NOTICE, SUBMITTER, lambda case: S.DECISION_TO_APPROVE if case.draft else S.REVIEW,
          "Waived the rest of the time for representations", (g.window_is_open,))
DECIDE = T("decide", (S.REVIEW,), ANALYST, None, "Decided the requests: {outcomes}", (g.has_requests,))
RERUN = T("rerun", RERUNNABLE, ANALYST, None, "Reran the tests: {outcome}")
SUBMIT_SECOND = T("submit_second_notice", (S.REVIEW,), ANALYST, S.DECISION_TO_APPROVE,
                  "Submitted a second notice for {amount}", g.FOR_SECOND_NOTICE)
SUBMIT_DISCONTINUATION = T("submit_discontinuation", (S.REPRESENTATIONS, S.REVIEW), ANALYST, S.DECISION_TO_APPROVE,
                           "Submitted a notice of discontinuation", (g.issuer_is_set,))
ISSUE_SECOND = T("issue_second_notice", (S.DECISION_TO_APPROVE,), APPROVER, S.CHARGED,
                 "Issued second notice {number}, charging {amount}",
                 (g.draft_is(DraftKind.SECOND), g.is_not_own_draft, *g.FOR_SECOND_NOTICE))
ISSUE_DISCONTINUATION = T("issue_discontinuation", (S.DECISION_TO_APPROVE,), APPROVER, S.DISCONTINUED,
                          "Issued notice of discontinuation {number}",
                          (g.draft_is(DraftKind.DISCONTINUATION), g.is_not_own_draft))
RECORD_APPLIED = T("record_applied", (S.CHARGED,), (Role.SETTLEMENTS,), None,
                   "Recorded that the charge was applied on {applied_on}", (g.charge_is_to_be_applied,))
ASSIGN = T("assign", UNDECIDED, (Role.MANAGER,), None, "Assigned the case to {assignee}")
# fmt: on

TRANSITIONS = [value for value in list(globals().values()) if isinstance(value, Transition)]


@dataclass
class Step:
    """The locked case, and what the transition's event will say."""

    case: Case
    at: datetime  # no later than the check, so never after a limit that the check found open
    reason: str = ""
    data: dict[str, Any] = field(default_factory=dict)


def check(transition: Transition, case: Case, user: User, seen: int | None = None) -> Case:
    """The case as it is now, if `user` may take the transition. `seen` is the version that they were shown."""
    case = Case.objects.get(pk=case.pk)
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
        yield step
        target = transition.target(step.case) if callable(transition.target) else transition.target
        step.case.stored_state = target or step.case.stored_state
        if step.case.stored_state not in TO_APPROVE:
            step.case.draft = None
        step.case.commit(user, transition.verb, step.reason, **step.data)


def _what_changed(case: Case, seen: int) -> str:
    since = [event for event in events.history(case) if event.data.get("version", 0) > seen]
    told = " ".join(f"{moment(e.at)}, {e.actor_name or 'the system'}: {events.wording(e)}." for e in since[-3:])
    return f"The case changed after this page was opened, so nothing was done. {told}"
