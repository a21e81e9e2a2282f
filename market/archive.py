"""The archive of days. Market data is kept as immutable Parquet files, and the database holds only their index."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any

import pyarrow as pa
import pyarrow.parquet
from django.db.models import F, QuerySet

from market.models import DayVersion, DispatchDay, Participant, StoredTable, Upload
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import Day, layout
from mpm_core.dayfolder.columns import table_fingerprint
from mpm_core.rulebook.settings import Settings
from records import events, files

LOADED = events.Verb("day.loaded", "Loaded version {version} of the market data")


def store_table(name: str, table: pa.Table) -> StoredTable:
    """Slow, so call it outside the write lock. A table that nothing ends up using does no harm."""
    fingerprint = table_fingerprint(table)
    if held := StoredTable.objects.filter(name=name, fingerprint=fingerprint).first():
        return held
    sink = pa.BufferOutputStream()
    pyarrow.parquet.write_table(table, sink, compression="zstd")
    file = files.store(f"{name}.parquet", sink.getvalue().to_pybytes())
    return StoredTable.objects.create(name=name, fingerprint=fingerprint, rows=len(table), file=file)


def store_tables(day: Day) -> list[StoredTable]:
    return [store_table(name, table) for name, table in day.tables.items() if len(table)]


def read_table(stored: StoredTable) -> pa.Table:
    return pyarrow.parquet.ParquetFile(pa.BufferReader(stored.file.read())).read().combine_chunks()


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


def changed_tables(day: Day, version: DayVersion) -> list[str]:
    before = dict(version.tables.values_list("name", "fingerprint"))
    after = {name: table_fingerprint(table) for name, table in day.tables.items()}
    changed = sorted(name for name in before.keys() | after.keys() if before.get(name) != after.get(name))
    return changed + (["settings"] if plain(day.settings) != version.settings else [])


def new_participants(day: Day) -> list[str]:
    columns = (day.table(file)["participant"] for file in (layout.RESOURCES, layout.INTERTIE_OFFERS))
    named = {name for column in columns for name in column.unique().to_pylist()}
    return sorted(named - set(Participant.objects.values_list("name", flat=True)))


def add_version(day: Day, tables: Iterable[StoredTable], upload: Upload, simulations: list[str]) -> DayVersion:
    with events.writing():
        held, _ = DispatchDay.objects.get_or_create(date=day.dispatch_day)
        version = held.versions.create(
            number=held.versions.count() + 1, upload=upload, settings=plain(day.settings), simulations=simulations
        )
        version.tables.add(*tables)
        Participant.objects.bulk_create([Participant(name=name) for name in new_participants(day)])
        raise_revision(DispatchDay.objects.filter(pk=held.pk))
        events.record(upload.by, LOADED, held, version=version.number, upload=upload.pk)
    return version


def raise_revision(days: QuerySet[DispatchDay]) -> None:
    """Call this in the transaction that changes an input of these days."""
    days.update(revision=F("revision") + 1)
