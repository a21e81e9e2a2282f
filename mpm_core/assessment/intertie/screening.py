"""The prices at the zones, and the hours that they put under test."""

from decimal import Decimal

import numpy as np
import pyarrow as pa

from mpm_core.assessment.grids import IS_ENERGY, hourly_means, hourly_prices, real_time_prices
from mpm_core.assessment.higher_of import service_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask, positions
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.dense_grids import Axes
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import dollars, to_cents
from mpm_core.rulebook.rules import Rules

_VALUES = ("lmp_cents", "congestion_cents", "border_price_cents")


def screening_rule(product: str) -> str:
    return f"intertie.screening.{service_of(product)}"


class ZonePrices:
    """Every grid is by zone, market, hour and product. A `key` is a row that names those four."""

    def __init__(self, day: Day) -> None:
        zones = day.rows(layout.INTERTIE_ZONES)
        self.index = {row["zone"]: at for at, row in enumerate(zones)}
        self.uncompetitive = [row["zone"] for row in zones if row["uncompetitive"]]
        names, location = np.unique([row["pricing_location"] for row in zones], return_inverse=True)
        hourly = [grid[location] for grid in hourly_prices(day, names.tolist(), _VALUES)]
        real_time = [grid[location] for grid in real_time_prices(day, names.tolist(), _VALUES)]
        self._intervals = real_time[0]
        self.lmp, self.congestion, self.border_price = (
            np.stack([hours[:, 0], hourly_means(intervals)], axis=1)
            for hours, intervals in zip(hourly, real_time, strict=True)
        )
        self.screened = np.where(IS_ENERGY, self.congestion, self.lmp)

    def tested(self, rules: Rules) -> Mask:
        return self.screened > np.array([to_cents(rules[screening_rule(product)].value) for product in PRODUCTS])

    def place(self, key: Row) -> tuple[int, int, int, int]:
        return self.index[key["zone"]], MARKETS.index(key["market"]), key["hour"] - 1, PRODUCTS.index(key["product"])

    def places(self, offers: pa.Table) -> tuple[Integers, ...]:
        """Gives the `place` of each row, as an index into the grids."""
        axes: Axes = {"zone": list(self.index), "market": MARKETS, "hour": HOURS, "product": PRODUCTS}
        return tuple(positions(offers[name], axis) for name, axis in axes.items())

    def price(self, grid: Integers, key: Row) -> Decimal | None:
        cents = grid[self.place(key)]
        return None if cents == MISSING else dollars(cents)

    def settled(self, key: Row) -> list[int]:
        zone, _, hour, product = place = self.place(key)
        return [int(self.lmp[place])] if key["market"] == "DAM" else self._intervals[zone, hour, product].tolist()
