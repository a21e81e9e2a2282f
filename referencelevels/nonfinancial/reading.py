"""Reads a file of non-financial levels into versions that are not registered yet."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date

from mpm_core.dayfolder import Problem
from mpm_core.dayfolder.tables.cells import LABELS, Cell, choice
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import RESOURCE, Column, Layout
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.levels import THERMAL_STATES
from mpm_core.levels.non_financial import PARAMETERS
from referencelevels import layouts
from referencequantities import holdings
from referencequantities.layouts import SEASONS, STARTS
from referencequantities.models import Kind, Method, Version
from referencequantities.reading import first_day, numbered_rows

VALUE = Cell(LABELS, lambda text: layouts.exact_number(text, 0, 100_000), may_be_number=True)
LAYOUT = Layout(
    "non_financial_levels",
    key=(
        *(RESOURCE, STARTS, Column("parameter", choice(*PARAMETERS, layouts.ENDED))),
        *(layouts.THERMAL_STATE, Column("season", choice(*SEASONS), optional=True)),
    ),
    values=(Column("value", VALUE, may_be_blank=True),),
)
_PLACE = ("parameter", "thermal_state", "season")


def read(
    name: str, data: bytes, starts: date | None = None, among: Collection[str] | None = None
) -> tuple[list[Version], list[str]]:
    """As `reading.read_versions` of reference quantities."""
    sheet = holdings.read_naming(LAYOUT, name, data, among)
    groups: dict[tuple[str, date], list[Row]] = defaultdict(list)
    for row in numbered_rows(sheet):
        sheet.problems += (Problem(name, message, row["number"], column) for column, message in faults(row))
        if first := first_day(sheet, row, starts):
            groups[row["resource"], first].append(row)
    sheet.require_rows()
    versions = [version(*key, _distinct(sheet, rows)) for key, rows in sorted(groups.items())]
    sheet.require_rows()
    return versions, sheet.unread_warnings() + sheet.warnings()


def faults(row: Row) -> Iterator[tuple[str, str]]:
    """Each with its column."""
    if not (about := PARAMETERS.get(row["parameter"])):
        for column in sorted(row.keys() & {"thermal_state", "season", "value"}):
            yield column, f"must be blank, since {layouts.ENDED} ends all of the resource's non-financial levels"
        return
    if "thermal_state" in row and not about.by_state:
        yield "thermal_state", f"is not used by {row['parameter']}; leave it blank"
    if "value" not in row:
        yield "value", "is blank; give it, or leave the row out"
    elif about.unit == "starts" and not (row["value"].isdigit() and int(row["value"])):
        yield "value", "must be a whole number, and at least 1"


def _distinct(sheet: Sheet, rows: list[Row]) -> list[Row]:
    seen: dict[tuple[object, ...], Row] = {}
    for row in rows:
        if row["parameter"] == layouts.ENDED:
            if rows[1:]:
                message = "ends the levels, so it must be their only row"
                sheet.problems.append(Problem(sheet.file, message, row["number"], "parameter"))
        elif (earlier := seen.setdefault(tuple(map(row.get, _PLACE)), row))["value"] != row["value"]:
            sheet.problems.append(Problem(sheet.file, f"contradicts row {earlier['number']}", row["number"], "value"))
    return list(seen.values())


def version(resource: str, starts: date, rows: Iterable[Row]) -> Version:
    """With no rows, it ends the one before it."""
    stored = [{name: row[name] for name in (*_PLACE, "value") if row.get(name)} for row in sorted(rows, key=_order)]
    method = Method.TABLE if stored else Method.NONE
    return Version(
        kind=Kind.OPERATING,
        resource=resource,
        starts=starts,
        method=method.value,
        rows=stored or [{"parameter": layouts.ENDED}],
    )


def _order(row: Row) -> tuple[int, int, str]:
    state = ("", *THERMAL_STATES).index(row.get("thermal_state", ""))
    return list(PARAMETERS).index(row["parameter"]), state, row.get("season", "")
