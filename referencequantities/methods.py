"""The fixed set of methods by which a version gives an hour's MW, before outages."""

import calendar
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.amounts import format_number, megawatts

SUMMER = range(5, 11)  # May to October: detailed design 3.13.2


class Value(NamedTuple):
    kilowatts: int | None  # none is a gap, never zero
    basis: str


class Difference(NamedTuple):
    when: str
    before_kw: int
    after_kw: int


@lru_cache
def mw(kilowatts: int) -> str:
    return f"{format_number(megawatts(kilowatts))} MW"


@lru_cache
def celsius(centidegrees: int) -> str:
    return f"{format_number(Decimal(centidegrees).scaleb(-2))} °C"


@lru_cache
def measured(thousandths: int) -> str:
    return format_number(Decimal(thousandths).scaleb(-3))


def season_of(month: int) -> str:
    return "summer" if month in SUMMER else "winter"


def when(row: Row) -> str:
    """What a row of a table covers, such as "summer, hour 18"."""
    month, hour = row.get("month"), row.get("hour")
    parts = (row.get("season"), month and calendar.month_name[month], hour and f"hour {hour}")
    return ", ".join(filter(None, parts)) or "all hours"


def from_table(rows: Sequence[Row], day: date) -> list[Value]:
    """For each hour, the most specific row: the hour outranks the month, and the month the season."""
    season = season_of(day.month)
    apply = (row for row in rows if row.get("month", day.month) == day.month and row.get("season", season) == season)
    ranked = sorted(apply, key=lambda row: ("month" in row, "season" in row))
    best = {row.get("hour"): Value(row["quantity_kw"], f"The value for {when(row)}") for row in ranked}
    otherwise = best.get(None, Value(None, "The table has no value for this hour"))
    return [best.get(hour, otherwise) for hour in HOURS]


def from_curve(points: Sequence[Row], station: str, centidegrees: int | None) -> Value:
    if centidegrees is None:
        return Value(None, f"No temperature at {station}")
    curve = sorted((point["centidegrees"], point["quantity_kw"]) for point in points)
    return _on_curve(curve, centidegrees, f"{celsius(centidegrees)} at {station}", celsius)


def from_measure(points: Sequence[Row], station: str, thousandths: int | None) -> Value:
    """For a curve on a named measure, such as river flow."""
    measure = points[0]["measure"]
    if thousandths is None:
        return Value(None, f"No {measure} at {station}")
    curve = sorted((point["thousandths"], point["quantity_kw"]) for point in points)
    return _on_curve(curve, thousandths, f"The {measure} at {station} is {measured(thousandths)}", measured)


def _on_curve(curve: Sequence[tuple[int, int]], reading: int, said: str, shown: Callable[[int], str]) -> Value:
    """A straight line between points, rounded down to the kilowatt, and level beyond the ends."""
    for (low, low_kw), (high, high_kw) in pairwise(curve):
        if low < reading < high:
            between = f"between {mw(low_kw)} at {shown(low)} and {mw(high_kw)} at {shown(high)}"
            return Value(low_kw + (high_kw - low_kw) * (reading - low) // (high - low), f"{said}, {between}")
    nearest, kilowatts = min(curve, key=lambda point: abs(point[0] - reading))
    where = "a point of the curve" if nearest == reading else f"beyond the curve's end at {shown(nearest)}"
    return Value(kilowatts, f"{said}, {where}")


def from_series(most_kw: int | None, kilowatts: int | None, source: str = "The hourly series") -> Value:
    if kilowatts is None:
        return Value(None, "No value in the hourly series")
    if most_kw is not None and kilowatts > most_kw:
        return Value(most_kw, f"{source} gives {mw(kilowatts)}, held to the registered maximum")
    return Value(kilowatts, source)


def has_holes(rows: Sequence[Row]) -> bool:
    """Whether a table leaves some hour of the year without a value."""
    return any(value.kilowatts is None for month in range(1, 13) for value in from_table(rows, date(2000, month, 1)))


def differences(before: Sequence[Row], after: Sequence[Row]) -> Iterator[Difference]:
    """The hours of the year to which two tables give different values."""
    for month in range(1, 13):
        day = date(2000, month, 1)
        for hour, old, new in zip(HOURS, from_table(before, day), from_table(after, day), strict=True):
            if old.kilowatts is not None and new.kilowatts is not None and old.kilowatts != new.kilowatts:
                yield Difference(f"hour {hour} in {day:%B}", old.kilowatts, new.kilowatts)
