"""The life of a case of withholding, as one table of transitions."""

from datetime import date

from cases.models import Case, DraftKind, State
from cases.models.states import AFTER_NOTICE
from cases.workflow import guards as common
from cases.workflow import transitions as shared
from cases.workflow.machine import ANALYST, APPROVER, SUBMITTER, Transition
from cases.workflow.transitions import DECIDED, HEARING, TO_APPROVE
from cases.workflow.withholding import guards as g
from records import clock

UNOPENED_OR_OPEN = (State.FINDING, State.OPEN)
RERUNNABLE = (State.FINDING, State.OPEN, State.REPRESENTATIONS, State.REVIEW)


def state_by_date(case: Case) -> State:
    """Where a case stands once its draft is gone. While a draft is pending, it stays where it is."""
    if (case.draft and case.stored_state in TO_APPROVE) or case.stored_state in DECIDED:
        return State(case.stored_state)
    if not case.first_notice_id:
        return State.OPEN
    is_open = not case.waived and clock.today() <= (case.representations_by or date.min)
    return State.REPRESENTATIONS if is_open else State.REVIEW


# fmt: off
T, S = Transition, State
OPEN = T("open", (S.FINDING,), ANALYST, S.OPEN, "Opened the case")
DISMISS = T("dismiss", UNOPENED_OR_OPEN, ANALYST, S.DISMISSED, "Dismissed the finding",
            (common.finding_is_current, g.needs_no_approval))
SUBMIT_DISMISSAL = T("submit_dismissal", UNOPENED_OR_OPEN, ANALYST, S.DISMISSAL_TO_APPROVE,
                     "Asked an approver to confirm a dismissal", (common.finding_is_current,))
CONFIRM_DISMISSAL = T("confirm_dismissal", (S.DISMISSAL_TO_APPROVE,), APPROVER, S.DISMISSED,
                      "Confirmed the dismissal", (common.is_not_own_draft, common.finding_is_current), draft="settled")
REOPEN = T("reopen", (S.DISMISSED,), ANALYST, S.OPEN, "Reopened the case", (g.first_notice_limit_is_open,))
RECORD_AVAILABILITY = T("record_availability", UNOPENED_OR_OPEN, ANALYST, S.OPEN,
                        "Adjusted the reference quantity: {what}", (g.kind_has_availability,))
SUBMIT_FIRST = T("submit_first_notice", (S.OPEN,), ANALYST, S.FIRST_TO_APPROVE,
                 "Submitted a first notice for {amount}, and confirmed its history complete", g.CHARGEABLE)
ISSUE_FIRST = T("issue_first_notice", (S.FIRST_TO_APPROVE,), APPROVER, S.REPRESENTATIONS,
                "Issued first notice {number}, estimating {amount}", (common.is_not_own_draft, *g.CHARGEABLE),
                draft="settled")
REPRESENT = T("represent", AFTER_NOTICE, SUBMITTER, state_by_date, "Submitted representations", (g.is_on_time,),
              draft="voided")
REPRESENT_LATE = T("represent_late", AFTER_NOTICE, SUBMITTER, None, "Submitted representations, late", (g.is_late,))
ENTER_LETTER = T("enter_letter", AFTER_NOTICE, ANALYST, state_by_date, "Entered representations that came by letter")
ADMIT_LATE = T("admit_late", AFTER_NOTICE, APPROVER, state_by_date, "Admitted a late submission",
               (g.has_late_submission,), draft="voided")
REFUSE_LATE = T("refuse_late", AFTER_NOTICE, APPROVER, None, "Refused a late submission", (g.has_late_submission,))
ASK = T("ask", HEARING, ANALYST, None, "Asked for more information, by {due}")
EXTEND = T("extend", AFTER_NOTICE, APPROVER, state_by_date,
           "Extended representations to {representations_by}; the decision is due by {decision_by}", draft="voided")
RECORD_LATER_RECEIPT = T("record_later_receipt", AFTER_NOTICE, APPROVER, state_by_date,
                         "Recorded a later receipt: representations by {representations_by}, decision by {decision_by}",
                         draft="voided")
WAIVE = T("waive", AFTER_NOTICE, SUBMITTER, lambda case: S.REVIEW if case.state in HEARING else S.DECISION_TO_APPROVE,
          "Waived the rest of the time for representations", (g.window_is_open,))
DECIDE = T("decide", (S.REVIEW,), ANALYST, None, "Decided the requests: {outcomes}", (g.has_requests,))
RERUN = T("rerun", RERUNNABLE, ANALYST, None, "Reran the tests: {outcome}")
SUBMIT_SECOND = T("submit_second_notice", (S.REVIEW,), ANALYST, S.DECISION_TO_APPROVE,
                  "Submitted a second notice for {amount}", (common.has_no_draft, *g.FOR_SECOND_NOTICE))
SUBMIT_DISCONTINUATION = T("submit_discontinuation", HEARING, ANALYST, S.DECISION_TO_APPROVE,
                           "Submitted a notice of discontinuation", (common.has_no_draft, common.issuer_is_set))
ISSUE_SECOND = T("issue_second_notice", (S.DECISION_TO_APPROVE,), APPROVER, S.CHARGED,
                 "Issued second notice {number}, charging {amount}",
                 (common.draft_is(DraftKind.SECOND), common.is_not_own_draft, *g.FOR_SECOND_NOTICE), draft="settled")
ISSUE_DISCONTINUATION = T("issue_discontinuation", (S.DECISION_TO_APPROVE,), APPROVER, S.DISCONTINUED,
                          "Issued notice of discontinuation {number}",
                          (common.draft_is(DraftKind.DISCONTINUATION), common.is_not_own_draft, common.day_is_assessed),
                          draft="settled")
SUBMIT_CORRECTION = T("submit_correction", (*HEARING, *DECIDED), ANALYST, None, "Submitted a correction of {number}",
                      (common.has_no_draft, g.can_be_restated))
ISSUE_CORRECTION = T("issue_correction", (*HEARING, *DECIDED), APPROVER, None, "Issued correction {number}",
                     (common.draft_is(DraftKind.CORRECTION), common.is_not_own_draft, g.can_be_restated),
                     draft="settled")
# fmt: on

TRANSITIONS = [*(value for value in list(globals().values()) if isinstance(value, Transition)), *shared.TRANSITIONS]
