from collections.abc import Sequence
from typing import Any

from django import forms

from mpm_core.dayfolder.tables.cells import LARGEST_NUMBER
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import to_cents, to_kilowatts
from ui.forms import DateField, SheetField, hour_field
from ui.labels import MARKET_CHOICES, PRODUCT_CHOICES

MOST_TYPED = 400
PRICES = ("price", "start_up", "speed_no_load")


class CheckForm(forms.Form):
    day = DateField(label="Dispatch day")
    sheet = SheetField(
        label="A file of offers",
        help_text="CSV or XLSX. It is not kept, so choose it again for each check.",
        required=False,
        megabytes=2,  # Django holds so much in memory, and would put more on disk
    )
    costs = SheetField(
        label="A file of commitment costs",
        help_text="With the columns resource, start_up and speed_no_load, and market and hour if they vary.",
        required=False,
        megabytes=1,
    )


def _dollars(label: str, least: int = 0) -> forms.DecimalField:
    most = LARGEST_NUMBER - 1
    return forms.DecimalField(label=label, decimal_places=2, required=False, min_value=least, max_value=most)


class OfferForm(forms.Form):
    """One quantity for a range of hours, and its prices if they are to be checked too."""

    resource = forms.CharField(max_length=200)
    product = forms.ChoiceField(choices=PRODUCT_CHOICES)
    market = forms.ChoiceField(choices=[("", "Both"), *MARKET_CHOICES], required=False)
    first_hour = hour_field(label="From hour", initial=1)
    last_hour = hour_field(label="To hour", initial=24)
    quantity_mw = forms.DecimalField(label="MW offered", decimal_places=3, min_value=0, max_value=LARGEST_NUMBER - 1)
    price = _dollars("Price $", least=1 - LARGEST_NUMBER)
    start_up = _dollars("Start-up $")
    speed_no_load = _dollars("No-load $")

    def __init__(self, resources: Sequence[str] = (), **options: Any) -> None:
        super().__init__(**options)
        self.fields["resource"].widget = forms.Select(choices=[(name, name) for name in resources])

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if values.get("first_hour", 1) > values.get("last_hour", 24):
            self.add_error("last_hour", "The last hour is before the first.")
        return values

    def rows(self) -> list[Row]:
        """Gives a row for each hour."""
        values = self.cleaned_data
        offer = {name: values[name] for name in ("market", "resource", "product")}
        offer |= {f"{name}_cents": None if values[name] is None else to_cents(values[name]) for name in PRICES}
        hours = range(values["first_hour"], values["last_hour"] + 1)
        return [{**offer, "hour": hour, "quantity_kw": to_kilowatts(values["quantity_mw"])} for hour in hours]


def typed_offers(resources: Sequence[str], posted: Any) -> tuple[list[OfferForm], OfferForm]:
    """Gives a form for each posted row that has a figure, and a spare one like the last."""

    def has_figure(number: int) -> bool:
        return any(posted.get(f"o{number}-{name}", "").strip() for name in ("quantity_mw", *PRICES))

    numbers = list(filter(has_figure, range(MOST_TYPED)))
    rows = [{name: posted.get(f"o{number}-{name}", "") for name in OfferForm.base_fields} for number in numbers]
    filled = [
        OfferForm(resources, prefix=f"o{at}", data={f"o{at}-{name}": value for name, value in row.items()})
        for at, row in enumerate(rows)
    ]
    like = {name: rows[-1][name] for name in ("resource", "product", "market")} if rows else {}
    return filled, OfferForm(resources, prefix=f"o{len(rows)}", initial=like)
