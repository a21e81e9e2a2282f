"""What can be done to a case with one form. Pages, batches and the API all work from each workflow's table of these."""

from collections.abc import Callable
from dataclasses import dataclass

from cases.forms import actions as f
from cases.registry import WORKFLOWS
from cases.workflow import adjustments, casework, disagreements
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
    def is_participants(self) -> bool:
        return self.transition.who == SUBMITTER


def all_pages(*, for_participants: bool = False) -> dict[str, ActionPage]:
    """Of every workflow, by slug. Two workflows may share a slug only if they give it the same form."""
    pages = (item for workflow in WORKFLOWS.values() for item in workflow.actions.items())
    return {slug: page for slug, page in pages if page.is_participants == for_participants}


A = ActionPage
SUBMIT = ("Submit for approval", "The draft is with the approvers.")
# fmt: off
SHARED_PAGES = {
    "return": A("Return the draft", t.RETURN, casework.return_draft, f.ReturnForm,
                "The case goes back to the analyst.", "Return the draft", "The draft is returned."),
    "adjustment": A("Adjust the charge", t.SUBMIT_ADJUSTMENT, adjustments.submit_adjustment, f.AdjustmentForm,
                    "An adjustment is a notice. It cannot exceed the second notice; a charge of 0 is a reversal. "
                    "Only its difference from what was billed is exported.", *SUBMIT),
    "reject-disagreement": A("Reject the disagreement", t.SUBMIT_REJECTION, adjustments.submit_rejection,
                             f.RejectionForm, "The participant gets your reasons in a notice, and the charge stands.",
                             *SUBMIT),
    "enter-disagreement": A("Enter a disagreement that came by letter", t.ENTER_DISAGREEMENT,
                            disagreements.enter_letter, f.DisagreementLetterForm,
                            "It is on time, or not, by the day that it arrived. The participant gets a receipt.",
                            "Enter the disagreement", "The disagreement is entered, and waits for an analyst."),
    "clear-flag": A("Let the charge stand", t.CLEAR_FLAG, adjustments.let_stand, f.ReasonForm,
                    "The flag is cleared until the day's assessment changes again.", "Let it stand",
                    "The flag is cleared."),
    "assign": A("Assign", t.ASSIGN, casework.assign, f.AssignForm,
                "An unassigned case is on every analyst's list.", "Assign", "The assignment is saved."),
}
# fmt: on
