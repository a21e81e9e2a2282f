"""Lays what was really available over a day's reference quantities."""

from collections.abc import Iterable

from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.day import Row
from mpm_core.dayfolder.layout import CONDITIONS, REFERENCE_QUANTITIES

_SCREENED_IN = {"DAM": "DAM", "RTM": "PD"}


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
            place = {"market": _SCREENED_IN[key["market"]], "hour": key["hour"], "resource": key["resource"]}
            exempt.append({**place, "condition": "exempt", "value_cents": 0})
        elif kilowatts < row["quantity_kw"]:
            lowered.append({**key, "quantity_kw": kilowatts})
    return day.overlaid(REFERENCE_QUANTITIES, lowered).overlaid(CONDITIONS, exempt)
