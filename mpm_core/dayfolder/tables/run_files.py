"""The files that record an engine's runs: what it adjusted, how nearly it found the least cost, and what changed."""

from dataclasses import replace

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day_ahead_files import SCHEDULES
from mpm_core.dayfolder.tables.declaring import (
    ANY_HOUR,
    HOUR,
    MARKET,
    PRODUCT,
    RESOURCE,
    ZONE,
    Column,
    Layout,
)

RAMP_WIDENED, TIMES_DROPPED, CONTINGENCY_LEFT_OUT = "ramp_widened", "times_dropped", "contingency_left_out"
BUS_CUT_OFF, REFERENCE_MOVED = "bus_cut_off", "reference_moved"
ADJUSTMENT_KEY = (
    Column("kind", cells.choice(RAMP_WIDENED, TIMES_DROPPED, CONTINGENCY_LEFT_OUT, BUS_CUT_OFF, REFERENCE_MOVED)),
    Column("name", cells.NAME),  # of the resource, the contingency or the bus
    ANY_HOUR,
)
WIDENED_BY = Column("widened_by_mw", cells.QUANTITY, optional=True)
COST_AND_GAP = (Column("cost", cells.SIGNED_CHARGE), Column("gap", cells.LIMIT))

# The record of a day's simulations, which is for staff alone. The as-offered simulation has no owner or condition.
_SIMULATION = (Column("owner", cells.NAME, optional=True), Column("condition", cells.NAME, optional=True))
CONFIRMED, TURNED, UNFINISHED = "confirmed", "turned", "unfinished"
# A row for each simulation by an engine that commits units. `recheck` says what came of running it at a tighter gap.
SIMULATED_RUNS = Layout(
    "simulated_runs",
    key=(MARKET, *_SIMULATION),
    values=(
        Column("engine_version", cells.NAME),
        *COST_AND_GAP,
        Column("recheck", cells.choice(CONFIRMED, TURNED, UNFINISHED), optional=True),
        # Where the tighter runs stand, the simulation has an as-offered run of its own.
        *(replace(one, header=f"as_offered_{one.header}", optional=True, sparse=True) for one in COST_AND_GAP),
    ),
)
SIMULATED_ADJUSTMENTS = Layout(
    "simulated_adjustments", key=(MARKET, *_SIMULATION, *ADJUSTMENT_KEY), values=(WIDENED_BY,)
)
# Each day-ahead schedule that a reference simulation changed. Only a committed unit's energy says whether it is on.
SIMULATED_CHANGES = Layout(
    "simulated_changes",
    key=(*_SIMULATION, HOUR, *SCHEDULES.key[3:]),
    values=(
        Column("as_offered_mw", cells.QUANTITY),
        Column("reference_mw", cells.QUANTITY),
        Column("as_offered_on", cells.FLAG, optional=True),
        Column("reference_on", cells.FLAG, optional=True),
    ),
)
# Each day-ahead reference price, as it would be with the as-offered commitments held.
HELD_PRICES = Layout(
    "held_prices",
    key=(*_SIMULATION, HOUR, replace(RESOURCE, optional=True), replace(ZONE, optional=True), PRODUCT),
    values=(Column("held", cells.PRICE),),
)
SIMULATION_RECORD = (SIMULATED_RUNS, SIMULATED_ADJUSTMENTS, SIMULATED_CHANGES, HELD_PRICES)
