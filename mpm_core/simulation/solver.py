"""What the simulator needs of HiGHS: a sparse factorisation, and a linear programme with exact marginal costs."""

from collections.abc import Mapping
from threading import Lock
from typing import Any, NamedTuple

import highspy
import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask

AT_BOUND = 1e-6  # MW; far below the kilowatt that inputs are given in
NO_MOVEMENT = 1e-7  # MW per MW, the solver's own tolerance
NO_COST = 1e-6  # dollars a MW; far below the cent that prices are given in
Options = Mapping[str, bool | int | float | str]
_OPTIONS: Options = {"output_flag": False, "presolve": "off", "solver": "simplex", "threads": 1}
_STATUS = highspy.HighsModelStatus
_ANSWERS = (_STATUS.kOptimal, _STATUS.kInfeasible, _STATUS.kObjectiveBound)
_STATUSES = np.array([highspy.HighsBasisStatus(number) for number in range(5)], object)
AT_LOWER, BASIC = int(highspy.HighsBasisStatus.kLower), int(highspy.HighsBasisStatus.kBasic)


class SolverFailure(Exception):
    pass


class Infeasible(SolverFailure):
    def __init__(self) -> None:
        super().__init__("no schedule meets the limits")


class Region(NamedTuple):
    """Bounds on a programme's columns and rows."""

    lower: Floats
    upper: Floats
    row_lower: Floats
    row_upper: Floats
    entries: tuple[Integers, Integers, Floats]  # rows, columns and values, in order of row


