"""Clears one hour's offers against the demand of each of its periods."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, sums
from mpm_core.dayfolder.tables.layout import PRODUCTS
from mpm_core.simulation.offers import Laminations
from mpm_core.simulation.solver import Programme
from mpm_core.simulation.system import At, Limit, System
from mpm_core.simulation.ties import Offered, pro_rata

MOST_PATHS_AT_ONCE = 20  # relieving the worst overloads relieves most of the others


@dataclass(frozen=True)
class Outcome:
    """In dollars and MW, before prices are held within their bounds."""

    prices: Floats  # by point
    limits: list[Limit]
    shadow_prices: Floats  # by limit
    violations: Floats  # by limit; positive where supply fell short of it
    schedule: Floats = field(default_factory=lambda: np.zeros((0, len(PRODUCTS))))  # by trader and product


class Clearing:
    """The programme's rows are each reserve supplier's room, then the wheels, and then the limits."""

    def __init__(self, system: System, at: At, laminations: Laminations, likely_paths: Iterable[int]) -> None:
        self._system, self._at = system, at
        self._signs, self._points = system.book.signs(laminations), system.points_of(at, laminations)
        self._schedule_cells = laminations["trader"] * len(PRODUCTS) + laminations["product"]
        cost = self._signs * laminations["cents"] / 100
        self._programme = Programme(cost, self._must_run(laminations) / 1000, laminations["kw"] / 1000)
        room, wheels = self._add_room(laminations), self._add_wheels(laminations)
        self._own_lower, self._own_upper = np.append(np.full(len(room), -np.inf), wheels), np.append(room, wheels)
        terms = np.column_stack([laminations["product"], self._signs, laminations["cents"]])
        self._offered = Offered(np.arange(len(laminations)), laminations["kw"] / 1000, terms)
        self._limits: list[Limit] = []
        self._weights = np.zeros((0, system.points))
        self._slack_limits, self._slack_signs = np.zeros(0, np.int64), np.zeros(0)
        self._watched: set[int] = set()
        self.full_paths: list[int] = []  # those at their limits in the last period cleared
        self._add(system.limits(at))
        self._watch([path for path in likely_paths if np.isfinite(system.network.limits(at, path)[1])])

    def clear(self, interval: int | None) -> Outcome:
        system, at = self._system, self._at
        demand = system.demand(at, interval)
        while True:
            taken = self._weights[:, : len(demand)] @ demand
            lower, upper = np.array([(limit.lower, limit.upper) for limit in self._limits]).T + taken
            self._programme.solve(np.append(self._own_lower, lower), np.append(self._own_upper, upper))
            values = self._programme.values
            if self._watch_full_paths(values, demand):
                continue
            if not system.breaks_ties:
                break
            values = pro_rata(self._programme, self._offered)
            if not self._watch_full_paths(values, demand):
                break
        scheduled, slacks = np.split(values, [len(self._points)])
        violations = sums(self._slack_limits, self._slack_signs * slacks, len(self._limits))
        rows = len(self._own_upper) + np.arange(len(self._limits))
        prices, shadow_prices = marginal_prices(system, at, self._limits, partial(self._programme.marginal_costs, rows))
        schedule = sums(self._schedule_cells, scheduled, len(system.book.traders) * len(PRODUCTS))
        return Outcome(prices, list(self._limits), shadow_prices, violations, schedule.reshape(-1, len(PRODUCTS)))

    def _must_run(self, laminations: Laminations) -> Integers:
        """A resource's minimum takes its best laminations of energy."""
        traders, energy = laminations["trader"], np.where(laminations["product"] == 0, laminations["kw"], 0)
        before = energy.cumsum() - energy
        before -= before[np.searchsorted(traders, traders)]
        return np.clip(self._system.minimum_kw[self._at][traders] - before, 0, energy)

    def _add_room(self, laminations: Laminations) -> Floats:
        """Energy plus reserve is at most the energy offered; a load's reserve less its consumption is at most zero."""
        traders, is_reserve = laminations["trader"], laminations["product"] > 0
        columns = np.flatnonzero(sums(traders, is_reserve)[traders])
        suppliers, rows = np.unique(traders[columns], return_inverse=True)
        self._programme.add_rows(len(suppliers), rows, columns, self._signs[columns].astype(float))
        offered = np.where(~is_reserve & (self._signs > 0), laminations["kw"], 0)
        return sums(rows, offered[columns]) / 1000

    def _add_wheels(self, laminations: Laminations) -> Floats:
        """A wheel's import less its export is zero."""
        legs = np.array(self._system.wheels.get(self._at, ()), np.int64).reshape(-1, 2)
        rows, columns = np.nonzero((legs[:, :, None] == laminations["trader"]).any(axis=1))
        self._programme.add_rows(len(legs), rows, columns, self._signs[columns].astype(float))
        return np.zeros(len(legs))

    def _watch_full_paths(self, values: Floats, demand: Floats) -> bool:
        """Watches the paths that a solution fills, and says whether any was new."""
        system, at = self._system, self._at
        supplied = sums(self._points, self._signs * values[: len(self._points)], system.points)[: system.energy_points]
        self.full_paths = system.network.full_paths(at, sums(system.buses(at), supplied) - demand)
        new = [path for path in self.full_paths if path not in self._watched]
        self._watch(new[:MOST_PATHS_AT_ONCE])
        return bool(new)

    def _watch(self, paths: list[int]) -> None:
        if paths:
            self._watched.update(paths)
            self._add([self._system.path_limit(self._at, path) for path in paths])

    def _add(self, limits: list[Limit]) -> None:
        weights = np.array([limit.weights for limit in limits])
        matrix = weights[:, self._points] * self._signs
        rows, columns = np.nonzero(matrix)
        self._programme.add_rows(len(limits), rows, columns, matrix[rows, columns])
        slacks = [
            (number, sign, limit.penalty)
            for number, limit in enumerate(limits, len(self._limits))
            for sign, bound in ((1.0, limit.lower), (-1.0, limit.upper))
            if limit.penalty is not None and np.isfinite(bound)
        ]
        numbers, signs, penalties = map(np.array, zip(*slacks, strict=True))
        self._programme.add_slacks(len(self._own_upper) + numbers, signs, penalties)
        self._slack_limits, self._slack_signs = (
            np.append(self._slack_limits, numbers),
            np.append(self._slack_signs, signs),
        )
        self._limits += limits
        self._weights = np.vstack([self._weights, weights])


