"""What the registered costs give a day, beside the plain curves."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar

import referencequantities.supply
from market.supply import Supply
from mpm_core.assessment.gaps import gap, place_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS
from mpm_core.dayfolder.tables.mitigation_files import MARGINAL_COMMITMENT_LEVELS, MARGINAL_LEVELS, RESOURCE_PAYMENTS
from mpm_core.levels import Levels, Step
from mpm_core.levels.figures import cents_of
from mpm_core.rulebook.amounts import to_kilowatts
from mpm_core.words import counted
from referencelevels.daily import DayLevels, Place, products_of

T = TypeVar("T")


class Tables(NamedTuple):
    curves: list[Row]  # as in reference_levels.csv
    commitments: list[Row]  # as in commitment_levels.csv
    gaps: list[str]
    sources: list[str]


def supply(day: Day) -> Iterator[Supply]:
    levels = DayLevels(day.dispatch_day)
    made = tables(levels, set(distinct(day.table(layout.RESOURCES)["resource"])))
    # A day with curves of its own does not use these, so their gaps are none of its business.
    gaps = [] if len(day.table(layout.REFERENCE_LEVELS)) else made.gaps
    if made.curves or made.gaps:
        yield Supply(layout.REFERENCE_LEVELS, made.curves, made.sources, gaps)
    if made.commitments:
        yield Supply(layout.COMMITMENT_LEVELS, made.commitments, made.sources[-1:])
    if not len(day.table(layout.REFERENCE_LEVELS)):
        yield from _marginal_sets(levels, distinct(day.table(RESOURCE_PAYMENTS)["resource"]))


def _marginal_sets(levels: DayLevels, paid: Iterable[str]) -> Iterator[Supply]:
    """Only a make-whole payment is tested against these."""
    sets = {name: levels.all_used(name, marginal=True) for name in sorted(paid) if levels.has_two_sets(name)}
    if sets:
        source = [f"The registered costs of {counted(len(sets), 'unit')} with no offer guarantee, at marginal cost."]
        yield Supply(MARGINAL_LEVELS, [row for name in sets for row in _curve_rows(name, [ENERGY], sets[name])], source)
        costs = [row for name in sets for row in _commitment_rows(name, sets[name])]
        yield Supply(MARGINAL_COMMITMENT_LEVELS, costs, source)


def tables(levels: DayLevels, resources: Collection[str]) -> Tables:
    """Costs outrank a plain curve for each product that they cover, even where a price is missing."""
    costed = {name: products_of(costs) for name, costs in levels.costs.items() if name in resources}
    taken = {(name, product) for name, products in costed.items() for product in products}
    curves, sources = referencequantities.supply.plain_curves(levels.day, resources, taken)
    commitments: list[Row] = []
    missing: dict[str, list[tuple[str, int]]] = defaultdict(list)
    for resource, products in costed.items():
        used = levels.all_used(resource)
        curves += _curve_rows(resource, products, used)
        commitments += _commitment_rows(resource, used)
        for (market, hour), one in used.items():
            for cause in one.gaps:
                missing[cause].append((place_of(resource, ENERGY, market), hour))
    if costed:
        approved = sum(len(levels.requests.get(name, ())) for name in costed)
        granted = f", with {counted(approved, 'approved fuel request')}" if approved else ""
        sources.append(f"The registered costs of {counted(len(costed), 'resource')}, at this day's prices{granted}.")
    gaps = [text for cause, where in missing.items() for text in gap(f"{cause}, so no reference level", where)]
    return Tables(curves, commitments, gaps, sources)


def blank_curves(levels: DayLevels, resources: Collection[str]) -> list[Row]:
    """A row with no quantity or price for each curve that costs cover, and that `tables` had to leave out."""
    return [
        {**where, "resource": resource, "product": product}
        for resource, costs in levels.costs.items()
        if resource in resources
        for product in products_of(costs)
        for where in _where(place for place, one in levels.all_used(resource).items() if product not in one.curves)
    ]


def blank_commitments(levels: DayLevels, resources: Collection[str]) -> list[Row]:
    """A row with neither level for each hour of a unit with such costs that `tables` had to leave out."""
    return [
        {**where, "resource": resource}
        for resource, costs in levels.costs.items()
        if resource in resources and any(one.starts or one.no_load for one in costs.sets)
        for where in _where(place for place, one in levels.all_used(resource).items() if not _has_commitment(one))
    ]


def _where(places: Iterable[Place]) -> list[Row]:
    return [where for where, _ in _condensed(dict.fromkeys(places, True))]


def _has_commitment(levels: Levels) -> bool:
    return cents_of(levels.start_up) is not None or cents_of(levels.speed_no_load) is not None


def _curve_rows(resource: str, products: Iterable[str], used: Mapping[Place, Levels]) -> Iterator[Row]:
    curves = {place: one.curves for place, one in used.items()}
    for product in products:
        points = {place: _points(steps[product]) for place, steps in curves.items() if product in steps}
        for where, curve in _condensed(points):
            key = {**where, "resource": resource, "product": product}
            yield from ({**key, "quantity_kw": kilowatts, "price_cents": cents} for kilowatts, cents in curve)


def _points(steps: Iterable[Step]) -> tuple[tuple[int, int | None], ...]:
    return tuple((to_kilowatts(step.up_to_mw), cents_of(step.level)) for step in steps)


def _commitment_rows(resource: str, used: Mapping[Place, Levels]) -> Iterator[Row]:
    pairs = {
        at: (cents_of(one.start_up), cents_of(one.speed_no_load)) for at, one in used.items() if _has_commitment(one)
    }
    for where, (start_up, no_load) in _condensed(pairs):
        yield {**where, "resource": resource, "start_up_cents": start_up, "speed_no_load_cents": no_load}


def _condensed(values: Mapping[Place, T]) -> Iterator[tuple[Row, T]]:
    """With a blank for the market or the hour wherever it can stand for all. A blank never covers a missing value."""
    by_market = {
        market: {hour: values[market, hour] for hour in HOURS if (market, hour) in values} for market in MARKETS
    }
    is_shared = all(hours == by_market[MARKETS[0]] for hours in by_market.values())
    for market, hours in [(None, by_market[MARKETS[0]])] if is_shared else by_market.items():
        usual = hours[HOURS[0]] if len(hours) == len(HOURS) else None
        if usual is not None:
            yield {"market": market, "hour": None}, usual
        yield from (({"market": market, "hour": hour}, value) for hour, value in hours.items() if value != usual)
