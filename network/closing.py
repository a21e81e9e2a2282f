"""Works out from a day's day-ahead schedule how the day ends: each resource's output, and the net import."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple, NotRequired, TypedDict

import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import UNITS
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS
from network import units

LAST_HOUR = HOURS[-1]


class UnitState(TypedDict):
    initial_kw: int
    initial_hours: int | None  # on or off; none for long enough, and for a resource that is always on
    or_longer: bool  # what is on record does not reach back to its last start or stop
    is_guess: NotRequired[bool]  # a guess at how an earlier day began may have decided it


class Closing(NamedTuple):
    resources: dict[str, UnitState]
    net_import_kw: int


def of(day: Day, schedules: pa.Table, commitments: pa.Table, hours: Collection[int] | None = None) -> Closing | None:
    """Gives the closing state, or none if the schedule does not reach the last hour.

    `hours` are those that were cleared. Without them, they are those in which one of Ontario's resources has energy:
    a file of only the interties' schedules, or of reserve, does not say that every unit was off.
    """
    energy = rows_of(rows_with(rows_with(schedules, "market", ["DAM"]), "product", [ENERGY]))
    inside = [row for row in energy if not row["direction"] and row["scheduled_kw"]]
    hours = {row["hour"] for row in inside} if hours is None else hours
    if LAST_HOUR not in hours:
        return None
    last_kw = {row["resource"]: row["scheduled_kw"] for row in inside if row["hour"] == LAST_HOUR}
    committed = [row for row in rows_of(commitments) if row.get("market") != "RTM"]
    hours_on = _hours_by_resource(inside) | _hours_by_resource(committed)
    unit_rows = day.rows(UNITS)
    began = {row["resource"]: row for row in unit_rows} if units.gives_state(unit_rows) else {}

    resources = {}
    for resource in day.rows(layout.RESOURCES):
        name = resource["resource"]
        kw, hours_so, or_longer = last_kw.get(name, 0), None, False
        if resource["kind"] == "non_quick_start":
            on = hours_on.get(name, set())
            # Only output above 0 says that a unit is on, and one with no minimum load can be on at none.
            kw = max(kw, 1) if LAST_HOUR in on else 0
            hours_so, or_longer = _hours_as_it_ends(on, hours, began.get(name))
        resources[name] = UnitState(initial_kw=kw, initial_hours=hours_so, or_longer=or_longer)
    traded = (row for row in energy if row["direction"] and row["hour"] == LAST_HOUR)
    return Closing(resources, sum(row["scheduled_kw"] * (1 if row["direction"] == "import" else -1) for row in traded))


def _hours_by_resource(rows: list[Row]) -> dict[str, set[int]]:
    hours = defaultdict(set)
    for row in rows:
        hours[row["resource"]].add(row["hour"])
    return dict(hours)


def _hours_as_it_ends(
    hours_on: Collection[int], cleared: Collection[int], began: Row | None
) -> tuple[int | None, bool]:
    """Counts the hours for which a unit has been on, or off, when the day ends, and says if it may have been longer.

    `began` has the unit's initial state, if that is known.
    """
    is_on = LAST_HOUR in hours_on
    for count, hour in enumerate(reversed(HOURS)):
        if hour not in cleared:
            return count, True
        if (hour in hours_on) != is_on:
            return count, False
    if began is None:
        return len(HOURS), True
    if bool(began["initial_kw"]) != is_on:
        return len(HOURS), False
    return (None if began["initial_hours"] is None else len(HOURS) + began["initial_hours"]), False
