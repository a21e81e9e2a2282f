"""The three passes: commit as offered, commit further for the peaks, and schedule again."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mpm_core.dayfolder.tables.columns import Integers, Mask
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.problem import Problem, Terms
from mpm_core.simulation.dayahead.search import Search, Solution
from mpm_core.simulation.dayahead.units import Units
from mpm_core.simulation.solver import Infeasible


@dataclass(frozen=True)
class Cleared:
    final: Solution
    passes: Integers  # by hour and trader: the pass that put a committed unit on, or 0
    gap: float  # the largest that was proved in any pass


@dataclass(frozen=True, eq=False)
class Passes:
    market: Market
    offers: Offers
    units: Units
    gap: float
    start: Integers | None = None  # the `passes` of an earlier run, to depart from only for a saving
    holds_start: bool = False
    likely_paths: Sequence[Sequence[int]] | None = None  # by hour

    def clear(self, *, first_only: bool = False) -> Cleared:
        system, ats = self.market.system, self.market.ats
        demand = np.array([system.demand(at, None) for at in ats])
        first = self._commit(Terms(demand), None if self.start is None else self.start == 1)
        passes = (first.on & self.units.is_committed).astype(np.int64)
        if first_only or not self.market.has_peaks:
            return Cleared(first, passes, first.gap)

        peaks = np.array([system.peak_demand(at) for at in ats])
        terms = Terms(peaks, is_reliability=True, kept_on=first.on, traded=first.schedules[:, :, 0])
        second = self._commit(terms, first.on if self.start is None else first.on | (self.start > 0))
        third = self._search(Terms(demand, traded=second.schedules[:, :, 0])).held(second.on)
        return Cleared(third, np.where(second.on & ~first.on, 2, passes), max(first.gap, second.gap, third.gap))

    def _commit(self, terms: Terms, start: Mask | None) -> Solution:
        search = self._search(terms)
        if self.holds_start and start is not None:
            try:
                return search.held(start)
            except Infeasible:  # the changed offers oblige a unit to run, which it could not before
                return search.best()
        return search.best(start)

    def _search(self, terms: Terms) -> Search:
        search = Search(Problem(self.market, self.offers, self.units, terms), self.gap)
        if self.likely_paths:
            search.grid.watch(self.likely_paths)
        return search
