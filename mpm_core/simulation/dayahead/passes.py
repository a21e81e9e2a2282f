"""The three passes: commit as offered, commit further for the peaks, and schedule again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.parts.demand_response import reliability_demand, without_price_responsive
from mpm_core.simulation.dayahead.problem import Problem, Terms
from mpm_core.simulation.dayahead.search import Search, Solution
from mpm_core.simulation.dayahead.tie_breaking import evenly_traded, with_ties_broken
from mpm_core.simulation.dayahead.units import Units
from mpm_core.simulation.solver import Infeasible


@dataclass(frozen=True)
class Cleared:
    final: Solution
    values: Floats  # of its columns, with any ties broken
    priced: Solution  # the same one, unless the penalty curves for pricing differ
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
        market = self.market
        demand = np.array([market.system.demand(at, None) for at in market.ats])
        search = self._search(Terms(demand), self.offers)
        first = self._commit(search, None if self.start is None else self.start == 1)
        passes = (first.on & self.units.is_committed).astype(np.int64)
        if first_only or not market.has_peaks:
            return self._finished(search, first, passes, first.gap)

        peaks = reliability_demand(market, first.schedules[:, :, 0])
        terms = Terms(peaks, is_reliability=True, kept_on=first.on, traded=self._traded(first))
        search = self._search(terms, without_price_responsive(market, self.offers))
        second = self._commit(search, first.on if self.start is None else first.on | (self.start > 0))

        search = self._search(Terms(demand, traded=self._traded(second)), self.offers)
        third = search.held(second.on)
        passes = np.where(second.on & ~first.on, 2, passes)
        return self._finished(search, third, passes, max(first.gap, second.gap, third.gap))

    def _commit(self, search: Search, start: Mask | None) -> Solution:
        if self.holds_start and start is not None:
            try:
                return search.held(start)
            except Infeasible:  # the changed offers oblige a unit to run, which it could not before
                return search.best()
        return search.best(start)

    def _traded(self, solution: Solution) -> Floats:
        energy = solution.schedules[:, :, 0]
        return evenly_traded(self.market, self.offers, energy) if self.market.system.breaks_ties else energy

    def _finished(self, search: Search, final: Solution, passes: Integers, gap: float) -> Cleared:
        """Breaks ties, and solves again for prices, where the day asks for either."""
        values = with_ties_broken(final, search.grid) if self.market.system.breaks_ties else final.dispatch.values
        priced = final
        if self.market.penalty_curves.differ_for_pricing:
            priced = self._search(replace(final.problem.terms, is_pricing=True), self.offers).repeated(final)
        return Cleared(final, values, priced, passes, gap)

    def _search(self, terms: Terms, offers: Offers) -> Search:
        search = Search(Problem(self.market, offers, self.units, terms), self.gap)
        if self.likely_paths:
            search.grid.watch(self.likely_paths)
        return search
