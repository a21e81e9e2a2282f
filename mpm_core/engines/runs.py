"""What an engine gives for one scenario, and where that is kept."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Protocol

import pyarrow as pa

from mpm_core.dayfolder.tables import (
    cells,
    day_ahead_files,
    layout,
    run_files,
    trade_and_price_files,
    unit_detail_files,
)
from mpm_core.dayfolder.tables.columns import table_fingerprint
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.amounts import megawatts

_PERIOD = (layout.MARKET, layout.HOUR, layout.ANY_INTERVAL)
_ZONE = replace(layout.ZONE, optional=True)  # given only for an intertie

# The columns of `prices.csv`, and the zone, because zones may share a pricing location.
PRICES = Layout("run_prices", key=(*layout.PRICES.key, _ZONE), values=layout.PRICES.values)
# Rows at 0 MW are left out. Participant, zone and direction are for interties.
SCHEDULES = Layout(
    "run_schedules",
    key=(
        *_PERIOD,
        replace(layout.PARTICIPANT, optional=True),
        layout.RESOURCE,
        _ZONE,
        replace(layout.DIRECTION, optional=True),
        layout.PRODUCT,
    ),
    values=(Column("scheduled_mw", cells.QUANTITY),),
)
# What bound, and what was violated.
CONSTRAINTS = Layout(
    "run_constraints",
    key=(*_PERIOD, Column("kind", cells.choice(*layout.CONSTRAINT_KINDS)), Column("name", cells.NAME)),
    values=layout.SIMULATED_CONSTRAINTS.values,
)
# A row for each hour in which a committed unit is on, with the pass that put it on.
COMMITMENTS = Layout("run_commitments", key=(layout.HOUR, layout.RESOURCE), values=day_ahead_files.COMMITMENTS.values)
# What the engine changed in its inputs, or left out, so that the day could be cleared.
ADJUSTMENTS = Layout("run_adjustments", key=run_files.ADJUSTMENT_KEY, values=(run_files.WIDENED_BY,))
# One row, from an engine that commits units.
SUMMARY = Layout("run_summary", key=(), values=run_files.COST_AND_GAP)
VIRTUAL_SCHEDULES = replace(trade_and_price_files.VIRTUAL_SCHEDULES, name="run_virtual_schedules")
TURBINE_SCHEDULES = replace(unit_detail_files.TURBINE_SCHEDULES, name="run_turbine_schedules")
HELD_PRICES = replace(PRICES, name="run_held_prices")
TABLES = {  # by field of a `Run`
    "prices": PRICES,
    "schedules": SCHEDULES,
    "constraints": CONSTRAINTS,
    "commitments": COMMITMENTS,
    "adjustments": ADJUSTMENTS,
    "summary": SUMMARY,
    "virtual_schedules": VIRTUAL_SCHEDULES,
    "turbine_schedules": TURBINE_SCHEDULES,
    "held_prices": HELD_PRICES,
}


@dataclass(frozen=True)
class Identity:
    """Which engine made a run."""

    label: str  # for the `engine` column. A bundle reads back only if `layout.ENGINE` lists it
    version: str  # must change whenever the same inputs may give another run


@dataclass(frozen=True)
class Run:
    """One clearing of a market. A period that has no demand or no offers has no rows."""

    engine: Identity
    prices: pa.Table
    schedules: pa.Table = field(default_factory=lambda: SCHEDULES.empty)
    constraints: pa.Table = field(default_factory=lambda: CONSTRAINTS.empty)
    commitments: pa.Table = field(default_factory=lambda: COMMITMENTS.empty)
    adjustments: pa.Table = field(default_factory=lambda: ADJUSTMENTS.empty)
    summary: pa.Table = field(default_factory=lambda: SUMMARY.empty)
    virtual_schedules: pa.Table = field(default_factory=lambda: VIRTUAL_SCHEDULES.empty)
    turbine_schedules: pa.Table = field(default_factory=lambda: TURBINE_SCHEDULES.empty)
    # The prices with the commitments of the scenario's `start` held, if it wants them and this run departs from those.
    held_prices: pa.Table = field(default_factory=lambda: HELD_PRICES.empty)

    @cached_property
    def fingerprint(self) -> str:
        """Hashes what the run gave."""
        tables = {name: getattr(self, name) for name in TABLES}
        return fingerprint({name: table_fingerprint(table) for name, table in tables.items() if len(table)})


class RunStore(Protocol):
    """Keeps runs under the hash of their inputs, `Engine.key_of`."""

    def get(self, key: str) -> Run | None: ...

    def put(self, key: str, run: Run) -> None: ...


def adjustment_sentence(adjustment: Row) -> str:
    """Words a row of a run's adjustments."""
    name = adjustment["name"]
    if adjustment["kind"] == run_files.RAMP_WIDENED:
        widened = f"{megawatts(adjustment['widened_by_kw'])} MW in hour {adjustment['hour']}"
        return f"{name} had no schedule that kept its ramp limits, so one was widened by {widened}."
    if adjustment["kind"] == run_files.TIMES_DROPPED:
        return (
            f"{name} could not keep both its minimums and its run times, down times and starts, so those were dropped."
        )
    if adjustment["kind"] == run_files.BUS_CUT_OFF:
        return f"The bus {name} is cut off from the main island, so its demand, offers and bids were left out."
    if adjustment["kind"] == run_files.REFERENCE_MOVED:
        return f"The reference bus is cut off from the main island, so {name} took its place."
    return f"The contingency {name} would split the network, so it was left out."
