"""Lays what was really available over a day's reference quantities."""

from collections.abc import Iterable, Iterator, Sequence

from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import CONDITIONS, REFERENCE_QUANTITIES, SCREENED_IN
from referencequantities.citing import tickets_in
from referencequantities.layouts import WORKINGS


def with_availability(day: Day, records: Iterable[tuple[Row, int | None]]) -> Day:
    """Each record is a key of the quantities' table, with kilowatts, or none for an exempt hour. The last one wins.

    Availability only ever lowers a reference quantity.
    """
    if not (latest := {tuple(sorted(key.items())): (key, kilowatts) for key, kilowatts in records}):
        return day
    registered = Lookup(REFERENCE_QUANTITIES, day.rows(REFERENCE_QUANTITIES))
    lowered, exempt = [], []
    for key, kilowatts in latest.values():
        if not (row := registered.find(key)):
            continue
        if kilowatts is None:
            place = {"market": SCREENED_IN[key["market"]], "hour": key["hour"], "resource": key["resource"]}
            exempt.append({**place, "condition": "exempt", "value_cents": 0})
        elif kilowatts < row["quantity_kw"]:
            lowered.append({**key, "quantity_kw": kilowatts})
    return day.overlaid(REFERENCE_QUANTITIES, lowered).overlaid(CONDITIONS, exempt)


def held_to_outages(day: Day, granted: Sequence[Row]) -> Iterator[Row]:
    """A value that was granted before a ticket came to light must not bring back the MW that were out."""
    kept = Lookup(
        WORKINGS, rows_with(day.table(WORKINGS), "resource", [row["resource"] for row in granted]).to_pylist()
    )
    for row in granted:
        working = kept.find(row)
        most = working["quantity_kw"] if working and tickets_in([working]) else row["quantity_kw"]
        yield {**row, "quantity_kw": min(row["quantity_kw"], most)}
