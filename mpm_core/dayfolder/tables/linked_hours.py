"""Which days the day-ahead engine clears. Asking loads no solver."""

from mpm_core.dayfolder.tables import trade_and_price_files, unit_detail_files
from mpm_core.dayfolder.tables.day import Day
from mpm_core.dayfolder.tables.day_ahead_files import ENERGY_LIMITS, INTERCHANGE, UNITS

MAIN_LINKING_FILES = (UNITS, ENERGY_LIMITS, INTERCHANGE)  # the site has a register for each
# The hourly simulator would pass over all of these.
LINKING_FILES = (
    *MAIN_LINKING_FILES,
    trade_and_price_files.VIRTUAL_OFFERS,
    trade_and_price_files.DEMAND_RESPONSE,
    trade_and_price_files.PENALTY_CURVES,
    *unit_detail_files.BY_RESOURCE,
)


def links_hours(day: Day) -> bool:
    """Says whether a day has a row in any of the files that make its day-ahead market one problem."""
    return any(len(day.table(file)) for file in LINKING_FILES)