def marginal_prices(
    system: System, at: At, limits: Sequence[Limit], marginal_costs: Callable[[Floats], tuple[Floats, Floats]]
) -> tuple[Floats, Floats]:
    """Gives the price at each point, and each limit's shadow price. See `Programme.marginal_costs`.

    Energy is priced at the cost of one more MW of demand, and reserve at the saving from one free MW.
    """
    weights = np.array([limit.weights for limit in limits])
    is_energy = np.arange(system.points) < system.energy_points
    senses = np.where(is_energy, 1, -1 if system.has_reserve[at] else 0)
    imports, exports = system.import_kw[at] > 0, system.export_kw[at] > 0
    closed, import_only = ~imports & ~exports, system.zone_energy[imports & ~exports]
    senses[system.zone_energy[closed]] = senses[system.zone_reserve[closed]] = 0
    directions = weights * senses
    # No MW can leave by a zone that cannot export, so that limit counts only by what a free MW there would save.
    exporting = np.flatnonzero([limit.kind == "export_limit" for limit in limits])
    directions[np.ix_(exporting, import_only)] = 0

    costs, shadow_prices = marginal_costs(np.hstack([directions, -weights[:, import_only]]))
    prices = costs[: system.points] * senses
    prices[import_only] = np.maximum(prices[import_only], -costs[system.points :])
    prices[system.zone_energy[closed]] = prices[system.zone_bus[at][closed]]
    prices[system.zone_reserve[closed]] = prices[system.system_reserve]
    return prices, shadow_prices
