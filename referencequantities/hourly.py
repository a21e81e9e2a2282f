"""Temperatures, other measurements and hourly series, kept by day. An import replaces only the values that it names."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from operator import itemgetter
from typing import Any

import pyarrow as pa

from accounts.models import Role, User
from accounts.roles import require
from market import archive
from market.models import DispatchDay, StoredTable
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.checking.checks import has
from mpm_core.dayfolder.tables.columns import distinct, grouped, rows_of, rows_with, values_of
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.problems import suggestion
from mpm_core.dayfolder.text.sheets import Sheet, read_sheet
from mpm_core.words import counted, first_few
from records import events, files
from records.refusal import Doubted, Refused
from referencequantities import climate, holdings, layouts, outcomes
from referencequantities.models import HourlyDay, Import, Method, Version
from ui.formatting import long_date

IMPORTED = events.Verb("hourly_values.imported", "{title}: {summary}")
LAYOUTS = {one.name: one for one in (layouts.TEMPERATURES, layouts.MEASUREMENTS, layouts.SERIES)}
TITLES = {
    layouts.TEMPERATURES.name: "Temperatures",
    layouts.MEASUREMENTS.name: "Measurements",
    layouts.SERIES.name: "Hourly series",
}
MOST_NAMED = 10
MOST_DAYS = 1100  # each is a file to write


def held(layout: Layout, first: date, last: date) -> dict[date, StoredTable]:
    days = HourlyDay.objects.filter(name=layout.name, day__range=(first, last)).select_related("table__file")
    return {one.day: one.table for one in days}


def between(layout: Layout, first: date, last: date) -> pa.Table:
    tables = [archive.read_table(table) for _, table in sorted(held(layout, first, last).items())]
    return pa.concat_tables(tables) if tables else layout.schema.empty_table()


def values_on(layout: Layout, day: date) -> dict[tuple[Any, ...], int | None]:
    """By the file's key, without the day."""
    table = between(layout, day, day).drop_columns("dispatch_day")
    return {row[:-1]: row[-1] for row in zip(*map(values_of, table.columns), strict=True)}


def import_values(user: User, layout: Layout, file: tuple[str, bytes], is_right: bool = True) -> Import:
    """What looks like a mistake goes into the summary if the file `is_right`, and stops the import otherwise."""
    require(user, Role.ANALYST)
    try:
        sheet = _read(layout, *file)
    except BadInput:
        if layout is layouts.SERIES or not (header := climate.header_of(*file)):
            raise
        tables, doubts = climate.read(*file, header)
        doubts += _unused(tables[layouts.TEMPERATURES])
        return import_tables(user, "Temperatures and humidity", tables, file, doubts, is_right)
    doubts = [*sheet.unread_warnings(), *sheet.warnings(), *_DOUBTS[layout.name](sheet.table)]
    return import_tables(user, TITLES[layout.name], {layout: sheet.table}, file, doubts, is_right)


def import_tables(
    user: User,
    title: str,
    tables: Mapping[Layout, pa.Table],
    file: tuple[str, bytes],
    doubts: Sequence[str] = (),
    is_right: bool = True,
) -> Import:
    """Imports all that was read from one file, or none of it. The tables are checked, and one has rows."""
    require(user, Role.ANALYST)
    days = sorted({day for table in tables.values() for day in distinct(table["dispatch_day"])})
    if len(days) > MOST_DAYS:
        raise BadInput([Problem(file[0], f"covers more than {MOST_DAYS:,} days; import it in parts")])
    before = {layout: held(layout, days[0], days[-1]) for layout in tables}
    doubts = [*doubts, *(one for layout in tables for one in _removals(layout, tables[layout], before[layout]))]
    if doubts and not is_right:
        raise Doubted(*doubts)
    staged = [(layout, *one) for layout in tables for one in _changed(layout, tables[layout], before[layout])]
    changed, count = {day for _, day, _ in staged}, sum(map(len, tables.values()))
    period = " to ".join(map(long_date, sorted({days[0], days[-1]})))
    summary = " ".join([f"Values: {count:,}, for {period}. Days changed: {len(changed):,}.", *doubts])
    with events.writing():
        if any(held(layout, days[0], days[-1]) != before[layout] for layout in tables):
            raise Refused("Someone has just imported values for these days too. Import the file again.")
        original = files.store(*file)
        cause = outcomes.begin(title, summary, by=user, file=original)
        HourlyDay.objects.bulk_create(
            HourlyDay(name=layout.name, day=day, table=stored, source=cause) for layout, day, stored in staged
        )
        loaded = DispatchDay.objects.filter(date__in=changed)
        archive.raise_revision(loaded)
        outcomes.watch(cause, loaded.values_list("date", flat=True))
        events.record(user, IMPORTED, cause, title=cause.title, summary=summary, sha256=original.sha256)
    return cause


