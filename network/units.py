"""Tells a unit's operating data, which is registered, from its initial state, which belongs to one day."""

from collections.abc import Iterable, Sequence

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import UNITS

INITIAL_STATE = tuple(column for column in UNITS.values if column.header.startswith("initial_"))
OPERATING_DATA = tuple(column for column in UNITS.values if column not in INITIAL_STATE)


def gives_state(rows: Iterable[Row]) -> bool:
    return any(row.get(column.name) is not None for row in rows for column in INITIAL_STATE)


def gives_only_state(rows: Sequence[Row]) -> bool:
    """Says whether a `units.csv` has initial states and nothing else, and so leaves the rest to the register."""
    return gives_state(rows) and all(row.get(column.name) is None for row in rows for column in OPERATING_DATA)


def with_state_of(own: Iterable[Row], registered: Iterable[Row]) -> list[Row]:
    """Gives the registered rows, each with the initial state that the day's own file has for it."""
    states = {row["resource"]: {column.name: row.get(column.name) for column in INITIAL_STATE} for row in own}
    return [{**row, **states.get(row["resource"], {})} for row in registered]


def in_use(own: Sequence[Row], registered: Sequence[Row]) -> list[Row]:
    """Gives the rows that a day is cleared with, from its own `units.csv` and the register's rows for it."""
    if own and not gives_only_state(own):
        return list(own)
    listed = {row["resource"] for row in registered}
    return [*with_state_of(own, registered), *(row for row in own if row["resource"] not in listed)]
