from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from django import forms

from mpm_core.moved import former_names
from mpm_core.rulebook.rules import YES_OR_NO, Rule
from mpm_core.rulebook.terms import terms
from ui.forms import DateField, text_field

_PARTS = ("percent", "value", "unit")


class ProposalForm(forms.Form):
    """Cleans to the arguments of `changing.propose`."""

    starts = DateField(
        label="Start date",
        help_text="The first dispatch day under the new values. To reach open cases, give a date in the past.",
    )
    citation = forms.CharField(
        max_length=200, help_text="Where the new values are laid down. Notices print it beside each."
    )
    reason = text_field("Reason", "For the manager who decides, and the log.")

    def __init__(self, present: Sequence[Rule], **options: Any) -> None:
        super().__init__(**options)
        self._present = present
        for rule in present:
            self.fields |= {f"{rule.key}-{part}": field for part, field in _fields(rule)}

    def groups(self) -> Iterator[tuple[Rule, list[forms.BoundField]]]:
        for rule in self._present:
            yield rule, [self[name] for part in _PARTS if (name := f"{rule.key}-{part}") in self.fields]

    def clean(self) -> dict[str, Any]:
        cleaned = self.cleaned_data
        values = []
        for rule in self._present:
            given = {part: cleaned.pop(name) for part in _PARTS if (name := f"{rule.key}-{part}") in cleaned}
            if not any(f"{rule.key}-{part}" in self.errors for part in _PARTS):
                value = {"unit": rule.unit, "percent": None, **given}
                for part, fault in terms()[rule.key].faults(**value):
                    self.add_error(f"{rule.key}-{part}", fault)
                values.append({"key": rule.key, **value})
        return {**cleaned, "values": values}


def _fields(rule: Rule) -> Iterator[tuple[str, forms.Field]]:
    accepts = terms()[rule.key]
    if accepts.percent:
        yield "percent", forms.DecimalField(label="Percentage, if any", required=False, initial=rule.percent)
    if rule.unit == YES_OR_NO:
        choices = [("0", "No"), ("1", "Yes")]
        yield "value", forms.TypedChoiceField(label="New value", choices=choices, coerce=Decimal, initial=rule.value)
    elif len(accepts.units) > 1:
        yield "value", forms.DecimalField(label="New value", initial=rule.value)
        yield "unit", forms.ChoiceField(label="Unit", choices=[(one, one) for one in accepts.units], initial=rule.unit)
    else:
        yield "value", forms.DecimalField(label=f"New value ({rule.unit})", initial=rule.value)


class ApprovalForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput, required=False)
    lapses_accepted = forms.BooleanField(label="I accept that these cases lapse, and cannot be charged", required=False)
    reason = text_field("Comment on approving", required=False, rows=2)


class ReasonForm(forms.Form):
    reason = text_field("Reason", "Kept in the log.")


if not TYPE_CHECKING:
    __getattr__ = former_names(__name__)