def _read(layout: Layout, name: str, data: bytes) -> Sheet:
    sheet = holdings.read_naming(layout, name, data) if layout is layouts.SERIES else read_sheet(name, data, layout)
    if layout is layouts.MEASUREMENTS:
        is_temperature = has(sheet, "measure", layouts.TEMPERATURE)
        sheet.refuse(
            is_temperature, "measure", lambda _: "is temperature, which has a file of its own; import it there"
        )
    sheet.require_rows()
    return sheet


def _changed(layout: Layout, table: pa.Table, before: dict[date, StoredTable]) -> Iterator[tuple[date, StoredTable]]:
    key = [column.name for column in layout.key]
    for day in distinct(table["dispatch_day"]):
        rows = rows_with(table, "dispatch_day", [day])
        if day in before:
            both = pa.concat_tables([rows, archive.read_table(before[day])]).unify_dictionaries().combine_chunks()
            if len(grouped(both, both.column_names)[0]) == before[day].rows:
                continue
            rows = both.take(grouped(both, key)[0])
        yield day, archive.store_table(layout.name, rows)


def _removals(layout: Layout, table: pa.Table, before: dict[date, StoredTable]) -> Iterator[str]:
    """A blank may be only a hole in the file's source, but it takes away the value that is held."""
    value, key = layout.values[0].name, itemgetter(*(column.name for column in layout.key))
    blanks = table.filter(table[value].is_null())
    removed = []
    for day in sorted(before.keys() & set(distinct(blanks["dispatch_day"]))):
        filled = {key(row) for row in archive.read_table(before[day]).to_pylist() if row[value] is not None}
        removed += [row for row in rows_with(blanks, "dispatch_day", [day]).to_pylist() if key(row) in filled]
    if removed:
        first = removed[0]
        where = f"{first[layout.key[0].name]} in hour {first['hour']} of {long_date(first['dispatch_day'])}"
        yield f"Blank cells remove {counted(len(removed), 'held value')}, starting with {where}."


def _unused(table: pa.Table) -> Iterator[str]:
    """A misspelt station would otherwise pass in silence."""
    curves = Version.objects.filter(method=Method.TEMPERATURE)
    used = {station.upper() for station in curves.values_list("station", flat=True)}
    if unused := [station for station in distinct(table["station"]) if station not in used]:
        near = suggestion(unused[0], used, cutoff=0.75) if len(unused) == 1 else ""
        yield f"No registered curve uses the station {first_few(unused, MOST_NAMED)}{near or '.'}"


def _doubts_of_series(table: pa.Table) -> Iterator[str]:
    """No approver sees a series, and one in kilowatts would be charged on."""
    known, used = holdings.resources(), Version.objects.filter(method=Method.SERIES).values_list("resource", flat=True)
    peaks = table.group_by("resource").aggregate([("quantity_kw", "max")]).to_pylist()
    above = [one["resource"] for one in peaks if (one["quantity_kw_max"] or 0) > known[one["resource"]]["capacity_kw"]]
    if above:
        yield f"Some are above the capacity of {first_few(sorted(above), MOST_NAMED)}."
    if unused := sorted(set(distinct(table["resource"])) - set(used)):
        yield f"No registered version uses the series of {first_few(unused, MOST_NAMED)}."


def _unfollowed(table: pa.Table) -> Iterator[str]:
    """A misspelt measure or station would otherwise pass in silence."""
    curves = Version.objects.filter(method=Method.CURVE)
    used = {f"{version.measure} at {version.station.upper()}" for version in curves}
    pairs = rows_of(table.take(grouped(table, ["measure", "station"])[0]))
    if unused := sorted({f"{row['measure']} at {row['station']}" for row in pairs} - used):
        near = suggestion(unused[0], used, cutoff=0.75) if len(unused) == 1 else ""
        yield f"No registered curve follows the {first_few(unused, MOST_NAMED)}{near or '.'}"


_DOUBTS = {
    layouts.TEMPERATURES.name: _unused,
    layouts.MEASUREMENTS.name: _unfollowed,
    layouts.SERIES.name: _doubts_of_series,
}
