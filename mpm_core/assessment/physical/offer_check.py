"""The conduct test of offers that have not been made yet, with each condition supposed."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import product as every
from typing import Literal

import numpy as np

from mpm_core.assessment.grids import IS_ENERGY
from mpm_core.assessment.higher_of import service_of
from mpm_core.assessment.physical.conduct import ConductTest
from mpm_core.assessment.physical.findings import Pool
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.assessment.physical.screening import Screening, scope_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Mask
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import megawatts, to_kilowatts
from mpm_core.rulebook.rules import Rules

# From the worst to the best. One that is `short` passes these tests, but would fail if the entity's real pool did.
Verdict = Literal["fails_resource_test", "fails_entity_test", "unknown", "not_checked", "short", "passes"]

# The conditions of one scope share their thresholds, so one stands for them all.
_LOCAL, _BROAD = "NCA:supposed", "GLOBAL"
_STANDS_FOR = {
    ("local", "energy"): ("NCA", "DCA"),
    ("local", "reserve"): ("RESERVE",),
    ("broad", "energy"): ("BCA", "GLOBAL"),
    ("broad", "reserve"): ("GLOBAL",),
}


@dataclass(frozen=True)
class Outcome:
    conditions: tuple[str, ...]
    least_passing_mw: Decimal | None  # in the resource test
    verdict: Verdict
    pool: Pool | None = None  # the one that it fails with


@dataclass(frozen=True)
class CheckedOffer:
    resource: str
    market: str
    hour: int
    product: str
    reference_mw: Decimal | None
    offered_mw: Decimal | None  # a reserve class counts the faster ones too
    local: Outcome
    broad: Outcome
    left_mwh: Decimal | None = None  # of a daily energy limit: the most that this market's failed hours can be short by


def check_offers(day: Day, rules: Rules) -> list[CheckedOffer]:
    """Tests the day's offers as if every resource met each condition. It reads no price, area or real condition.

    A resource's energy, or its reserve, is checked only in the hours in which some of it is offered.
    """
    if not len(day.table(layout.RESOURCES)):
        return []
    fleet = Fleet(day)
    is_given = np.where(IS_ENERGY, fleet.has_offer, fleet.has_offer[..., ~IS_ENERGY].any(axis=3, keepdims=True))
    local, broad = (_Supposition(condition, fleet, is_given, day, rules) for condition in (_LOCAL, _BROAD))
    return [
        CheckedOffer(
            resource=fleet.resources[place[0]]["resource"],
            market=MARKETS[place[1]],
            hour=HOURS[place[2]],
            product=PRODUCTS[place[3]],
            reference_mw=None if fleet.reference[place] == MISSING else megawatts(fleet.reference[place]),
            offered_mw=megawatts(fleet.offered[place]) if is_given[place] else None,
            local=local.outcome(place),
            broad=broad.outcome(place),
            left_mwh=_left(fleet, place),
        )
        for place in _places(day, fleet)
    ]


def offered_products(day: Day) -> list[tuple[str, str]]:
    """Pairs each resource with energy, and with each reserve class that it has an offer or reference quantity for."""
    named = (row for file in (layout.REFERENCE_QUANTITIES, layout.OFFERS) for row in day.rows(file))
    pairs = {(row["resource"], row["product"]) for row in named}
    resources = sorted(row["resource"] for row in day.rows(layout.RESOURCES))
    return [pair for pair in every(resources, PRODUCTS) if pair[1] == ENERGY or pair in pairs]


def _left(fleet: Fleet, place: Place) -> Decimal | None:
    is_limited = place[0] in fleet.daily_kwh and PRODUCTS[place[3]] == ENERGY
    return megawatts(fleet.left_kwh(*place[:2])) if is_limited else None


def _places(day: Day, fleet: Fleet) -> Iterator[Place]:
    for (resource, product), market, hour in every(offered_products(day), range(len(MARKETS)), range(len(HOURS))):
        yield fleet.index[resource], market, hour, PRODUCTS.index(product)


class _Supposition:
    def __init__(self, condition: str, fleet: Fleet, is_given: Mask, day: Day, rules: Rules) -> None:
        self._condition, self._fleet, self._is_given = condition, fleet, is_given
        tested = {condition: is_given & (fleet.reference != MISSING)}
        self._test = ConductTest(fleet, Screening(tested, []), rules, day.settings)
        self._failures = self._test.uncut_failures  # with no prices, any of them may be given the energy that is left

    def outcome(self, place: Place) -> Outcome:
        conditions = _STANDS_FOR[scope_of(self._condition), service_of(PRODUCTS[place[3]])]
        if (reference := self._fleet.reference[place]) == MISSING:
            return Outcome(conditions, None, "unknown")
        # Offers are whole kilowatts, so the part of a threshold below one is of no use.
        least = megawatts(max(reference - to_kilowatts(self._test.tolerance(self._condition, place)), 0))
        if self._fleet.is_spent[place]:
            return Outcome(conditions, least, "passes")
        if not self._is_given[place]:
            return Outcome(conditions, least, "not_checked")
        if place not in self._failures:
            return Outcome(conditions, least, "short" if self._fleet.offered[place] < reference else "passes")
        if isinstance(pool := self._failures[place][0].pool, Pool):
            return Outcome(conditions, least, "fails_entity_test", pool)
        return Outcome(conditions, least, "fails_resource_test")
