"""What a request does to the levels, and the confidential report of what was decided (detailed design 3.16)."""

from collections.abc import Iterator
from datetime import datetime
from itertools import groupby
from typing import Any, NamedTuple

from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.levels import Levels
from referencelevels.daily import DayLevels
from referencelevels.models import FuelRequest, FuelRequestQuerySet
from referencequantities import holdings
from ui.spreadsheets import to_csv

_TERMS = ("reference", "participant", "resource", "day", "market", "first_hour", "last_hour", "fuel", "price", "ground")
_TIMES = {"sent_at": "at", "closes_at": "closes_at", "decided_at": "decided_at"}


class Effect(NamedTuple):
    market: str  # blank for both
    hours: list[int]
    ordinary: Levels
    requested: Levels


def about(asked: FuelRequest) -> dict[str, Any]:
    """For its page, on either side."""
    if not asked.is_holders(holdings.by_resource()):  # that day's levels are now another's
        return {"asked": asked, "is_sold": True}
    levels = DayLevels(asked.day, asked.resource)
    approved = FuelRequest.objects.approved(asked.day).filter(resource=asked.resource, participant=asked.participant)
    overlapping = [one for one in approved if one != asked and set(one.hours) & set(asked.hours)]
    return {"asked": asked, "effects": _effects(asked, levels), "overlapping": overlapping}


def _effects(asked: FuelRequest, levels: DayLevels) -> list[Effect]:
    """Of this request alone, for each run of hours that are alike."""
    if asked.resource not in levels.costs:
        return []

    def runs(market: str) -> Iterator[tuple[list[int], Levels, Levels]]:
        def pair(hour: int) -> tuple[Levels, Levels]:
            return levels.under(asked.resource, market, hour), levels.granting([asked], asked.resource, market, hour)

        return ((list(hours), *both) for both, hours in groupby(asked.hours, pair))

    by_market = {market: list(runs(market)) for market in asked.markets}
    first, *others = by_market.values()
    if others == [first]:
        by_market = {"": first}
    return [Effect(market, *run) for market, some in by_market.items() for run in some]


def as_file(requests: FuelRequestQuerySet) -> tuple[str, bytes]:
    rows = (
        [
            *(str(getattr(one, name)) for name in _TERMS),
            *(_written(getattr(one, name)) for name in _TIMES.values()),
            *(one.state.value, one.reasons),
        ]
        for one in requests.for_lists().order_by("resource", "day", "id")
    )
    return "fuel_requests.csv", to_csv([*_TERMS, *_TIMES, "state", "reasons"], rows)


def _written(moment: datetime | None) -> str:
    return f"{moment.astimezone(MARKET_TIME):%Y-%m-%d %H:%M:%S %Z}" if moment else ""
