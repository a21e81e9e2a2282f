"""Arrays of linear expressions, which add, scale and slice as NumPy's arrays do."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, sums


def _no_integers() -> Integers:
    return np.zeros(0, np.int64)


@dataclass(frozen=True, eq=False)
class Linear:
    """Each cell is a constant plus some terms, and a term is a weight times one of a model's columns."""

    constant: Floats
    cells: Integers = field(default_factory=_no_integers)  # by term, as a place in the flattened array
    columns: Integers = field(default_factory=_no_integers)
    weights: Floats = field(default_factory=lambda: np.zeros(0))

    __array_ufunc__ = None  # so that an array on the left leaves the arithmetic to this class

    @property
    def shape(self) -> tuple[int, ...]:
        return self.constant.shape

    def __add__(self, other: "Linear | Floats | float") -> "Linear":
        if not isinstance(other, Linear):
            return Linear(self.constant + np.broadcast_to(other, self.shape), self.cells, self.columns, self.weights)
        assert other.shape == self.shape
        return Linear(
            self.constant + other.constant,
            np.concatenate([self.cells, other.cells]),
            np.concatenate([self.columns, other.columns]),
            np.concatenate([self.weights, other.weights]),
        )

    def __mul__(self, factors: Any) -> "Linear":
        factors = np.broadcast_to(factors, self.shape)
        weights = self.weights * factors.ravel()[self.cells]
        kept = np.flatnonzero(weights)
        return Linear(self.constant * factors, self.cells[kept], self.columns[kept], weights[kept])

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Linear":
        return Linear(-self.constant, self.cells, self.columns, -self.weights)

    def __sub__(self, other: "Linear | Floats | float") -> "Linear":
        return self + -other

    def __getitem__(self, index: Any) -> "Linear":
        picked = np.asarray(np.arange(self.constant.size).reshape(self.shape)[index]).ravel()
        order, starts = self._by_cell
        counts = starts[picked + 1] - starts[picked]
        cells = np.repeat(np.arange(len(picked)), counts)
        terms = order[np.arange(len(cells)) + (starts[picked] - counts.cumsum() + counts)[cells]]
        return Linear(np.asarray(self.constant[index]), cells, self.columns[terms], self.weights[terms])

    def earlier(self, hours: int = 1) -> "Linear":
        """Gives each hour the value of so many hours before it, or after if negative. Outside the day that is 0.

        Hours are the first axis.
        """
        count = len(self.constant)
        sources = np.arange(count) - hours
        in_day = ((sources >= 0) & (sources < count)).reshape(-1, *[1] * (len(self.shape) - 1))
        cells = self.cells + hours * (self.constant.size // count)
        kept = (cells >= 0) & (cells < self.constant.size)
        return Linear(self.constant[sources % count] * in_day, cells[kept], self.columns[kept], self.weights[kept])

    def added_into(self, shape: tuple[int, ...], *index: Integers | int) -> "Linear":
        """Adds each cell into a new array, at the place that `index` gives it on each axis."""
        places = np.broadcast_to(np.ravel_multi_index(index, shape), self.shape).ravel()
        constant = sums(places, self.constant.ravel(), int(np.prod(shape))).reshape(shape)
        return Linear(constant, places[self.cells], self.columns, self.weights)

    def sum(self, axis: int) -> "Linear":
        constant = np.asarray(self.constant.sum(axis))
        places = np.expand_dims(np.arange(constant.size).reshape(constant.shape), axis)
        return Linear(constant, np.broadcast_to(places, self.shape).ravel()[self.cells], self.columns, self.weights)

    def value(self, solution: Floats) -> Floats:
        """Works out each cell, given the value of each of the model's columns."""
        terms = sums(self.cells, self.weights * solution[self.columns], self.constant.size)
        return self.constant + terms.reshape(self.shape)

    @cached_property
    def _by_cell(self) -> tuple[Integers, Integers]:
        """The terms in order of cell, and where each cell's begin."""
        counts = np.bincount(self.cells, minlength=self.constant.size)
        return np.argsort(self.cells, kind="stable"), np.append(0, counts.cumsum())
