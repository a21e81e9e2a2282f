"""Arranges a notice's lines so that a figure which repeats is given once. That is quicker to read, and to print."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby
from operator import attrgetter, itemgetter
from typing import Any

from django import template
from django.utils.text import capfirst

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKETS, PRODUCTS
from ui.formatting import count_true, money, number, price
from ui.labels import market_product

register = template.Library()

_OF_CONDUCT = itemgetter("market", "product", "condition", "reference_mw", "offered_mw", "shortfall_mw", "conduct")
_FEW_HOURS = 6  # which are easier to read with every figure in its row
_LIMITS = {"reference": "reference", "threshold": "fails above"}


@dataclass(frozen=True)
class Series:
    name: str
    cells: list[tuple[str, bool]]  # each interval's text, and whether it is in bold


@dataclass
class Intervals:
    """A real-time hour: a row for each figure that changes within it, and a phrase for each that does not."""

    line: Row
    varying: list[Series] = field(default_factory=list)
    steady: list[str] = field(default_factory=list)
    steady_hours: list[int] = field(default_factory=list)  # empty where an earlier hour's phrases cover this one


def _offer(line: Row) -> tuple[int, int, str, str]:
    market, product = MARKETS.index(line["market"]), PRODUCTS.index(line["product"])
    return market, product, line.get("resource", ""), line.get("direction", "")


def _by_offer(lines: Sequence[Row]) -> list[list[Row]]:
    """The lines of each market, product and resource, in the order of their hours."""
    found: dict[object, list[Row]] = {}
    for line in sorted(lines, key=lambda line: (_offer(line), line["hour"])):
        found.setdefault(_offer(line), []).append(line)
    return list(found.values())


@register.filter
def offer_title(line: Row) -> str:
    """Such as "Day-ahead energy". A trader has several resources, so its lines name theirs."""
    return capfirst(market_product(line)) + (f", {line['resource']}" if "resource" in line else "")


@register.filter
def screening_grid(lines: Sequence[Row]) -> dict[str, Any]:
    """A column for each market and product, and a row for each hour. A place is None where that hour did not fail."""
    columns = _by_offer(lines)
    by_hour = [{line["hour"]: line for line in column} for column in columns]
    hours = sorted({line["hour"] for line in lines})
    return {
        "columns": [column[0] for column in columns],
        "rows": [(hour, [column.get(hour) for column in by_hour]) for hour in hours],
    }


@register.filter
def conduct_runs(lines: Sequence[Row]) -> list[Row]:
    """One line, with `hours` for its `hour`, for each run of hours in which the conduct test had the same figures."""
    runs: list[Row] = []
    for line in (line for offer in _by_offer(lines) for line in offer):
        if runs and _OF_CONDUCT(runs[-1]) == _OF_CONDUCT(line) and runs[-1]["hours"][-1] + 1 == line["hour"]:
            runs[-1]["hours"].append(line["hour"])
        else:
            runs.append({key: value for key, value in line.items() if key != "hour"} | {"hours": [line["hour"]]})
    return runs


@register.simple_tag
def impact_tables(lines: Sequence[Row], quantity: str, quantity_title: str) -> list[dict[str, Any]]:
    """A table for each offer. In a long one, a column that never changes becomes a phrase, but the last two stay."""
    tables = []
    for offer in _by_offer(lines):
        rows = [{quantity_title: number(line[quantity]), **_impact(line)} for line in offer]
        may_be_steady = list(rows[0])[:-2] if len(rows) > _FEW_HOURS else []
        steady = [header for header in may_be_steady if len({row[header] for row in rows}) == 1]
        headers = [header for header in rows[0] if header not in steady]
        cells = ([row[header] for header in headers] for row in rows)
        tables.append(
            {
                "title": offer_title(offer[0]),
                "headers": headers,
                "steady": [f"{header}: {rows[0][header]}" for header in steady],
                "rows": list(zip((line["hour"] for line in offer), cells, strict=True)),
            }
        )
    return tables


def _impact(line: Row) -> dict[str, str]:
    settled, first = price(line["settled_sum"]), line["periods"][0]
    if line["market"] == "DAM":
        figures = {
            "Simulated as-offered LMP\xa0$": price(first["as_offered"]),
            "Simulated reference LMP\xa0$": price(first["reference"]),
            "Fails above\xa0$": price(first["threshold"]),
            "LMP\xa0$": settled,
        }
    else:
        failed = count_true(line["periods"], "failed")
        figures = {"Intervals that fail": f"{failed} of 12", "LMP\xa0$": f"{settled} ÷ 12"}
    return {**figures, "Amount\xa0$": price(line["amount"])}


@register.filter
def real_time_offers(lines: Sequence[Row]) -> list[list[Intervals]]:
    offers = [list(map(_intervals, offer)) for offer in _by_offer(lines) if offer[0]["market"] == "RTM"]
    for hours in offers:
        for steady, (first, *rest) in groupby(hours, attrgetter("steady")):
            first.steady_hours = [hour.line["hour"] for hour in (first, *rest) if steady]
    return offers


def _intervals(line: Row) -> Intervals:
    hour, periods = Intervals(line), line["periods"]
    failed = [period["failed"] for period in periods]
    if all(period["as_offered"] == period["settled"] for period in periods):
        names = {"settled": "as offered and LMP", **_LIMITS}
    else:
        names = {"as_offered": "as offered", **_LIMITS, "settled": "LMP"}
    for key, name in names.items():
        if len({period[key] for period in periods}) == 1:
            hour.steady.append(f"{name} {money(periods[0][key])}")
        else:
            cells = [(price(period[key]), key == "settled" and period["failed"]) for period in periods]
            hour.varying.append(Series(f"{name} $", cells))
    if all(failed):
        hour.steady.append("the test is failed")
    else:
        hour.varying.append(Series("test", [("fails" if fails else "passes", fails) for fails in failed]))
    return hour


@register.filter
def energy_limits(lines: Sequence[Row]) -> list[list[Row]]:
    """For each market, the lines of a resource with a daily energy limit, in the order in which they draw on it."""
    offers = _by_offer([line for line in lines if "energy_limit" in line])
    return [sorted(offer, key=lambda line: -Decimal(line["screening_price"])) for offer in offers]


@register.filter
def tested_shortfall(line: Row) -> str:
    """The shortfall as the conduct test saw it, before any daily energy limit."""
    return str(line["energy_limit"]["uncut_mw"] if "energy_limit" in line else line["shortfall_mw"])
