"""The transmission network: flows under the lossless DC approximation, and named constraints."""

from collections.abc import Iterable

import numpy as np

from mpm_core.dayfolder import BadInput, Day, Problem
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.buses import Buses
from mpm_core.dayfolder.tables.columns import Floats, Integers, distinct, integers, positions, reals, sums
from mpm_core.dayfolder.tables.dense_grids import spread
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, Layout
from mpm_core.dayfolder.tables.problems import quoted, suggestion
from mpm_core.simulation.solver import Factorisation, SolverFailure

NEGLIGIBLE_FACTOR = 1e-9  # HiGHS drops smaller ones too


class SimulationError(BadInput):
    """The network or the solver gave no prices."""

    def __init__(self, file: str, message: str) -> None:
        super().__init__([Problem(file, message)])


def hourly(day: Day, file: Layout, column: str, names: list[str], *values: str) -> list[Integers]:
    """For each of `values`, a grid by market, hour and name."""
    return spread([day.table(file)], file, {"market": MARKETS, "hour": HOURS, column: names}, values)


class Network:
    """Its `paths` are its branches and then its named constraints. Buses and paths are in order of name."""

    def __init__(self, day: Day, reference_bus: str | None) -> None:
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
        self._susceptance, self._factors = self._factorised(reals(integers(table["reactance"]), 0))

        axes = {"constraint": constraints, "bus": self.buses}
        shifts = reals(spread([day.table(layout.SHIFT_FACTORS)], layout.SHIFT_FACTORS, axes, ["factor"])[0], 0)
        self._named_shifts = shifts - shifts[:, [self.reference]]
        self._shifts: dict[int, Floats] = {}

        # By market, hour, and path or bus.
        rated = reals(integers(table["limit_mw"]), np.inf)
        branch_limits = reals(hourly(day, layout.BRANCH_LIMITS, "branch", branches, "limit_mw")[0], rated)
        named_limits = reals(hourly(day, layout.CONSTRAINTS, "constraint", constraints, "limit_mw")[0], np.inf)
        self.upper = np.concatenate([branch_limits, named_limits], axis=2)
        self.lower = np.concatenate([-branch_limits, np.full(named_limits.shape, -np.inf)], axis=2)
        self.loss_factors = reals(hourly(day, layout.LOSS_FACTORS, "bus", self.buses, "factor")[0], 0)
        self.loss_factors[..., self.reference] = 0

    def numbers(self, buses: Iterable[str]) -> list[int]:
        return [self._find(bus, self._index) for bus in buses]

    def buses_at(self, locations: Iterable[str]) -> Integers:
        return np.array([self._find(location, self.locations) for location in locations], np.int64)

    def flows(self, injections: Floats) -> Floats:
        """On every path. The reference bus takes up the imbalance."""
        angles = self._angles(injections)
        branch_flows = self._susceptance * (angles[self._from] - angles[self._to])
        return np.append(branch_flows, self._named_shifts @ injections)

    def shift_factors(self, path: int) -> Floats:
        """The flow on one path for each MW injected at each bus. Few paths ever need theirs."""
        if path >= len(self._from):
            return self._named_shifts[path - len(self._from)]
        if path not in self._shifts:
            ends = np.zeros(len(self.buses))
            ends[self._from[path]] += self._susceptance[path]
            ends[self._to[path]] -= self._susceptance[path]
            factors = self._angles(ends)  # the matrix is symmetric
            self._shifts[path] = np.where(abs(factors) > NEGLIGIBLE_FACTOR, factors, 0)
        return self._shifts[path]

    def _angles(self, injections: Floats) -> Floats:
        grounded = np.where(np.arange(len(injections)) == self.reference, 0, injections)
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
        # The reference bus's equation is that its angle is zero.
        kept = (rows != self.reference) & (columns != self.reference)
        cells = np.append((rows * size + columns)[kept], self.reference * (size + 1))
        cells, cell = np.unique(cells, return_inverse=True)
        try:
            return susceptance, Factorisation(size, *np.divmod(cells, size), sums(cell, np.append(values[kept], 1)))
        except SolverFailure:
            message = "gives no flows: part of the network is cut off, or its reactances cancel or differ too widely"
            raise SimulationError(layout.BRANCHES.path, message) from None

    @staticmethod
    def _find(name: str, known: dict[str, int]) -> int:
        if name not in known:
            raise SimulationError(layout.BRANCHES.path, f"has no bus for {quoted(name)}{suggestion(name, known)}")
        return known[name]


_PATHS = ((layout.BRANCHES, "branch"), (layout.CONSTRAINTS, "constraint"))
