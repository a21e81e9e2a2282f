"""What staff can do to a case of withholding with one form. Pages, batches and the API all work from this table."""

from cases.forms import actions as f
from cases.models import DraftKind
from cases.workflow.actions import SHARED_PAGES, SUBMIT, ActionPage
from cases.workflow.withholding import deciding, drafting, extensions, information_requests, opening, rerunning
from cases.workflow.withholding import transitions as t

A = ActionPage
_READ = "Read it, then put it to an approver."
# fmt: off
PAGES = {
    "open": A("Open the case", t.OPEN, opening.open_case, f.ActionForm,
              "The participant learns nothing until a first notice is issued.", "Open the case", "The case is open."),
    "first-notice": A("Draft the first notice", t.SUBMIT_FIRST, drafting.submit_first_notice, f.FirstNoticeForm,
                      _READ, *SUBMIT, DraftKind.FIRST),
    "decide-all": A("Accept or reject all requests", t.DECIDE, deciding.decide_all, f.DecideAllForm,
                    "Every request that is still undecided gets this answer.", "Record and rerun",
                    "Your decisions are recorded, and the tests are being rerun."),
    "second-notice": A("Draft the second notice", t.SUBMIT_SECOND, drafting.submit_second_notice, f.SecondNoticeForm,
                       _READ, *SUBMIT, DraftKind.SECOND),
    "discontinuation": A("Draft a discontinuation", t.SUBMIT_DISCONTINUATION, drafting.submit_discontinuation,
                         f.DiscontinuationForm, _READ, *SUBMIT, DraftKind.DISCONTINUATION),
    "rerun": A("Rerun the tests", t.RERUN, rerunning.start_rerun, f.ActionForm,
               "Both tests are run on the day's present data, with every value granted so far. The market control "
               "entity's other cases on that day are rerun too.", "Rerun", "The rerun has started."),
    "dismiss": A("Dismiss", t.SUBMIT_DISMISSAL, opening.dismiss, f.DismissalForm,
                 "If the charge could be large, an approver must confirm. A dismissed case can be reopened until "
                 "the deadline for a first notice.", "Dismiss", "Your dismissal is recorded."),
    "confirm-dismissal": A("Confirm the dismissal", t.CONFIRM_DISMISSAL, opening.confirm_dismissal, f.ActionForm,
                           "No notice will be sent.", "Confirm the dismissal", "The case is dismissed."),
    "reopen": A("Reopen", t.REOPEN, opening.reopen, f.ReasonForm,
                "The deadline for a first notice is unchanged.", "Reopen the case", "The case is open again."),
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
                       f.LaterReceiptForm, "Both deadlines are counted again from that day. Any pending draft is "
                       "voided.", "Record", "The later receipt is recorded."),
    "correction": A("Correct the notice", t.SUBMIT_CORRECTION, drafting.submit_correction, f.CorrectionForm,
                    "It supersedes the latest notice, and both stay. It cannot raise the amount, add a failed hour or "
                    "move a deadline.", *SUBMIT, DraftKind.CORRECTION),
    **SHARED_PAGES,
}
# fmt: on
