from typing import Any

from django import forms

from market.names import aliases, uses
from market.registers import PARTICIPANTS
from market.registry.forms import RowForm
from ui.forms import text_field


def _current() -> list[tuple[str, str]]:
    return [("", ""), *((name, name) for name in uses.known())]


def _current_and_old() -> list[tuple[str, str]]:
    return [*_current(), *((old, f"{old} (an old name of {now})") for old, now in aliases.current_names().items())]


def _reason(*, required: bool = True) -> forms.CharField:
    return text_field("Reason", "Kept in the log.", required=required, rows=2)


class CorrectionForm(forms.Form):
    name = forms.ChoiceField(label="Present name", choices=_current)
    new_name = forms.CharField(label="Right name", max_length=200)
    reason = _reason()


class MergeForm(forms.Form):
    name = forms.ChoiceField(label="Duplicate", help_text="It becomes an old name.", choices=_current)
    new_name = forms.ChoiceField(label="Name that stays", choices=_current)
    reason = _reason()


class RemovalForm(forms.Form):
    name = forms.ChoiceField(label="Name", choices=_current_and_old)
    reason = _reason()


class DecisionForm(forms.Form):
    reason = _reason(required=False)


class ParticipantCorrectionForm(RowForm):
    """The row is read under the name that it has, so that a new spelling is not taken for a clash with the old."""

    def __init__(self, **options: Any) -> None:
        super().__init__(PARTICIPANTS, is_correction=True, **options)
        self.fields["participant"].help_text = "A new name applies everywhere. The old one is then read as it."

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        new_name, self.cleaned_data["participant"] = self.cleaned_data["participant"], self.initial["participant"]
        return {**super().clean(), "new_name": new_name}
