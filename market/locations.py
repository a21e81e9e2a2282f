"""The pricing locations that the loaded prices have, and naming one that they lack."""

from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache

import pyarrow as pa
import pyarrow.parquet
from django.db.models import Max

from market.models import DayVersion, StoredTable
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.problems import quoted, suggestion
from mpm_core.words import counted, first_few

RECENT_DAYS = 7  # for each file of prices, since locations come and go
MOST_NAMED = 10
_NEAR = 0.75


def known() -> frozenset[str]:
    """Those that the latest loaded days price. Empty until a day has prices."""
    found: set[str] = set()
    for file in layout.PRICE_FILES:
        loaded = DayVersion.objects.filter(tables__name=file.name).values("day").annotate(table=Max("tables"))
        keys = [row["table"] for row in loaded.order_by("-day")[:RECENT_DAYS]]
        latest = StoredTable.objects.filter(pk__in=keys).select_related("file")
        found = found.union(*(_priced_in(table, table.fingerprint) for table in latest))
    return frozenset(found)


@lru_cache(maxsize=len(layout.PRICE_FILES) * RECENT_DAYS)
def _priced_in(table: StoredTable, fingerprint: str) -> list[str]:
    """The fingerprint is part of the cache's key, because a row's number can be used again after a rollback."""
    file = pyarrow.parquet.ParquetFile(pa.BufferReader(table.file.read()))
    return distinct(file.read(["location"]).combine_chunks()["location"])


def unknown(name: str, priced: Collection[str], where: str = "the latest loaded prices") -> str:
    return f"The pricing location {quoted(name)} is not in {where}{suggestion(name, priced, _NEAR) or '.'}"


def cautions(names: Iterable[str | None]) -> Iterator[str]:
    """For locations that someone has entered. Before any prices are loaded, nothing can be said."""
    if (given := set(filter(None, names))) and (priced := known()):
        yield from _naming(given - priced, priced, "the latest loaded prices")


def unpriced(day: Day, registered: Day) -> Iterator[str]:
    """For the resources and zones that a day has offers on, once it has prices of their kind."""
    for places, offers, column, files in (
        (layout.RESOURCES, layout.OFFERS, "resource", (layout.PRICES, layout.PUBLISHED_PRICES)),
        (layout.INTERTIE_ZONES, layout.INTERTIE_OFFERS, "zone", (layout.PRICES, layout.INTERTIE_PRICES)),
    ):
        if (offering := set(distinct(day.table(offers)[column]))) and any(len(day.table(file)) for file in files):
            priced = {name for file in layout.PRICE_FILES for name in distinct(day.table(file)["location"])}
            rows = day.rows(places) or registered.rows(places)
            used = {row["pricing_location"] for row in rows if row[column] in offering}
            yield from _naming(used - priced, priced, "this day's prices")


def _naming(names: Collection[str], priced: Collection[str], where: str) -> Iterator[str]:
    ordered = sorted(names)
    yield from (unknown(name, priced, where) for name in ordered[:MOST_NAMED])
    if rest := ordered[MOST_NAMED:]:
        yield f"They also lack {counted(len(rest), 'other')}: {first_few(rest, 10 * MOST_NAMED)}."
