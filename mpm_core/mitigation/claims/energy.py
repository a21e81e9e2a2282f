"""Prices a resource's scheduled energy MW by MW, as both claims do."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from mpm_core.assessment.gaps import gap, place_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import day_ahead_files, layout
from mpm_core.dayfolder.tables.columns import MISSING, rows_of, rows_with
from mpm_core.dayfolder.tables.curves import Step, curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, INTERVALS, MARKETS, PRODUCTS, Layout
from mpm_core.dayfolder.tables.prices import price_tables
from mpm_core.mitigation.claims.findings import Line, NewLevel, Portion
from mpm_core.mitigation.curves import Span, cut, price_at
from mpm_core.mitigation.schedules import Schedules
from mpm_core.rulebook.amounts import dollars, megawatts, round_to_cent

Place = tuple[str, int]  # a market and an hour
Curves = dict[Place, Sequence[Step]]


class Cents(NamedTuple):
    """The four prices of one MWh."""

    offered: int
    level_used: int
    new_level: int
    lmp: int


def energy_curves(day: Day, file: Layout, resource: str) -> Curves:
    """Reads a resource's energy curves from a table of offers or of levels. The most specific curve wins whole."""
    curves = curves_of(rows_with(day.table(file), "resource", [resource]), file)
    found: Curves = {}
    for curve in sorted(curves, key=lambda curve: (curve.key["hour"] is not None, curve.key["market"] is not None)):
        if curve.key.get("product", ENERGY) == ENERGY:
            markets = [curve.key["market"]] if curve.key["market"] else MARKETS
            hours = [curve.key["hour"]] if curve.key["hour"] else HOURS
            steps = curve.steps or [Step(0, 0, curve.last_cents)]
            found |= {(market, hour): steps for market in markets for hour in hours}
    return found


class ScheduledEnergy:
    """One resource's schedules, LMPs and new levels. It notes what it finds missing, for `gaps`."""

    def __init__(self, day: Day, resource: Row, new_levels: Layout) -> None:
        self.name = resource["resource"]
        self.offers = energy_curves(day, layout.OFFERS, self.name)
        self.new_levels = energy_curves(day, new_levels, self.name)
        self.is_known = len(day.table(day_ahead_files.SCHEDULES)) > 0
        self._level_rows = rows_of(rows_with(day.table(new_levels), "resource", [self.name]))
        self._missing: dict[str, list[Place]] = defaultdict(list)

        self._kilowatts = Schedules(day, [self.name]).kilowatts[0, :, :, PRODUCTS.index(ENERGY)]
        axes: Axes = {"location": [resource["pricing_location"]], "product": [ENERGY]}
        axes = {**axes, "market": MARKETS, "hour": HOURS, "interval": INTERVALS}
        self._lmps = spread(price_tables(day), layout.PRICES, axes, ["lmp_cents"])[0][0, 0]

    def blocks(self, place: Place) -> dict[tuple[Span, int], list[int]]:
        """By MW and LMP, the intervals in which a market settles them. Real time has only what passes day-ahead."""
        market, hour = MARKETS.index(place[0]), HOURS.index(place[1])
        found = defaultdict(list)
        for at, interval in enumerate(INTERVALS):
            start = int(self._kilowatts[0, hour, at]) if market else 0
            if (end := int(self._kilowatts[market, hour, at])) > start:
                found[(start, end), int(self._lmps[market, hour, at])].append(interval)
        return found

    def may_be_scheduled(self, place: Place) -> bool:
        return not self.is_known or bool(self._kilowatts[MARKETS.index(place[0]), HOURS.index(place[1])].any())

    def may_be_settled(self, place: Place) -> bool:
        """Says whether the hour may have MWh at its own market's price."""
        return not self.is_known or bool(self.blocks(place))

    def line(
        self, place: Place, spans: Sequence[Span], level_used: Sequence[Step] | None, rate: Callable[[Cents], int]
    ) -> Line:
        """Prices the scheduled MW within `spans`. `rate` gives the cents for one MWh."""
        offer, new_level, portions, exact = self.offers[place], self.new_levels.get(place), [], Fraction()
        unknown = Line(*place, self._levels(place), (), None)
        if not self.is_known:
            self.note("No schedules", place)
            return unknown
        for ((start, end), lmp), intervals in self.blocks(place).items():
            for span in ((max(start, low), min(end, high)) for low, high in spans if low < end and start < high):
                if not (level_used and new_level):
                    self.note("No reference level", place)
                    return unknown
                if lmp == MISSING:
                    self.note("No LMP", place)
                    return unknown
                for from_kw, to_kw in cut(span, offer, level_used, new_level):
                    prices = Cents(price_at(offer, to_kw), price_at(level_used, to_kw), price_at(new_level, to_kw), lmp)
                    exact += Fraction(rate(prices) * (to_kw - from_kw) * len(intervals), 100 * 1000 * len(INTERVALS))
                    amounts = map(dollars, (*prices, rate(prices)))
                    portions.append(Portion(tuple(intervals), megawatts(from_kw), megawatts(to_kw), *amounts))
        return Line(*place, self._levels(place), tuple(portions), round_to_cent(exact))

    def note(self, what: str, place: Place) -> None:
        self._missing[what].append(place)

    def gaps(self, consequence: str) -> list[str]:
        return [
            text
            for what, places in self._missing.items()
            for text in gap(
                f"{what}, so {consequence}", ((place_of(self.name, ENERGY, market), hour) for market, hour in places)
            )
        ]

    def _levels(self, place: Place) -> tuple[NewLevel, ...]:
        rows = (row for row in self._level_rows if (row["market"], row["hour"]) == place)
        return tuple(
            NewLevel(megawatts(row["quantity_kw"]), dollars(row["price_cents"]), row["arithmetic"])
            for row in sorted(rows, key=lambda row: row["quantity_kw"])
        )


def by_resource(day: Day, file: Layout) -> Iterator[tuple[Row, dict[Place, Row]]]:
    """Yields each resource that an hourly table names, with its rows by market and hour."""
    hours: dict[str, dict[Place, Row]] = defaultdict(dict)
    for row in sorted(day.rows(file), key=lambda row: (row["market"], row["hour"])):
        hours[row["resource"]][row["market"], row["hour"]] = row
    resources = rows_of(rows_with(day.table(layout.RESOURCES), "resource", list(hours)))
    return ((row, hours[row["resource"]]) for row in sorted(resources, key=lambda row: row["resource"]))
