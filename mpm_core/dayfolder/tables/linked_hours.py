"""Which days the day-ahead engine clears. Asking loads no solver."""

from mpm_core.dayfolder.tables.day import Day
from mpm_core.dayfolder.tables.engine_files import NEEDING_ENGINE


def links_hours(day: Day) -> bool:
    """Says whether a day has any of the files that make its day-ahead market one problem."""
    return any(len(day.table(file)) for file in NEEDING_ENGINE)
