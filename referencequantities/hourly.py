"""Temperatures and hourly series, kept by day. An import replaces the values that it names, and keeps the rest."""

from collections.abc import Iterator
from datetime import date
from operator import itemgetter
from typing import Any

import pyarrow as pa

from accounts.models import Role, User
from accounts.roles import require
from market import archive
from market.models import DispatchDay, StoredTable
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.tables.columns import distinct, grouped, rows_with, values_of
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.problems import suggestion
from mpm_core.dayfolder.text.sheets import Sheet, read_sheet
from mpm_core.words import counted, first_few
from records import events, files
from records.refusal import Doubted, Refused
from referencequantities import holdings, layouts, outcomes
from referencequantities.models import HourlyDay, Import, Method, Version
from ui.formatting import long_date

IMPORTED = events.Verb("hourly_values.imported", "{title}: {summary}")
LAYOUTS = {one.name: one for one in (layouts.TEMPERATURES, layouts.SERIES)}
TITLES = {layouts.TEMPERATURES.name: "Temperatures", layouts.SERIES.name: "Hourly series"}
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
    table = (sheet := _read(layout, *file)).table
    doubts = sheet.unread_warnings() + sheet.warnings()
    doubts += _doubts_of_series(table) if layout is layouts.SERIES else _unused(table)
    days = sorted(distinct(table["dispatch_day"]))
    before = held(layout, days[0], days[-1])
    doubts += _removals(layout, table, before)
    if doubts and not is_right:
        raise Doubted(*doubts)
    staged = dict(_changed(layout, table, before))
    period = " to ".join(map(long_date, sorted({days[0], days[-1]})))
    summary = " ".join([f"Values: {len(table):,}, for {period}. Days changed: {len(staged):,}.", *doubts])
    with events.writing():
        if held(layout, days[0], days[-1]) != before:
            raise Refused("Someone has just imported values for these days too. Import the file again.")
        original = files.store(*file)
        cause = outcomes.begin(TITLES[layout.name], summary, by=user, file=original)
        HourlyDay.objects.bulk_create(
            HourlyDay(name=layout.name, day=day, table=stored, source=cause) for day, stored in staged.items()
        )
        loaded = DispatchDay.objects.filter(date__in=staged)
        archive.raise_revision(loaded)
        outcomes.watch(cause, loaded.values_list("date", flat=True))
        events.record(user, IMPORTED, cause, title=cause.title, summary=summary, sha256=original.sha256)
    return cause


def _read(layout: Layout, name: str, data: bytes) -> Sheet:
    sheet = holdings.read_naming(layout, name, data) if layout is layouts.SERIES else read_sheet(name, data, layout)
    sheet.require_rows()
    if len(distinct(sheet.table["dispatch_day"])) > MOST_DAYS:
        raise BadInput([Problem(name, f"covers more than {MOST_DAYS:,} days; import it in parts")])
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
    used = {station.upper() for station in Version.objects.values_list("station", flat=True) if station}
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
