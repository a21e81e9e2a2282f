"""One hour's offer curve, read from the day as it was last assessed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from cases.models import Assessment
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.curves import Curve, curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, Layout
from mpm_core.rulebook.amounts import dollars, megawatts
from ui import charts
from ui.charts import Figure, Series, Span
from ui.formatting import number, price


@dataclass(frozen=True)
class Lamination:
    from_mw: Decimal
    to_mw: Decimal
    price: Decimal


@dataclass(frozen=True)
class HourCurves:
    offer: list[Lamination]
    level: list[Lamination]  # none where there is no reference level


def assessed_day(day: date, *files: Layout) -> Day:
    """Gives those tables of the day's latest assessment, which are empty if it has none."""
    assessment = Assessment.objects.filter(day=day).last()
    return assessment.assembled_day(*(file.name for file in files)) if assessment else Day(day)


def curves_with(day: Day, file: Layout, **wanted: Sequence[str]) -> list[Curve]:
    table = day.table(file)
    for column, values in wanted.items():
        table = rows_with(table, column, values)
    return curves_of(table, file) if len(table) else []


def laminations(curve: Curve | None) -> list[Lamination]:
    steps = curve.steps if curve else ()
    return [Lamination(megawatts(start), megawatts(end), dollars(cents)) for start, end, cents in steps]


def of_resource(resource: str, day: date, market: str, product: str) -> dict[int, HourCurves]:
    """Gives the offer and the reference level curve of each hour."""
    held = assessed_day(day, layout.OFFERS, layout.REFERENCE_LEVELS)
    which = {"resource": [resource], "product": [product]}
    offers = {curve.key["hour"]: curve for curve in curves_with(held, layout.OFFERS, **which, market=[market])}
    levels = curves_with(held, layout.REFERENCE_LEVELS, **which)
    return {
        hour: HourCurves(
            laminations(offers.get(hour)), laminations(_most_specific(levels, {"market": market, "hour": hour}))
        )
        for hour in HOURS
    }


def _most_specific(levels: list[Curve], when: Row) -> Curve | None:
    by_key = {(curve.key["market"], curve.key["hour"]): curve for curve in levels}
    keys = (
        tuple(None if name in blanks else when[name] for name in ("market", "hour"))
        for blanks in layout.REFERENCE_LEVELS.blank_patterns()
    )
    return next((by_key[key] for key in keys if key in by_key), None)


def figure(title: str, curves: HourCurves, reference_mw: Decimal | None = None) -> Figure | None:
    """Draws the offer against its reference level, with the reference quantity as an upright line."""
    if not curves.offer and not curves.level:
        return None
    named = {"Offer": curves.offer, "Reference level": curves.level}
    series = [
        Series("Offer", charts.TEAL, "bar", _spans(curves.offer)),
        Series("Reference level", charts.INK, "line", _spans(curves.level)),
    ]
    if reference_mw is not None:
        at = float(reference_mw)
        series.append(Series("Reference quantity", charts.AMBER, "upright", [Span(at, at, 0)]))
    svg = charts.curve_chart(title, series)
    rows = [
        (label, number(one.from_mw), number(one.to_mw), price(one.price))
        for label, curve in named.items()
        for one in curve
    ]
    return Figure(title, svg, ("Curve", "From MW", "To MW", "Price $"), rows)


def _spans(curve: list[Lamination]) -> list[Span]:
    return [Span(float(one.from_mw), float(one.to_mw), float(one.price)) for one in curve]
