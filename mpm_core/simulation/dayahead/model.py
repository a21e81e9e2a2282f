"""The common model builder: columns with bounds and costs, and rows that bound sums of them."""

from copy import copy
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask, sums
from mpm_core.simulation.dayahead.linear import Linear

NO_ROW = -1


class Rows(NamedTuple):
    """Some rows of a model. Their entries are in order of row, which counts from 0."""

    lower: Floats
    upper: Floats
    rows: Integers
    columns: Integers
    weights: Floats
    is_priced: Mask  # by row: a price is read from it, so it stays even where it cannot bind
    labels: Integers


@dataclass(frozen=True)
class Violable:
    """Rows that may be broken at a price."""

    rows: Integers  # by cell, or `NO_ROW`
    violation: Linear  # positive where the sum falls short of its lower bound, and negative past its upper


class Model:
    """Minimises its cost. It only grows, so a solver can catch up with it by taking what is new.

    Each column and row has a label, which is the same in a model of the same day with a few offers changed. That lets
    one start from the other's solution. A label is made from the cell's place, unless `labels` gives a steadier one.
    """

    def __init__(self) -> None:
        self.lower, self.upper, self.cost = np.zeros(0), np.zeros(0), np.zeros(0)  # by column
        self.is_whole = np.zeros(0, bool)
        self.labels = np.zeros(0, np.int64)
        self._additions = 0
        self.offset = 0.0  # the part of the cost that no column changes
        self.blocks: list[Rows] = []
        self.row_count = 0

    def columns(
        self,
        where: Mask,
        *,
        lower: Any = 0.0,
        upper: Any = np.inf,
        cost: Any = 0.0,
        whole: bool = False,
        labels: Integers | None = None,
    ) -> Linear:
        """Adds a column for each cell in which `where` holds, and returns an array that is 0 in the others."""
        cells = np.flatnonzero(where)
        numbers = len(self.cost) + np.arange(len(cells))
        self.lower = np.append(self.lower, np.broadcast_to(lower, where.shape)[where])
        self.upper = np.append(self.upper, np.broadcast_to(upper, where.shape)[where])
        self.cost = np.append(self.cost, np.broadcast_to(cost, where.shape)[where])
        self.is_whole = np.append(self.is_whole, np.full(len(cells), whole))
        self.labels = np.append(self.labels, self._labelled(where, labels))
        return Linear(np.zeros(where.shape), cells, numbers, np.ones(len(cells)))

    def charge(self, dollars: Linear) -> None:
        """Adds every cell to the cost."""
        self.cost = self.cost + sums(dollars.columns, dollars.weights, len(self.cost))
        self.offset += dollars.constant.sum()

    def minimising(self, total: Linear) -> "Model":
        """Gives a model with these columns and rows, whose only cost is the sum of `total`. Add nothing to it."""
        other = copy(self)
        other.cost, other.offset = np.zeros_like(self.cost), 0.0
        other.charge(total)
        return other

    def require(
        self,
        total: Linear,
        *,
        lower: Any = -np.inf,
        upper: Any = np.inf,
        where: Any = True,
        priced: bool = False,
        labels: Integers | None = None,
    ) -> Integers:
        """Adds a row for each cell that has a bound, and in which `where` holds. Returns each cell's row."""
        lower, upper = lower - total.constant, upper - total.constant
        wanted = (np.isfinite(lower) | np.isfinite(upper)) & where
        count = int(wanted.sum())
        rows = np.full(total.shape, NO_ROW)
        rows[wanted] = np.arange(count)
        row_of_term = rows.ravel()[total.cells]
        kept = row_of_term != NO_ROW
        # A column may stand in several terms of one cell.
        width = len(self.cost)
        entries, entry_of_term = np.unique(row_of_term[kept] * width + total.columns[kept], return_inverse=True)
        weights = sums(entry_of_term, total.weights[kept], len(entries))
        counts = abs(weights) > 1e-9
        entry_rows, entry_columns = np.divmod(entries[counts], max(width, 1))
        self.blocks.append(
            Rows(
                lower[wanted],
                upper[wanted],
                entry_rows,
                entry_columns,
                weights[counts],
                np.full(count, priced),
                self._labelled(wanted, labels),
            )
        )
        rows[wanted] += self.row_count
        self.row_count += count
        return rows

    def prefer(
        self, total: Linear, *, lower: Any = -np.inf, upper: Any = np.inf, penalty: Any, where: Any = True
    ) -> Violable:
        """Adds priced rows that may be broken, at `penalty` for each unit. An infinite penalty allows no violation."""
        may_break = np.broadcast_to(where & np.isfinite(penalty), total.shape)
        shortage = self.columns(may_break & np.isfinite(lower), cost=penalty)
        excess = self.columns(may_break & np.isfinite(upper), cost=penalty)
        violation = shortage - excess
        return Violable(self.require(total + violation, lower=lower, upper=upper, where=where, priced=True), violation)

    def rows_from(self, block: int) -> Rows:
        """Joins the rows of every block from this one on."""
        blocks = self.blocks[block:]
        firsts = np.cumsum([0, *(len(rows.lower) for rows in blocks)])
        shifted = (rows._replace(rows=rows.rows + first) for rows, first in zip(blocks, firsts, strict=False))
        return Rows(*map(np.concatenate, zip(*shifted, strict=True)))

    def _labelled(self, where: Mask, labels: Integers | None) -> Integers:
        self._additions += 1
        return (self._additions << 48) + (np.flatnonzero(where) if labels is None else labels[where])
