"""The transitions that every workflow has: for a draft, for passing work on, and for all that follows a charge."""

from accounts.models import Role
from cases.models import Case, DraftKind, State
from cases.models.states import BILLED, CHARGED_STATES, UNDECIDED
from cases.workflow import guards, second_approval
from cases.workflow.machine import ANALYST, APPROVER, SETTLEMENTS, SUBMITTER, Transition

TO_APPROVE = (State.DISMISSAL_TO_APPROVE, State.FIRST_TO_APPROVE, State.DECISION_TO_APPROVE)
DECIDED = (*BILLED, State.DISCONTINUED)
HEARING = (State.REPRESENTATIONS, State.REVIEW)
MAY_HAVE_DRAFT = (*TO_APPROVE, *HEARING, *DECIDED)


def state_by_billing(case: Case) -> State:
    """A reversed case stays so while its credit is exported and stated, since multipliers go by that."""
    if not case.amount_cents:
        return State.REVERSED
    if case.amount_cents != case.billed_cents:
        return State.CHARGED
    return State.EXPORTED if case.awaits_statement else State.SETTLED


def state_without_draft(case: Case) -> str:
    return case.workflow.state_without_draft(case)


# fmt: off
T, S = Transition, State
RETURN = T("return", MAY_HAVE_DRAFT, APPROVER, state_without_draft, "Returned the {draft}",
           (guards.has_draft,), draft="settled", from_own_states=True)
WITHDRAW = T("withdraw", MAY_HAVE_DRAFT, ANALYST, state_without_draft, "Withdrew the {draft}",
             (guards.has_draft,), draft="settled", from_own_states=True)
AMEND = T("amend", MAY_HAVE_DRAFT, ANALYST, state_without_draft, "Took back the {draft} to amend it",
          (guards.has_draft,), draft="settled", from_own_states=True)
APPROVE = T("approve", MAY_HAVE_DRAFT, APPROVER, None,
            "Gave the first of two approvals to the {draft}; the amount at stake is {at_stake}",
            (second_approval.awaits_its_first,), from_own_states=True)
DISAGREE = T("disagree", CHARGED_STATES, SUBMITTER, None, "Filed a notice of disagreement",
             (guards.disagreement_is_on_time,), draft="voided")
ENTER_DISAGREEMENT = T("enter_disagreement", CHARGED_STATES, SETTLEMENTS, None,
                       "Entered a notice of disagreement that came by letter", draft="voided")
SUBMIT_REJECTION = T("submit_rejection", CHARGED_STATES, ANALYST, None, "Proposed rejecting the disagreement",
                     (guards.has_no_draft, guards.has_disagreement, guards.day_is_assessed))
SUBMIT_ADJUSTMENT = T("submit_adjustment", BILLED, ANALYST, None, "Proposed adjusting the charge to {amount}",
                      (guards.has_no_draft, guards.day_is_assessed))
ISSUE_ADJUSTMENT = T("issue_adjustment", BILLED, APPROVER, state_by_billing,
                     "Issued adjustment {number}: the charge is {amount}",
                     (guards.draft_is(DraftKind.ADJUSTMENT), guards.is_not_own_draft, guards.day_is_assessed),
                     draft="settled")
CLEAR_FLAG = T("clear_flag", CHARGED_STATES, APPROVER, None, "Let the charge stand, despite the later assessment",
               (guards.is_flagged, guards.day_is_assessed))
EXPORT = T("export", (S.CHARGED, S.REVERSED), SETTLEMENTS, state_by_billing,
           "Exported {amount} in settlement batch {batch}", (guards.has_amount_to_export,))
VOID_EXPORT = T("void_export", BILLED, SETTLEMENTS, state_by_billing,
                "Voided settlement batch {batch}, which had {amount} for this case", (guards.awaits_statement,))
RECORD_STATEMENT = T("record_statement", BILLED, SETTLEMENTS, state_by_billing,
                     "Recorded {amount} on the statement of {dated}")
CORRECT_STATEMENT = T("correct_statement", BILLED, SETTLEMENTS, state_by_billing,
                      "Corrected the record of a statement to {amount} on {dated}")
ASSIGN = T("assign", (*UNDECIDED, *CHARGED_STATES), (Role.MANAGER,), None, "Assigned the case to {assignee}",
           from_own_states=True)
HAND_OVER = T("hand_over", (*UNDECIDED, *CHARGED_STATES), ANALYST, None, "Handed the case over to {assignee}",
              (guards.is_theirs_to_hand_over,), from_own_states=True)
ASK_FOR_REVIEW = T("ask_for_review", (*UNDECIDED, *DECIDED), (Role.ANALYST, Role.APPROVER), None,
                   "Asked {reviewer} for a review, by {due}", from_own_states=True)
# fmt: on

TRANSITIONS = tuple(value for value in list(globals().values()) if isinstance(value, Transition))
