"""Tables as dense arrays of integers, so that a whole day is screened at once."""

from collections.abc import Hashable, Mapping, Sequence

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import Day, layout
from mpm_core.dayfolder.columns import BLANK, MISSING, UNLISTED, Integers, integers, positions, rows_with
from mpm_core.dayfolder.layout import ENERGY, HOURS, INTERVALS, PRODUCTS, Layout

Axes = Mapping[str, Sequence[Hashable]]

IS_ENERGY = np.array([product == ENERGY for product in PRODUCTS])


def spread(tables: Sequence[pa.Table], file: Layout, axes: Axes, values: Sequence[str]) -> list[Integers]:
    """One grid for each of `values`, `MISSING` where no row reaches.

    A more specific row beats one with a blank, and any row of a later table beats an earlier table's.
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
            named = [name for name in order if name not in blanks]
            index = tuple(at[name][rows] for name in named)
            for grid, column in zip(grids, columns, strict=True):
                blanks_last = grid.transpose([order.index(name) for name in (*named, *blanks)])
                blanks_last[index] = column[rows].reshape(-1, *[1] * len(blanks))
    return grids


def hourly_prices(day: Day, locations: Sequence[str], values: Sequence[str]) -> list[Integers]:
    """By location, market (DAM, then PD), hour and product."""
    axes: Axes = {"location": locations, "market": ("DAM", "PD"), "hour": HOURS, "product": PRODUCTS}
    return spread(_price_tables(day, ("DAM", "PD")), layout.PRICES, axes, values)


def real_time_prices(day: Day, locations: Sequence[str], values: Sequence[str]) -> list[Integers]:
    """By location, hour, product and interval."""
    axes: Axes = {"location": locations, "hour": HOURS, "product": PRODUCTS, "interval": INTERVALS}
    tables = [rows_with(table, "location", locations) for table in _price_tables(day, ("RTM",))]
    return spread(tables, layout.PRICES, axes, values)


def hourly_means(intervals: Integers) -> Integers:
    """The mean along the last axis, to the cent with halves away from zero; `MISSING` if any interval is."""
    known, count = intervals != MISSING, intervals.shape[-1]
    total = intervals.sum(axis=-1, where=known)
    return np.where(known.all(axis=-1), np.sign(total) * ((2 * abs(total) + count) // (2 * count)), MISSING)


def _price_tables(day: Day, markets: Sequence[str]) -> list[pa.Table]:
    return [rows_with(day.table(file), "market", markets) for file in (layout.PUBLISHED_PRICES, layout.PRICES)]
