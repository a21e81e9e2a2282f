"""The conduct test: each resource alone, then each control entity's pool."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

import numpy as np

from mpm_core.assessment.physical.energy_limits import share_out
from mpm_core.assessment.physical.findings import AttestedPool, ConductFailure, EnergyLimit, Pool
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.assessment.physical.screening import Screening, scope_of
from mpm_core.dayfolder.tables.columns import Integers, Mask
from mpm_core.dayfolder.tables.layout import ENERGY, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import megawatts, to_kilowatts, trimmed
from mpm_core.rulebook.rules import Rule, Rules
from mpm_core.rulebook.settings import Settings

Failures = dict[Place, list[ConductFailure]]


@dataclass(frozen=True)
class Measures:
    """The conduct tests under one condition. Each array has a row for each place that is tested, in kilowatts."""

    condition: str
    at: tuple[Integers, ...]  # the places, as an index into the grids
    shortfall: Integers
    tolerance: Integers
    fails_alone: Mask
    pooled: Mask  # whether it is a member of a pool
    pool: Integers  # a number that the members of a pool share
    pool_reference: Integers
    pool_shortfall: Integers
    pool_tolerance: Integers
    in_failed_pool: Mask

    def place(self, row: int) -> Place:
        resource, market, hour, product = self.at
        return resource.item(row), market.item(row), hour.item(row), product.item(row)

    def row(self, place: Place) -> int:
        return int(np.logical_and.reduce([axis == at for axis, at in zip(self.at, place, strict=True)]).argmax())


@dataclass(frozen=True)
class ConductTest:
    fleet: Fleet
    screening: Screening
    rules: Rules
    settings: Settings

    def failures(self) -> Failures:
        """Everything that fails, with its conditions in order of name. An hour with no energy left does not."""
        spent = {place for place, limit in self.limits.items() if not limit.shortfall_mw}
        return {place: failed for place, failed in self.uncut_failures.items() if place not in spent}

    def shortfall(self, place: Place) -> Decimal:
        """The MW that a failed hour is charged for, and that its simulation restores."""
        if limit := self.limits.get(place):
            return limit.shortfall_mw
        return megawatts(self.fleet.reference.item(place) - self.fleet.offered.item(place))

    @cached_property
    def limits(self) -> dict[Place, EnergyLimit]:
        return share_out(self.fleet, self.uncut_failures)

    @cached_property
    def uncut_failures(self) -> Failures:
        """What fails the resource test or the pool's, before any daily energy limit."""
        found = defaultdict(list)
        for condition, tested in self.screening.tested.items():
            if tested.any():
                for place, pool in self._failures_under(condition):
                    rule = self.rule(condition, "resource")
                    found[place].append(ConductFailure(condition, self.tolerance(condition, place), rule.key, pool))
        return dict(sorted(found.items()))

    def tolerance(self, condition: str, place: Place) -> Decimal:
        """The MW by which a resource alone may fall short."""
        product, reference = PRODUCTS[place[3]], self.fleet.reference.item(place)
        if (key := (condition, product, reference)) not in self._tolerances:
            rule = self.rule(condition, "resource")
            self._tolerances[key] = resource_tolerance(rule, self.settings, condition, product, megawatts(reference))
        return self._tolerances[key]

    @cached_property
    def _tolerances(self) -> dict[tuple[str, str, int], Decimal]:
        return {}

    def rule(self, condition: str, test: str) -> Rule:
        """Gives the conduct threshold of the "resource" test or of the "pool" test."""
        return self.rules[f"physical.conduct.{scope_of(condition)}.{test}"]

    def measure(self, condition: str) -> Measures:
        """Puts everything that is tested under a condition to the resource test, and adds up the pools."""
        fleet, tested = self.fleet, self.screening.tested[condition]
        at = np.nonzero(tested)
        reference = fleet.reference[at]
        shortfall = reference - fleet.offered[at]
        floor = np.array([to_kilowatts(_floor(self.settings, condition, product)) for product in PRODUCTS])[at[3]]
        tolerance = np.maximum(_allowance_kw(self.rule(condition, "resource"), reference), floor)
        fails_alone = shortfall > tolerance

        entity = fleet.entity[at[0]]
        pooled = (np.bincount(fleet.entity)[entity] > 1) & (
            ~fails_alone | self.settings.pool_includes_individual_failures
        )
        pool = np.ravel_multi_index((entity, *at[1:]), tested.shape)
        pool_reference, pool_shortfall = np.zeros((2, pool.max(initial=0) + 1), np.int64)
        np.add.at(pool_reference, pool[pooled], reference[pooled])
        np.add.at(pool_shortfall, pool[pooled], shortfall[pooled])
        pool_tolerance = _allowance_kw(self.rule(condition, "pool"), pool_reference[pool])
        return Measures(
            condition=condition,
            at=at,
            shortfall=shortfall,
            tolerance=tolerance,
            fails_alone=fails_alone,
            pooled=pooled,
            pool=pool,
            pool_reference=pool_reference[pool],
            pool_shortfall=pool_shortfall[pool],
            pool_tolerance=pool_tolerance,
            in_failed_pool=pooled & (pool_shortfall[pool] > pool_tolerance),
        )

    def pools(self, measures: Measures, rows: Mask) -> dict[int, Pool]:
        """Describes the pools of these rows, by number. The rows must be all the members of each."""
        rule, members = self.rule(measures.condition, "pool"), defaultdict(list)
        for row in np.flatnonzero(rows).tolist():
            members[int(measures.pool[row])].append(row)
        pools = {}
        for number, in_pool in members.items():
            resources = [self.fleet.resources[at] for at in measures.at[0][in_pool].tolist()]
            reference = megawatts(measures.pool_reference[in_pool[0]])
            pools[number] = Pool(
                members=tuple(row["resource"] for row in resources),
                participants=tuple(sorted({row["participant"] for row in resources})),
                reference_mw=reference,
                shortfall_mw=megawatts(measures.pool_shortfall[in_pool[0]]),
                tolerance_mw=trimmed(rule.allowance(reference)),
                rule=rule.key,
            )
        return pools

    def _failures_under(self, condition: str) -> Iterator[tuple[Place, Pool | AttestedPool | None]]:
        measures = self.measure(condition)
        pools = self.pools(measures, measures.in_failed_pool)
        attested = self._in_attested_pool(condition)[measures.at]
        fails_with_pool = (measures.in_failed_pool | attested) & (measures.shortfall > 0)
        pool_rule = self.rule(condition, "pool")
        for row in np.flatnonzero(measures.fails_alone | fails_with_pool).tolist():
            failed_pool = AttestedPool(pool_rule.key) if attested[row] else pools.get(measures.pool[row])
            yield measures.place(row), None if measures.fails_alone[row] else failed_pool

    def _in_attested_pool(self, condition: str) -> Mask:
        grid = np.zeros(self.fleet.reference.shape, bool)
        for row in self.fleet.attested.pools:
            if row["condition"] == condition:
                resource, market = self.fleet.index[row["resource"]], MARKETS.index(row["market"])
                grid[resource, market, row["hour"] - 1, PRODUCTS.index(row["product"])] = True
        return grid


def resource_tolerance(rule: Rule, settings: Settings, condition: str, product: str, reference_mw: Decimal) -> Decimal:
    """Gives the conduct threshold of the resource test, in MW. `rule` is the condition's."""
    return trimmed(max(rule.allowance(reference_mw), _floor(settings, condition, product)))


def _floor(settings: Settings, condition: str, product: str) -> Decimal:
    applies = condition == "GLOBAL" and product != ENERGY
    return settings.global_reserve_tolerance_floor_mw if applies else Decimal(0)


def _allowance_kw(rule: Rule, reference: Integers) -> Integers:
    """`Rule.allowance` for a column. Rounding down is exact here, because shortfalls are whole kilowatts."""
    cap = to_kilowatts(rule.value)
    if rule.percent is None:
        return np.full(len(reference), cap)
    share = Fraction(rule.percent) / 100
    return np.minimum(reference * share.numerator // share.denominator, cap)
