"""A participant's own prices against its own levels, with each condition supposed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.dayfolder.tables.curves import Step
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PRODUCTS, RESERVES
from mpm_core.mitigation.books import Book
from mpm_core.mitigation.curves import price_at
from mpm_core.mitigation.findings import COMMITMENT_COSTS, MIN_LOAD, PARAMETERS
from mpm_core.mitigation.thresholds import Thresholds, allowed_cents, floor_rule
from mpm_core.rulebook.amounts import dollars, megawatts, to_cents
from mpm_core.rulebook.rules import Rules

PriceVerdict = Literal["fails", "unknown", "passes", "not_checked"]  # the worst first

# The thresholds of an energy test and of a reserve test, under each sort of condition.
_LOCAL = Thresholds.LOCAL_ENERGY, Thresholds.LOCAL_RESERVE
_BROAD = Thresholds.BROAD_ENERGY, Thresholds.BROAD_RESERVE


@dataclass(frozen=True)
class PriceOutcome:
    highest_passing: Decimal | None  # none without a level
    verdict: PriceVerdict


@dataclass(frozen=True)
class CheckedPrice:
    """A lamination or a commitment cost, over the hours that are alike. With no price, it is a step of the level."""

    resource: str
    market: str
    hours: tuple[int, ...]
    parameter: str
    from_mw: Decimal | None  # none for a commitment cost
    to_mw: Decimal | None
    level: Decimal | None
    offered: Decimal | None
    local: PriceOutcome
    broad: PriceOutcome


class _Item(NamedTuple):
    """What is checked in one hour. Any figure may be `MISSING`."""

    parameter: str
    from_kw: int
    to_kw: int
    offered_cents: int
    level_cents: int
    meets_reserve_test: bool


def check_prices(day: Day, rules: Rules) -> list[CheckedPrice]:
    """Checks a day that has one participant's resources, offers and levels. An offer's price may be blank."""
    resources = sorted(day.rows(layout.RESOURCES), key=lambda row: row["resource"])
    if not (names := [row["resource"] for row in resources]):
        return []
    offers, levels = Book(day, names, curves=layout.OFFERS, costs=COMMITMENT_OFFERS), Book.of_levels(day, names)
    checked: list[CheckedPrice] = []
    for at, resource in enumerate(resources):
        for market, market_name in enumerate(MARKETS):
            hours: dict[_Item, list[int]] = defaultdict(list)
            for hour, item in _items(resource, (at, market), offers, levels):
                hours[item].append(hour)
            in_order = sorted(hours, key=lambda item: (PARAMETERS.index(item.parameter), hours[item][0], item.from_kw))
            checked += (_checked(resource["resource"], market_name, hours[item], item, rules) for item in in_order)
    return checked


def _items(resource: Row, place: tuple[int, int], offers: Book, levels: Book) -> Iterator[tuple[int, _Item]]:
    """Gives each with its hour. `place` is the position of the resource and of a market."""
    is_committed = resource["kind"] == "non_quick_start"
    last_reserve_hour = max((hour for hour in HOURS if _offers_reserve(offers, (*place, hour - 1))), default=0)
    for at, hour in enumerate(HOURS):
        is_reached = hour <= last_reserve_hour  # a reserve test reaches back to the start of the day
        for number, product in enumerate(PRODUCTS):
            if (resource["kind"], product) == ("load", ENERGY):
                continue
            min_load_kw = (resource["min_load_kw"] or 0) if is_committed and product == ENERGY else 0
            curve = (*place, at, number)
            for step, level_cents in _laminations(offers.steps(curve), levels.steps(curve), min_load_kw):
                if step.to_kw <= min_load_kw:
                    yield hour, _Item(MIN_LOAD, *step, level_cents, meets_reserve_test=is_reached)
                else:
                    yield hour, _Item(product, *step, level_cents, meets_reserve_test=product != ENERGY)
        for number, cost in enumerate(COMMITMENT_COSTS if is_committed else ()):
            offered, level = int(offers.costs[*place, at, number]), int(levels.costs[*place, at, number])
            if (offered, level) != (MISSING, MISSING):
                yield hour, _Item(cost, MISSING, MISSING, offered, level, meets_reserve_test=is_reached)


def _offers_reserve(offers: Book, hour: tuple[int, int, int]) -> bool:
    return any(step.size_kw for product in RESERVES for step in offers.steps((*hour, PRODUCTS.index(product))))


def _laminations(offer: Sequence[Step], level: Sequence[Step], cut_kw: int) -> Iterator[tuple[Step, int]]:
    """Cuts a curve at minimum load, and gives each part the level at its last MW."""
    if all(step.cents == MISSING for step in offer):
        offer = [step._replace(cents=MISSING) for step in level]
    for start, end, cents in offer:
        for part in (Step(start, min(end, cut_kw), cents), Step(max(start, cut_kw), end, cents)):
            if part.size_kw > 0:
                yield part, price_at(level, part.to_kw) if level else MISSING


def _checked(resource: str, market: str, hours: list[int], item: _Item, rules: Rules) -> CheckedPrice:
    from_mw, to_mw = (None if kw == MISSING else megawatts(kw) for kw in (item.from_kw, item.to_kw))
    level, offered = (None if cents == MISSING else dollars(cents) for cents in (item.level_cents, item.offered_cents))
    return CheckedPrice(
        resource=resource,
        market=market,
        hours=tuple(hours),
        parameter=item.parameter,
        from_mw=from_mw,
        to_mw=to_mw,
        level=level,
        offered=offered,
        local=_outcome(item, *_LOCAL, rules),
        broad=_outcome(item, *_BROAD, rules),
    )


def _outcome(item: _Item, energy: Thresholds, reserve: Thresholds, rules: Rules) -> PriceOutcome:
    """Takes the tightest threshold of the tests that reach it."""
    floor = floor_rule(item.parameter)
    untested_cents = to_cents(rules[floor].value) if floor else 0  # up to this, it passes whatever its level
    highest = None
    if item.level_cents != MISSING:
        tests = (energy, reserve) if item.meets_reserve_test else (energy,)
        keys = filter(None, (thresholds.conduct_rules.get(item.parameter) for thresholds in tests))
        allowed = min(int(allowed_cents(rules[key], np.array([item.level_cents]))[0]) for key in keys)
        highest = max(item.level_cents + allowed, untested_cents)
    verdict: PriceVerdict
    if item.offered_cents == MISSING:
        verdict = "not_checked"
    elif item.offered_cents <= (untested_cents if highest is None else highest):
        verdict = "passes"
    else:
        verdict = "unknown" if highest is None else "fails"
    return PriceOutcome(None if highest is None else dollars(highest), verdict)
