"""From pseudo-units to their turbines: schedules one way, and prices the other (DAM 3.12.4, 3.12.5)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.tables.columns import Integers, integers, positions
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, PRODUCTS
from mpm_core.engines import runs
from mpm_core.engines.runs import Run
from mpm_core.rulebook.amounts import to_cents
from mpm_core.simulation.dayahead.combined_cycle import PseudoUnit, Regions, regions_of
from mpm_core.simulation.dayahead.market import Market
from mpm_core.simulation.dayahead.parts.pseudo_units import buses_of, steam_before_starts
from mpm_core.simulation.dayahead.passes import Cleared


@dataclass(frozen=True, eq=False)
class _Split:
    """One pseudo-unit's schedules, in kilowatts by hour and product."""

    unit: PseudoUnit
    combustion: Integers
    steam: Integers


def with_turbines(run: Run, cleared: Cleared) -> Run:
    """Adds the turbines' schedules to a run, and prices each pseudo-unit from its turbines' buses."""
    market, offers = cleared.final.problem.market, cleared.final.problem.offers
    splits = [_split(regions, cleared) for regions in regions_of(market, offers)]
    if not splits:
        return run
    rows = [row for split in splits for row in _schedule_rows(split, market)]
    prices = run.prices
    for split in splits:
        prices = _with_price(prices, split, market)
    return replace(run, prices=prices, turbine_schedules=pa.Table.from_pylist(rows, runs.TURBINE_SCHEDULES.schema))


def _split(regions: Regions, cleared: Cleared) -> _Split:
    """Energy fills the regions from the bottom, and each class of reserve goes on from there, the fastest first."""
    unit, problem = regions.unit, cleared.final.problem
    kilowatts = np.rint(problem.schedules(cleared.values)[:, unit.trader] * 1000).astype(np.int64)
    reached = kilowatts.cumsum(axis=1).T / 1000 - unit.min_load  # by product and hour
    ramping = steam_before_starts(problem, unit).value(cleared.values)
    steam_reached = np.where(cleared.final.on[:, unit.trader], regions.steam_at(reached), ramping)
    steam = np.diff(np.rint(steam_reached * 1000).astype(np.int64), axis=0, prepend=0).T.clip(0, kilowatts)
    return _Split(unit, kilowatts - steam, steam)


def _schedule_rows(split: _Split, market: Market) -> Iterator[Row]:
    for turbine, kilowatts in ((split.unit.combustion, split.combustion), (split.unit.steam, split.steam)):
        for hour, product in np.argwhere(kilowatts).tolist():
            yield {
                "hour": market.hours[hour],
                "resource": market.names[split.unit.trader],
                "turbine": turbine.name,
                "product": PRODUCTS[product],
                "scheduled_kw": int(kilowatts[hour, product]),
            }


def _with_price(prices: pa.Table, split: _Split, market: Market) -> pa.Table:
    """Weights the turbines' prices by their energy, or by their minimum loads in an hour with none."""
    own_bus, *buses = buses_of(market, split.unit)
    if buses == [own_bus, own_bus]:
        return prices
    weights = np.column_stack([split.combustion[:, 0], split.steam[:, 0]])
    min_loads = [round(turbine.min_load * 1000) for turbine in (split.unit.combustion, split.unit.steam)]
    weights[~weights.any(axis=1)] = min_loads if any(min_loads) else (1, 0)

    def rows_at(location: str) -> Integers:
        """In order of hour."""
        return np.flatnonzero(
            (positions(prices["location"], [location]) == 0) & (positions(prices["product"], [ENERGY]) == 0)
        )

    own = rows_at(market.system.book.resources[split.unit.trader]["pricing_location"])
    at_turbines = np.column_stack([rows_at(market.system.network.buses[bus]) for bus in buses])
    for column in ("lmp_cents", "congestion_cents"):
        cents = integers(prices[column]).copy()
        totals = zip((cents[at_turbines] * weights).sum(axis=1).tolist(), weights.sum(axis=1).tolist(), strict=True)
        cents[own] = [to_cents(Fraction(amount, 100 * kilowatts)) for amount, kilowatts in totals]
        prices = prices.set_column(prices.schema.get_field_index(column), column, [cents])
    return prices
