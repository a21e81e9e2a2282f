"""Reads a file of costs into versions that are not registered yet."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import date

from mpm_core.dayfolder import Problem
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.levels import THERMAL_STATES
from mpm_core.levels.items import ITEMS
from referencelevels import checking, layouts
from referencelevels.checking import Fault
from referencequantities import holdings
from referencequantities.models import Kind, Method, Version
from referencequantities.reading import first_day, numbered_rows

_PLACE = ("fuel", "mode", "item", "quantity_kw", "thermal_state")
_REMARKS = ("note", "comment", "source")  # columns that are for people


def read_costs(
    name: str, data: bytes, starts: date | None = None, among: Collection[str] | None = None
) -> tuple[list[Version], list[str]]:
    """The rows of one resource and start make one version. `starts` serves rows that have none.

    With them comes a warning for each column that is not read. `among` are the only resources that may be named.
    """
    sheet, resources = holdings.read_naming(layouts.COSTS, name, data, among), holdings.resources()
    groups: dict[tuple[str, date], list[Row]] = defaultdict(list)
    for row in numbered_rows(sheet):
        if row["resource"] in resources and (first := first_day(sheet, row, starts)):
            _refuse(sheet, read_value(row, resources[row["resource"]]))
            groups[row["resource"], first].append(row)
    sheet.require_rows()  # what is left of a version with a bad row would only seem to lack it
    made = [version_of(resources[resource], day, rows) for (resource, day), rows in sorted(groups.items())]
    _refuse(sheet, (fault for _, faults in made for fault in faults))
    sheet.require_rows()
    sheet.unread = [heading for heading in sheet.unread if heading.removesuffix("s") not in _REMARKS]
    return [version for version, _ in made], sheet.unread_warnings() + sheet.warnings()


def _refuse(sheet: Sheet, faults: Iterable[Fault]) -> None:
    found = (Problem(sheet.file, fault.message, fault.row["number"], fault.column) for fault in faults)
    sheet.problems += found


def read_value(row: Row, resource: Row) -> list[Fault]:
    """Puts the row's value in the form in which it is stored."""
    if row["item"] == layouts.ENDED:
        return []
    faults = list(checking.of_row(row, resource))
    if "value" not in row:
        return [*faults, Fault(row, "value", "is blank; give it, or leave the row out")]
    try:
        row["value"] = checking.value_of(row["item"], row["value"])
    except ValueError as error:
        faults.append(Fault(row, "value", f"{quoted(row['value'])} {error}"))
    return faults


def version_of(resource: Row, starts: date, rows: list[Row]) -> tuple[Version, list[Fault]]:
    """From rows whose values have been read. Each has its `number`."""
    version = Version(kind=Kind.COSTS, resource=resource["resource"], starts=starts, method=Method.NONE.value)
    if ending := next((row for row in rows if row["item"] == layouts.ENDED), None):
        version.rows = [{"item": layouts.ENDED}]
        return version, [Fault(ending, "item", "ends the costs, so it must be their only row")] if rows[1:] else []
    seen: dict[tuple[object, ...], Row] = {}
    faults = []
    for row in rows:
        if (earlier := seen.setdefault(tuple(map(row.get, _PLACE)), row))["value"] != row["value"]:
            faults.append(Fault(row, "value", f"contradicts row {earlier['number']}"))
    version.method = Method.TABLE.value
    version.rows = [
        {name: row[name] for name in (*_PLACE, "value") if name in row} for row in sorted(seen.values(), key=_order)
    ]
    return version, [*faults, *checking.of_version(list(seen.values()), resource)]


def _order(row: Row) -> tuple[object, ...]:
    state = THERMAL_STATES.index(row.get("thermal_state", "hot"))
    place = (list(ITEMS).index(row["item"]), row.get("quantity_kw", 0), "thermal_state" in row, state)
    return row.get("fuel", ""), row.get("mode", ""), *place
