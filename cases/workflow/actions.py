"""What staff can do to a case with one form. Pages, batches and the API all work from this table."""

from collections.abc import Callable
from dataclasses import dataclass

from cases.forms import actions as f
from cases.models import DraftKind
from cases.workflow import casework, noticing
from cases.workflow.withholding import amending, deciding, disagreements, extensions, information_requests, rerunning
from cases.workflow.withholding import transitions as t


@dataclass(frozen=True)
class ActionPage:
    title: str
    transition: t.Transition
    function: Callable[..., None]
    form: type[f.ActionForm]
    lead: str
    button: str
    done: str
    drafts: DraftKind | None = None  # the notice that the page previews


A = ActionPage
_SUBMIT = ("Submit for approval", "The draft is with the approvers.")
_READ = "Read it, then put it to an approver."
# fmt: off
PAGES = {
    "open": A("Open the case", t.OPEN, casework.open_case, f.ActionForm,
              "The participant learns nothing until a first notice is issued.", "Open the case", "The case is open."),
    "first-notice": A("Draft the first notice", t.SUBMIT_FIRST, noticing.submit_first_notice, f.FirstNoticeForm,
                      _READ, *_SUBMIT, DraftKind.FIRST),
    "decide-all": A("Accept or reject all requests", t.DECIDE, deciding.decide_all, f.DecideAllForm,
                    "Every request that is still undecided gets this answer.", "Record and rerun",
                    "Your decisions are recorded, and the tests are being rerun."),
    "second-notice": A("Draft the second notice", t.SUBMIT_SECOND, noticing.submit_second_notice, f.SecondNoticeForm,
                       _READ, *_SUBMIT, DraftKind.SECOND),
    "discontinuation": A("Draft a discontinuation", t.SUBMIT_DISCONTINUATION, noticing.submit_discontinuation,
                         f.DiscontinuationForm, _READ, *_SUBMIT, DraftKind.DISCONTINUATION),
    "rerun": A("Rerun the tests", t.RERUN, rerunning.start_rerun, f.ActionForm,
               "Both tests are run on the day's present data, with every value granted so far. The control entity's "
               "other cases on that day are rerun too.", "Rerun", "The rerun has started."),
    "dismiss": A("Dismiss", t.SUBMIT_DISMISSAL, casework.dismiss, f.DismissalForm,
                 "A large or unknown estimate goes to an approver to confirm. A dismissed case can be reopened until "
                 "its first-notice limit.", "Dismiss", "Your dismissal is recorded."),
    "confirm-dismissal": A("Confirm the dismissal", t.CONFIRM_DISMISSAL, casework.confirm_dismissal, f.ActionForm,
                           "No notice will be sent.", "Confirm the dismissal", "The case is dismissed."),
    "return": A("Return the draft", t.RETURN, casework.return_draft, f.ReturnForm,
                "The case goes back to the analyst.", "Return the draft", "The draft is returned."),
    "reopen": A("Reopen", t.REOPEN, casework.reopen, f.ReasonForm,
                "The first-notice limit is unchanged.", "Reopen the case", "The case is open again."),
    "ask": A("Ask for information", t.ASK, information_requests.ask_for_information, f.AskForm,
             "The participant reads this in the portal. Its answer is on time until the date that you give, and no "
             "second notice can be drafted before the answer or that date.", "Ask", "The participant has been asked."),
    "admit": A("Admit a late submission", t.ADMIT_LATE, information_requests.admit, f.RulingForm,
               "Once admitted it counts like any other, and voids any draft that is pending.", "Admit",
               "The submission is admitted."),
    "refuse": A("Refuse a late submission", t.REFUSE_LATE, information_requests.refuse, f.RulingForm,
                "It stays on record, and is not considered.", "Refuse", "The submission is refused."),
    "extend": A("Extend the time", t.EXTEND, extensions.extend, f.ExtensionForm,
                "The original date stays visible. Any draft that is pending is voided.", "Extend",
                "The time for representations is extended."),
    "later-receipt": A("Record a later receipt", t.RECORD_LATER_RECEIPT, extensions.record_later_receipt,
                       f.LaterReceiptForm, "Both limits are counted again from that day. Any draft that is pending is "
                       "voided.", "Record", "The later receipt is recorded."),
    "correction": A("Correct the notice", t.SUBMIT_CORRECTION, amending.submit_correction, f.CorrectionForm,
                    "It supersedes the latest notice, and both stay. It cannot raise the amount, add a line or move a "
                    "limit.", *_SUBMIT, DraftKind.CORRECTION),
    "adjustment": A("Adjust the charge", t.SUBMIT_ADJUSTMENT, amending.submit_adjustment, f.AdjustmentForm,
                    "An adjustment is a notice. It cannot exceed the second notice; a charge of 0 is a reversal. "
                    "Only its difference from what was billed is exported.", *_SUBMIT),
    "reject-disagreement": A("Reject the disagreement", t.SUBMIT_REJECTION, amending.submit_rejection, f.RejectionForm,
                             "The participant gets your reasons in a notice, and the charge stands.", *_SUBMIT),
    "enter-disagreement": A("Enter a disagreement that came by letter", t.ENTER_DISAGREEMENT,
                            disagreements.enter_letter, f.DisagreementLetterForm,
                            "It is on time, or not, by the day that it arrived. The participant gets a receipt.",
                            "Enter the disagreement", "The disagreement is entered, and waits for an analyst."),
    "clear-flag": A("Let the charge stand", t.CLEAR_FLAG, amending.let_stand, f.ReasonForm,
                    "The flag is cleared until the day's assessment changes again.", "Let it stand",
                    "The flag is cleared."),
    "assign": A("Assign", t.ASSIGN, casework.assign, f.AssignForm,
                "An unassigned case is on every analyst's list.", "Assign", "The assignment is saved."),
}
# fmt: on
