"""What can be done to a case with one form. Pages, batches and the API all work from each workflow's table of these."""

from collections.abc import Callable
from dataclasses import dataclass

from cases.forms import actions as f
from cases.forms import approvals
from cases.registry import WORKFLOWS
from cases.workflow import adjustments, casework, disagreements, reviews
from cases.workflow import transitions as t
from cases.workflow.machine import SUBMITTER, Transition


@dataclass(frozen=True)
class ActionPage:
    title: str
    transition: Transition
    function: Callable[..., object]  # called with the case, the user and the form's values
    form: type[f.ActionForm]
    lead: str
    button: str
    done: str
    drafts: str | None = None  # the notice that the page previews

    @property
    def draft_kind(self) -> str | None:
        """Gives the kind of draft that it puts to an approver, if any."""
        return self.drafts or self.form.drafts

    @property
    def is_participants(self) -> bool:
        return self.transition.who == SUBMITTER


def all_pages(*, for_participants: bool = False) -> dict[str, ActionPage]:
    """Of every workflow, by slug. Two workflows may share a slug only if they give it the same form."""
    pages: dict[str, ActionPage] = {}
    for workflow in WORKFLOWS.values():  # the first to have a slug describes it
        pages |= {slug: page for slug, page in workflow.actions.items() if slug not in pages}
    return {slug: page for slug, page in pages.items() if page.is_participants == for_participants}


A = ActionPage
SUBMIT = ("Submit for approval", "The draft is with the approvers.")
# fmt: off
SHARED_PAGES = {
    "return": A("Return the draft", t.RETURN, casework.return_draft, f.ReturnForm,
                "The case goes back to the analyst.", "Return the draft", "The draft is returned."),
    "withdraw": A("Withdraw the draft", t.WITHDRAW, casework.withdraw_draft, approvals.WithdrawalForm,
                  "It leaves the approvers' list. What you typed is kept for the next draft of its kind.",
                  "Withdraw the draft", "The draft is withdrawn."),
    "approve": A("Give the first approval", t.APPROVE, casework.approve, approvals.ApprovalForm,
                 "Nothing is issued or dismissed until a second approver agrees. Your approval falls if the draft "
                 "changes.", "Approve", "Your approval is recorded. The draft now waits for a second approver."),
    "adjustment": A("Adjust the charge", t.SUBMIT_ADJUSTMENT, adjustments.submit_adjustment, f.AdjustmentForm,
                    "An adjustment is a notice. It cannot exceed the second notice; a charge of 0 is a reversal. "
                    "Only its difference from what was billed is exported.", *SUBMIT),
    "reject-disagreement": A("Reject the disagreement", t.SUBMIT_REJECTION, adjustments.submit_rejection,
                             f.RejectionForm, "The participant gets your reasons in a notice, and the charge stands.",
                             *SUBMIT),
    "enter-disagreement": A("Enter a disagreement that came by letter", t.ENTER_DISAGREEMENT,
                            disagreements.enter_letter, f.ByLetterForm,
                            "It is on time, or not, by the day that it arrived. The participant gets a receipt.",
                            "Enter the disagreement", "The disagreement is entered, and waits for an analyst."),
    "clear-flag": A("Let the charge stand", t.CLEAR_FLAG, adjustments.let_stand, f.ReasonForm,
                    "The flag is cleared until the day's assessment changes again.", "Let it stand",
                    "The flag is cleared."),
    "assign": A("Assign", t.ASSIGN, casework.assign, f.AssignForm,
                "An unassigned case is on every analyst's list.", "Assign", "The assignment is saved."),
    "hand-over": A("Hand over", t.HAND_OVER, casework.hand_over, approvals.HandOverForm,
                   "The case moves to a colleague's list, with your note. No deadline changes.", "Hand over",
                   "The case is handed over."),
    "ask-for-review": A("Ask for a review", t.ASK_FOR_REVIEW, reviews.ask, approvals.ReviewForm,
                        "The question and its answer are kept with the case, and the approver sees them. The "
                        "participant never does. The case does not wait: no deadline changes.", "Ask",
                        "The review is asked for."),
}
# fmt: on
