"""The life of a review, as a table of transitions and one of letters. A case stays in its state while a draft waits."""

from cases.models import DraftKind, State
from cases.models.states import BILLED
from cases.workflow import guards as common
from cases.workflow import transitions as shared
from cases.workflow.base import ADJUSTMENT, NoticeType
from cases.workflow.guards import Guard
from cases.workflow.machine import ANALYST, APPROVER, SETTLEMENTS, SUBMITTER, Transition
from credits.procedure import guards as g
from credits.procedure import states as s
from notices.models import NoticeKind

_MAY_DRAFT = (common.has_no_draft, common.finding_is_current)
_KNOWN, _CHARGEABLE = (g.amount_is_known,), (g.amount_is_known, g.has_an_adjustment)


def _letter(
    kind: str, label: str, effect: NoticeKind, sources: tuple[str, ...], target: str, *only_if: Guard
) -> tuple[str, NoticeType]:
    """Declares a notice with the two transitions that draft it and issue it. `only_if` guards both."""
    guards = (common.issuer_is_set, *only_if)
    drafting = Transition(f"submit_{kind}", sources, ANALYST, None, f"Submitted the {label}", (*_MAY_DRAFT, *guards))
    approvable = (common.draft_is(kind), common.is_not_own_draft, common.finding_is_current, *guards)
    issuing = Transition(
        f"issue_{kind}", sources, APPROVER, target, f"Issued the {label}, {{number}}", approvable, "settled"
    )
    return kind, NoticeType(label, effect, drafting, issuing, f"credits/letters/{kind}.html")


# fmt: off
T, N = Transition, NoticeKind
NOTICES = dict([
    _letter("possible", "notice of possible recalculation", N.FIRST, (s.SCREENED,), s.EXPLAINING, *_CHARGEABLE),
    _letter("intent", "notice of intent to revise", N.INTERIM, (s.DECIDING, s.TO_REVISE), s.INTENDED, *_CHARGEABLE),
    _letter("revision", "notice of revision", N.SECOND, (s.TO_REVISE,), State.CHARGED,
            *_CHARGEABLE, g.is_within_the_intent),
    _letter("inquiry", "notice of an inquiry", N.INTERIM, (s.DECIDING, s.INTENDED, s.TO_REVISE), s.INQUIRY, *_KNOWN),
    _letter("acknowledgement", "acknowledgement of the request", N.INTERIM, (s.ASKED,), s.INQUIRY, *_KNOWN),
    _letter("denial", "denial of the request", N.INTERIM, (s.ASKED_LATE,), s.TO_REVISE, *_KNOWN),
    _letter("meeting", "notice of the meeting", N.INTERIM, (s.INQUIRY, *s.BEFORE_MEETING), s.MEETING_SET,
            *_KNOWN, g.leaves_time_for_information),
    _letter("minutes", "minutes of the meeting", N.INTERIM, (s.MEETING_DUE,), s.HELD, *_KNOWN, g.meeting_has_come),
    _letter("recalculation", "notice of recalculation", N.SECOND, (s.HELD, s.DISPUTED), State.CHARGED, *_CHARGEABLE),
    _letter("referral", "referral to dispute resolution", N.INTERIM, (s.HELD,), s.DISPUTED, *_KNOWN),
    _letter("termination", "notice of termination", N.DISCONTINUATION, s.NOTICED, State.DISCONTINUED),
    (DraftKind.ADJUSTMENT, ADJUSTMENT),
])

DROP = T("drop_review", (s.SCREENED,), ANALYST, State.DISMISSED, "Dropped the review",
         (*_MAY_DRAFT, g.may_be_dropped_alone))
SUBMIT_DROP = T("submit_drop", (s.SCREENED,), ANALYST, None, "Asked an approver to confirm dropping the review",
                _MAY_DRAFT)
CONFIRM_DROP = T("confirm_drop", (s.SCREENED,), APPROVER, State.DISMISSED, "Confirmed dropping the review",
                 (common.has_draft, g.draft_is_a_dismissal, common.is_not_own_draft, common.finding_is_current),
                 draft="settled")
RESUME = T("resume_review", (State.DISMISSED,), ANALYST, s.SCREENED, "Resumed the review")
GIVE_REPLACEMENT = T("give_replacement_price", (s.SCREENED, *s.NOTICED), ANALYST, None,
                     "Gave the replacement price: {what}", (common.has_no_draft, g.needs_a_replacement_price))
AGREE_PRICE = T("agree_price", s.NOTICED, ANALYST, None, "Recorded the price to recalculate at: {what}",
                (common.has_no_draft,))
AGREE_AMOUNT = T("agree_amount", s.NOTICED, ANALYST, None, "Recorded the agreed amount: {what}",
                 (*_MAY_DRAFT, *_KNOWN))
EXTEND = T("extend_explanation", (s.EXPLAINING, s.DECIDING), ANALYST, s.EXPLAINING,
           "Extended the time to explain, from {was} to {now}", draft="voided")
EXPLAIN = T("explain", (s.EXPLAINING, s.DECIDING), SUBMITTER, None, "Sent an explanation", (g.may_still_explain,),
            draft="voided")
EXPLAIN_IN_FULL = T("explain_in_full", EXPLAIN.sources, SUBMITTER, s.DECIDING,
                    "Sent an explanation, with nothing more to come", EXPLAIN.only_if, draft="voided")
ASK = T("ask_for_inquiry", (s.INTENDED, s.TO_REVISE), SUBMITTER, s.ASKED, "Asked for an inquiry",
        (g.has_not_been_denied,), draft="voided")
ASK_LATE = T("ask_for_inquiry_late", (s.TO_REVISE,), SUBMITTER, s.ASKED_LATE, "Asked for an inquiry, late",
             ASK.only_if, draft="voided")
ENTER_EXPLANATION = T("enter_explanation", EXPLAIN.sources, ANALYST, None, "Entered an explanation that came by letter",
                      draft="voided")
ENTER_REQUEST = T("enter_inquiry_request", (*ASK.sources, s.ASKED_LATE), ANALYST, s.ASKED,
                  "Entered a request for an inquiry that came by letter", draft="voided")
ENTER_LATE_REQUEST = T("enter_late_inquiry_request", ASK_LATE.sources, ANALYST, s.ASKED_LATE,
                       "Entered a request for an inquiry that came by letter, late", ASK.only_if, draft="voided")
INFORM = T("inform_inquiry", s.BEFORE_MEETING, SUBMITTER, None, "Sent information for the inquiry")
ENTER_INTEREST = T("enter_interest", (State.CHARGED,), SETTLEMENTS, None, "Entered interest of {amount}",
                   (g.has_something_to_export,))
RECHECK = T("recheck_guarantees", BILLED, SETTLEMENTS, None, "Rechecked the guarantee payments", (g.is_not_rechecked,))
# fmt: on

TRANSITIONS = (
    *(step for notice in NOTICES.values() if notice is not ADJUSTMENT for step in (notice.drafting, notice.issuing)),
    *(value for value in list(globals().values()) if isinstance(value, Transition)),
    *shared.TRANSITIONS,
)
