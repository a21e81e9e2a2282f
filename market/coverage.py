"""The hours for which a day has offers and prices, and what it still lacks."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import integers, positions
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS, MARKET_NAMES, MARKETS, RUNS
from mpm_core.dayfolder.tables.prices import price_tables
from ui.formatting import hours_of

Hours = Mapping[str, Mapping[str, list[int]]]  # "offers" or "prices", then the market
PRICED_IN = {"DAM": ("DAM",), "RTM": ("PD", "RTM")}  # real time is screened on pre-dispatch prices


def hours_held(day: Day) -> Hours:
    """A real-time hour has prices once all its intervals do. A day that has only a supplement needs neither."""
    offered = _periods(day.table(layout.OFFERS)) | _periods(day.table(layout.INTERTIE_OFFERS))
    priced = np.logical_or.reduce([_periods(table) for table in price_tables(day)])
    if not (offered.any() or priced.any()) and any(map(day.has, layout.SUPPLEMENTS.values())):
        return {}

    def whole(periods: np.ndarray, market: str) -> list[int]:
        hours = periods[RUNS.index(market)]
        return [hour for hour in HOURS if hours[hour, 0] or hours[hour, 1:].all()]

    return {
        "offers": {market: whole(offered, market) for market in MARKETS},
        "prices": {market: whole(priced, market) for market in RUNS},
    }


def _periods(table: pa.Table) -> np.ndarray:
    """By market, hour and interval. Interval 0 stands for the whole hour."""
    found = np.zeros((len(RUNS), len(HOURS) + 1, len(INTERVALS) + 1), bool)
    if len(table):
        interval = np.maximum(integers(table["interval"]), 0) if "interval" in table.column_names else 0
        found[positions(table["market"], RUNS), integers(table["hour"]), interval] = True
    return found


def markets_offered(hours: Hours) -> list[str]:
    return [market for market in MARKETS if hours.get("offers", {}).get(market)]


def rows(hours: Hours) -> Iterator[dict[str, Any]]:
    """Offers and prices call for each other, hour by hour. A market that has neither lacks nothing."""
    for market in MARKETS if hours else ():
        offered, priced = hours["offers"][market], {where: hours["prices"][where] for where in PRICED_IN[market]}
        unoffered = set().union(*priced.values()) - set(offered)
        yield {"what": f"{MARKET_NAMES[market].capitalize()} offers", "held": offered, "lacking": sorted(unoffered)}
        for where, held in priced.items():
            yield {
                "what": f"{MARKET_NAMES[where].capitalize()} prices",
                "held": held,
                "lacking": sorted(set(offered) - set(held)),
            }


def lacks(hours: Hours) -> list[str]:
    found = [f"{row['what'].lower()} for {hours_of(row['lacking'])}" for row in rows(hours) if row["lacking"]]
    return found or ([] if not hours or markets_offered(hours) else ["offers and prices"])
