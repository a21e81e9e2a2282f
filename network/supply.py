"""What the network's registers give a day that has demand."""

from collections.abc import Collection, Iterator, Mapping
from datetime import date

import pyarrow as pa

from market.supply import Supply
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import day_ahead_files, layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.words import counted, first_few
from network import units
from network.standing import FILES, Standing, register_of

MOST_NAMED = 10

# The columns of each file that name something of the day's.
_NAMING = {
    day_ahead_files.UNITS: ("resource",),
    day_ahead_files.ENERGY_LIMITS: ("resource",),
    day_ahead_files.CONTINGENCIES: ("branch",),
    layout.LOCATIONS: ("bus",),
    layout.INTERTIES: ("zone", "bus"),
    layout.SHIFT_FACTORS: ("constraint", "bus"),
    layout.LOSS_FACTORS: ("bus",),
    layout.RESERVE: ("area",),
}
# A day may well do without a resource, a zone or a constraint. To lack one of these is worth a gap.
_MISSED = {"branch": "branch", "bus": "bus", "area": "reserve area"}


def registered_tables(dispatch_day: date) -> Mapping[str, pa.Table]:
    """Gives the tables that the names in an upload's network files are checked against."""
    standing, day = Standing(FILES), Day(dispatch_day)
    for file in FILES:
        day = day.with_rows(file, standing.on(file, dispatch_day))
    return day.tables


def supply(day: Day, standing: Standing) -> Iterator[Supply]:
    """Gives each register's rows for the day, without those that name something which the day lacks."""
    own_units = day.rows(day_ahead_files.UNITS)
    for file in FILES:
        rows, gaps = _fitted(day, file, standing.on(file, day.dispatch_day))
        if not rows and not gaps:
            continue
        source = f"{counted(len(rows), 'row')} from the register “{register_of(file).title}”, as it stood on this day."
        if file is day_ahead_files.UNITS:  # so that only operating data is compared with the upload
            rows = units.with_state_of(own_units, rows)
        yield Supply(file, rows, [source], gaps)
        if not len(day.table(file)):
            day = day.with_rows(file, rows)


def _fitted(day: Day, file: Layout, rows: list[Row]) -> tuple[list[Row], list[str]]:
    gaps = []
    for column in _NAMING.get(file, ()) if rows else ():
        if (known := _known(day, column)) is None:
            continue
        lacking = {row[column] for row in rows} - {None, *known}
        rows = [row for row in rows if row[column] not in lacking]
        if lacking and column in _MISSED:
            gaps.append(
                f"The rows of the register “{register_of(file).title}” for {first_few(sorted(lacking), MOST_NAMED)} "
                f"are left out: there is no such {_MISSED[column]} on this day."
            )
    return rows, gaps


def _known(day: Day, column: str) -> Collection[str] | None:
    """Lists the day's names of one kind. None is for any name: without branches, every name is a bus."""
    if column == "bus":
        branches = day.table(layout.BRANCHES)
        return {*distinct(branches["from_bus"]), *distinct(branches["to_bus"])} or None
    if column == "area":
        return {row["area"] for row in day.rows(layout.AREAS) if row["kind"] == "RESERVE"}
    defining = {
        "resource": layout.RESOURCES,
        "zone": layout.INTERTIE_ZONES,
        "branch": layout.BRANCHES,
        "constraint": layout.CONSTRAINTS,
    }
    return distinct(day.table(defining[column])[column])


def with_options(day: Day, standing: Standing, *, has_own_branches: bool = False) -> tuple[Day, list[str]]:
    """Adds the registered options that the day's own `day.toml` does not set, and lists them."""
    own = next(iter(day.rows(layout.SIMULATOR)), {})
    registered = next(iter(standing.on(layout.SIMULATOR, day.dispatch_day)), {})
    if has_own_branches and registered.get("reference_bus") not in (_known(day, "bus") or ()):
        registered = {**registered, "reference_bus": None}  # it belongs to another network
    unset = (column for column in layout.SIMULATOR.columns if own.get(column.name) is None)
    if not (taken := [column for column in unset if registered.get(column.name) is not None]):
        return day, []
    options = {**own, **{column.name: registered[column.name] for column in taken}}
    return day.with_rows(layout.SIMULATOR, [options]), [column.header for column in taken]
