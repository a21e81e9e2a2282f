"""The forms in which someone types one version: one for each shape that a version can have."""

import calendar
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

from django import forms

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS
from mpm_core.rulebook.amounts import megawatts, to_kilowatts
from referencequantities import layouts, reading, technologies
from referencequantities.forms import ground_field, market_field, product_field
from referencequantities.models import Kind, Method, Version
from ui.forms import DateField, attachments_field, text_field
from ui.labels import MARKET_CHOICES, PRODUCT_CHOICES

SHAPES = {
    "constant": "One value",
    "season": "By season",
    "month": "By month",
    "hour": "By hour",
    "temperature": "Temperature curve",
    "curve": "Other curve",
    "series": "Hourly series",
    "none": "None",
    "level": "Level curve",
}
# For each shape that is a list of MW: the cells of each row, and its label.
_SLOTS: dict[str, list[tuple[Row, str]]] = {
    "constant": [({}, "MW")],
    "season": [({"season": "summer"}, "May to October, MW"), ({"season": "winter"}, "November to April, MW")],
    "month": [({"month": month}, f"{calendar.month_name[month]}, MW") for month in range(1, 13)],
    "hour": [({"hour": hour}, f"HE {hour}, MW") for hour in HOURS],
    "series": [({}, "At most, MW (optional)")],
}
POINTS = 8


class _Axis(NamedTuple):
    """What each point of a curve pairs with its MW."""

    cell: str
    label: str
    decimals: int
    most: int


_PAIRED = {
    "temperature": _Axis("centidegrees", "°C", 2, 60),
    "curve": _Axis("thousandths", "value", 3, 10**8),
    "level": _Axis("price_cents", "price, $", 2, 10**6),
}


def shape_of(version: Version | None) -> str:
    if not version:
        return "constant"
    if version.kind == Kind.LEVEL or version.method != Method.TABLE:
        return "level" if version.kind == Kind.LEVEL else version.method
    return next((name for name in ("hour", "month", "season") if name in version.rows[-1]), "constant")


def first_shape(resource: Row, like: Version | None) -> str:
    """The shape of the version that is being changed, or else the usual one for the resource's technology."""
    return shape_of(like) if like else technologies.usual_method(resource).shape


def shapes_of(kind: str) -> dict[str, str]:
    return {shape: label for shape, label in SHAPES.items() if (shape == "level") == (kind == Kind.LEVEL)}


def _mw(label: str, kilowatts: int | None, *, required: bool) -> forms.DecimalField:
    initial = None if kilowatts is None else megawatts(kilowatts)
    limits: dict[str, Any] = {"min_value": 0, "max_digits": 9, "decimal_places": 3}
    return forms.DecimalField(label=label, required=required, initial=initial, **limits)


