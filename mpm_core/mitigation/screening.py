"""Which tests there are: the conditions that each offer meets."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mpm_core.assessment.grids import IS_ENERGY, hourly_prices
from mpm_core.assessment.physical.conditions import Conditions
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import PRODUCTS, RESERVES
from mpm_core.dayfolder.tables.mitigation_files import AS_OFFERED_PRICES
from mpm_core.rulebook.rules import Rules


@dataclass(frozen=True)
class Screening:
    """Every grid is by resource, market, hour and product. Conditions are in order of name."""

    tests: dict[str, Mask]
    for_payments: dict[str, Mask]  # the same, but that a binding maximum does not take out `RESERVE`
    lacks_price: Mask


def screen(day: Day, fleet: Fleet, rules: Rules) -> Screening:
    conditions = Conditions(day, fleet, _condition_rows(day))
    lmp, congestion = _screening_prices(day, fleet)
    congestion[lmp == MISSING] = MISSING
    met = conditions.met(_highest_of_slower_classes(lmp), congestion, rules)
    met["GLOBAL"] &= ~met["BCA"]

    is_bid = is_of_kind(fleet, "load")[:, None, None, None] & IS_ENERGY
    is_offered = (fleet.own_offer > 0) & ~is_bid
    at_maximum = conditions.exempt
    tests = {condition: where & is_offered & ~at_maximum for condition, where in met.items()}
    behind_maximum = {condition: met[condition] & is_offered for condition in met if condition.startswith("RESERVE:")}
    is_unpriced = (lmp == MISSING) | (IS_ENERGY & conditions.elsewhere & (congestion == MISSING))
    return Screening(tests, tests | behind_maximum, lacks_price=is_offered & is_unpriced)


def is_of_kind(fleet: Fleet, kind: str) -> Mask:
    return np.array([row["kind"] == kind for row in fleet.resources], bool)


def _condition_rows(day: Day) -> Iterator[Row]:
    """Leaves out `exempt`, which is for physical withholding only, and extends a minimum to the faster classes."""
    for row in day.rows(layout.CONDITIONS):
        if row["condition"] == "reserve_min" and row["product"]:
            yield from (row | {"product": product} for product in RESERVES[: RESERVES.index(row["product"]) + 1])
        elif row["condition"] != "exempt":
            yield row


def _screening_prices(day: Day, fleet: Fleet) -> tuple[Integers, Integers]:
    """Gives the LMP and its congestion component: as offered where the day has that, else the market's own."""
    as_offered = Day(day.dispatch_day, tables={layout.PRICES.name: day.table(AS_OFFERED_PRICES)})
    locations, location = np.unique([row["pricing_location"] for row in fleet.resources], return_inverse=True)
    grids = hourly_prices(as_offered, locations.tolist(), ["lmp_cents", "congestion_cents"])
    lmp, congestion = (grid[location] for grid in grids)
    return np.where(lmp == MISSING, fleet.lmp, lmp), np.where(lmp == MISSING, fleet.congestion, congestion)


def _highest_of_slower_classes(lmp: Integers) -> Integers:
    """Gives each reserve class the highest of its own price and the slower classes'. `MISSING` is below any."""
    highest = lmp.copy()
    slowest_first = [PRODUCTS.index(product) for product in reversed(RESERVES)]
    highest[..., slowest_first] = np.maximum.accumulate(lmp[..., slowest_first], axis=-1)
    return highest
