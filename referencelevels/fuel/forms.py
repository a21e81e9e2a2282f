from collections.abc import Sequence
from typing import Any

from django import forms

from mpm_core.dayfolder.tables.layout import HOURS
from referencelevels import layouts
from referencelevels.models import FuelRequest
from ui.forms import DateField, attachments_field, hour_field, text_field


class RequestForm(forms.Form):
    day = DateField(label="Dispatch day")
    market = forms.ChoiceField(choices=FuelRequest.Market.choices, widget=forms.RadioSelect)
    first_hour = hour_field(initial=HOURS[0], help_text="Hours ending 1 to 24, in Eastern Standard Time all year.")
    last_hour = hour_field(initial=HOURS[-1])
    fuel = forms.CharField(required=False, max_length=200, help_text="Needed if the resource has more than one.")
    price = forms.CharField(
        label="The higher price of the fuel",
        help_text="In $/GJ, before the service adder and the performance factor.",
        required=False,
        max_length=20,
        widget=forms.TextInput({"inputmode": "decimal"}),
    )
    ground = forms.ChoiceField(
        label="Why this fuel should be used, though it is the dearer",
        choices=[("", "I ask only for a higher price"), *FuelRequest.Ground.choices],
        required=False,
        widget=forms.RadioSelect,
    )
    text = text_field("What happened, and when", rows=5)
    attachments = attachments_field("Supporting documents")
    attachments.required = True

    def offer_only(self, fuels: Sequence[str]) -> None:
        """A resource with one fuel has nothing to choose."""
        if len(fuels) > 1:
            self.fields["fuel"] = forms.ChoiceField(choices=[(one, one) for one in fuels], widget=forms.RadioSelect)
        else:
            del self.fields["fuel"], self.fields["ground"]
            self.fields["price"].required = True

    def clean_fuel(self) -> str:
        return str(self.cleaned_data["fuel"]).lower()

    def clean_price(self) -> str:
        try:
            return (text := self.cleaned_data["price"]) and str(layouts.FUEL_PRICE.read(text))
        except ValueError as error:
            raise forms.ValidationError(f"This {error}.") from None

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if given.get("first_hour", HOURS[0]) > given.get("last_hour", HOURS[-1]):
            self.add_error("last_hour", "This is before the first hour. Each day needs its own request.")
        if not (given.get("price") or given.get("ground") or self.has_error("price") or self.has_error("ground")):
            self.add_error("price", "Give a higher price, or a ground for using the dearer fuel.")
        return given


class ApprovalForm(forms.Form):
    reasons = text_field("Reasons", "The participant reads them. Needed to refuse.", required=False)


class RefusalForm(forms.Form):
    reasons = text_field("Reasons", "The participant reads them.")
