"""A model as HiGHS is given it: without the columns that are fixed, or the rows that then cannot bind."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask, sums
from mpm_core.simulation.dayahead.model import NO_ROW, Model, Rows
from mpm_core.simulation.solver import AT_BOUND, AT_LOWER, BASIC, Infeasible, Options, Programme, WholeProgramme
from mpm_core.simulation.ties import Offered, pro_rata


class Fixed(NamedTuple):
    """Columns that are held at given values."""

    columns: Integers = np.zeros(0, np.int64)
    values: Floats = np.zeros(0)

    def also(self, other: "Fixed") -> "Fixed":
        return Fixed(np.append(self.columns, other.columns), np.append(self.values, other.values))


class Basis(NamedTuple):
    """Where a solve ended: the status of each column and row, by its label."""

    labels: Integers  # in order
    statuses: Integers

    def of(self, labels: Integers, blank: int) -> Integers:
        places = np.searchsorted(self.labels, labels).clip(max=len(self.labels) - 1)
        return np.where(self.labels[places] == labels, self.statuses[places], blank)


class Instance:
    """Solves a model with some columns fixed. Values and rows are numbered as in the model.

    The model may grow between solves. `Infeasible` is raised as soon as the fixed values are seen to break a row.
    """

    def __init__(self, model: Model, fixed: Fixed, make: Callable[..., Programme] = Programme) -> None:
        self._model = model
        lower, upper = model.lower.copy(), model.upper.copy()
        lower[fixed.columns] = np.maximum(lower[fixed.columns], fixed.values)
        upper[fixed.columns] = np.minimum(upper[fixed.columns], fixed.values)
        rows = model.rows_from(0)
        is_needed = _tighten(rows, lower, upper)
        self._is_free = lower < upper
        self._known = np.where(self._is_free, 0, lower)  # the fixed columns' values
        self.offset = model.offset + float(model.cost @ self._known)
        self._programme = make(model.cost[self._is_free], lower[self._is_free], upper[self._is_free])
        self._row_lower, self._row_upper, self._places = np.zeros(0), np.zeros(0), np.zeros(0, np.int64)
        self._row_labels = np.zeros(0, np.int64)
        self._add(rows, is_needed)
        self.values, self.cost = self._known, np.inf

    @property
    def row_count(self) -> int:
        """How many of the model's rows it has taken."""
        return len(self._places)

    @property
    def free_choices(self) -> Integers:
        """The columns that must be whole, and that nothing has fixed."""
        return np.flatnonzero(self._model.is_whole[: len(self._is_free)] & self._is_free)

    def solve(self, below: float = np.inf) -> None:
        """Solves exactly, letting whole columns take fractions. It may give up on seeing no cost `below` a figure."""
        self._catch_up()
        self._programme.set_options({"objective_bound": below - self.offset})
        self._programme.solve(self._row_lower, self._row_upper)
        self._take_values()

    @contextmanager
    def narrowed(self, column: int, *, lower: float = -np.inf, upper: float = np.inf) -> Iterator[None]:
        """Tightens a free column's bounds for a while."""
        place = int(self._is_free[:column].sum())
        before = self._programme.column_bounds(place)
        self._programme.bound_column(place, max(before[0], lower), min(before[1], upper))
        try:
            yield
        finally:
            self._programme.bound_column(place, *before)

    def basis(self) -> Basis:
        labels = np.append(self._model.labels[: len(self._is_free)][self._is_free], self._row_labels)
        order = np.argsort(labels, kind="stable")
        return Basis(labels[order], np.concatenate(self._programme.basis())[order])

    def start_from(self, basis: Basis) -> None:
        """Starts the first solve where that of a like model ended."""
        columns = basis.of(self._model.labels[self._is_free], AT_LOWER)
        self._programme.start_from(columns, basis.of(self._row_labels, BASIC))

    def marginal_costs(self, rows: Integers, directions: Floats) -> tuple[Floats, Floats]:
        """As `Programme.marginal_costs`, for priced rows."""
        return self._programme.marginal_costs(self._places[rows], directions)

    def shadow_prices(self, rows: Integers) -> Floats:
        """What the cost would rise by if each of these priced rows were tighter by one unit, as the solver has it."""
        return abs(self._programme.row_duals()[self._places[rows]])

    def pro_rata(self, offered: Offered) -> Floats:
        """Straight after a solve, gives the values with ties between these laminations broken."""
        is_free, places = self._is_free[offered.columns], (self._is_free.cumsum() - 1)[offered.columns]
        values = self._known.copy()
        values[self._is_free] = pro_rata(
            self._programme, Offered(places[is_free], offered.size_mw[is_free], offered.terms[is_free])
        )
        return values

    def _take_values(self) -> None:
        self.values = self._known.copy()
        self.values[self._is_free] = self._programme.values
        self.cost = self._model.offset + float(self._model.cost @ self.values)

    def _catch_up(self) -> None:
        model, width = self._model, len(self._is_free)
        if self._blocks < len(model.blocks):
            self._programme.add_columns(model.cost[width:], model.lower[width:], model.upper[width:])
            self._is_free = np.append(self._is_free, np.ones(len(model.cost) - width, bool))
            self._known = np.append(self._known, np.zeros(len(model.cost) - width))
            rows = model.rows_from(self._blocks)
            self._add(rows, np.ones(len(rows.lower), bool))

    def _add(self, rows: Rows, is_needed: Mask) -> None:
        known = sums(rows.rows, rows.weights * self._known[rows.columns], len(is_needed))
        places = np.where(is_needed, is_needed.cumsum() - 1, NO_ROW)
        kept = is_needed[rows.rows] & self._is_free[rows.columns]
        columns = (self._is_free.cumsum() - 1)[rows.columns[kept]]
        self._programme.add_rows(int(is_needed.sum()), places[rows.rows[kept]], columns, rows.weights[kept])
        self._places = np.append(self._places, np.where(is_needed, places + len(self._row_lower), NO_ROW))
        self._row_lower = np.append(self._row_lower, (rows.lower - known)[is_needed])
        self._row_upper = np.append(self._row_upper, (rows.upper - known)[is_needed])
        self._row_labels = np.append(self._row_labels, rows.labels[is_needed])
        self._blocks = len(self._model.blocks)


