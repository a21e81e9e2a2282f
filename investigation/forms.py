from typing import Any

from django import forms
from django.http import QueryDict

from investigation.search import FINDERS
from investigation.traders import Trade
from mpm_core.dayfolder.tables.layout import DIRECTIONS
from ui.forms import DateField, hour_field, text_field
from ui.labels import MARKET_CHOICES, PRODUCT_CHOICES


class Choices(forms.Form):
    """What an address asks a history to show. The page falls back on the usual for whatever is wrong or left out."""

    market = forms.ChoiceField(choices=MARKET_CHOICES, required=False, widget=forms.HiddenInput)
    product = forms.ChoiceField(choices=PRODUCT_CHOICES, required=False, widget=forms.HiddenInput)

    def __init__(self, data: QueryDict) -> None:
        super().__init__(data)

    def chosen(self, name: str, usual: Any = "") -> Any:
        self.is_valid()
        return self.cleaned_data.get(name) or usual


class WindowChoices(Choices):
    to = DateField(label="Last day", required=False)


class HourChoices(Choices):
    hour = hour_field(label="Hour ending", required=False, widget=forms.HiddenInput)


class TradeChoices(WindowChoices, HourChoices):
    resource = forms.CharField(required=False, widget=forms.HiddenInput)
    direction = forms.ChoiceField(choices=[(one, one) for one in DIRECTIONS], required=False, widget=forms.HiddenInput)

    def fits(self, trade: Trade) -> bool:
        return all(self.chosen(name, value) == value for name, value in trade._asdict().items())


class NoteForm(forms.Form):
    text = text_field("Note")


class SearchForm(forms.Form):
    q = forms.CharField(label="Name, number or day", max_length=200, required=False, widget=forms.SearchInput)
    kind = forms.ChoiceField(choices=[(key, key) for key in FINDERS], required=False, widget=forms.HiddenInput)