class VersionForm(forms.Form):
    product = product_field()
    market = market_field()
    starts = DateField(label="First dispatch day")

    def __init__(self, resource: Row, shape: str, like: Version | None, **options: Any) -> None:
        super().__init__(**options)
        self.resource, self.shape = resource, shape
        rows = like.rows if like and shape_of(like) == shape else []
        rows = [row for row in rows if shape != "level" or "hour" not in row]  # curves by hour come only in files
        self.groups: list[list[str]] = []
        if shape == "curve":
            measure = (like and like.measure) or technologies.usual_method(resource).measure
            help_text = "Such as humidity, river flow or head. Give the points in the unit of its measurements."
            self.fields["measure"] = forms.CharField(initial=measure, help_text=help_text, max_length=200)
            self.groups.append(["measure"])
        if shape in ("temperature", "curve"):
            station = (like and like.station) or resource["resource"]
            help_text = f"As the file of {'measurements' if shape == 'curve' else 'temperatures'} names it."
            self.fields["station"] = forms.CharField(initial=station, help_text=help_text, max_length=200)
            self.groups.append(["station"])
        if shape in _PAIRED:
            for at in range(max(POINTS, len(rows) + 2)):
                self._add_point(at, rows[at] if at < len(rows) else {})
        for at, (slot, label) in enumerate(_SLOTS.get(shape, ())):
            held = next(
                (row["quantity_kw"] for row in rows if row == {**slot, "quantity_kw": row["quantity_kw"]}), None
            )
            self.fields[f"mw{at}"] = _mw(label, held, required=shape != "series")
            self.groups += [] if at % 4 else [[]]
            self.groups[-1].append(f"mw{at}")

    def _add_point(self, at: int, row: Row) -> None:
        held = row.get((axis := _PAIRED[self.shape]).cell)
        self.fields[f"at{at}"] = forms.DecimalField(
            label=f"Point {at + 1}: {axis.label}",
            initial=None if held is None else Decimal(held).scaleb(-axis.decimals),
            required=False,
            min_value=-axis.most,
            max_value=axis.most,
            decimal_places=axis.decimals,
        )
        self.fields[f"mw{at}"] = _mw(f"Point {at + 1}: MW", row.get("quantity_kw"), required=False)
        self.groups.append([f"at{at}", f"mw{at}"])

    def offer_only(self, product: str, market: str) -> None:
        """Narrows the menus to what a request is about. Anything else that is sent is refused with its reason."""
        for name, value in (("product", product), ("market", market)):
            if value:
                self.fields[name].widget.choices = [(value, dict(MARKET_CHOICES + PRODUCT_CHOICES)[value])]

    def value_groups(self) -> list[list[forms.BoundField]]:
        return [[self[name] for name in group] for group in self.groups]

    def clean_station(self) -> str:
        try:
            return str(cells.NAME.read(self.cleaned_data["station"]))
        except ValueError as error:
            raise forms.ValidationError(f"The name {error}.") from None

    def clean_measure(self) -> str:
        try:
            measure = str(layouts.MEASURE.read(self.cleaned_data["measure"]))
        except ValueError as error:
            raise forms.ValidationError(f"This {error}.") from None
        if measure == layouts.TEMPERATURE:
            raise forms.ValidationError("For temperature, choose “Temperature curve”.")
        return measure

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        given = self.cleaned_data
        rows = self._points() if self.shape in _PAIRED else self._slots()
        version = Version(
            kind=Kind.LEVEL if self.shape == "level" else Kind.QUANTITY,
            resource=self.resource["resource"],
            method=self.shape if self.shape in Method.values else Method.TABLE.value,
            station=given.get("station", ""),
            rows=reading.in_order(rows),
            **{name: given[name] for name in ("product", "market", "starts")},
        )
        return {"drafts": [version]}

    def _slots(self) -> list[Row]:
        typed = ((slot, self.cleaned_data[f"mw{at}"]) for at, (slot, _) in enumerate(_SLOTS.get(self.shape, ())))
        return [{**slot, "quantity_kw": to_kilowatts(mw)} for slot, mw in typed if mw is not None]

    def _points(self) -> list[Row]:
        pairs: list[tuple[Decimal, Decimal]] = []
        for names in (group for group in self.groups if len(group) == 2):
            first, mw = (self.cleaned_data[name] for name in names)
            if first is not None and mw is not None:
                pairs.append((first, mw))
            elif first is not None or mw is not None:
                raise forms.ValidationError({names[mw is None]: "Give both halves of a point, or neither."})
        axis, measure = _PAIRED[self.shape], self.cleaned_data.get("measure")
        if self.shape != "level" and (len(pairs) < 2 or len(dict(pairs)) < len(pairs)):
            raise forms.ValidationError(f"Give at least two points, each at a different {measure or 'temperature'}.")
        if self.shape == "level":
            self._check_level(sorted((mw, price) for price, mw in pairs))
        named = {"measure": measure} if measure else {}
        return [
            {**named, axis.cell: int(at.scaleb(axis.decimals)), "quantity_kw": to_kilowatts(mw)} for at, mw in pairs
        ]

    def _check_level(self, curve: list[tuple[Decimal, Decimal]]) -> None:
        if not curve or len(dict(curve)) < len(curve):
            raise forms.ValidationError("Give at least one point, each at a different cumulative quantity.")
        is_bid = self.resource["kind"] == "load" and self.cleaned_data["product"] == ENERGY
        if not is_bid and any(higher[1] < lower[1] for lower, higher in pairwise(curve)):
            raise forms.ValidationError("The price cannot fall as the quantity rises.")


class AskedVersionForm(VersionForm):
    """A participant's request, with its values typed in."""

    ground = ground_field()
    text = text_field("Your reasons", rows=6)
    attachments = attachments_field("Supporting documents")

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        return super().clean() | {name: given.get(name) for name in ("ground", "text", "attachments")}