class Programme:
    """Minimises the cost of its columns, with each column and each row between bounds. A solve starts from the last."""

    def __init__(self, cost: Floats, lower: Floats, upper: Floats) -> None:
        self._highs: Any = highspy.Highs()  # its stubs lack the methods that reach the basis
        self.set_options(_OPTIONS)
        self._lower = self._upper = self._row_lower = self._row_upper = self.values = self._activity = np.zeros(0)
        self._touches: tuple[Mask, Mask] | None = None  # the solution's bounds, once only those are being kept
        self._has_basis = False
        self._duals: Floats | None = None  # of the last solve, once asked for
        self.add_columns(cost, lower, upper)

    def set_options(self, options: Options) -> None:
        for option, value in options.items():
            self._highs.setOptionValue(option, value)

    def add_columns(self, cost: Floats, lower: Floats, upper: Floats) -> None:
        starts, none = np.zeros(len(cost), np.int32), np.zeros(0, np.int32)
        _checked(self._highs.addCols(len(cost), cost, lower, upper, 0, starts, none, np.zeros(0)))
        self._lower, self._upper = np.append(self._lower, lower), np.append(self._upper, upper)

    def add_rows(self, count: int, rows: Integers, columns: Integers, values: Floats) -> None:
        """Entries come in order of row, numbered from 0. The bounds are given to `solve`."""
        starts, zeros = np.searchsorted(rows, np.arange(count)).astype(np.int32), np.zeros(count)
        _checked(self._highs.addRows(count, zeros, zeros, len(values), starts, columns.astype(np.int32), values))

    def add_slacks(self, rows: Integers, signs: Floats, prices: Floats) -> None:
        """A column for each of `rows`, with which it may be violated at a price."""
        count = len(rows)
        lower, upper, starts = np.zeros(count), np.full(count, np.inf), np.arange(count, dtype=np.int32)
        _checked(self._highs.addCols(count, prices, lower, upper, count, starts, rows.astype(np.int32), signs))
        self._lower, self._upper = np.append(self._lower, lower), np.append(self._upper, upper)

    def solve(self, row_lower: Floats, row_upper: Floats) -> None:
        self._row_lower, self._row_upper = row_lower, row_upper
        if self._touches:
            self._touches = None
            self._bound_columns(self._lower, self._upper)
        self._has_basis = self._run(row_lower, row_upper)
        if not self._has_basis:
            raise Infeasible
        solution = self._highs.getSolution()
        self.values, self._activity = np.array(solution.col_value), np.array(solution.row_value)

    def bound_column(self, column: int, lower: float, upper: float) -> None:
        self._lower[column], self._upper[column] = lower, upper
        _checked(self._highs.changeColBounds(column, lower, upper))

    def column_bounds(self, column: int) -> tuple[float, float]:
        return self._lower[column], self._upper[column]

    def basis(self) -> tuple[Integers, Integers]:
        """Gives the status of each column and each row in the last solve."""
        basis = self._highs.getBasis()
        return np.array([*map(int, basis.col_status)], np.int64), np.array([*map(int, basis.row_status)], np.int64)

    def start_from(self, columns: Integers, rows: Integers) -> None:
        """Starts the next solve from these statuses. HiGHS mends them if they do not make a basis."""
        basis = highspy.HighsBasis()
        basis.col_status, basis.row_status = _STATUSES[columns].tolist(), _STATUSES[rows].tolist()
        _checked(self._highs.setBasis(basis))

    def cheapest_solutions(self) -> Region:
        """Straight after a solve, gives all that cost as little: those that hold whatever has a dual where it is."""
        solution, count = self._highs.getSolution(), len(self._activity)
        is_held, binds = (abs(np.array(duals)) > NO_COST for duals in (solution.col_dual, solution.row_dual))
        status, starts, columns, values = self._highs.getRowsEntries(count, np.arange(count, dtype=np.int32))
        _checked(status)
        size = self._highs.getNumNz()
        rows = np.repeat(np.arange(count), np.diff(starts, append=size))
        return Region(
            lower=np.where(is_held, self.values, self._lower),
            upper=np.where(is_held, self.values, self._upper),
            row_lower=np.where(binds, self._activity, self._row_lower),
            row_upper=np.where(binds, self._activity, self._row_upper),
            entries=(rows, columns[:size], values[:size]),
        )

    def marginal_costs(self, rows: Integers, directions: Floats) -> tuple[Floats, Floats]:
        """The cost of moving the bounds of `rows` a little along each column of `directions`, per unit; infinite
        where they cannot move. Also gives the largest dual that each of those rows had.

        Where the solution sits on a corner, such as the end of a lamination, its duals are not unique and the solver's
        choice depends on its path. So the duals price only the directions in which their basis stays feasible. For the
        others the programme is solved again about the solution, keeping only the bounds that it touches.
        """
        touches = self._touches or (
            np.append(self.values - self._lower, self._activity - self._row_lower) < AT_BOUND,
            np.append(self._upper - self.values, self._row_upper - self._activity) < AT_BOUND,
        )
        costs, largest_duals = np.full(directions.shape[1], np.inf), np.zeros(len(rows))
        waiting, moved = np.arange(directions.shape[1]), None
        while True:
            ahead = directions[:, waiting]
            done = np.zeros(len(waiting), bool) if moved is None else (ahead == moved[:, None]).all(axis=0)
            if self._has_basis:
                done |= self._basis_holds(rows, ahead, *touches)
                duals = self.row_duals()[rows]
                costs[waiting[done]] = (duals @ ahead)[done]
                largest_duals = np.maximum(largest_duals, abs(duals) * ahead[:, done].any())
            if not len(waiting := waiting[~done]):
                return costs, largest_duals
            moved = directions[:, waiting[0]]
            self._solve_about_solution(rows, moved, touches)

    def _solve_about_solution(self, rows: Integers, movement: Floats, touches: tuple[Mask, Mask]) -> None:
        lower, upper, width = np.where(touches[0], 0, -np.inf), np.where(touches[1], 0, np.inf), len(self.values)
        if not self._touches:
            self._touches = touches
            self._bound_columns(lower[:width], upper[:width])
        shift = np.zeros(len(self._activity))
        shift[rows] = movement
        self._has_basis = self._run(lower[width:] + shift, upper[width:] + shift)

    def row_duals(self) -> Floats:
        if self._duals is None:
            self._duals = np.array(self._highs.getSolution().row_dual)
        return self._duals

    def _basis_holds(self, rows: Integers, directions: Floats, touches_lower: Mask, touches_upper: Mask) -> Mask:
        status, basic = self._highs.getBasicVariables()
        _checked(status)
        variables = np.where(basic >= 0, basic, len(self.values) - 1 - basic)
        cornered = np.flatnonzero((touches_lower | touches_upper)[variables])
        if not len(cornered):
            return np.ones(directions.shape[1], bool)
        inverse = np.array([self._highs.getBasisInverseCol(row)[1][cornered] for row in rows.tolist()]).T
        inverse *= np.where(basic[cornered] >= 0, 1, -1)[:, None]  # HiGHS counts a row's slack the other way
        moves = inverse.any(axis=1)
        movement, variables = inverse[moves] @ directions, variables[cornered[moves]]
        below = touches_lower[variables, None] & (movement < -NO_MOVEMENT)
        above = touches_upper[variables, None] & (movement > NO_MOVEMENT)
        return ~np.logical_or.reduce(below | above, axis=0)

    def _bound_columns(self, lower: Floats, upper: Floats) -> None:
        _checked(self._highs.changeColsBounds(len(lower), np.arange(len(lower), dtype=np.int32), lower, upper))

    def _bound_rows(self, lower: Floats, upper: Floats) -> None:
        _checked(self._highs.changeRowsBounds(len(lower), np.arange(len(lower), dtype=np.int32), lower, upper))

    def _failure(self) -> SolverFailure:
        status = self._highs.modelStatusToString(self._highs.getModelStatus())
        return SolverFailure(f"HiGHS ended with the status {status!r}")

    def _run(self, lower: Floats, upper: Floats) -> bool:
        """False where the programme is infeasible."""
        self._duals = None
        self._bound_rows(lower, upper)
        self._highs.run()
        if self._highs.getModelStatus() not in _ANSWERS:
            self._highs.clearSolver()  # a basis kept through many changes can go bad
            self._highs.run()
        if (status := self._highs.getModelStatus()) not in _ANSWERS:
            raise self._failure()
        return status == _STATUS.kOptimal


