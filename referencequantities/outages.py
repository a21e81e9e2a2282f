"""The MW that approved tickets take out of each hour."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from referencequantities.registers import APPROVED, OUTAGES

ONE_HOUR = timedelta(hours=1)


class Out(NamedTuple):
    kilowatts: int = 0
    tickets: tuple[str, ...] = ()


NOTHING_OUT = (Out(),) * len(HOURS)


def approved(day: date, resource: str | None = None) -> list[Row]:
    return [row for row in OUTAGES.on(day, resource) if row["status"] == APPROVED]


def by_hour(day: date, resource: str | None = None) -> dict[tuple[str, str], list[Out]]:
    """By resource and market, for those with a ticket on that day."""
    tickets = defaultdict(list)
    for row in approved(day, resource):
        for market in [row["market"]] if row["market"] else MARKETS:
            tickets[row["resource"], market].append(row)
    midnight = datetime.combine(day, time(), MARKET_TIME)
    return {key: [worst(rows, midnight + (hour - 1) * ONE_HOUR) for hour in HOURS] for key, rows in tickets.items()}


def worst(rows: Sequence[Row], begins: datetime) -> Out:
    """The most that was out at any one moment of an hour, because an offer must hold for all of it."""
    moments = {begins, *(row["start"] for row in rows if timedelta() < row["start"] - begins < ONE_HOUR)}
    return max(_at(rows, moment) for moment in moments)


def _at(rows: Sequence[Row], moment: datetime) -> Out:
    """Tickets add up. Where two periods of one ticket overlap, they are the same MW."""
    taken: dict[str, int] = {}
    for row in rows:
        if row["unavailable_kw"] and row["start"] <= moment and (row["end"] is None or moment < row["end"]):
            taken[row["ticket"]] = max(taken.get(row["ticket"], 0), row["unavailable_kw"])
    return Out(sum(taken.values()), tuple(sorted(taken)))
