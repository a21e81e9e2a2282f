"""The life of a case: one table of transitions, and one function that applies them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any, Literal

from django.core.exceptions import PermissionDenied

from accounts.models import Role, User
from cases.models import Case, DraftKind, State
from cases.models.case import AFTER_NOTICE, BILLED, CHARGED_STATES, UNDECIDED
from cases.workflow import timekeeping
from cases.workflow.withholding import guards as g
from market.models import Membership
from records import clock, events
from records.events import Verb
from records.refusal import Refused
from ui.formatting import moment

ANALYST, APPROVER, SUBMITTER = (Role.ANALYST,), (Role.APPROVER,), (Membership.Role.SUBMITTER,)
SETTLEMENTS = (Role.SETTLEMENTS,)
UNOPENED_OR_OPEN = (State.FINDING, State.OPEN)
TO_APPROVE = (State.DISMISSAL_TO_APPROVE, State.FIRST_TO_APPROVE, State.DECISION_TO_APPROVE)
RERUNNABLE = (State.FINDING, State.OPEN, State.REPRESENTATIONS, State.REVIEW)
DECIDED = (*BILLED, State.DISCONTINUED)
HEARING = (State.REPRESENTATIONS, State.REVIEW)


def state_by_date(case: Case) -> State:
    """Where a case stands once its draft is gone. While a draft is pending, it stays where it is."""
    if (case.draft and case.stored_state in TO_APPROVE) or case.stored_state in DECIDED:
        return State(case.stored_state)
    if not case.first_notice_id:
        return State.OPEN
    is_open = not case.waived and clock.today() <= (case.representations_by or date.min)
    return State.REPRESENTATIONS if is_open else State.REVIEW


def state_by_billing(case: Case) -> State:
    """A reversed case stays so while its credit is exported and stated, since multipliers go by that."""
    if not case.amount_cents:
        return State.REVERSED
    if case.amount_cents != case.billed_cents:
        return State.CHARGED
    return State.EXPORTED if case.awaits_statement else State.SETTLED


@dataclass(frozen=True)
class Transition:
    name: str
    sources: tuple[State, ...]
    who: tuple[str, ...]
    target: State | Callable[[Case], State] | None  # none: it stays
    wording: str
    only_if: tuple[g.Guard, ...] = ()
    draft: Literal["stays", "settled", "voided"] = "stays"  # what becomes of one that is pending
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
            return list(() if case.decision_notice_id else g.window_is_open(case, user)) or [
                "That can no longer be done on this case."
            ]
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
                      "Confirmed the dismissal", (g.is_not_own_draft, g.finding_is_current), draft="settled")
REOPEN = T("reopen", (S.DISMISSED,), ANALYST, S.OPEN, "Reopened the case", (g.first_notice_limit_is_open,))
RECORD_AVAILABILITY = T("record_availability", UNOPENED_OR_OPEN, ANALYST, S.OPEN, "Recorded: {what}",
                        (g.kind_has_availability,))
SUBMIT_FIRST = T("submit_first_notice", (S.OPEN,), ANALYST, S.FIRST_TO_APPROVE,
                 "Submitted a first notice for {amount}, and confirmed its history complete", g.CHARGEABLE)
ISSUE_FIRST = T("issue_first_notice", (S.FIRST_TO_APPROVE,), APPROVER, S.REPRESENTATIONS,
                "Issued first notice {number}, estimating {amount}", (g.is_not_own_draft, *g.CHARGEABLE),
                draft="settled")
RETURN = T("return", (*TO_APPROVE, *HEARING, *DECIDED), APPROVER, state_by_date, "Returned the {draft}",
           (g.has_draft,), draft="settled")
REPRESENT = T("represent", AFTER_NOTICE, SUBMITTER, state_by_date, "Submitted representations", (g.is_on_time,),
              draft="voided")
REPRESENT_LATE = T("represent_late", AFTER_NOTICE, SUBMITTER, None, "Submitted representations, late", (g.is_late,))
ENTER_LETTER = T("enter_letter", AFTER_NOTICE, ANALYST, state_by_date, "Entered representations that came by letter")
ADMIT_LATE = T("admit_late", AFTER_NOTICE, APPROVER, state_by_date, "Admitted a late submission",
               (g.has_late_submission,), draft="voided")
REFUSE_LATE = T("refuse_late", AFTER_NOTICE, APPROVER, None, "Refused a late submission", (g.has_late_submission,))
ASK = T("ask", HEARING, ANALYST, None, "Asked for more information, by {due}")
EXTEND = T("extend", AFTER_NOTICE, APPROVER, state_by_date,
           "Extended representations to {representations_by}; the decision limit is {decision_by}", draft="voided")
RECORD_LATER_RECEIPT = T("record_later_receipt", AFTER_NOTICE, APPROVER, state_by_date,
                         "Recorded a later receipt: representations by {representations_by}, decision by {decision_by}",
                         draft="voided")
WAIVE = T("waive", AFTER_NOTICE, SUBMITTER, lambda case: S.REVIEW if case.state in HEARING else S.DECISION_TO_APPROVE,
          "Waived the rest of the time for representations", (g.window_is_open,))
DECIDE = T("decide", (S.REVIEW,), ANALYST, None, "Decided the requests: {outcomes}", (g.has_requests,))
RERUN = T("rerun", RERUNNABLE, ANALYST, None, "Reran the tests: {outcome}")
SUBMIT_SECOND = T("submit_second_notice", (S.REVIEW,), ANALYST, S.DECISION_TO_APPROVE,
                  "Submitted a second notice for {amount}", (g.has_no_draft, *g.FOR_SECOND_NOTICE))
SUBMIT_DISCONTINUATION = T("submit_discontinuation", HEARING, ANALYST, S.DECISION_TO_APPROVE,
                           "Submitted a notice of discontinuation", (g.has_no_draft, g.issuer_is_set))
ISSUE_SECOND = T("issue_second_notice", (S.DECISION_TO_APPROVE,), APPROVER, S.CHARGED,
                 "Issued second notice {number}, charging {amount}",
                 (g.draft_is(DraftKind.SECOND), g.is_not_own_draft, *g.FOR_SECOND_NOTICE), draft="settled")
ISSUE_DISCONTINUATION = T("issue_discontinuation", (S.DECISION_TO_APPROVE,), APPROVER, S.DISCONTINUED,
                          "Issued notice of discontinuation {number}",
                          (g.draft_is(DraftKind.DISCONTINUATION), g.is_not_own_draft, g.day_is_assessed),
                          draft="settled")
SUBMIT_CORRECTION = T("submit_correction", (*HEARING, *DECIDED), ANALYST, None, "Submitted a correction of {number}",
                      (g.has_no_draft, g.can_be_restated))
ISSUE_CORRECTION = T("issue_correction", (*HEARING, *DECIDED), APPROVER, None, "Issued correction {number}",
                     (g.draft_is(DraftKind.CORRECTION), g.is_not_own_draft, g.can_be_restated), draft="settled")
DISAGREE = T("disagree", CHARGED_STATES, SUBMITTER, None, "Filed a notice of disagreement",
             (g.disagreement_is_on_time,), draft="voided")
ENTER_DISAGREEMENT = T("enter_disagreement", CHARGED_STATES, SETTLEMENTS, None,
                       "Entered a notice of disagreement that came by letter", draft="voided")
SUBMIT_REJECTION = T("submit_rejection", CHARGED_STATES, ANALYST, None, "Proposed rejecting the disagreement",
                     (g.has_no_draft, g.has_disagreement, g.day_is_assessed))
SUBMIT_ADJUSTMENT = T("submit_adjustment", BILLED, ANALYST, None, "Proposed adjusting the charge to {amount}",
                      (g.has_no_draft, g.day_is_assessed))
ISSUE_ADJUSTMENT = T("issue_adjustment", BILLED, APPROVER, state_by_billing,
                     "Issued adjustment {number}: the charge is {amount}",
                     (g.draft_is(DraftKind.ADJUSTMENT), g.is_not_own_draft, g.day_is_assessed), draft="settled")
CLEAR_FLAG = T("clear_flag", CHARGED_STATES, APPROVER, None, "Let the charge stand, despite the later assessment",
               (g.is_flagged, g.day_is_assessed))
EXPORT = T("export", (S.CHARGED, S.REVERSED), SETTLEMENTS, state_by_billing,
           "Exported {amount} in settlement batch {batch}", (g.has_amount_to_export,))
VOID_EXPORT = T("void_export", BILLED, SETTLEMENTS, state_by_billing,
                "Voided settlement batch {batch}, which had {amount} for this case", (g.awaits_statement,))
RECORD_STATEMENT = T("record_statement", BILLED, SETTLEMENTS, state_by_billing,
                     "Recorded {amount} on the statement of {dated}")
CORRECT_STATEMENT = T("correct_statement", BILLED, SETTLEMENTS, state_by_billing,
                      "Corrected the record of a statement to {amount} on {dated}")
ASSIGN = T("assign", (*UNDECIDED, *CHARGED_STATES), (Role.MANAGER,), None, "Assigned the case to {assignee}")
# fmt: on

TRANSITIONS = [value for value in list(globals().values()) if isinstance(value, Transition)]


@dataclass
class Step:
    """The locked case, and what the transition's event will say."""

    case: Case
    at: datetime  # no later than the check, so never after a limit that the check found open
    reason: str = ""
    data: dict[str, Any] = field(default_factory=dict)

    def void_draft(self) -> None:
        if draft := self.case.draft:
            self.case.draft = None
            self.reason = f"{self.reason} This voided the pending {draft.get_kind_display()}.".strip()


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
        if transition.draft == "voided":
            step.void_draft()
        elif transition.draft == "settled":
            step.case.draft = None
        target = transition.target(step.case) if callable(transition.target) else transition.target
        step.case.stored_state = target or step.case.stored_state
        step.case.commit(user, transition.verb, step.reason, **step.data)


def _what_changed(case: Case, seen: int) -> str:
    since = [event for event in events.history(case) if event.data.get("version", 0) > seen]
    told = " ".join(f"{moment(e.at)}, {e.actor_name or 'the system'}: {events.wording(e)}." for e in since[-3:])
    return f"The case changed after this page was opened, so nothing was done. {told}"
