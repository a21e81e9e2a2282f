"""The day-ahead engine's files for what `units.csv` cannot say of a resource: its ramps, its water and its turbines."""

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.declaring import ANY_HOUR, PRODUCT, RESOURCE, Column, Layout

UPSTREAM, DOWNSTREAM = "upstream", "downstream"
TURBINE = Column("turbine", cells.NAME)

# The energy that a committed unit gives in the hours before it reaches its minimum load.
START_PROFILES = Layout(
    "start_profiles",
    key=(RESOURCE, Column("hours_before", cells.LEAD_HOURS)),
    values=(Column("energy_mwh", cells.QUANTITY), Column("steam_mwh", cells.QUANTITY, optional=True)),
    folder="network",
)
# In MW a minute, for a band of output that begins where the one below it ends.
RAMP_RATES = Layout(
    "ramp_rates",
    key=(RESOURCE, Column("up_to_mw", cells.QUANTITY)),
    values=(Column("ramp_up", cells.LIMIT), Column("ramp_down", cells.LIMIT)),
    folder="network",
)
LOADING_POINTS = Layout(
    "loading_points",
    key=(ANY_HOUR, RESOURCE, Column("product", cells.choice("10S", "30R"))),
    values=(Column("loading_point_mw", cells.QUANTITY),),
    wildcards=("hour",),
    folder="network",
)

HOURLY_OUTPUTS = Layout(
    "hourly_outputs",
    key=(ANY_HOUR, RESOURCE),
    values=(Column("min_output_mw", cells.QUANTITY),),
    wildcards=("hour",),
    folder="network",
)
FORBIDDEN_REGIONS = Layout(
    "forbidden_regions",
    key=(RESOURCE, Column("from_mw", cells.QUANTITY)),
    values=(Column("to_mw", cells.QUANTITY),),
    folder="network",
)
START_INDICATIONS = Layout("start_indications", key=(RESOURCE, Column("start_mw", cells.QUANTITY)), folder="network")
# The rows of one cascade repeat its lag and its ratio.
CASCADES = Layout(
    "cascades",
    key=(Column("cascade", cells.NAME), RESOURCE),
    values=(
        Column("side", cells.choice(UPSTREAM, DOWNSTREAM)),
        Column("lag_hours", cells.COUNT),
        Column("mwh_ratio", cells.LIMIT),
    ),
    folder="network",
)

TURBINES = Layout(
    "turbines",
    key=(TURBINE,),
    values=(
        Column("capacity_mw", cells.QUANTITY),
        Column("min_load_mw", cells.QUANTITY),  # a steam turbine's is with one combustion turbine
        Column("duct_firing_mw", cells.QUANTITY, optional=True),  # part of a steam turbine's capacity
        Column("location", cells.LOCATION, optional=True),  # blank: its pseudo-unit's
    ),
    folder="network",
)
PSEUDO_UNITS = Layout(
    "pseudo_units",
    key=(RESOURCE,),
    values=(
        Column("combustion_turbine", cells.NAME),
        Column("steam_turbine", cells.NAME),
        Column("steam_portion", cells.LIMIT),
        Column("single_cycle", cells.FLAG, optional=True, default=False),
        Column("duct_ten_minute", cells.FLAG, optional=True, default=True),
    ),
    folder="network",
)
TURBINE_LIMITS = Layout(
    "turbine_limits",
    key=(ANY_HOUR, TURBINE),
    values=tuple(Column(name, cells.QUANTITY, optional=True) for name in ("derated_to_mw", "min_mw", "max_mw")),
    wildcards=("hour",),
    folder="network",
)
# What `mpm clear` makes of the pseudo-units' day-ahead schedules. Rows at 0 MW are left out.
TURBINE_SCHEDULES = Layout(
    "turbine_schedules",
    key=(Column("hour", cells.HOUR), RESOURCE, TURBINE, PRODUCT),
    values=(Column("scheduled_mw", cells.QUANTITY),),
)

HYDRO_FILES = (HOURLY_OUTPUTS, FORBIDDEN_REGIONS, START_INDICATIONS, CASCADES)
BY_RESOURCE = (START_PROFILES, RAMP_RATES, LOADING_POINTS, *HYDRO_FILES, PSEUDO_UNITS)
NETWORK_FILES = (*BY_RESOURCE, TURBINES, TURBINE_LIMITS)
