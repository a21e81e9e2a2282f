"""Adds up the intervals of all facilities and days, a column at a time. All sums are exact."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import (
    MISSING,
    Integers,
    Mask,
    day_number,
    integers,
    is_given,
    positions,
    rows_where,
)
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS

PER_HOUR = len(INTERVALS)
_ROWS_AT_ONCE = 50_000  # so that the working columns stay in the processor's cache


class Scheduled(NamedTuple):
    """The intervals with a market schedule above zero, among some hours of earlier days."""

    days: int
    intervals: int
    unpriced: int  # those with no accepted price
    accepted_cents: int
    market_cents: int


class History:
    """Each figure is a grid by facility, days before the trade day (0 for that day), and perhaps hour."""

    def __init__(self, day: Day, facilities: Sequence[str], days_back: int) -> None:
        self._day, self._facilities = day, facilities
        self._shape = (len(facilities), days_back + 1, len(HOURS))
        self.has_earlier_row = np.zeros(len(facilities), bool)
        on, off, off_cents, off_kw, market_kw, dispatch_kw, credit_cents = (self._grid() for _ in range(7))
        self._scheduled, self._unpriced, self._accepted_cents, self._market_cents = (self._grid() for _ in range(4))

        named = self._named_intervals()
        for rows, cells in self._batches():
            # A row for a whole hour stands for the intervals that no other row names.
            weights = np.where(is_given(rows["interval"]), 1, PER_HOUR - named[cells])
            market, dispatch = integers(rows["market_kw"]), integers(rows["dispatch_kw"])
            credit, accepted = integers(rows["credit_cents"]), integers(rows["accepted_price_cents"])
            off_weights, scheduled_weights = weights * (dispatch < market), weights * (market > 0)
            for grid, terms in (
                (on, weights * (dispatch > market)),
                (off, off_weights),
                (off_cents, off_weights * credit),
                (off_kw, off_weights * (market - dispatch)),
                (market_kw, weights * market),
                (dispatch_kw, weights * dispatch),
                (credit_cents, weights * credit),
                (self._scheduled, scheduled_weights),
                (self._unpriced, scheduled_weights * (accepted == MISSING)),
                (self._accepted_cents, scheduled_weights * np.where(accepted == MISSING, 0, accepted)),
                (self._market_cents, scheduled_weights * integers(rows["market_price_cents"])),
            ):
                np.add.at(grid.reshape(-1), cells, terms)

        self.constrained = {files.ON: on.sum(axis=2), files.OFF: off.sum(axis=2)}
        self.off_cents, self.off_kw, self.market_kw = (grid.sum(axis=2) for grid in (off_cents, off_kw, market_kw))
        self.dispatch_kw = dispatch_kw.sum(axis=2)
        self.day_cents = credit_cents[:, 0].sum(axis=1)

    def scheduled(self, facility: int, hours: Mask) -> Scheduled:
        """`hours` picks among the days and hours of the grid."""
        counts = self._scheduled[facility] * hours
        grids = (self._scheduled, self._unpriced, self._accepted_cents, self._market_cents)
        return Scheduled(int(counts.any(axis=1).sum()), *(int(grid[facility][hours].sum()) for grid in grids))

    def _grid(self) -> Integers:
        return np.zeros(self._shape, np.int64)

    def _named_intervals(self) -> Integers:
        """Counts the rows that name an interval, for each cell. That matters only where the two kinds of row mix."""
        named, intervals = self._grid().reshape(-1), self._day.table(files.INTERVALS)["interval"]
        if 0 < intervals.null_count < len(intervals):
            for rows, cells in self._batches():
                np.add.at(named, cells[is_given(rows["interval"])], 1)
        return named

    def _batches(self) -> Iterator[tuple[pa.Table, Integers]]:
        """Yields the rows that the grids have a place for, with each one's cell. It notes `has_earlier_row` too."""
        table, (_, days, hours) = self._day.table(files.INTERVALS), self._shape
        for start in range(0, len(table), _ROWS_AT_ONCE):
            rows = table.slice(start, _ROWS_AT_ONCE)
            facility = positions(rows["facility"], self._facilities)
            age = day_number(self._day.dispatch_day) - integers(rows["dispatch_day"])
            self.has_earlier_row[facility[(facility >= 0) & (age > 0)]] = True
            is_used = (facility >= 0) & (age >= 0) & (age < days)
            cells = (facility * days + age) * hours + integers(rows["hour"]) - 1
            yield rows_where(rows, is_used), cells[is_used]
