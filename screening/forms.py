from typing import Any

from django import forms

from mpm_core.dayfolder.tables.layout import HOURS
from ui.forms import DateField, FilesField
from ui.labels import MARKET_CHOICES, PRODUCT_CHOICES


class ExplainForm(forms.Form):
    resource = forms.CharField(
        label="Resource or trader",
        max_length=200,
        widget=forms.TextInput({"list": "names", "autocomplete": "off"}),
        error_messages={"required": "Enter the name of a resource or a trader."},
    )
    hour = forms.IntegerField(
        required=False,
        min_value=HOURS[0],
        max_value=HOURS[-1],
        widget=forms.Select(choices=[("", "Whole day"), *((hour, f"HE {hour}") for hour in HOURS)]),
    )
    market = forms.ChoiceField(choices=[("", "Both"), *MARKET_CHOICES], required=False)
    product = forms.ChoiceField(choices=[("", "All"), *PRODUCT_CHOICES], required=False)


class PeriodForm(forms.Form):
    day_from = DateField()
    day_to = DateField()

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if not self.errors and values["day_to"] < values["day_from"]:
            self.add_error("day_to", "The last day is before the first.")
        return values


class QueueFilter(forms.Form):
    SENT = [("", "All"), ("no", "Not sent"), ("yes", "Sent")]

    sent = forms.ChoiceField(choices=SENT, required=False)
    day = DateField(label="Dispatch day", required=False)
    name = forms.CharField(
        required=False, max_length=200, widget=forms.SearchInput({"placeholder": "Resource, trader or entity"})
    )


class _Tokens(forms.MultipleChoiceField):
    def valid_value(self, value: str) -> bool:
        """The queue itself says whether it still has each."""
        return True


class ChosenForm(forms.Form):
    requests = _Tokens(
        label="Simulations",
        help_text="The `request` of each.",
        error_messages={"required": "Tick at least one simulation."},
    )


class UploadForm(forms.Form):
    given = FilesField(
        label="Filled-in files", help_text="The zip, or CSV or XLSX files, for any number of days.", megabytes=200
    )
