"""The three passes: commit as offered, commit further for the peaks, and schedule again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers
from mpm_core.simulation.dayahead.instance import Basis
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.parts.demand_response import reliability_demand, without_price_responsive
from mpm_core.simulation.dayahead.problem import Problem, Terms
from mpm_core.simulation.dayahead.search import Search, Solution
from mpm_core.simulation.dayahead.tie_breaking import evenly_traded, with_ties_broken
from mpm_core.simulation.dayahead.units import Units


@dataclass(frozen=True)
class Cleared:
    final: Solution  # gives the cost and the schedules
    values: Floats  # of its columns, with any ties broken
    priced: Solution  # the same one, unless the day holds trades, has penalty curves for pricing or breaks ties
    passes: Integers  # by hour and trader: the pass that put a committed unit on, or 0
    gap: float  # the largest that was proved in any pass

    def differs_from(self, passes: Integers) -> bool:
        """Says whether any unit is on in other hours than these."""
        return not np.array_equal(self.passes > 0, passes > 0)


@dataclass(frozen=True, eq=False)
class Passes:
    market: Market
    offers: Offers
    units: Units
    gap: float
    first_only: bool = False
    start: Integers | None = None  # the `passes` of an earlier run, to depart from only for a saving
    start_schedules: Floats | None = None  # that run's, by hour, trader and product
    likely_paths: Sequence[Sequence[int]] | None = None  # by hour
    basis: Basis | None = None  # for the first pass to start from

    def relaxed_basis(self) -> Basis:
        """Gives a `basis` for the same day with other offers."""
        return self._search(Terms(self.market.demand), self.offers).relaxed_basis()

    def clear(self) -> Cleared:
        return self._after(self._first_search.best(self._first_held, self.basis), holds_start=False)

    def clear_held(self) -> Cleared:
        """Keeps the commitments of `start`, whatever others would save."""
        assert self._first_held
        return self._after(self._first_held, holds_start=True)

    @cached_property
    def _first_search(self) -> Search:
        return self._search(Terms(self.market.demand, earlier=self.start_schedules), self.offers)

    @cached_property
    def _first_held(self) -> Solution | None:
        return None if self.start is None else self._first_search.held(self.start == 1)

    def _after(self, first: Solution, *, holds_start: bool) -> Cleared:
        """Takes the day on from its first pass."""
        market, passes = self.market, (first.on & self.units.is_committed).astype(np.int64)
        if self.first_only or not market.has_peaks:
            return self._finished(self._first_search, first, passes, first.gap)

        energy = first.schedules[:, :, 0]
        terms = Terms(reliability_demand(market, energy), is_reliability=True, kept_on=first.on, traded=energy)
        search = self._search(terms, without_price_responsive(market, self.offers))
        second = search.held(first.on if self.start is None else first.on | (self.start > 0))
        if not holds_start:
            second = search.best(second)

        terms = Terms(market.demand, traded=second.schedules[:, :, 0], earlier=self.start_schedules)
        search = self._search(terms, self.offers)
        third = search.held(second.on)
        passes = np.where(second.on & ~first.on, 2, passes)
        return self._finished(search, third, passes, max(first.gap, second.gap, third.gap))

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
