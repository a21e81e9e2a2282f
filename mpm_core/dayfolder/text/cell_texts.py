"""A table's values as the text of a cell, for files and messages alike."""

from datetime import datetime
from typing import Any

from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.layout import Column
from mpm_core.rulebook.amounts import dollars, megawatts


def cell_text(column: Column, value: Any) -> str:
    """Writes a value as its column reads it: cents as dollars, kilowatts as MW, and a blank as nothing."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return value.astimezone(MARKET_TIME).replace(tzinfo=None).isoformat(" ", "seconds").removesuffix(":00")
    if column.cell.decimals:
        return str(megawatts(value) if column.cell.decimals == 3 else dollars(value))
    return str(value)
