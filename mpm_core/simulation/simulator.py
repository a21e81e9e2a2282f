from collections.abc import Collection, Sequence

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, RESERVES
from mpm_core.rulebook.rules import Rulebook, standard_rulebook
from mpm_core.simulation.clearing import Clearing
from mpm_core.simulation.network import SimulationError
from mpm_core.simulation.prices import PeriodPrices, period_prices
from mpm_core.simulation.solver import SolverFailure
from mpm_core.simulation.system import System


class Simulator:
    """Clears a day's hours, as offered or with some offers changed. The network is factorised once."""

    def __init__(self, day: Day, rulebook: Rulebook | None = None) -> None:
        if not len(day.table(layout.DEMAND)):
            raise SimulationError(layout.DEMAND.path, "is missing or has no rows, so there is nothing to simulate")
        self._rules = (rulebook or standard_rulebook()).on(day.dispatch_day)
        self.system = System(day, self._rules)
        self._site_of = {row["resource"]: row["pricing_location"] for row in self.system.book.resources}
        self.likely_paths: list[int] = []  # watched from the start of the next hour that is cleared

    def clear(
        self, market: str, hour: int, changed: Sequence[Curve] = (), only: Collection[int | None] | None = None
    ) -> dict[int | None, PeriodPrices]:
        """Prices by interval, for each period of the hour that has demand and offers; `only` leaves out others."""
        system, at = self.system, (MARKETS.index(market), HOURS.index(hour))
        if not (intervals := [interval for interval in system.intervals(at) if only is None or interval in only]):
            return {}
        prices, interval = {}, None
        try:
            with np.errstate(over="raise", invalid="raise"):
                clearing = Clearing(system, at, system.laminations(at, changed), self.likely_paths)
                for interval in intervals:
                    prices[interval] = period_prices(system, at, clearing.clear(interval), self._rules)
        except (SolverFailure, FloatingPointError) as failure:
            place = f"{market} hour {hour}" + (f" interval {interval}" if interval else "")
            raise SimulationError("network", f"{place} could not be cleared: {failure}") from None
        self.likely_paths = clearing.full_paths
        return prices

    def point(self, product: str, resource: str | None = None, zone: str | None = None) -> int:
        """Where in `PeriodPrices.lmp` a resource's or a zone's price is."""
        system = self.system
        if resource is None:
            place = system.zones.index(str(zone))
            energy, reserve = system.zone_energy[place], system.zone_reserve[place]
        else:
            site = self._site_of[resource]
            energy, reserve = system.network.locations[site], system.site_reserve[system.sites.index(site)]
        return int(reserve[RESERVES.index(product)] if product in RESERVES else energy)
