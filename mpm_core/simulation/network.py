"""The transmission network: flows under the lossless DC approximation, and named constraints."""

import re
from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from mpm_core.dayfolder import BadInput, Day, Problem
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.buses import Buses
from mpm_core.dayfolder.tables.cells import LONGEST_NAME
from mpm_core.dayfolder.tables.columns import Floats, Integers, distinct, integers, positions, reals, sums
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import CONTINGENCIES
from mpm_core.dayfolder.tables.dense_grids import spread
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, Layout
from mpm_core.dayfolder.tables.problems import quoted, suggestion
from mpm_core.dayfolder.tables.trade_and_price_files import SUBSTITUTE_BUSES
from mpm_core.simulation.contingencies import Contingencies
from mpm_core.simulation.islands import Substitutes, cut_off_buses
from mpm_core.simulation.solver import AT_BOUND, Factorisation, SolverFailure

NEGLIGIBLE_FACTOR = 1e-9  # HiGHS drops smaller ones too
_AFTER = " after "


class SimulationError(BadInput):
    """The network or the solver gave no prices."""

    def __init__(self, file: str, message: str) -> None:
        super().__init__([Problem(file, message)])


def hourly(day: Day, file: Layout, column: str, names: list[str], *values: str) -> list[Integers]:
    """For each of `values`, a grid by market, hour and name."""
    return spread([day.table(file)], file, {"market": MARKETS, "hour": HOURS, column: names}, values)


