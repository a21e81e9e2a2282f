from collections.abc import Sequence
from typing import Any, cast

from django import forms

from market.models import Participant
from mpm_core.dayfolder.tables import cells
from referencequantities import holdings
from referencequantities.models import Declaration
from ui.forms import DateField, attachments_field, text_field

_ITSELF = Declaration.Ground.ITSELF


class _NameField(forms.CharField):
    """As a file's cell would be read."""

    def clean(self, value: Any) -> str:
        try:
            return str(cells.NAME.read(name)) if (name := super().clean(value)) else ""
        except ValueError as fault:
            raise forms.ValidationError(f"The name {fault}.") from None


class DeclarationForm(forms.Form):
    """It offers and checks only the names of the user's own participants and their resources."""

    participant = forms.ChoiceField()
    resource = forms.ChoiceField(help_text="Choose one only if its entity differs from the others'.", required=False)
    ground = forms.ChoiceField(
        label="Why the entity has control",
        help_text="Choose the first that applies.",
        choices=Declaration.Ground.choices,
        widget=forms.RadioSelect,
    )
    control_entity = _NameField(
        label="Its legal name", help_text="Blank if the participant controls itself.", required=False, max_length=200
    )
    starts = DateField(label="From which day")
    text = text_field("How it has control", rows=4)
    attachments = attachments_field("Supporting documents")

    def __init__(self, own: Sequence[Participant], **options: Any) -> None:
        super().__init__(**options)
        self.own = {one.name: one for one in own}
        cast(forms.ChoiceField, self.fields["participant"]).choices = [(name, name) for name in self.own]
        held = [(name, name) for name in holdings.of(*self.own)]
        cast(forms.ChoiceField, self.fields["resource"]).choices = [("", "All of them"), *held]

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if self.errors:
            return given
        name, is_itself = given["control_entity"], given["ground"] == _ITSELF
        if is_itself and name.casefold() not in ("", given["participant"].casefold()):
            self.add_error("control_entity", "Leave this blank, or choose why that entity has control.")
        elif not (is_itself or name):
            self.add_error("control_entity", "Name the entity.")
        name = given["participant"] if is_itself else name
        return {**given, "participant": self.own[given["participant"]], "control_entity": name}


class AcceptanceForm(forms.Form):
    control_entity = _NameField(
        label="Enter it as",
        help_text="Only if the registers know it by another name. The participant is not shown this.",
        required=False,
        max_length=200,
    )
