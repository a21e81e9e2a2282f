"""The conduct test: each resource alone, then each control entity's pool."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import numpy as np

from mpm_core.assessment.physical.findings import AttestedPool, ConductFailure, Pool
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.assessment.physical.screening import Screening, scope_of
from mpm_core.dayfolder.tables.columns import Integers, Mask
from mpm_core.dayfolder.tables.layout import ENERGY, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import megawatts, to_kilowatts, trimmed
from mpm_core.rulebook.rules import Rule, Rules
from mpm_core.rulebook.settings import Settings

Failures = dict[Place, list[ConductFailure]]


@dataclass(frozen=True)
class ConductTest:
    fleet: Fleet
    screening: Screening
    rules: Rules
    settings: Settings

    def failures(self) -> Failures:
        """Everything that fails, with its conditions in order of name."""
        found = defaultdict(list)
        for condition, tested in self.screening.tested.items():
            if tested.any():
                for place, pool in self._failures_under(condition, tested):
                    rule = self._rule(condition, "resource")
                    found[place].append(ConductFailure(condition, self.tolerance(condition, place), rule.key, pool))
        return dict(sorted(found.items()))

    def tolerance(self, condition: str, place: Place) -> Decimal:
        """The MW by which a resource alone may fall short."""
        allowance = self._rule(condition, "resource").allowance(megawatts(self.fleet.reference[place]))
        return trimmed(max(allowance, self._floor(condition, PRODUCTS[place[3]])))

    def _rule(self, condition: str, test: str) -> Rule:
        return self.rules[f"physical.conduct.{scope_of(condition)}.{test}"]

    def _floor(self, condition: str, product: str) -> Decimal:
        applies = condition == "GLOBAL" and product != ENERGY
        return self.settings.global_reserve_tolerance_floor_mw if applies else Decimal(0)

    def _failures_under(self, condition: str, tested: Mask) -> Iterator[tuple[Place, Pool | AttestedPool | None]]:
        fleet, at = self.fleet, np.nonzero(tested)
        reference = fleet.reference[at]
        shortfall = reference - fleet.offered[at]
        floor = np.array([to_kilowatts(self._floor(condition, product)) for product in PRODUCTS])[at[3]]
        fails_alone = (shortfall > _allowance_kw(self._rule(condition, "resource"), reference)) & (shortfall > floor)

        entity = fleet.entity[at[0]]
        pooled = (np.bincount(fleet.entity)[entity] > 1) & (
            ~fails_alone | self.settings.pool_includes_individual_failures
        )
        pool = np.ravel_multi_index((entity, *at[1:]), tested.shape)
        pool_reference, pool_shortfall = np.zeros((2, pool.max() + 1), np.int64)
        np.add.at(pool_reference, pool[pooled], reference[pooled])
        np.add.at(pool_shortfall, pool[pooled], shortfall[pooled])
        rule = self._rule(condition, "pool")
        in_failed_pool = pooled & (pool_shortfall[pool] > _allowance_kw(rule, pool_reference[pool]))

        members = defaultdict(list)
        for number, resource in zip(pool[in_failed_pool].tolist(), at[0][in_failed_pool].tolist(), strict=True):
            members[number].append(fleet.resources[resource])
        pools = {
            number: Pool(
                members=tuple(row["resource"] for row in rows),
                participants=tuple(sorted({row["participant"] for row in rows})),
                reference_mw=megawatts(pool_reference[number]),
                shortfall_mw=megawatts(pool_shortfall[number]),
                tolerance_mw=trimmed(rule.allowance(megawatts(pool_reference[number]))),
                rule=rule.key,
            )
            for number, rows in members.items()
        }
        attested = self._in_attested_pool(condition)[at]
        for row in np.flatnonzero(fails_alone | ((in_failed_pool | attested) & (shortfall > 0))):
            resource, market, hour, product = (int(axis[row]) for axis in at)
            failed_pool = AttestedPool(rule.key) if attested[row] else pools.get(pool[row])
            yield (resource, market, hour, product), None if fails_alone[row] else failed_pool

    def _in_attested_pool(self, condition: str) -> Mask:
        grid = np.zeros(self.fleet.reference.shape, bool)
        for row in self.fleet.attested.pools:
            if row["condition"] == condition:
                resource, market = self.fleet.index[row["resource"]], MARKETS.index(row["market"])
                grid[resource, market, row["hour"] - 1, PRODUCTS.index(row["product"])] = True
        return grid


def _allowance_kw(rule: Rule, reference: Integers) -> Integers | int:
    """`Rule.allowance` for a column. Rounding down is exact here, because shortfalls are whole kilowatts."""
    cap = to_kilowatts(rule.value)
    if rule.percent is None:
        return cap
    share = Fraction(rule.percent) / 100
    return np.minimum(reference * share.numerator // share.denominator, cap)
