"""The main files that the day-ahead engine reads and writes, and the lists of all that it does."""

from dataclasses import replace

from mpm_core.dayfolder.tables import cells, trade_and_price_files, unit_detail_files
from mpm_core.dayfolder.tables.declaring import (
    ANY_HOUR,
    ANY_INTERVAL,
    ANY_MARKET,
    BRANCH,
    DIRECTION,
    HOUR,
    MARKET,
    PARTICIPANT,
    PRODUCT,
    RESOURCE,
    ZONE,
    Column,
    Layout,
    commitment_costs,
)

COMMITMENT_OFFERS = commitment_costs("commitment_offers")  # a blank offer is 0
# Ramps are in MW a minute. A blank is no limit.
UNITS = Layout(
    "units",
    key=(RESOURCE,),
    values=(
        *(Column(name, cells.LIMIT, optional=True) for name in ("ramp_up", "ramp_down", "reserve_ramp")),
        *(Column(name, cells.COUNT, optional=True) for name in ("min_run_hours", "min_down_hours", "max_starts")),
        Column("initial_mw", cells.QUANTITY, optional=True),
        Column("initial_hours", cells.COUNT, optional=True),
    ),
    folder="network",
)
ENERGY_LIMITS = Layout(
    "energy_limits",
    key=(Column("limit", cells.NAME), RESOURCE),
    values=(Column("max_mwh", cells.QUANTITY, optional=True), Column("min_mwh", cells.QUANTITY, optional=True)),
    folder="network",
)
CONTINGENCIES = Layout("contingencies", key=(Column("contingency", cells.NAME), BRANCH), folder="network")
INTERCHANGE = Layout(
    "interchange",
    key=(ANY_HOUR,),
    values=(Column("max_rise_mw", cells.QUANTITY), Column("max_fall_mw", cells.QUANTITY)),
    wildcards=("hour",),
    folder="network",
)
NETWORK_FILES = (
    UNITS,
    ENERGY_LIMITS,
    CONTINGENCIES,
    INTERCHANGE,
    *trade_and_price_files.NETWORK_FILES,
    *unit_detail_files.NETWORK_FILES,
)

# What the market, or `mpm clear`, scheduled and committed. Participant and direction are for interties.
SCHEDULES = Layout(
    "schedules",
    key=(
        *(MARKET, HOUR, ANY_INTERVAL),
        replace(PARTICIPANT, optional=True),
        RESOURCE,
        replace(DIRECTION, optional=True),
        PRODUCT,
    ),
    values=(Column("scheduled_mw", cells.QUANTITY),),
    wildcards=("interval",),
)
# A row for each hour in which a committed unit is on.
COMMITMENTS = Layout(
    "commitments",
    key=(HOUR, RESOURCE, replace(ANY_MARKET, sparse=True)),
    values=(Column("pass", cells.PASS, optional=True),),
    wildcards=("market",),
)

# What `mpm clear` needs to find an area's condition, and the global one. An inbound flow is positive, unless it says.
AREA_LIMITS = Layout(
    "area_limits",
    key=(Column("area", cells.NAME), Column("limit", cells.NAME)),  # a branch, or a named constraint
    values=(Column("inbound", cells.choice("positive", "negative", "either"), optional=True, default="positive"),),
    folder="network",
)
REFERENCE_INTERTIES = Layout("reference_interties", key=(ZONE,), folder="network")

FILES = (
    COMMITMENT_OFFERS,
    SCHEDULES,
    COMMITMENTS,
    AREA_LIMITS,
    REFERENCE_INTERTIES,
    *trade_and_price_files.FILES,
    unit_detail_files.TURBINE_SCHEDULES,
)

# The engine's part of the [simulator] table of day.toml.
OPTIONS = tuple(
    Column(name, cell, optional=True, sparse=True)
    for name, cell in (
        ("gap", cells.SHARE),
        ("work_limit", cells.COUNT),
        ("initial_net_import_mw", cells.SIGNED_QUANTITY),
        ("ten_minute_mwh", cells.LIMIT),
        ("thirty_minute_mwh", cells.LIMIT),
        ("energy_limit_price", cells.PENALTY),
        ("interchange_price", cells.PENALTY),
        ("cascade_price", cells.PENALTY),
        *trade_and_price_files.OPTIONS,
    )
)
