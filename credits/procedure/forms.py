"""The forms of a review's actions. Each field is named for an argument of the function that it is handed to."""

from contextlib import suppress
from typing import Any

from django import forms

from cases.forms.actions import ActionForm, NoticeForm, ParticipantForm, ReasonForm
from cases.models import Case, DismissalCategory, DraftKind
from credits.procedure import letters
from mpm_core.dayfolder.tables.credit_files import OFF, ON
from mpm_core.dayfolder.tables.layout import HOURS
from ui.forms import DateField, attachments_field, hour_field, text_field


def _dollars(label: str, help_text: str = "", **options: Any) -> forms.DecimalField:
    return forms.DecimalField(label=label, help_text=help_text, max_digits=11, decimal_places=2, **options)


class DropForm(ReasonForm):
    drafts = DraftKind.DISMISSAL
    category = forms.ChoiceField(
        label="Kind of reason",
        choices=[
            (one, one.label) for one in (DismissalCategory.SMALL, DismissalCategory.DATA, DismissalCategory.OTHER)
        ],
        widget=forms.RadioSelect,
    )
    field_order = ["category"]


class AcceptForm(ReasonForm):
    drafts = DraftKind.DISMISSAL
    cost = _dollars("Cost or value, $ per MWh", "What the offers or bids are compared with.")
    field_order = ["cost"]


class ReplacementPriceForm(ActionForm):
    price = _dollars("Price, $ per MWh", "Leave it empty to withdraw one.", required=False)
    first_hour = hour_field(label="From HE", required=False)
    last_hour = hour_field(label="To HE", required=False)
    source = text_field("Source", "Printed in the next notice.")

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        self.initial.update({"first_hour": HOURS[0], "last_hour": HOURS[-1]})


class AgreedPriceForm(ReplacementPriceForm):
    constrained = forms.ChoiceField(
        label="For the intervals", choices={ON: "Constrained on", OFF: "Constrained off"}, widget=forms.RadioSelect
    )
    field_order = ["constrained"]

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        if len(directions := {line["constrained"] for line in case.finding.entry.get("lines", ())}) == 1:
            self.initial["constrained"] = directions.pop()


class AgreedAmountForm(ActionForm):
    total = _dollars("Agreed adjustment for the day, $", "Leave it empty to withdraw one.", min_value=0, required=False)
    source = text_field("Who agreed it, when and how", "Printed in the next notice.")


class MoreTimeForm(ReasonForm):
    until = DateField(label="New last day to explain")
    field_order = ["until"]


class InterestForm(ActionForm):
    interest = _dollars("Interest, $", "All of it, on the amount as it now stands. Enter 0 for none.", min_value=0)


class RecheckForm(ActionForm):
    outcome = text_field("What was found", "Kept in the case's history.")


class PossibleForm(NoticeForm):
    drafts = "possible"
    history_confirmed = forms.BooleanField(error_messages={"required": "Tick the box to confirm your checks."})
    field_order = ["reasons", "history_confirmed"]

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        self.fields["history_confirmed"].label = case.kind.history_statement


class MeetingForm(NoticeForm):
    drafts = "meeting"
    meeting_on = DateField(label="Day of the meeting")
    place = forms.CharField(label="Time and place", max_length=200)
    reasons = text_field("Information wanted", "Printed in the notice.", rows=5)
    field_order = ["meeting_on", "place"]

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        self.case = case
        if self.is_from_a_draft:
            last = case.drafts.filter(kind=self.drafts).latest("pk").content
            self.initial.update({"meeting_on": last["meeting_on"], "place": last["place"]})

    def previewed(self) -> dict[str, Any]:
        with suppress(forms.ValidationError):
            meeting_on = self.fields["meeting_on"].clean(self["meeting_on"].value())
            return letters.meeting_content(self.case, meeting_on, self["place"].value() or "")
        return {}


def letter_form(kind: str, needs: str = "") -> type[NoticeForm]:
    """Makes the form of a notice that has only the analyst's words. `needs` names them if they are required."""
    own = {"reasons": text_field(needs, "Printed in the notice.", rows=6)} if needs else {}
    return type(f"{kind.title()}Form", (NoticeForm,), {"drafts": kind, **own})


class ExplanationForm(ParticipantForm):
    text = text_field("Why your prices were as they were", "Give the costs or the value behind them.", rows=8)
    price = _dollars("Another price to use, $ per MWh", "If you ask for one.", required=False)
    attachments = attachments_field("Supporting files")
    is_all = forms.BooleanField(label="This is all that we have to say, so you need not wait", required=False)


class RequestForm(ParticipantForm):
    text = text_field("What the inquiry should look into", rows=6)
    attachments = attachments_field("Supporting files")


class InformationForm(ParticipantForm):
    text = text_field("Your answer", "The notice of the meeting says what is wanted.", rows=8)
    attachments = attachments_field("Files")
