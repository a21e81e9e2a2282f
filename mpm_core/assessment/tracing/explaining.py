"""Answers "why was this not flagged?" for a resource, a boundary entity resource or a trader."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches
from typing import Any

from mpm_core.assessment.result import plain
from mpm_core.assessment.tracing.intertie_steps import curve_trail, payment_trail
from mpm_core.assessment.tracing.physical_steps import physical_trail
from mpm_core.assessment.tracing.steps import Trail
from mpm_core.assessment.tracing.trace import Trace
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, rows_with
from mpm_core.dayfolder.tables.curves import Curve, curves_of
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PAYMENT_MARKETS, PRODUCTS
from mpm_core.dayfolder.tables.problems import NEAR, quoted
from mpm_core.rulebook.rules import Rule
from mpm_core.words import folded

MOST_SUGGESTIONS = 6


class UnknownName(LookupError):
    def __init__(self, name: str, suggestions: Sequence[str]) -> None:
        self.suggestions = suggestions
        self.problem = f"This day has no resource or trader named {quoted(name)}."
        offer = f" Did you mean {' or '.join(map(quoted, suggestions))}?" if suggestions else ""
        super().__init__(self.problem + offer)


@dataclass(frozen=True)
class Explanation:
    """Its JSON is a public interface: add keys, never change them."""

    dispatch_day: date
    name: str  # as the day spells it
    trails: Sequence[Trail]  # in order of hour
    rules: Mapping[str, Rule]  # those that the steps name

    def as_json(self) -> dict[str, Any]:
        document: dict[str, Any] = plain(self)
        for key, rule in self.rules.items():
            document["rules"][key]["wording"] = rule.wording
        return document


def names_in(day: Day) -> list[str]:
    """Lists all that can be explained: the resources, the boundary entity resources and the traders."""
    offers = day.table(layout.INTERTIE_OFFERS)
    columns = (day.table(layout.RESOURCES)["resource"], offers["resource"], offers["participant"])
    return sorted({name for column in columns for name in distinct(column)})


def explain(
    trace: Trace, name: str, hour: int | None = None, market: str | None = None, product: str | None = None
) -> Explanation:
    """Follows a name's offers through the tests: those of every hour, market and product, unless one is given."""
    name = _spelling(trace.day, name)
    hours, markets = [hour] if hour else HOURS, [market] if market else MARKETS
    trails = [*_physical(trace, name, hours, markets, product), *_intertie(trace, name, hours, markets, product)]
    trails.sort(key=lambda trail: trail.hour)
    rules = {key: trace.rules[key] for trail in trails for step in trail.steps for key in step.rules}
    return Explanation(trace.day.dispatch_day, name, trails, rules)


def _spelling(day: Day, typed: str) -> str:
    """Finds a name whatever its case and accents, unless that leaves a choice."""
    names, wanted = names_in(day), folded(typed)
    alike = [name for name in names if folded(name) == wanted]
    if typed in names or len(alike) == 1:
        return typed if typed in names else alike[0]
    holders = ("participant", "control_entity", "pricing_location")
    held = [row["resource"] for row in day.rows(layout.RESOURCES) if wanted in [folded(row[key]) for key in holders]]
    by_folded = {folded(name): name for name in names}
    near = [by_folded[name] for name in get_close_matches(wanted, by_folded, MOST_SUGGESTIONS, NEAR)]
    containing = [name for name in names if wanted and wanted in folded(name)]
    raise UnknownName(typed, list(dict.fromkeys([*alike, *sorted(held), *containing, *near]))[:MOST_SUGGESTIONS])


def _physical(
    whole: Trace, name: str, hours: Sequence[int], markets: Sequence[str], product: str | None
) -> Iterator[Trail]:
    """With no product given, it takes those that the resource offers or has a reference quantity for."""
    if name not in distinct(whole.day.table(layout.RESOURCES)["resource"]):
        return
    trace = whole.physical
    resource = trace.fleet.index[name]
    in_use = (trace.fleet.has_offer | trace.has_reference)[resource].any(axis=(0, 1)).nonzero()[0].tolist()
    for hour in hours:
        for market in markets:
            for at in [PRODUCTS.index(product)] if product else in_use or [0]:
                yield physical_trail(trace, (resource, MARKETS.index(market), hour - 1, at))


def _intertie(
    whole: Trace, name: str, hours: Sequence[int], markets: Sequence[str], product: str | None
) -> Iterator[Trail]:
    """Takes each series of offers that the name has at any time of the day, and each of its payments."""
    offers, file = whole.day.table(layout.INTERTIE_OFFERS), layout.INTERTIE_OFFERS
    column = "participant" if name in distinct(offers["participant"]) else "resource"
    curves = curves_of(rows_with(offers, column, [name]), file) if name in distinct(offers[column]) else []
    if not curves or not (trace := whole.intertie):
        return
    by_series: dict[tuple[str, ...], dict[int, Curve]] = defaultdict(dict)
    on_resource = defaultdict(list)
    for curve in curves:
        key = curve.key
        series = tuple(key[part] for part in ("participant", "resource", "market", "direction", "product"))
        by_series[series][key["hour"]] = curve
        on_resource[key["participant"], key["resource"], key["market"], key["hour"]].append(curve)

    for _, by_hour in sorted(by_series.items()):
        key = next(iter(by_hour.values())).key
        if key["market"] in markets and product in (None, key["product"]):
            for hour in hours:
                yield curve_trail(trace, by_hour.get(hour) or Curve({**key, "hour": hour}, [], 0))
    for payment in rows_with(whole.day.table(layout.MAKE_WHOLE_PAYMENTS), column, [name]).to_pylist():
        market = PAYMENT_MARKETS[payment["kind"]]
        if payment["hour"] in hours and market in markets and not product:
            behind = on_resource[payment["participant"], payment["resource"], market, payment["hour"]]
            yield payment_trail(trace, payment, behind)
