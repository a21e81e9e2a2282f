"""Works out from a day's day-ahead schedule how the day ends: each resource's output, and the net import."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple, TypedDict

import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import day_ahead_files, layout
from mpm_core.dayfolder.tables.columns import distinct, rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS

LAST_HOUR = HOURS[-1]


class UnitState(TypedDict):
    initial_kw: int
    initial_hours: int | None  # on or off; none for long enough, and for a resource that is always on


class Closing(NamedTuple):
    resources: dict[str, UnitState]
    net_import_kw: int


def of(day: Day, schedules: pa.Table, commitments: pa.Table, hours: Collection[int] | None = None) -> Closing | None:
    """Gives the closing state, or none if the schedule does not reach the last hour.

    `hours` are those that were cleared. Without them, an hour with no day-ahead row at all was not.
    """
    day_ahead = rows_with(schedules, "market", ["DAM"])
    hours = distinct(day_ahead["hour"]) if hours is None else hours
    if LAST_HOUR not in hours:
        return None
    energy = rows_of(rows_with(day_ahead, "product", [ENERGY]))
    inside = [row for row in energy if not row["direction"] and row["scheduled_kw"]]
    last_kw = {row["resource"]: row["scheduled_kw"] for row in inside if row["hour"] == LAST_HOUR}
    committed = [row for row in rows_of(commitments) if row.get("market") != "RTM"]
    hours_on = _hours_by_resource(inside) | _hours_by_resource(committed)
    units = {row["resource"]: row for row in day.rows(day_ahead_files.UNITS)}

    resources = {}
    for resource in day.rows(layout.RESOURCES):
        name = resource["resource"]
        state = UnitState(initial_kw=last_kw.get(name, 0), initial_hours=None)
        if resource["kind"] == "non_quick_start":
            on = hours_on.get(name, set())
            # Only output above 0 says that a unit is on, and one with no minimum load can be on at none.
            state["initial_kw"] = max(state["initial_kw"], 1) if LAST_HOUR in on else 0
            state["initial_hours"] = _hours_as_it_ends(on, hours, units.get(name, {}))
        resources[name] = state
    traded = (row for row in energy if row["direction"] and row["hour"] == LAST_HOUR)
    return Closing(resources, sum(row["scheduled_kw"] * (1 if row["direction"] == "import" else -1) for row in traded))


def _hours_by_resource(rows: list[Row]) -> dict[str, set[int]]:
    hours = defaultdict(set)
    for row in rows:
        hours[row["resource"]].add(row["hour"])
    return dict(hours)


def _hours_as_it_ends(hours_on: Collection[int], cleared: Collection[int], unit: Row) -> int | None:
    """Counts the hours for which a unit has been on, or off, when the day ends.

    The count stops beyond a day and its own run and down times, so a correction does not reach every later day.
    """
    is_on, count = LAST_HOUR in hours_on, 0
    for hour in reversed(HOURS):
        if hour not in cleared or (hour in hours_on) != is_on:
            return count
        count += 1
    if bool(unit.get("initial_kw")) == is_on:
        if unit.get("initial_hours") is None:
            return None
        count += unit["initial_hours"]
    return count if count < max(unit.get("min_run_hours") or 0, unit.get("min_down_hours") or 0) else None
