"""Reads start profiles and hydro's rules into arrays whose last axis is the traders."""

from collections import defaultdict

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Mask
from mpm_core.dayfolder.tables.day_ahead_files import UNITS
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.tables.unit_detail_files import FORBIDDEN_REGIONS, HOURLY_OUTPUTS, START_PROFILES
from mpm_core.simulation.dayahead.market import Market
from mpm_core.simulation.network import SimulationError


def listed(market: Market, file: Layout, column: str) -> Floats:
    """Gives each trader's MW in one column, a row of the file to each place on the first axis, in order of key.

    NaN stands for a blank, and fills up the shorter lists.
    """
    by_trader = defaultdict(list)
    for row in sorted(market.day.rows(file), key=lambda row: [row[key.name] for key in file.key]):
        by_trader[market.trader_of[row["resource"]]].append(np.nan if row[column] is None else row[column] / 1000)
    found = np.full((max(map(len, by_trader.values()), default=0), len(market.names)), np.nan)
    for trader, values in by_trader.items():
        found[: len(values), trader] = values
    return found


def hourly_mw(market: Market, file: Layout, column: str, **only: str) -> Floats:
    """Gives a column's MW by hour and trader, and 0 where no row reaches. `only` picks the rows by other columns."""
    axes: Axes = {"hour": market.hours, "resource": market.resources, **{name: [value] for name, value in only.items()}}
    (kilowatts,) = spread([market.day.table(file)], file, axes, [column])
    return market.by_trader(np.maximum(kilowatts.reshape(kilowatts.shape[:2]), 0) / 1000)


def require_committed(market: Market, file: Layout, is_committed: Mask) -> None:
    """Refuses a row that would go unused, because its resource is always on."""
    for name in sorted({row["resource"] for row in market.day.rows(file)}):
        if not is_committed[market.trader_of[name]]:
            message = f"{quoted(name)} is not a committed unit: that takes a non_quick_start resource in {UNITS.path}"
            raise SimulationError(file.path, message)


def start_profiles_of(market: Market, min_load: Floats) -> Floats:
    """Gives the MWh in each hour before a start, the nearest first."""
    profiles = listed(market, START_PROFILES, "energy_kwh")
    for hours, trader in np.argwhere(profiles > min_load + 1e-6).tolist():
        raise SimulationError(
            START_PROFILES.path,
            f"{profiles[hours, trader]:g} MWh for {quoted(market.names[trader])}, at hours_before {hours + 1}, "
            f"is above the minimum load of {min_load[trader]:g} MW that it is ramping to",
        )
    return profiles


def check_minimums_allowed(market: Market, *, least: Floats, room: Floats, min_output: Floats) -> None:
    """Refuses an hour in which hydro's rules forbid every output from a resource's minimum to the top of its offer."""
    lowest = np.where(least > 0, np.maximum(least, min_output), 0)
    _refuse_above(market, HOURLY_OUTPUTS, lowest=lowest, least=least, room=room)
    regions = (listed(market, FORBIDDEN_REGIONS, column) for column in ("from_kw", "to_kw"))
    for low, high in zip(*regions, strict=True):
        lowest = np.where((low < lowest) & (lowest < high), high, lowest)
    _refuse_above(market, FORBIDDEN_REGIONS, lowest=lowest, least=least, room=room)


def _refuse_above(market: Market, file: Layout, *, lowest: Floats, least: Floats, room: Floats) -> None:
    for hour, trader in np.argwhere(lowest > room).tolist():
        raise SimulationError(
            file.path,
            f"{quoted(market.names[trader])} has no schedule in hour {market.hours[hour]}: the least that it may give "
            f"to meet its minimum of {least[hour, trader]:g} MW is {lowest[hour, trader]:g} MW, but it offers only "
            f"{room[hour, trader]:g} MW",
        )
