"""Real-time congestion components, added up a day at a time, so that a year of them is never in memory."""

from dataclasses import dataclass
from datetime import date
from math import sqrt

import numpy as np

from designations.criteria.hours import DAY
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Floats, Mask, distinct, integers, is_among, rows_where
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, INTERVALS

FEWEST_LOCATIONS = 3  # the median of fewer does not stand for the system


@dataclass(frozen=True)
class Hours:
    """The hours in which something held, among those in which it is known. The period's first is the lowest bit."""

    held: int = 0
    known: int = 0

    @property
    def count(self) -> int:
        return self.held.bit_count()

    @property
    def frequency(self) -> float:
        return self.count / self.known.bit_count() if self.known else 0.0

    def within(self, hours: int) -> "Hours":
        return Hours(self.held & hours, self.known & hours)

    def correlation(self, other: "Hours") -> float | None:
        """Pearson's, over the hours in which both are known. None if either never changes in them."""
        total = (self.known & other.known).bit_count()
        ours, theirs = self.within(other.known).count, other.within(self.known).count
        spreads = ours * (total - ours) * theirs * (total - theirs)
        return (total * (self.held & other.held).bit_count() - ours * theirs) / sqrt(spreads) if spreads else None


def components(day: Day) -> tuple[list[str], Floats]:
    """The locations, and their real-time congestion of energy in dollars, by location and interval. A gap is NaN."""
    tables = [day.table(layout.PUBLISHED_PRICES)]
    # A prices.csv without the column reads as zeros, so one with nothing but zeros says nothing.
    if integers(day.table(layout.PRICES)["congestion_cents"]).any():
        tables.append(day.table(layout.PRICES))
    tables = [rows_where(one, is_among(one["market"], ["RTM"])) for one in tables if len(one)]
    locations = sorted({name for one in tables for name in distinct(one["location"])})
    axes: Axes = {"location": locations, "product": [ENERGY], "hour": HOURS, "interval": INTERVALS}
    (cents,) = spread(tables, layout.PRICES, axes, ["congestion_cents"])
    return locations, np.where(cents == MISSING, np.nan, cents / 100).reshape(len(locations), DAY * len(INTERVALS))


class Congestion:
    """The sums from which any two locations' correlation follows, and the hours in which each was congested.

    What counts is a location's excess over the interval's median, which takes out what the whole system shares.
    """

    def __init__(self, first: date, margin: float) -> None:
        self.first, self.margin = first, margin
        self.days: list[date] = []  # those that gave any interval
        self.places: dict[str, int] = {}
        self.hours: list[Hours] = []
        self._totals = np.zeros(0)  # of the components themselves
        # Each is of the row's location, over the intervals in which the column's has a price too.
        self._counts, self._sums, self._squares, self._products = (np.zeros((0, 0)) for _ in range(4))

    def add(self, day: date, locations: list[str], dollars: Floats) -> None:
        """Takes what `components` gives. Each day is added once."""
        usable = (~np.isnan(dollars)).sum(axis=0) >= FEWEST_LOCATIONS
        if not usable.any():
            return
        self.days.append(day)
        self._make_room(locations)
        rows = np.array([self.places[name] for name in locations])
        excess = np.full((len(self.places), dollars.shape[1]), np.nan)
        priced = dollars[:, usable]
        excess[np.ix_(rows, np.flatnonzero(usable))] = priced - np.nanmedian(priced, axis=0)
        self._totals[rows] += np.nansum(priced, axis=1)
        self._add_pairs(excess)
        self._add_hours((day - self.first).days * DAY, excess)

    def _make_room(self, locations: list[str]) -> None:
        if new := [name for name in locations if name not in self.places]:
            self.places |= {name: at for at, name in enumerate(new, len(self.places))}
            self.hours += [Hours()] * len(new)
            self._totals, self._counts, self._sums, self._squares, self._products = (
                np.pad(one, (0, len(new)))
                for one in (self._totals, self._counts, self._sums, self._squares, self._products)
            )

    def _add_pairs(self, excess: Floats) -> None:
        # Most locations are priced in the same intervals, so each pattern of gaps is worked out once.
        known = ~np.isnan(excess)
        _, firsts, pattern_of = np.unique(np.packbits(known, axis=1), axis=0, return_index=True, return_inverse=True)
        patterns = known[firsts].astype(float)
        self._counts += _dots(patterns, patterns)[pattern_of][:, pattern_of]
        # Only import congestion counts. A location that had none adds nothing to the other sums.
        active = np.flatnonzero((excess > self.margin).any(axis=1))
        inbound = np.where(excess[active] > self.margin, excess[active], 0)
        self._sums[active] += _dots(inbound, patterns)[:, pattern_of]
        self._squares[active] += _dots(inbound**2, patterns)[:, pattern_of]
        self._products[np.ix_(active, active)] += _dots(inbound, inbound)

    def _add_hours(self, offset: int, excess: Floats) -> None:
        """An hour goes by the mean of the intervals that it has."""
        by_hour = excess.reshape(len(excess), DAY, -1)
        intervals = (~np.isnan(by_hour)).sum(axis=2)
        congested, known = _bits(np.nansum(by_hour, axis=2) > self.margin * intervals), _bits(intervals > 0)
        self.hours = [
            Hours(before.held | held << offset, before.known | priced << offset)
            for before, held, priced in zip(self.hours, congested, known, strict=True)
        ]

    def intervals(self, place: int) -> int:
        return int(self._counts[place, place])

    def mean(self, place: int) -> float:
        """Of the component itself, in dollars."""
        return float(self._totals[place]) / self.intervals(place)

    def correlations(self, place: int, least_hours: int) -> Floats:
        """Pearson's, with each location, over the intervals that both have. NaN if those are too few, or are flat."""
        count, ours, theirs = self._counts[place], self._sums[place], self._sums[:, place]
        our_spread, their_spread = count * self._squares[place] - ours**2, count * self._squares[:, place] - theirs**2
        is_known = (count >= least_hours * len(INTERVALS)) & (our_spread > 0) & (their_spread > 0)
        scale = np.sqrt(np.where(is_known, our_spread * their_spread, np.nan))
        return np.clip((count * self._products[place] - ours * theirs) / scale, -1, 1)


def _dots(rows: Floats, others: Floats) -> Floats:
    """Gives `rows @ others.T`, without the threads that make it many times slower on a busy server."""
    return np.einsum("it,jt->ij", rows, others)


def _bits(by_hour: Mask) -> list[int]:
    return (by_hour @ (1 << np.arange(DAY))).tolist()
