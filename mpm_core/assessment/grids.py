"""Prices as dense arrays of integers, so that a whole day is screened at once."""

from collections.abc import Sequence

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, is_among, rows_where
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, INTERVALS, PRODUCTS
from mpm_core.dayfolder.tables.prices import price_tables

IS_ENERGY = np.array([product == ENERGY for product in PRODUCTS])


def hourly_prices(day: Day, locations: Sequence[str], values: Sequence[str]) -> list[Integers]:
    """By location, market (DAM, then PD), hour and product."""
    axes: Axes = {"location": locations, "market": ("DAM", "PD"), "hour": HOURS, "product": PRODUCTS}
    return _spread(day, ("DAM", "PD"), axes, values)


def real_time_prices(day: Day, locations: Sequence[str], values: Sequence[str]) -> list[Integers]:
    """By location, hour, product and interval."""
    axes: Axes = {"location": locations, "hour": HOURS, "product": PRODUCTS, "interval": INTERVALS}
    return _spread(day, ("RTM",), axes, values)


def hourly_means(intervals: Integers) -> Integers:
    """The mean along the last axis, to the cent with halves away from zero; `MISSING` if any interval is."""
    known, count = intervals != MISSING, intervals.shape[-1]
    total = intervals.sum(axis=-1, where=known)
    return np.where(known.all(axis=-1), np.sign(total) * ((2 * abs(total) + count) // (2 * count)), MISSING)


def _spread(day: Day, markets: Sequence[str], axes: Axes, values: Sequence[str]) -> list[Integers]:
    """Most rows are for other places or markets, so they are dropped first."""
    columns = list(dict.fromkeys(["market", *axes, *values]))
    tables = [
        rows_where(table.select(columns), wanted)
        for table in price_tables(day)
        if (wanted := is_among(table["market"], markets) & is_among(table["location"], axes["location"])).any()
    ]
    return spread(tables, layout.PRICES, axes, values)
