"""A day's energy prices in brief: the lowest, the median and the highest of each hour."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from mpm_core.assessment.grids import hourly_means, hourly_prices, real_time_prices
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, distinct
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.amounts import dollars


@dataclass(frozen=True)
class PriceRange:
    hour: int
    lowest: Decimal
    median: Decimal  # of an even number, the lower of the middle two
    highest: Decimal
    highest_at: str  # a pricing location


def price_ranges(day: Day) -> dict[str, list[PriceRange]]:
    """Gives each run's hours that have a price, over the pricing locations of the day's resources and interties.

    A real-time price is the mean of a whole hour's intervals.
    """
    tables = (day.table(layout.RESOURCES), day.table(layout.INTERTIE_ZONES))
    locations = sorted({location for table in tables for location in distinct(table["pricing_location"])})
    (hourly,) = hourly_prices(day, locations, ["lmp_cents"])
    (intervals,) = real_time_prices(day, locations, ["lmp_cents"])
    by_run = {"DAM": hourly[:, 0, :, 0], "PD": hourly[:, 1, :, 0], "RTM": hourly_means(intervals[:, :, 0])}
    return {
        run: [
            _range(hour, cents, locations)
            for hour, cents in zip(HOURS, grid.T, strict=True)
            if (cents != MISSING).any()
        ]
        for run, grid in by_run.items()
    }


def _range(hour: int, cents: Integers, locations: list[str]) -> PriceRange:
    known = np.sort(cents[cents != MISSING])
    median = known[(len(known) - 1) // 2]
    return PriceRange(hour, dollars(known[0]), dollars(median), dollars(known[-1]), locations[int(cents.argmax())])
