"""Chooses the commitments, and proves that no others are cheaper by more than the gap."""

from dataclasses import dataclass

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Mask
from mpm_core.simulation.dayahead.grid import Grid
from mpm_core.simulation.dayahead.instance import Fixed, Instance, WholeInstance
from mpm_core.simulation.dayahead.parts import PARTS
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.solver import AT_BOUND, Infeasible, Options, SolverFailure

NEARBY_NODES = 50  # the search near the relaxation only proposes, so it need not finish
_WHOLE: Options = {"mip_abs_gap": 0.0}
_NEARBY: Options = {"mip_abs_gap": 0.0}


@dataclass(frozen=True)
class Solution:
    problem: Problem
    dispatch: Instance  # solved exactly, with every on-or-off choice fixed
    bound: float  # the least that any solution can cost

    @property
    def gap(self) -> float:
        """How far the cost may lie above the least, as a share of its own size."""
        cost = self.dispatch.cost
        return 0.0 if cost - self.bound <= _noise(cost) else (cost - self.bound) / max(abs(cost), 1)

    @property
    def on(self) -> Mask:
        return self.problem.states.on_in(self.dispatch.values)

    @property
    def schedules(self) -> Floats:
        return self.problem.schedules(self.dispatch.values)


class Search:
    """Builds a problem and solves it. Its work is limited by a count of nodes, never by the clock."""

    def __init__(self, problem: Problem, gap: float) -> None:
        for add in PARTS:
            add(problem)
        self._problem, self._model, self._gap = problem, problem.model, gap
        self.grid = Grid(problem)

    def held(self, on: Mask) -> Solution:
        """Keeps these commitments. Raises `Infeasible` if the units' rules do not allow them."""
        return self._least(self._problem.states.fixed_to(on), None)

    def repeated(self, solution: Solution) -> Solution:
        """Keeps every on-or-off choice of a problem that differs from this one only in its penalties."""
        choices = np.flatnonzero(self._model.is_whole)
        return self._least(Fixed(choices, solution.dispatch.values[choices].round()), None)

    def best(self, start: Mask | None = None) -> Solution:
        """Finds the commitments. It keeps those of `start` unless they are proved to be outside the gap."""
        try:
            return self._least(Fixed(), None if start is None else self.held(start))
        except Infeasible:
            if start is None:
                raise
        return self._least(Fixed(), None)

    def _least(self, fixed: Fixed, kept: Solution | None) -> Solution:
        relaxed = self._solved(Instance(self._model, fixed))
        if not len(relaxed.free_choices):
            return Solution(self._problem, relaxed, relaxed.cost)
        bound, best = relaxed.cost, kept.dispatch if kept else None
        # Any saving is worth having, except that commitments which were given must be beaten by more than the gap.
        is_given = kept is not None
        stages = [self._nearby(relaxed, fixed, kept)]
        while best is None or bound < self._floor(best.cost):
            is_whole_problem, rows = not stages, self._model.row_count
            below = np.inf if best is None else self._floor(best.cost)
            proved, found = self._search(fixed if is_whole_problem else stages.pop(), below, is_whole_problem)
            if is_whole_problem:
                bound = max(bound, proved)
            if found and (best is None or found.cost < (below if is_given else best.cost)):
                best, is_given = found, False
            elif is_whole_problem and rows == self._model.row_count and (best is None or bound < below):
                raise self._failure(best, bound)
        return Solution(self._problem, best, bound)

    def _floor(self, cost: float) -> float:
        """The bound that proves a cost to be within the gap."""
        return cost - max(self._gap * abs(cost) * (1 - 1e-9), _noise(cost) / 2)

    def _nearby(self, relaxed: Instance, fixed: Fixed, kept: Solution | None) -> Fixed:
        """Fixes the units that the relaxation left wholly on or off in every hour, and as they were given."""
        on = self._problem.states.on.value(relaxed.values)
        settled = on > 0.5 if kept is None else kept.on
        units = self._problem.states.fixed_to(settled, abs(on - settled).max(axis=0) < AT_BOUND)
        return Fixed(np.append(fixed.columns, units.columns), np.append(fixed.values, units.values))

    def _search(self, fixed: Fixed, below: float, is_whole_problem: bool) -> tuple[float, Instance | None]:
        """Gives the bound that one search proved, and the dispatch of what it found."""
        nodes = int(self._problem.market.option("work_limit")) if is_whole_problem else NEARBY_NODES
        options = {
            "mip_rel_gap": self._gap * 0.999,
            "mip_max_nodes": nodes,
            **(_WHOLE if is_whole_problem else _NEARBY),
        }
        try:
            instance = WholeInstance(self._model, fixed)
        except Infeasible:
            return below, None
        if not instance.search(options, below):
            return instance.bound, None
        choices = np.flatnonzero(self._model.is_whole)
        return instance.bound, self._solved(Instance(self._model, Fixed(choices, instance.values[choices].round())))

    def _solved(self, instance: Instance) -> Instance:
        instance.solve()
        while self.grid.watch_full_paths(instance.values):
            instance.solve()
        return instance

    def _failure(self, best: Instance | None, bound: float) -> SolverFailure:
        limit = f"the search reached its work limit of {self._problem.market.option('work_limit'):,.0f} nodes"
        if best is None:
            return SolverFailure(f"{limit} with no commitments")
        proved = Solution(self._problem, best, bound).gap
        return SolverFailure(f"{limit} at a gap of {proved:.3g}; raise gap or work_limit under [simulator]")


def _noise(cost: float) -> float:
    """The dollars by which two solves of the same problem may differ."""
    return max(1e-3, 1e-9 * abs(cost))
