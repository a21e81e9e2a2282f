"""Zones of Ontario's buses, which have a price and take virtual trades (day-ahead engine design 3.10.1.3)."""

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import MISSING, Floats, Mask, distinct, reals
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.tables.trade_and_price_files import PRICING_ZONES
from mpm_core.simulation.network import Network, SimulationError


class PricingZones:
    def __init__(self, day: Day, network: Network) -> None:
        table = day.table(PRICING_ZONES)
        self.names: list[str] = distinct(table["pricing_zone"])
        listed = distinct(table["bus"])
        self._buses, self._is_cut_off = network.numbers(listed), network.is_cut_off
        axes: Axes = {"market": MARKETS, "hour": HOURS, "pricing_zone": self.names, "bus": listed}
        self._members, self._weights = spread([table], PRICING_ZONES, axes, ["bus", "weight"])

    def exist(self, at: tuple[int, int]) -> Mask:
        """Marks the zones that have any bus in an hour."""
        return (self._members[at] != MISSING).any(axis=1)

    def shares(self, at: tuple[int, int], interval: int | None, demand: Floats) -> Floats:
        """Gives each bus's share of each zone, by zone and bus. `demand` is by bus, those that are cut off included.

        Buses that are cut off have no share, unless no others of the zone have any weight.
        """
        weights = np.zeros((len(self.names), len(demand)))
        by_demand = np.maximum(demand[self._buses], 0)
        weights[:, self._buses] = reals(self._weights[at], by_demand) * (self._members[at] != MISSING)
        for zone in np.flatnonzero(self.exist(at) & ~weights.any(axis=1)):
            period = f"{MARKETS[at[0]]} hour {HOURS[at[1]]}" + (f" interval {interval}" if interval else "")
            message = f"{quoted(self.names[zone])} has no price in {period}: none of its buses has any weight"
            raise SimulationError(PRICING_ZONES.path, f"{message}. A blank weight is the demand at the bus")
        connected = weights * ~self._is_cut_off
        weights = np.where(connected.any(axis=1, keepdims=True), connected, weights)
        return np.divide(weights, weights.sum(axis=1, keepdims=True), out=weights, where=weights > 0)