class WholeProgramme(Programme):
    """One in which some columns must be whole numbers. It is solved only to a gap, and has no marginal costs."""

    bound = -np.inf  # after a search, the least that any solution can cost
    is_finished = False  # whether the search closed its gap before it reached its limit of nodes

    def make_whole(self, columns: Integers) -> None:
        kinds = np.ones(len(columns), np.uint8)
        _checked(self._highs.changeColsIntegrality(len(columns), columns.astype(np.int32), kinds))

    def search(self, row_lower: Floats, row_upper: Floats, *, offset: float, known: Floats | None) -> bool:
        """Looks for the cheapest solution, starting from any that is `known`, and says whether it has one.

        `offset` is added to every cost.
        """
        self._highs.changeObjectiveOffset(offset)
        self.set_options({"solver": "choose", "presolve": "on"})
        self._bound_rows(row_lower, row_upper)
        if known is not None:
            self._highs.setSolution(len(known), np.arange(len(known), dtype=np.int32), known)
        self._highs.run()
        status, info = self._highs.getModelStatus(), self._highs.getInfo()
        if status not in (_STATUS.kOptimal, _STATUS.kInfeasible, _STATUS.kSolutionLimit):
            raise self._failure()
        self.is_finished = status != _STATUS.kSolutionLimit
        self.bound = np.inf if status == _STATUS.kInfeasible else info.mip_dual_bound
        self.values = np.array(self._highs.getSolution().col_value)
        return bool(info.primal_solution_status == highspy.kSolutionStatusFeasible)


class Factorisation(Programme):
    """Solves a square sparse system for any right-hand side, with the LU factors that HiGHS keeps of a basis."""

    def __init__(self, size: int, rows: Integers, columns: Integers, values: Floats) -> None:
        super().__init__(np.zeros(size), np.full(size, -np.inf), np.full(size, np.inf))
        self.add_rows(size, rows, columns, values)
        basis = highspy.HighsBasis()
        basis.col_status = [highspy.HighsBasisStatus.kBasic] * size
        basis.row_status = [highspy.HighsBasisStatus.kLower] * size
        _checked(self._highs.setBasis(basis))
        status, basic = self._highs.getBasicVariables()
        if status == highspy.HighsStatus.kError or (basic < 0).any():
            raise SolverFailure("the matrix is singular")
        self._order = np.argsort(basic)
        self._in_use = Lock()  # the runs of one day share it

    def divide(self, right: Floats) -> Floats:
        with self._in_use:
            status, solution = self._highs.getBasisSolve(right)
        _checked(status)
        return solution[self._order]


def _checked(status: highspy.HighsStatus) -> None:
    if status == highspy.HighsStatus.kError:
        raise SolverFailure("HiGHS refused the data; look for a value that is far too large or too small")
