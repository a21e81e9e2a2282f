"""The names in a day's tables."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import pyarrow as pa

from market import archive
from market.models import StoredTable
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.layout import CONTROL_ENTITY, PARTICIPANT, Column, Layout

COLUMNS = (PARTICIPANT, CONTROL_ENTITY)
NAMING = tuple(file for file in layout.FILES if any(column in file.columns for column in COLUMNS))
OF_TRADERS = tuple(file for file in NAMING if PARTICIPANT in file.columns and file is not layout.RESOURCES)

_read: dict[tuple[str, str], frozenset[str]] = {}  # by fingerprint and column, so it is never out of date


def names_in(tables: Iterable[StoredTable], columns: Iterable[Column] = COLUMNS) -> set[str]:
    """Slow the first time that a table is asked about, so do that outside the write lock."""
    found: set[str] = set()
    for stored in tables:
        if any((stored.fingerprint, column.name) not in _read for column in COLUMNS):
            table = archive.read_table(stored)
            for name in (column.name for column in COLUMNS):
                _read[stored.fingerprint, name] = frozenset(distinct(table[name]) if name in table.column_names else ())
        found = found.union(*(_read[stored.fingerprint, column.name] for column in columns))
    return found


def respelt(day: Day, files: Iterable[Layout], column: Column, names: Mapping[str, str]) -> Day:
    """The day with each of `names` replaced in that column of those files."""
    tables = dict(day.tables)
    for file in files:
        if not len(table := day.table(file)) or all(names.get(one, one) == one for one in distinct(table[column.name])):
            continue
        held = table[column.name].combine_chunks()
        spelt = pa.array([names.get(one, one) for one in held.dictionary.to_pylist()], pa.string())
        cells = spelt.take(held.indices).dictionary_encode().cast(held.type)
        tables[file.name] = table.set_column(table.column_names.index(column.name), column.name, cells)
    return replace(day, tables=tables)
