"""A day's virtual offers and bids, as laminations."""

from collections.abc import Sequence

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import Floats, sums
from mpm_core.dayfolder.tables.curves import curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.tables.trade_and_price_files import OFFER, PRICING_ZONES, VIRTUAL_OFFERS
from mpm_core.simulation.network import SimulationError
from mpm_core.simulation.system import At, System


class Virtuals:
    """A *trade* is one participant's offer, or bid, at one pricing zone in one hour. Arrays are by lamination."""

    def __init__(self, day: Day, system: System, ats: Sequence[At]) -> None:
        hours, zones = [HOURS[place] for _, place in ats], system.pricing_zones
        curves = [curve for curve in curves_of(day.table(VIRTUAL_OFFERS), VIRTUAL_OFFERS) if curve.key["hour"] in hours]
        self.trades = [curve.key for curve in curves]
        for hour, zone in sorted({(trade["hour"], trade["pricing_zone"]) for trade in self.trades}):
            if zone not in zones.names or not zones.exist(ats[hours.index(hour)])[zones.names.index(zone)]:
                message = f"has no bus for {quoted(zone)} in DAM hour {hour}, which has virtual offers or bids"
                raise SimulationError(PRICING_ZONES.path, message)
        laminations = [
            (trade, hours.index(key["hour"]), zones.names.index(key["pricing_zone"]), step.size_kw, step.cents)
            for trade, (key, steps, _) in enumerate(curves)
            for step in steps
        ]
        self._trade, self.hour, self.zone, size_kw, cents = np.array(laminations, np.int64).reshape(-1, 5).T
        self.sign = np.array([1 if trade["side"] == OFFER else -1 for trade in self.trades])[self._trade]
        self.price = cents / 100
        # By hour, zone and bus. A zone that is wholly cut off takes no trades.
        self.shares = np.array([system.zone_shares(at, None) for at in ats]) * ~system.network.is_cut_off
        self.size_mw = size_kw / 1000 * self.shares.any(axis=2)[self.hour, self.zone]

    def schedules(self, scheduled_mw: Floats) -> list[Row]:
        """Adds up each trade's laminations. Trades at 0 MW are left out."""
        kilowatts = np.rint(sums(self._trade, scheduled_mw, len(self.trades)) * 1000).astype(np.int64).tolist()
        return [trade | {"scheduled_kw": kw} for trade, kw in zip(self.trades, kilowatts, strict=True) if kw]