class Network:
    """Its `paths` are its branches and then its named constraints. Buses and paths are in order of name.

    Numbers past the last of `paths` stand for each branch after each contingency, which are too many to list.
    """

    def __init__(self, day: Day, reference_bus: str | None, *, allows_islands: bool = False) -> None:
        buses = Buses(day.table)
        self.buses = buses.names
        self._index = {bus: at for at, bus in enumerate(self.buses)}
        self.locations = self._index | dict(zip(buses.listed, self.numbers(buses.listed.values()), strict=True))
        (self.reference,) = self.numbers([reference_bus]) if reference_bus else [0]

        branches, constraints = (distinct(day.table(file)[name]) for file, name in _PATHS)
        self.paths = [*(("branch", name) for name in branches), *(("constraint", name) for name in constraints)]
        table = day.table(layout.BRANCHES)
        table = table.take(np.argsort(positions(table["branch"], branches)))
        self._from, self._to = (positions(table[end], self.buses) for end in ("from_bus", "to_bus"))
        self._find_islands(day, allows_islands)
        self._susceptance, self._factors = self._factorised(reals(integers(table["reactance"]), 0))

        axes = {"constraint": constraints, "bus": self.buses}
        shifts = reals(spread([day.table(layout.SHIFT_FACTORS)], layout.SHIFT_FACTORS, axes, ["factor"])[0], 0)
        self._named_shifts = (shifts - shifts[:, [self.reference]]) * ~self.is_cut_off
        self._shifts: dict[int, Floats] = {}

        # By market, hour, and path or bus.
        rated = reals(integers(table["limit_mw"]), np.inf)
        branch_limits = reals(hourly(day, layout.BRANCH_LIMITS, "branch", branches, "limit_mw")[0], rated)
        named_limits = reals(hourly(day, layout.CONSTRAINTS, "constraint", constraints, "limit_mw")[0], np.inf)
        self.upper = np.concatenate([branch_limits, named_limits], axis=2)
        self.lower = np.concatenate([-branch_limits, np.full(named_limits.shape, -np.inf)], axis=2)
        self.loss_factors = reals(hourly(day, layout.LOSS_FACTORS, "bus", self.buses, "factor")[0], 0)
        self.loss_factors[..., self.reference] = 0

        emergency = table["emergency_limit_mw"] if "emergency_limit_mw" in table.column_names else None
        self._emergency_limits = branch_limits if emergency is None else reals(integers(emergency), branch_limits)
        self.contingencies = self._contingencies(day, branches)

    def numbers(self, buses: Iterable[str]) -> list[int]:
        return [self._find(bus, self._index) for bus in buses]

    def buses_at(self, locations: Iterable[str]) -> Integers:
        return np.array([self._find(location, self.locations) for location in locations], np.int64)

    def flows(self, injections: Floats) -> Floats:
        """On every path. The reference bus takes up the imbalance."""
        angles = self._angles(injections)
        branch_flows = self._susceptance * (angles[self._from] - angles[self._to])
        return np.append(branch_flows, self._named_shifts @ injections)

    def full_paths(self, at: tuple[int, int], injections: Floats) -> list[int]:
        """Lists the paths that are at or past their limits, the most overloaded first.

        A path that is exactly full counts, because it bears on the next MW.
        """
        flows = self.flows(injections)
        excess = np.maximum(flows - self.upper[at], self.lower[at] - flows)
        if self.contingencies.names:
            after = self.contingencies.flows(flows[: len(self._from)])
            excess = np.append(excess, abs(after) - self._emergency_limits[at])
        full = np.flatnonzero(excess > -AT_BOUND)
        return full[np.argsort(-excess[full], kind="stable")].tolist()

    def limits(self, at: tuple[int, int], path: int) -> tuple[float, float]:
        """The least and the most that a path may carry."""
        if path < len(self.paths):
            return self.lower[at][path], self.upper[at][path]
        most = self._emergency_limits[at][self._after_loss(path)[1]]
        return -most, most

    def kind_and_name(self, path: int) -> tuple[str, str]:
        if path < len(self.paths):
            return self.paths[path]
        contingency = self.contingencies.names[self._after_loss(path)[0]]
        return "contingency", f"{self.limited_name(path)}{_AFTER}{contingency}"[:LONGEST_NAME]

    def paths_in(self, constraints: Iterable[Row]) -> dict[int, set[int]]:
        """Finds, by hour, the paths among the rows of what bound in a run."""
        numbers, found = {path: number for number, path in enumerate(self.paths)}, defaultdict(set)
        contingencies = {name: number for number, name in enumerate(self.contingencies.names)}
        for row in constraints:
            name = row["name"]
            if (row["kind"], name) in numbers:
                found[row["hour"]].add(numbers[row["kind"], name])
            for after in re.finditer(_AFTER, name) if row["kind"] == "contingency" else ():
                branch, lost = numbers.get(("branch", name[: after.start()])), contingencies.get(name[after.end() :])
                if branch is not None and lost is not None:
                    found[row["hour"]].add(len(self.paths) + lost * len(self._from) + branch)
        return found

    def limited_name(self, path: int) -> str:
        """Names the branch or the constraint that a path limits, whether before a contingency or after it."""
        return self.paths[path if path < len(self.paths) else self._after_loss(path)[1]][1]

    def shift_factors(self, path: int) -> Floats:
        """The flow on one path for each MW injected at each bus. Few paths ever need theirs."""
        if len(self._from) <= path < len(self.paths):
            return self._named_shifts[path - len(self._from)]
        if path not in self._shifts:
            if path < len(self._from):
                factors = self._angles(self._across(path) * self._susceptance[path])  # the matrix is symmetric
            else:
                contingency, branch = self._after_loss(path)
                of_lost = [self.shift_factors(lost) for lost in self.contingencies.lost[contingency].tolist()]
                factors = self.shift_factors(branch) + self.contingencies.shares[contingency][:, branch] @ of_lost
            self._shifts[path] = np.where(abs(factors) > NEGLIGIBLE_FACTOR, factors, 0)
        return self._shifts[path]

    def _find_islands(self, day: Day, are_allowed: bool) -> None:
        """Marks the buses that are cut off, and moves the reference if it is one of them."""
        self.is_cut_off = np.zeros(len(self.buses), bool)
        if are_allowed and len(self._from):
            ends = zip(self._from.tolist(), self._to.tolist(), strict=True)
            self.is_cut_off = cut_off_buses(len(self.buses), ends, self.reference)
        self.has_moved_reference = bool(self.is_cut_off[self.reference])
        if self.has_moved_reference:
            self.reference = int(self.is_cut_off.argmin())
        self._is_grounded = self.is_cut_off | (np.arange(len(self.buses)) == self.reference)
        listed = (
            (self._find(row["bus"], self._index), self._find(row["substitute"], self._index), row["rank"])
            for row in day.rows(SUBSTITUTE_BUSES)
        )
        self.substitutes = Substitutes(self.is_cut_off, self.reference, listed)

    def _after_loss(self, path: int) -> tuple[int, int]:
        """The contingency and the branch that a path's number stands for."""
        return divmod(path - len(self.paths), len(self._from))

    def _across(self, branch: int) -> Floats:
        """The injections that send one MW from one end of a branch to the other."""
        injections = np.zeros(len(self.buses))
        injections[self._from[branch]] += 1
        injections[self._to[branch]] -= 1
        return injections

    def _contingencies(self, day: Day, branches: list[str]) -> Contingencies:
        lost, numbers = defaultdict(list), {name: number for number, name in enumerate(branches)}
        for row in day.rows(CONTINGENCIES):
            if row["branch"] not in numbers:
                raise SimulationError(CONTINGENCIES.path, f"{quoted(row['branch'])} is not in {layout.BRANCHES.path}")
            lost[row["contingency"]].append(numbers[row["branch"]])
        try:
            return Contingencies(
                lost, (self._from, self._to), lambda branch: self.flows(self._across(branch))[: len(branches)]
            )
        except SolverFailure as failure:
            message = f"{quoted(str(failure))} leaves no flows: the reactances that remain cancel, or differ too widely"
            raise SimulationError(CONTINGENCIES.path, message) from None

    def _angles(self, injections: Floats) -> Floats:
        grounded = np.where(self._is_grounded, 0, injections)
        return self._factors.divide(grounded) if self._factors else grounded

    def _factorised(self, reactance: Floats) -> tuple[Floats, Factorisation | None]:
        if not len(reactance):
            return reactance, None
        if not reactance.all():
            raise SimulationError(
                layout.BRANCHES.path, f"{quoted(self.paths[abs(reactance).argmin()][1])} has no reactance"
            )
        # Flows depend only on ratios, so any unit of reactance is brought to the solver's scale.
        susceptance, size = np.sort(abs(reactance))[len(reactance) // 2] / reactance, len(self.buses)
        rows = np.concatenate([self._from, self._to, self._from, self._to])
        columns = np.concatenate([self._from, self._to, self._to, self._from])
        values = np.concatenate([susceptance, susceptance, -susceptance, -susceptance])
        # The reference bus's equation is that its angle is zero, and so is that of a bus which is cut off.
        kept, grounded = ~self._is_grounded[rows] & ~self._is_grounded[columns], np.flatnonzero(self._is_grounded)
        cells = np.append((rows * size + columns)[kept], grounded * (size + 1))
        values = np.append(values[kept], np.ones(len(grounded)))
        cells, cell = np.unique(cells, return_inverse=True)
        try:
            return susceptance, Factorisation(size, *np.divmod(cells, size), sums(cell, values))
        except SolverFailure:
            message = "gives no flows: part of the network is cut off, or its reactances cancel or differ too widely"
            raise SimulationError(layout.BRANCHES.path, message) from None

    @staticmethod
    def _find(name: str, known: dict[str, int]) -> int:
        if name not in known:
            raise SimulationError(layout.BRANCHES.path, f"has no bus for {quoted(name)}{suggestion(name, known)}")
        return known[name]


_PATHS = ((layout.BRANCHES, "branch"), (layout.CONSTRAINTS, "constraint"))
