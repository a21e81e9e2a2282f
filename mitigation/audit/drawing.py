"""An offer against its level and whatever replaced it, as a chart and a table."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from django.utils.safestring import SafeString

from mitigation.audit.findings import Offer, Value
from mpm_core.mitigation.findings import Pair
from ui import charts
from ui.charts import Series, Span

SUBMITTED, LEVEL, USED = "Submitted", "Reference level", "As used"
CALCULATED, BY_MARKET = "Calculated", "Market"
_LOOKS: dict[str, tuple[str, charts.Style]] = {
    SUBMITTED: (charts.GREY, "bar"),
    LEVEL: (charts.INK, "line"),
    USED: (charts.SKY, "dashed"),
    CALCULATED: (charts.SKY, "dashed"),
    BY_MARKET: (charts.RED, "dashed"),
}


class Band(NamedTuple):
    """The MW over which every curve is flat. A commitment cost has no MW."""

    from_mw: Decimal | None
    to_mw: Decimal | None
    prices: list[Decimal | None]  # one for each of the drawing's labels


@dataclass(frozen=True)
class Drawing:
    labels: list[str]
    bands: list[Band]
    chart: SafeString | None  # none for a commitment cost


def for_staff(offer: Offer) -> Drawing:
    values = {SUBMITTED: offer.submitted, LEVEL: offer.level, CALCULATED: offer.calculated}
    return draw(values if offer.by_market is None else {**values, BY_MARKET: offer.by_market})


def draw(values: Mapping[str, Value | None]) -> Drawing:
    labels = list(values)
    if isinstance(values[SUBMITTED], Decimal):
        costs = [value if isinstance(value, Decimal) else None for value in values.values()]
        return Drawing(labels, [Band(None, None, costs)], None)
    curves = {label: value if isinstance(value, tuple) else () for label, value in values.items()}
    bands = _bands(curves)
    series = [
        Series(label, *_LOOKS[label], _spans(bands, column))
        for column, label in enumerate(labels)
        if label != BY_MARKET or curves[label] != curves[CALCULATED]  # it would hide the same line
    ]
    title = "The offer against its reference level. The table has the same figures."
    return Drawing(labels, bands, charts.curve_chart(title, series) if bands else None)


def _bands(curves: Mapping[str, tuple[Pair, ...]]) -> list[Band]:
    """They end where the offers do. A level's last price continues past its own end."""
    end = max((pair.quantity_mw for label, curve in curves.items() if label != LEVEL for pair in curve), default=0)
    steps = {pair.quantity_mw for curve in curves.values() for pair in curve if pair.quantity_mw <= end}

    def price_at(label: str, mw: Decimal) -> Decimal | None:
        curve = curves[label]
        past_the_end = curve[-1].price if curve and label == LEVEL else None
        return next((pair.price for pair in curve if pair.quantity_mw >= mw), past_the_end)

    bounds = sorted({Decimal(0), *steps})
    return [Band(low, high, [price_at(label, high) for label in curves]) for low, high in pairwise(bounds)]


def _spans(bands: list[Band], column: int) -> list[Span]:
    priced = ((band, price) for band in bands if (price := band.prices[column]) is not None)
    return [Span(float(band.from_mw or 0), float(band.to_mw or 0), float(price)) for band, price in priced]