class WholeInstance(Instance):
    """One whose whole columns stay whole."""

    _programme: WholeProgramme

    def __init__(self, model: Model, fixed: Fixed) -> None:
        super().__init__(model, fixed, WholeProgramme)
        self._programme.make_whole(np.flatnonzero(model.is_whole[self._is_free]))

    @property
    def bound(self) -> float:
        """After a search, the least that any solution can cost."""
        return self._programme.bound if len(self.free_choices) else self.cost

    @property
    def is_finished(self) -> bool:
        return self._programme.is_finished

    def search(self, options: Options, known: Floats | None = None) -> bool:
        """Says whether it found a solution. One that is `known` may be from before the model's last columns."""
        self._catch_up()
        self._programme.set_options(options)
        if known is not None:
            known = np.pad(known, (0, len(self._is_free) - len(known)))[self._is_free]
        found = self._programme.search(self._row_lower, self._row_upper, offset=self.offset, known=known)
        if found:
            self._take_values()
        return found


def least_values(model: Model, options: Options | None = None) -> Floats:
    """Searches until no gap is left, and gives each column's value. Raises `Infeasible` if there is no solution."""
    instance = WholeInstance(model, Fixed())
    if not instance.search({"mip_rel_gap": 0.0, "mip_abs_gap": 0.0, **(options or {})}):
        raise Infeasible
    return instance.values


def _tighten(rows: Rows, lower: Floats, upper: Floats) -> Mask:
    """Turns each row that has one free column into bounds on that column, and marks the rows that are still needed."""
    count, is_free = len(rows.lower), (lower < upper)[rows.columns]
    known = sums(rows.rows[~is_free], rows.weights[~is_free] * lower[rows.columns[~is_free]], count)
    is_bound = (np.bincount(rows.rows[is_free], minlength=count) == 1) & ~rows.is_priced
    alone = is_free & is_bound[rows.rows]
    row, column, weight = rows.rows[alone], rows.columns[alone], rows.weights[alone]
    ends = (rows.lower - known)[row] / weight, (rows.upper - known)[row] / weight
    np.maximum.at(lower, column, np.minimum(*ends))
    np.minimum.at(upper, column, np.maximum(*ends))
    if (lower > upper + AT_BOUND).any():
        raise Infeasible
    np.copyto(upper, lower, where=upper < lower + AT_BOUND / 1000)

    ends = rows.weights * lower[rows.columns], rows.weights * upper[rows.columns]
    least, most = sums(rows.rows, np.minimum(*ends), count), sums(rows.rows, np.maximum(*ends), count)
    if (least > rows.upper + AT_BOUND).any() or (most < rows.lower - AT_BOUND).any():
        raise Infeasible
    is_decided = np.bincount(rows.rows[(lower < upper)[rows.columns]], minlength=count) == 0
    cannot_bind = (least >= rows.lower) & (most <= rows.upper)
    return rows.is_priced | ~(is_bound | is_decided | cannot_bind)
