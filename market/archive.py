"""The archive of days. Market data is kept as immutable Parquet files, and the database holds only their index."""

from collections.abc import Collection, Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet
from django.db.models import QuerySet

from market.models import DayVersion, DispatchDay, Participant, StoredTable, Upload
from market.models.days import LAST_CHANGE
from market.names import aliases
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import group_numbers, table_fingerprint
from mpm_core.dayfolder.tables.mitigation_files import OVERLAYS
from mpm_core.rulebook.settings import Settings
from records import events, files
from records.plugins import Hook
from records.remembering import remembered

REVISION_RAISED: Hook[[], None] = Hook()  # some days need to be assessed again
VERSION_ADDED: Hook[[DayVersion], None] = Hook()  # in the transaction that loads it

LOADED = events.Verb("day.loaded", "Loaded version {version} of the market data")
SETTINGS = "settings"
FEW_ROWS = 10_000  # threads cost more than they save on a table of fewer
PRICE_FILES = layout.PRICE_FILES
SIMULATED_FILES = (layout.SIMULATED_PRICES, layout.INTERTIE_SIMULATED_PRICES, layout.MAKE_WHOLE_PAYMENTS)
_KEPT_IF_EMPTY = {file.name for file in OVERLAYS}


def store_table(name: str, table: pa.Table, fingerprint: str = "") -> StoredTable:
    """Slow, so call it outside the write lock. A table that nothing ends up using does no harm."""
    fingerprint = fingerprint or table_fingerprint(table)
    if held := StoredTable.objects.filter(name=name, fingerprint=fingerprint).first():
        return held
    return _store_new(name, table, fingerprint)


def store_tables(day: Day, known: Mapping[str, str] | None = None) -> list[StoredTable]:
    """Stores the tables that say something. `known` holds the day's `fingerprints`, if the caller has them."""
    known = known or fingerprints(day)
    alike = StoredTable.objects.filter(name__in=known, fingerprint__in=known.values()).order_by("-pk")
    held = {(table.name, table.fingerprint): table for table in alike}
    return [held.get((name, one)) or _store_new(name, day.tables[name], one) for name, one in known.items()]


def _store_new(name: str, table: pa.Table, fingerprint: str) -> StoredTable:
    sink = pa.BufferOutputStream()
    pyarrow.parquet.write_table(table, sink, compression="zstd")
    file = files.store(f"{name}.parquet", sink.getvalue().to_pybytes())
    return StoredTable.objects.create(name=name, fingerprint=fingerprint, rows=len(table), file=file)


@remembered()  # a stored table never changes
def read_table(stored: StoredTable) -> pa.Table:
    file = pyarrow.parquet.ParquetFile(pa.BufferReader(stored.file.read()))
    return file.read(use_threads=stored.rows > FEW_ROWS).combine_chunks()


def restore(dispatch_day: date, settings: dict[str, Any], tables: QuerySet[StoredTable]) -> Day:
    values: dict[str, Any] = {
        name: Decimal(value) if isinstance(value, str) else value for name, value in settings.items()
    }
    read = {table.name: read_table(table) for table in tables.select_related("file")}
    return Day(dispatch_day, Settings(**values), read)


def as_uploaded(version: DayVersion) -> Day:
    return restore(version.day_id, version.settings, version.tables.all())


def current_version(dispatch_day: date) -> DayVersion | None:
    return DayVersion.objects.filter(day=dispatch_day).last()


def fingerprints(day: Day, *only: str) -> dict[str, str]:
    """Hashes each table that says something, or only those that are named."""
    wanted = ((name, table) for name, table in day.tables.items() if name in (only or day.tables))
    return {name: table_fingerprint(table) for name, table in wanted if len(table) or name in _KEPT_IF_EMPTY}


def changed_tables(day: Day, after: Mapping[str, str], version: DayVersion | None) -> list[str]:
    """`after` holds the day's `fingerprints`."""
    before = dict(version.tables.values_list("name", "fingerprint")) if version else {}
    changed = sorted(name for name in before.keys() | after.keys() if before.get(name) != after.get(name))
    return changed + ([SETTINGS] if version and plain(day.settings) != version.settings else [])


def corrects(day: Day, version: DayVersion, changed: Collection[str]) -> bool:
    """Whether the day restates the version's market data, and does not just add tables or prices to it."""
    prices, simulated = ({file.name for file in files} for files in (PRICE_FILES, SIMULATED_FILES))
    restated = list(version.tables.filter(name__in=changed).exclude(name__in=simulated))
    if SETTINGS in changed or any(table.name not in prices or table.name not in day.tables for table in restated):
        return True
    return not all(is_within(read_table(table), day.tables[table.name]) for table in restated)


def is_within(part: pa.Table, whole: pa.Table) -> bool:
    """Whether every row of the one is a row of the other."""
    rows = group_numbers(pa.concat_tables([part.cast(whole.schema), whole]).combine_chunks(), whole.column_names)
    return bool(np.isin(rows[: len(part)], rows[len(part) :]).all())


def comes_with(version: DayVersion, file: layout.Layout) -> bool:
    """Whether the version's upload vouched for this file of simulated prices.

    Sending a whole folder again, with only more prices in it, vouches for nothing anew.
    """
    if file.name in version.changed:
        return True
    is_given = version.files.filter(upload=version.upload_id, slot=file.file).exists()
    only_prices = {one.name for one in (*PRICE_FILES, *SIMULATED_FILES)}.issuperset(version.changed)
    return is_given and (version.is_correction or not only_prices)


def new_participants(day: Day) -> list[str]:
    columns = (day.table(file)["participant"] for file in layout.NAMING_HOLDERS)
    current = aliases.current_names()
    named = {current.get(name, name) for column in columns for name in column.unique().to_pylist()}
    return sorted(named - set(Participant.objects.values_list("name", flat=True)))


def add_version(
    day: Day, tables: Iterable[StoredTable], upload: Upload, changed: list[str], is_correction: bool
) -> DayVersion:
    """Of the files that the day now has in use."""
    with events.writing():
        held, before = DispatchDay.objects.get(pk=day.dispatch_day), current_version(day.dispatch_day)
        number = before.number + 1 if before else 1
        version = held.versions.create(
            number=number,
            upload=upload,
            settings=plain(day.settings),
            hours=upload.preview["hours"],
            changed=changed,
            basis=before.basis if before and not is_correction else number,
        )
        version.tables.add(*tables)
        version.files.add(*held.files.filter(in_use=True))
        Participant.objects.bulk_create([Participant(name=name) for name in new_participants(day)])
        raise_revision(DispatchDay.objects.filter(pk=held.pk), quietly=True)
        VERSION_ADDED(version)
        events.record(upload.by, LOADED, held, version=number, upload=upload.pk)
    return version


@events.writing()
def raise_revision(days: QuerySet[DispatchDay], *, quietly: bool = False) -> None:
    """Marks these days as outdated, and queues their assessment unless `quietly`.

    Call it in the transaction that changes their input.
    """
    if days.update(revision=LAST_CHANGE + 1, highest_revision=None) and not quietly:
        REVISION_RAISED()
