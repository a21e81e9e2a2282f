"""The files of the claims that follow mitigation. They are public, as all of a day folder is."""

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.declaring import HOUR, MARKET, PRICE, QUANTITY, RESOURCE, Column, Layout
from mpm_core.dayfolder.tables.mitigation_files import RESOURCE_PAYMENTS


def _energy_levels(name: str, *others: Column) -> Layout:
    arithmetic = Column("arithmetic", cells.TEXT, optional=True)  # how the level was worked out, for a notice to print
    return Layout(name, key=(MARKET, HOUR, RESOURCE, QUANTITY), values=(PRICE, arithmetic, *others))


def _decided(name: str) -> Layout:
    return Layout(name, key=(RESOURCE,), values=(Column("amount", cells.SIGNED_CHARGE),))


# The hours in which levels rested on the dearer fuel, with the cheaper fuel's two commitment levels.
# The `marginal_` columns are for a unit whose usual levels are at average cost.
DEARER_FUEL = Layout(
    "dearer_fuel",
    key=(MARKET, HOUR, RESOURCE),
    values=(
        Column("fuel", cells.NAME),
        Column("cheaper_fuel", cells.NAME, optional=True),
        Column("start_up", cells.PRICE, optional=True),
        Column("speed_no_load", cells.PRICE, optional=True),
        Column("marginal_start_up", cells.PRICE, optional=True),
        Column("marginal_speed_no_load", cells.PRICE, optional=True),
    ),
)
CHEAPER_FUEL_LEVELS = _energy_levels("cheaper_fuel_levels", Column("marginal_price", cells.PRICE, optional=True))
# The hours for which a higher cost is claimed, and their levels as worked out again.
COST_CLAIMS = Layout("cost_claims", key=(MARKET, HOUR, RESOURCE))
RECOVERY_LEVELS = _energy_levels("recovery_levels")

MAKE_WHOLE_DECIDED = _decided("make_whole_decided_amounts")
DEARER_FUEL_DECIDED = _decided("dearer_fuel_decided_amounts")
COST_RECOVERY_DECIDED = _decided("cost_recovery_decided_amounts")
ATTESTED_MULTIPLIERS = Layout("attested_multipliers", key=(RESOURCE,), values=(Column("multiplier", cells.MULTIPLIER),))

CALLING_FOR_CASES = (RESOURCE_PAYMENTS, DEARER_FUEL, COST_CLAIMS)  # a day with none has none of the three
FILES = (DEARER_FUEL, CHEAPER_FUEL_LEVELS)
# These come from casework, so they belong in a bundle and never in market data.
BUNDLE_FILES = (
    *(COST_CLAIMS, RECOVERY_LEVELS, ATTESTED_MULTIPLIERS),
    *(MAKE_WHOLE_DECIDED, DEARER_FUEL_DECIDED, COST_RECOVERY_DECIDED),
)
