"""The limits of each hour that the hourly simulator has too: balance, interties, reserve and transmission."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, sums
from mpm_core.dayfolder.tables.trade_and_price_files import PRICING, SCHEDULING
from mpm_core.simulation.clearing import MOST_PATHS_AT_ONCE
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.penalties import Breakable
from mpm_core.simulation.dayahead.problem import PricedLimit, Problem
from mpm_core.simulation.system import Limit


class Grid:
    """Completes a problem whose parts have all been added. A path gets a row only once a solution has filled it."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._system = problem, problem.market.system
        market, points = problem.market, self._system.trader_points
        hours, shape = np.arange(len(market.hours))[:, None], (len(market.hours), self._system.points)
        supply = (problem.energy * market.supply_signs).added_into(shape, hours, points[:, 0])
        supply += problem.other_supply
        for speed, reserve in enumerate(problem.reserve):
            supply += reserve.added_into(shape, hours, points[:, 1 + speed])
        supply -= np.pad(problem.terms.demand, [(0, 0), (0, shape[1] - problem.terms.demand.shape[1])])
        self._net_supply = [supply[hour] for hour in range(len(hours))]  # by point
        self.watched: list[set[int]] = [set() for _ in market.hours]
        self._charge(
            self._breakable(hour, priced)
            for hour, limits in enumerate(problem.priced_limits)
            for priced in limits
            if priced.violation is not None
        )
        self._charge(Breakable(other.kind, other.name, None, other.violation) for other in problem.other_limits)
        self._add({hour: self._system.limits(at) for hour, at in enumerate(market.ats)})

    def watch(self, paths: Sequence[Iterable[int]]) -> bool:
        """Gives a row to each of these paths, by hour, that has none. Says whether there were any."""
        ats, limits = self._problem.market.ats, {}
        for hour, (watched, wanted) in enumerate(zip(self.watched, paths, strict=True)):
            if new := [path for path in wanted if path not in watched]:
                watched.update(new)
                limits[hour] = [self._system.path_limit(ats[hour], path) for path in new]
        self._add(limits)
        return bool(limits)

    def watch_full_paths(self, solution: Floats) -> bool:
        """Watches the paths that a solution fills, and says whether any was new."""
        system, full = self._system, []
        for at, supply, watched in zip(self._problem.market.ats, self._net_supply, self.watched, strict=True):
            injections = sums(system.buses(at), supply.value(solution)[: system.energy_points])
            new = [path for path in system.network.full_paths(at, injections) if path not in watched]
            full.append(new[:MOST_PATHS_AT_ONCE])
        return self.watch(full)

    def _add(self, by_hour: Mapping[int, list[Limit]]) -> None:
        if not by_hour:
            return
        limits = [(hour, limit) for hour, in_hour in by_hour.items() for limit in in_hour]
        constants: list[float] = []
        cells, columns, weights = [], [], []
        for hour, in_hour in by_hour.items():
            supply, by_point = self._net_supply[hour], np.array([limit.weights for limit in in_hour])
            by_term = by_point[:, supply.cells] * supply.weights
            rows, terms = np.nonzero(by_term)
            cells.append(rows + len(constants))
            columns.append(supply.columns[terms])
            weights.append(by_term[rows, terms])
            constants += (by_point @ supply.constant).tolist()
        added = self._problem.model.prefer(
            Linear(np.array(constants), np.concatenate(cells), np.concatenate(columns), np.concatenate(weights)),
            lower=np.array([limit.lower for _, limit in limits]),
            upper=np.array([limit.upper for _, limit in limits]),
            penalty=np.array([np.inf if limit.penalty is None else limit.penalty for _, limit in limits]),
        )
        new = [
            (hour, PricedLimit(limit, int(added.rows[number]), added.violation[number]))
            for number, (hour, limit) in enumerate(limits)
        ]
        for hour, priced in new:
            self._problem.priced_limits[hour].append(priced)
        self._charge(self._breakable(hour, priced) for hour, priced in new)

    def _charge(self, limits: Iterable[Breakable]) -> None:
        """Puts the day's penalty curves in place of these limits' flat prices."""
        problem = self._problem
        if (curves := problem.market.penalty_curves).exist:
            curves.charge(problem.model, limits, PRICING if problem.terms.is_pricing else SCHEDULING)

    def _breakable(self, hour: int, priced: PricedLimit) -> Breakable:
        assert priced.violation is not None
        limit = priced.limit
        return Breakable(limit.kind, limit.path or limit.name, self._problem.market.hours[hour], priced.violation)
