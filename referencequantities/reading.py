"""Reads a file of reference quantities or level curves into versions that are not registered yet."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date

from mpm_core.dayfolder import Problem
from mpm_core.dayfolder.checking import checks
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, MARKETS, Layout
from mpm_core.dayfolder.tables.problems import stop_if_too_many
from mpm_core.dayfolder.text.sheets import Sheet
from referencequantities import holdings, layouts, methods
from referencequantities.kinds import OTHER_KINDS
from referencequantities.models import Kind, Method, Version

LAYOUTS = {Kind.QUANTITY.value: layouts.QUANTITIES, Kind.LEVEL.value: layouts.LEVELS}
_YEARS = range(1900, 3000)
_CELLS = ("season", "month", "hour", "centidegrees", "measure", "thousandths", "quantity_kw", "price_cents")
_HEADERS = {"centidegrees": "temperature_c", "thousandths": "value", "quantity_kw": "quantity_mw"}
_CURVES: dict[str, str] = {Method.TEMPERATURE: "temperature_c", Method.CURVE: "value"}  # and the column of their points
# For each method, the cells that a row needs, and those that it may have besides.
_USES: dict[str, tuple[set[str], set[str]]] = {
    Method.TABLE: ({"quantity_kw"}, {"season", "month", "hour"}),
    Method.TEMPERATURE: ({"centidegrees", "quantity_kw"}, {"station"}),
    Method.CURVE: ({"measure", "thousandths", "quantity_kw"}, {"station"}),
    Method.SERIES: (set(), {"quantity_kw"}),
    Method.NONE: (set(), set()),
}


def layout_of(kind: str) -> Layout:
    return OTHER_KINDS[kind].layout if kind in OTHER_KINDS else LAYOUTS[kind]


def read_versions(
    kind: str, name: str, data: bytes, starts: date | None = None, among: Collection[str] | None = None
) -> tuple[list[Version], list[str]]:
    """The rows of one resource, market, product and start make one version. `starts` serves rows that have none.

    With them comes a warning for each column that is not read, and for each doubtful row. `among` is as for
    `holdings.read_naming`.
    """
    if other := OTHER_KINDS.get(kind):
        return other.read(name, data, starts, among)
    sheet = holdings.read_naming(LAYOUTS[kind], name, data, among)
    if kind == Kind.LEVEL:
        known = holdings.resources()
        loads = [name for name in among or known if known[name]["kind"] == "load"]
        checks.check_prices_rise(sheet, ~(checks.has(sheet, "resource", *loads) & checks.has(sheet, "product", ENERGY)))
    groups: dict[tuple[str, str, date], list[Row]] = defaultdict(list)
    for row in numbered_rows(sheet):
        row.setdefault("method", _implied_method(row).value)
        if kind == Kind.QUANTITY:
            sheet.problems += (Problem(name, message, row["number"], column) for column, message in _faults(row))
        if first := first_day(sheet, row, starts):
            groups[row["resource"], row["product"], first].append(row)
    versions = [
        _version(sheet, kind, market, key[2], rows)
        for key, group in sorted(groups.items())
        for market, rows in _by_market(group).items()
    ]
    sheet.require_rows()
    return versions, sheet.unread_warnings() + sheet.warnings()


def numbered_rows(sheet: Sheet) -> Iterator[Row]:
    """Each row's filled cells, with its `number`. It stops once the caller has added too many problems to the sheet."""
    for number, cells in zip(sheet.rows.tolist(), sheet.table.to_pylist(), strict=True):
        yield {name: value for name, value in cells.items() if value is not None} | {"number": number}
        stop_if_too_many(sheet.file, sheet.problems, number)


def first_day(sheet: Sheet, row: Row, starts: date | None) -> date | None:
    """The row's own, or else the file's. Without a likely one, the row is refused."""
    if not (first := row.get("starts", starts)):
        _refuse(sheet, row, "starts", "is blank; give the first dispatch day here, or for the whole file")
    elif first.year not in _YEARS:
        _refuse(sheet, row, "starts", f"{first} is not a likely date; check its year")
        return None
    return first


def _refuse(sheet: Sheet, row: Row, column: str, message: str) -> None:
    sheet.problems.append(Problem(sheet.file, message, row["number"], column))


def _implied_method(row: Row) -> Method:
    if "centidegrees" in row:
        return Method.TEMPERATURE
    return Method.CURVE if "measure" in row or "thousandths" in row else Method.TABLE


def _faults(row: Row) -> Iterator[tuple[str, str]]:
    needed, allowed = _USES[row["method"]]
    for name in sorted(needed - row.keys()):
        yield _HEADERS.get(name, name), f"is blank, but the {row['method']} method needs it"
    for name in sorted(row.keys() & {*_CELLS, "station"} - needed - allowed):
        yield _HEADERS.get(name, name), f"is not used by the {row['method']} method; leave it blank"
    if row.get("measure") == layouts.TEMPERATURE:
        yield "measure", "is temperature, which has a method of its own; give each point in temperature_c"
    if {"season", "month"} <= row.keys() and methods.season_of(row["month"]) != row["season"]:
        yield "month", f"is not in {row['season']}; summer is May to October"


def _by_market(rows: list[Row]) -> dict[str, list[Row]]:
    """Rows that name no market serve both. As in a day folder, those that name one outrank them."""
    named = {market: [row for row in rows if row.get("market") == market] for market in MARKETS}
    both = [row for row in rows if "market" not in row]
    if len(both) == len(rows):
        return {"": both}
    merged = {}
    for market, own in named.items():
        taken = {_slot(row) for row in own}
        mixes = all(row["method"] == Method.TABLE for row in (*own, *both))
        merged[market] = own + [row for row in both if not own or (mixes and _slot(row) not in taken)]
    return {market: rows for market, rows in merged.items() if rows}


def _slot(row: Row) -> tuple[object, ...]:
    return row.get("season"), row.get("month"), row.get("hour")


def _version(sheet: Sheet, kind: str, market: str, starts: date, rows: list[Row]) -> Version:
    first = rows[0]
    seen: dict[tuple[object, ...], Row] = {}
    naming: dict[str, Row] = {}  # the first row that gives the method, the station and the measure
    for row in rows:
        for name in ("method", "station", "measure"):
            if name in row and (earlier := naming.setdefault(name, row))[name] != row[name]:
                _refuse(sheet, row, name, f"differs from row {earlier['number']}, which is of the same version")
        along = row.get("centidegrees"), row.get("thousandths")
        point = (*_slot(row), *along, row["quantity_kw"] if kind == Kind.LEVEL else None)
        if _cells(earlier := seen.setdefault(point, row)) != _cells(row):
            _refuse(
                sheet, row, "price" if kind == Kind.LEVEL else "quantity_mw", f"contradicts row {earlier['number']}"
            )
    if first["method"] in _CURVES and len(seen) < 2:
        _refuse(sheet, first, _CURVES[first["method"]], "is the curve's only point; it needs at least two")
    station = naming["station"]["station"] if "station" in naming else first["resource"]
    return Version(
        kind=kind,
        resource=first["resource"],
        market=market,
        product=first["product"],
        starts=starts,
        method=first["method"],
        station=station if first["method"] in _CURVES else "",
        rows=in_order(seen.values()),
    )


def _cells(row: Row) -> Row:
    return {name: row[name] for name in _CELLS if name in row}


def in_order(rows: Iterable[Row]) -> list[Row]:
    """As a version holds them, so that equal values are always stored alike."""
    filled = filter(None, map(_cells, rows))
    return sorted(filled, key=lambda cells: [(name in cells, cells.get(name)) for name in _CELLS])
