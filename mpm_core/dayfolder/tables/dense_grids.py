"""A table as dense arrays of integers, with its blanks filled in by precedence."""

from collections.abc import Hashable, Mapping, Sequence

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.tables.columns import BLANK, MISSING, UNLISTED, Integers, integers, positions
from mpm_core.dayfolder.tables.layout import Layout

Axes = Mapping[str, Sequence[Hashable]]


def spread(tables: Sequence[pa.Table], file: Layout, axes: Axes, values: Sequence[str]) -> list[Integers]:
    """One grid for each of `values`, `MISSING` where no row reaches.

    A more specific row beats one with a blank, and any row of a later table beats an earlier table's.
    In a column that is not a wildcard, a blank takes the last place on its axis.
    """
    grids = [np.full([len(axis) for axis in axes.values()], MISSING) for _ in values]
    order = list(axes)
    for table in filter(len, tables):
        at = {name: positions(table[name], axis) for name, axis in axes.items()}
        listed = np.logical_and.reduce([position != UNLISTED for position in at.values()])
        columns = [integers(table[value]) for value in values]
        for blanks in reversed(file.blank_patterns()):
            if not set(blanks) <= set(order):
                continue
            rows = listed.copy()
            for name in set(file.wildcards) & set(order):
                rows &= (at[name] == BLANK) == (name in blanks)
            if not rows.any():
                continue
            named = [name for name in order if name not in blanks]
            index = tuple(at[name][rows] for name in named)
            for grid, column in zip(grids, columns, strict=True):
                blanks_last = grid.transpose([order.index(name) for name in (*named, *blanks)])
                blanks_last[index] = column[rows].reshape(-1, *[1] * len(blanks))
    return grids
