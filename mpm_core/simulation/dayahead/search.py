"""Chooses the commitments, and proves that no others are cheaper by more than the gap."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Mask
from mpm_core.simulation.dayahead.branching import Branching
from mpm_core.simulation.dayahead.choices import choices_in
from mpm_core.simulation.dayahead.grid import Grid
from mpm_core.simulation.dayahead.incumbent import Incumbent, noise
from mpm_core.simulation.dayahead.instance import Basis, Fixed, Instance, WholeInstance, least_values
from mpm_core.simulation.dayahead.parts import PARTS
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.solver import AT_BOUND, Infeasible, Options, SolverFailure

SETTLING_ROUNDS = 10
# Trial solves for each branch, and cuts below the root, cost these problems more than they save.
_WHOLE: Options = {
    "mip_pscost_minreliable": 0,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_allow_restart": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
}
# While no solution is within this share of the bound, HiGHS's ways of finding one are worth their time.
FAR_FROM_BOUND = 0.005
_FINDING: Options = {"mip_heuristic_run_rens": True, "mip_heuristic_run_rins": True}
_NEARBY: Options = {**_WHOLE, "mip_max_nodes": 50}  # it only proposes, so it need not finish


@dataclass(frozen=True)
class Solution:
    problem: Problem
    dispatch: Instance  # solved exactly, with every on-or-off choice fixed
    bound: float  # the least that any solution can cost

    @property
    def gap(self) -> float:
        """How far the cost may lie above the least, as a share of its own size."""
        cost = self.dispatch.cost
        return 0.0 if cost - self.bound <= noise(cost) else (cost - self.bound) / max(abs(cost), 1)

    @property
    def on(self) -> Mask:
        return self.problem.states.on_in(self.dispatch.values)

    @property
    def schedules(self) -> Floats:
        return self.problem.schedules(self.dispatch.values)


class Search:
    """Builds a problem and solves it. Its work is limited by a count of nodes, never by the clock.

    Each step is taken only if the gap is still open: the relaxation, a short branch and bound on it, a search among
    the units that those moved, and a search of the whole problem. Only bounds on the whole problem close the gap.
    """

    def __init__(self, problem: Problem, gap: float) -> None:
        for add in PARTS:
            add(problem)
        self._problem, self._model, self._gap = problem, problem.model, gap
        self.grid = Grid(problem)

    def held(self, on: Mask) -> Solution:
        """Keeps these commitments, but for the fewest hours that the units' own rules oblige it to change.

        They may be from a run with other offers: a unit that offered nothing then may now have a run to finish.
        """
        try:
            return self._with_commitments(on)
        except Infeasible:
            return self._with_commitments(self._nearest_allowed(on))

    def repeated(self, solution: Solution) -> Solution:
        """Keeps every on-or-off choice of a problem that differs from this one only in its penalties."""
        return self._least(self._choices_in(solution.dispatch.values))

    def best(self, held: Solution | None = None, basis: Basis | None = None) -> Solution:
        """Finds the commitments. It keeps those that were `held` unless they are proved to be outside the gap."""
        if held and not self._problem.units.is_committed.any():
            return held
        return self._least(Fixed(), held.dispatch if held else None, basis)

    def relaxed_basis(self) -> Basis:
        """Gives a place for the relaxation of a like problem to start from."""
        relaxed = Instance(self._model, Fixed())
        relaxed.solve()
        return relaxed.basis()

    def _with_commitments(self, on: Mask) -> Solution:
        """The other choices of an earlier run are kept too, unless they are proved to be outside the gap."""
        problem, given = self._problem, None
        fixed = problem.states.fixed_to(on)
        if problem.choices and problem.terms.earlier is not None:
            with suppress(Infeasible):
                given = self._least(fixed.also(choices_in(problem.terms.earlier, problem.choices))).dispatch
        return self._least(fixed, given)

    def _nearest_allowed(self, on: Mask) -> Mask:
        """Finds the commitments that keep the units' rules, and differ from these in the fewest hours."""
        states = self._problem.states
        hours_changed = states.on * np.where(on, -1, 1) + on.astype(float)
        model = self._model.minimising(hours_changed)
        relaxed = Instance(model, Fixed())  # it is most often whole already, and takes far less time than a search
        relaxed.solve()
        choices = relaxed.values[relaxed.free_choices]
        is_whole = (abs(choices - choices.round()) < AT_BOUND).all()
        return states.on_in(relaxed.values if is_whole else least_values(model))

    def _least(self, fixed: Fixed, given: Instance | None = None, basis: Basis | None = None) -> Solution:
        relaxed = Instance(self._model, fixed)
        if basis:
            relaxed.start_from(basis)
        bound = self._solved(relaxed).cost
        if not len(relaxed.free_choices):
            return Solution(self._problem, relaxed, bound)

        incumbent = Incumbent(self._gap, given)
        branching = self._branching(relaxed, incumbent)
        bound = branching.bound(bound)
        if bound < (floor := incumbent.floor):
            self._search_nearby(fixed, incumbent, branching.visited)
            if incumbent.floor < floor:
                bound = self._branching(relaxed, incumbent).bound(bound)
        if bound < incumbent.floor:
            bound = self._search_whole(fixed, incumbent, bound)
        if incumbent.standing is None:
            raise Infeasible
        return Solution(self._problem, self._settled(incumbent.standing), bound)

    def _settled(self, dispatch: Instance) -> Instance:
        """Makes each choice follow from the schedules, so that a later run can take it from them.

        A search may leave a faster ramp band shut although the resource is in it. Opening it never costs more.
        """
        problem = self._problem
        if not problem.choices:
            return dispatch
        for _ in range(SETTLING_ROUNDS):
            shown = choices_in(problem.schedules(dispatch.values), problem.choices)
            if np.array_equal(shown.values, dispatch.values[shown.columns].round()):
                break
            commitments = problem.states.fixed_to(problem.states.on_in(dispatch.values))
            try:
                settled = self._solved(Instance(self._model, commitments.also(shown)))
            except Infeasible:
                break
            if settled.cost > dispatch.cost + noise(dispatch.cost) / 4:
                break
            dispatch = settled
        return dispatch

    def _branching(self, relaxed: Instance, incumbent: Incumbent) -> Branching:
        weights = abs(self._model.cost) + 1
        weights[self._problem.states.starts.columns] = AT_BOUND  # they follow from the hours on
        return Branching(relaxed, incumbent, weights, partial(self._take, incumbent))

    def _search_nearby(self, fixed: Fixed, incumbent: Incumbent, visited: list[Floats]) -> None:
        """Frees only the units whose hours differ between the solutions that were seen."""
        states, known = self._problem.states, incumbent.values
        solutions = visited if known is None else [known, *visited]
        seen = np.array([states.on.value(values) for values in solutions])  # by solution, hour and trader
        on = seen[0] > 0.5
        never_moved = abs(seen - on).max(axis=(0, 1)) < AT_BOUND
        with suppress(Infeasible):
            nearby = WholeInstance(self._model, fixed.also(states.fixed_to(on, never_moved)))
            while nearby.search({**_NEARBY, "mip_rel_gap": 0.0}, known) and self._take(incumbent, nearby.values):
                known = incumbent.values  # its solution filled a path, which now has a row

    def _search_whole(self, fixed: Fixed, incumbent: Incumbent, bound: float) -> float:
        """Gives the bound that it proved. It searches again if a solution filled a path, or moved the target."""
        nodes = int(self._problem.market.option("work_limit"))
        while bound < incumbent.floor:
            whole, before = WholeInstance(self._model, fixed), incumbent.cheapest
            # HiGHS measures the gap from the cheapest solution, which need not be the one that stands.
            gaps = {"mip_rel_gap": self._gap * 0.999, "mip_abs_gap": 0.0}
            if before and before is not incumbent.standing:
                gaps = {"mip_rel_gap": 0.0, "mip_abs_gap": 0.999 * (before.cost - incumbent.floor)}
            is_far = before is None or before.cost - bound > FAR_FROM_BOUND * abs(before.cost)
            options = {**_WHOLE, **(_FINDING if is_far else {}), **gaps, "mip_max_nodes": nodes}
            is_found = whole.search(options, incumbent.values)
            has_grown = is_found and self._take(incumbent, whole.values)
            bound = max(bound, whole.bound)
            if bound < incumbent.floor and not whole.is_finished:
                raise self._out_of_work(nodes, incumbent, bound)
            if not has_grown and incumbent.cheapest is before:
                break  # what is left of the gap is the solver's own tolerance
        return bound

    def _take(self, incumbent: Incumbent, values: Floats) -> bool:
        """Dispatches a solution's choices and offers that. Says whether it filled a path that had no row."""
        rows = self._model.row_count
        incumbent.offer(self._solved(Instance(self._model, self._choices_in(values))))
        return self._model.row_count > rows

    def _choices_in(self, values: Floats) -> Fixed:
        choices = np.flatnonzero(self._model.is_whole)
        return Fixed(choices, values[choices].round())

    def _solved(self, instance: Instance) -> Instance:
        instance.solve()
        while self.grid.watch_full_paths(instance.values):
            instance.solve()
        return instance

    def _out_of_work(self, nodes: int, incumbent: Incumbent, bound: float) -> SolverFailure:
        limit = f"the search reached its work limit of {nodes:,} nodes"
        if incumbent.standing is None:
            return SolverFailure(f"{limit} with no commitments; raise work_limit under [simulator]")
        proved = Solution(self._problem, incumbent.standing, bound).gap
        return SolverFailure(f"{limit} at a gap of {proved:.3g}; raise gap or work_limit under [simulator]")
