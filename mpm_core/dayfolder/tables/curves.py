"""Price-quantity pairs as laminations: the MW between one pair and the one before it, at the later pair's price."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.tables.columns import Integers, group_numbers, integers, rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import QUANTITY, Layout


class Step(NamedTuple):
    from_kw: int
    to_kw: int
    cents: int

    @property
    def size_kw(self) -> int:
        return self.to_kw - self.from_kw


class Curve(NamedTuple):
    key: Row
    steps: Sequence[Step]  # by rising quantity; none where the only pair is at 0 MW
    last_cents: int  # the price of the last pair


def curve_columns(file: Layout) -> list[str]:
    return [column.name for column in file.key if column is not QUANTITY]


def laminate(table: pa.Table, file: Layout) -> tuple[Integers, Integers, Integers]:
    """The rows in order of curve and then quantity; and in that order, each one's curve and starting kilowatt."""
    curves, quantity = group_numbers(table, curve_columns(file)), integers(table["quantity_kw"])
    # Sorting by quantity is slow, and most files give each curve's pairs together and in order.
    order = np.argsort(curves, kind="stable")
    if ((np.diff(quantity[order]) < 0) & (np.diff(curves[order]) == 0)).any():
        order = np.lexsort((quantity, curves))
    curves, starts = curves[order], np.zeros(len(order), np.int64)
    starts[1:] = np.where(curves[1:] == curves[:-1], quantity[order[:-1]], 0)
    return order, curves, starts


def curves_of(table: pa.Table, file: Layout) -> list[Curve]:
    """In order of key, whatever the order of the rows."""
    if not len(table):
        return []
    order, curves, starts = laminate(table, file)
    ends, cents = (integers(table[name])[order].tolist() for name in ("quantity_kw", "price_cents"))
    steps = list(map(Step, starts.tolist(), ends, cents))
    firsts = np.flatnonzero(np.diff(curves, prepend=-1))
    keys = rows_of(table.select(curve_columns(file)).take(order[firsts]))
    bounds = [*firsts.tolist(), len(steps)]
    found = [
        Curve(key, [step for step in steps[first:last] if step.size_kw], cents[last - 1])
        for key, first, last in zip(keys, bounds, bounds[1:], strict=False)
    ]
    return sorted(found, key=lambda curve: [(value is not None, value) for value in curve.key.values()])
