"""A day's offers, or its reference levels, as whole columns that can also be read one curve at a time."""

from collections.abc import Sequence
from copy import copy

import numpy as np

from mpm_core.assessment.physical.fleet import Place
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask, integers, rows_with
from mpm_core.dayfolder.tables.curves import Step, laminate
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS, Layout

_KW_BITS = 40  # every quantity that can be read fits in these


class Book:
    """Curves and commitment costs, in cents and kilowatts. Its grids are by resource, market and hour.

    Pairs are in order of curve and then quantity. Where several curves or rows apply, the most specific wins whole.
    """

    def __init__(self, day: Day, resources: Sequence[str], *, curves: Layout, costs: Layout) -> None:
        axes: Axes = {"resource": resources, "market": MARKETS, "hour": HOURS}
        by_cost = spread([day.table(costs)], costs, axes, ["start_up_cents", "speed_no_load_cents"])
        self.costs = np.stack(by_cost, axis=-1)  # then by start-up and speed no-load; `MISSING` if blank or absent

        table = rows_with(day.table(curves), "resource", resources)
        order, groups, self.from_kw = laminate(table, curves)
        self.to_kw, self.cents = (integers(table[name])[order] for name in ("quantity_kw", "price_cents"))
        is_first = np.diff(groups, prepend=-1) != 0
        self.curve_of_pair = np.cumsum(is_first) - 1
        self._bounds = np.append(np.flatnonzero(is_first), len(order))  # where each curve's pairs begin, and the end
        self.curve_count = len(self._bounds) - 1
        keys = table.take(order[is_first]).append_column("curve", [np.arange(self.curve_count)])
        # Then by product: the number of the curve that applies, or `MISSING`.
        (self.curve_at,) = spread([keys], curves, {**axes, "product": PRODUCTS}, ["curve"])

    @classmethod
    def of_offers(cls, day: Day, resources: Sequence[str]) -> "Book":
        book = cls(day, resources, curves=layout.OFFERS, costs=COMMITMENT_OFFERS)
        book.costs[book.costs == MISSING] = 0
        return book

    @classmethod
    def of_levels(cls, day: Day, resources: Sequence[str]) -> "Book":
        return cls(day, resources, curves=layout.REFERENCE_LEVELS, costs=layout.COMMITMENT_LEVELS)

    def replaced(self, other: "Book", *, curves: Mask, costs: Mask) -> "Book":
        """Gives a book that has the other's curves and costs where they are marked, even if it has none there."""
        book, pairs = copy(self), len(self.cents)
        book.from_kw = np.concatenate([self.from_kw, other.from_kw])
        book.to_kw = np.concatenate([self.to_kw, other.to_kw])
        book.cents = np.concatenate([self.cents, other.cents])
        book.curve_of_pair = np.concatenate([self.curve_of_pair, other.curve_of_pair + self.curve_count])
        book._bounds = np.concatenate([self._bounds[:-1], other._bounds + pairs])
        book.curve_count = self.curve_count + other.curve_count
        renumbered = np.where(other.curve_at == MISSING, MISSING, other.curve_at + self.curve_count)
        book.curve_at = np.where(curves, renumbered, self.curve_at)
        book.costs = np.where(costs[..., None], other.costs, self.costs)
        return book

    def steps(self, place: Place) -> list[Step]:
        """Gives one curve, which is empty if there is none. A pair at 0 MW is a step of no MW."""
        if (curve := self.curve_at[place]) == MISSING:
            return []
        its_pairs = slice(self._bounds[curve], self._bounds[curve + 1])
        return list(map(Step, *(column[its_pairs].tolist() for column in (self.from_kw, self.to_kw, self.cents))))

    def cents_at(self, places: Integers, kilowatts: Integers) -> Integers:
        """Gives the price of each place's curve at a quantity, or `MISSING` where there is no curve.

        A place is a position in the flattened `curve_at`. Past a curve's end, its last price continues.
        """
        curves = self.curve_at.ravel()[places]
        has_curve = curves != MISSING
        curves = curves[has_curve]
        in_order = self.curve_of_pair << _KW_BITS | self.to_kw
        pairs = np.searchsorted(in_order, curves << _KW_BITS | kilowatts[has_curve])
        cents = np.full(len(places), MISSING)
        cents[has_curve] = self.cents[np.minimum(pairs, self._bounds[curves + 1] - 1)]
        return cents
