"""The three passes: commit as offered, commit further for the peaks, and schedule again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.simulation.dayahead.instance import Basis
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.parts.demand_response import reliability_demand, without_price_responsive
from mpm_core.simulation.dayahead.problem import Problem, Terms
from mpm_core.simulation.dayahead.search import Search, Solution
from mpm_core.simulation.dayahead.tie_breaking import evenly_traded, with_ties_broken
from mpm_core.simulation.dayahead.units import Units
from mpm_core.simulation.solver import Infeasible


@dataclass(frozen=True)
class Cleared:
    final: Solution  # gives the cost and the schedules
    values: Floats  # of its columns, with any ties broken
    priced: Solution  # the same one, unless the day holds trades, has penalty curves for pricing or breaks ties
    passes: Integers  # by hour and trader: the pass that put a committed unit on, or 0
    gap: float  # the largest that was proved in any pass


@dataclass(frozen=True, eq=False)
class Passes:
    market: Market
    offers: Offers
    units: Units
    gap: float
    start: Integers | None = None  # the `passes` of an earlier run, to depart from only for a saving
    start_schedules: Floats | None = None  # that run's, by hour, trader and product
    holds_start: bool = False
    likely_paths: Sequence[Sequence[int]] | None = None  # by hour
    basis: Basis | None = None  # for the first pass to start from

    def relaxed_basis(self) -> Basis:
        """Gives a `basis` for the same day with other offers."""
        return self._search(Terms(self.market.demand), self.offers).relaxed_basis()

    def clear(self, *, first_only: bool = False) -> Cleared:
        market, demand = self.market, self.market.demand
        search = self._search(Terms(demand, earlier=self.start_schedules), self.offers)
        first = self._commit(search, None if self.start is None else self.start == 1, self.basis)
        passes = (first.on & self.units.is_committed).astype(np.int64)
        if first_only or not market.has_peaks:
            return self._finished(search, first, passes, first.gap)

        peaks = reliability_demand(market, first.schedules[:, :, 0])
        terms = Terms(peaks, is_reliability=True, kept_on=first.on, traded=first.schedules[:, :, 0])
        search = self._search(terms, without_price_responsive(market, self.offers))
        second = self._commit(search, first.on if self.start is None else first.on | (self.start > 0))

        terms = Terms(demand, traded=second.schedules[:, :, 0], earlier=self.start_schedules)
        search = self._search(terms, self.offers)
        third = search.held(second.on)
        passes = np.where(second.on & ~first.on, 2, passes)
        return self._finished(search, third, passes, max(first.gap, second.gap, third.gap))

    def _commit(self, search: Search, start: Mask | None, basis: Basis | None = None) -> Solution:
        if self.holds_start and start is not None:
            try:
                return search.held(start)
            except Infeasible:  # the changed offers oblige a unit to run, which it could not before
                return search.best()
        return search.best(start, basis)

    def _finished(self, search: Search, final: Solution, passes: Integers, gap: float) -> Cleared:
        """Solves again for prices, and breaks ties, where the day needs either."""
        priced, values = final, final.dispatch.values
        holds_trades = final.problem.terms.traded is not None and self.market.is_intertie.any()
        if holds_trades or self.market.penalty_curves.differ_for_pricing:
            priced = self._search(replace(final.problem.terms, is_pricing=True), self.offers).repeated(final)
        if self.market.system.breaks_ties:
            final, values = self._with_ties_broken(search, final)
        return Cleared(final, values, priced, passes, gap)

    def _with_ties_broken(self, search: Search, final: Solution) -> tuple[Solution, Floats]:
        """The holds on trades came from a pass whose ties were not broken, so they are shared out first."""
        terms = final.problem.terms
        if terms.traded is not None:
            evened = evenly_traded(self.market, self.offers, terms.traded)
            if not np.allclose(evened, terms.traded):
                search = self._search(replace(terms, traded=evened), self.offers)
                final = search.repeated(final)
        return final, with_ties_broken(final, search.grid)

    def _search(self, terms: Terms, offers: Offers) -> Search:
        search = Search(Problem(self.market, offers, self.units, terms), self.gap)
        if self.likely_paths:
            search.grid.watch(self.likely_paths)
        return search
