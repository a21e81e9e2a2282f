"""What the registered versions give a day."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import date

from market.supply import Supply
from mpm_core.assessment.gaps import gap, place_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.words import counted, first_few, plural
from referencequantities import layouts, versions
from referencequantities.models import Kind, Method
from referencequantities.workings import Workings

MOST_NAMED = 12


def supply(day: Day) -> Iterator[Supply]:
    """Gives the quantities and the plain curves. An assembled day takes its curves from `referencelevels` instead."""
    yield from quantities(day)
    rows, sources = plain_curves(day.dispatch_day, distinct(day.table(layout.RESOURCES)["resource"]), but=())
    if rows:
        yield Supply(layout.REFERENCE_LEVELS, rows, sources)


def quantities(day: Day) -> Iterator[Supply]:
    present, workings = set(distinct(day.table(layout.RESOURCES)["resource"])), Workings(day.dispatch_day)
    if not (used := {key: one for key, one in workings.versions.items() if one.resource in present}):
        return
    rows = [row for pair in sorted({key[:2] for key in used}) for row in workings.rows(*pair)]
    sources = [f"{counted(len(set(used.values())), 'registered version')} of reference quantities."]
    if tickets := sorted({ticket for row in rows for ticket in row["tickets"].splitlines()}):
        sources.append(
            f"Less the outages and derates of {plural('ticket', len(tickets))} {first_few(tickets, MOST_NAMED)}."
        )
    columns = layout.REFERENCE_QUANTITIES.schema.names
    known = [{name: row[name] for name in columns} for row in rows if row["quantity_kw"] is not None]
    missing = [
        (row, market)
        for row in rows
        for market in ([row["market"]] if row["market"] else MARKETS)
        if row["quantity_kw"] is None and used[row["resource"], row["product"], market].method != Method.TABLE
    ]
    yield Supply(layout.REFERENCE_QUANTITIES, known, sources, _gaps(day, missing), [(layouts.WORKINGS, rows)])


def _gaps(day: Day, missing: Sequence[tuple[Row, str]]) -> list[str]:
    """Only in hours that have offers: nothing is tested in the others."""
    if not missing:
        return []
    offered = {one: distinct(rows_with(day.table(layout.OFFERS), "market", [one])["hour"]) for one in MARKETS}
    places: dict[str, list[tuple[str, int]]] = defaultdict(list)
    for row, market in missing:
        hours: Iterable[int] = (hour for hour in offered[market] if row["hour"] in (None, hour))
        places[row["basis"]] += [(place_of(row["resource"], row["product"], market), hour) for hour in hours]
    return [text for basis, where in places.items() for text in gap(f"{basis}, so no reference quantity", where)]


def plain_curves(
    day: date, resources: Collection[str], but: Collection[tuple[str, str]]
) -> tuple[list[Row], list[str]]:
    """Rows of `reference_levels.csv`, and where they came from. `but` are the resources and products to leave out."""
    in_force = versions.in_force(Kind.LEVEL, day)
    standing = {key: one for key, one in in_force.items() if one.resource in resources and key[:2] not in but}
    rows: list[Row] = []
    for (resource, product, market), version in standing.items():
        shared = all(standing.get((resource, product, other)) == version for other in MARKETS)
        if not (shared and market != MARKETS[0]):
            key = {"market": None if shared else market, "hour": None, "resource": resource, "product": product}
            rows += ({**key, **point} for point in version.rows)
    count = len(set(standing.values()))
    return rows, [f"{counted(count, 'registered version')} of reference level curves."] if rows else []
