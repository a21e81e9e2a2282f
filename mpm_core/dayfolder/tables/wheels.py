"""Which rows of `wheels.csv` apply in each hour."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.declaring import HOURS, MARKETS


class Wheel(NamedTuple):
    market: str
    hour: int
    name: str
    legs: list[int]  # as places among the rows; an import and an export, once the file has been checked


def wheels_in(rows: Sequence[Row]) -> Iterator[Wheel]:
    """Yields each wheel in each market and hour. For a leg, naming the hour outranks naming the market."""
    by_period = defaultdict(list)
    for place, row in enumerate(rows):
        by_period[row["market"], row["hour"]].append(place)
    for market, hour in product(MARKETS, HOURS):
        periods = (None, None), (market, None), (None, hour), (market, hour)
        winning = {leg_of(rows[place]): place for period in periods for place in by_period[period]}
        legs = defaultdict(list)
        for (participant, _, _), place in sorted(winning.items()):
            legs[participant, rows[place]["wheel"]].append(place)
        yield from (Wheel(market, hour, name, places) for (_, name), places in legs.items())


def leg_of(row: Row) -> tuple[str, str, str]:
    return row["participant"], row["resource"], row["direction"]
