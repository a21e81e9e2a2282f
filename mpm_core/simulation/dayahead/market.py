"""What a day gives the engine, as arrays by hour and trader. `OfferBook` says what a trader is."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Floats, Integers, Mask, sums
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.dayfolder.tables.linked_hours import links_hours
from mpm_core.rulebook.rules import Rules
from mpm_core.simulation.dayahead.penalties import PenaltyCurves
from mpm_core.simulation.dayahead.virtuals import Virtuals
from mpm_core.simulation.network import SimulationError
from mpm_core.simulation.system import At, System

DAM = "DAM"


@dataclass(frozen=True, eq=False)
class Offers:
    """The offers and bids of one run. Each curve's laminations are in order of merit."""

    hour: Integers  # by lamination, as a place among the hours that are cleared
    trader: Integers
    product: Integers
    from_mw: Floats
    size_mw: Floats
    price: Floats
    largest_mw: Floats  # by hour, trader and product
    start_up: Floats  # by hour and trader
    speed_no_load: Floats

    @property
    def top_mw(self) -> Floats:
        """The most energy that each trader offers, or bids for, in each hour."""
        return self.largest_mw[:, :, 0]

    def is_same_as(self, other: "Offers") -> bool:
        return all(np.array_equal(getattr(self, field.name), getattr(other, field.name)) for field in fields(self))

    @cached_property
    def has_reserve(self) -> Mask:
        return self.largest_mw[:, :, 1:].sum(axis=2) > 0


class Market:
    """The day-ahead market of one day: all that its runs share."""

    def __init__(self, day: Day, rules: Rules, system: System) -> None:
        self.day, self.rules, self.system = day, rules, system
        self._options = next(iter(day.rows(layout.SIMULATOR)), {})
        every_hour = ((MARKETS.index(DAM), place) for place in range(len(HOURS)))
        self.ats: list[At] = [at for at in every_hour if system.intervals(at)]
        self.hours = [HOURS[place] for _, place in self.ats]
        if links_hours(day) and (skipped := _skipped(self.hours)):
            raise SimulationError(
                layout.DEMAND.path,
                f"day-ahead hour {skipped} lacks demand or offers, but the hours that have both must be consecutive",
            )
        self.names = [trader["resource"] for trader in system.book.traders]
        self.resources = [row["resource"] for row in system.book.resources]  # the first of the traders
        self.trader_of = {name: trader for trader, name in enumerate(self.resources)}
        self.shape = len(self.hours), len(self.names)
        self.has_peaks = links_hours(day) and any(map(system.has_peak, self.ats))
        self.buys = system.book.buys
        self.supply_signs = np.where(self.buys, -1, 1)  # what a MW of each trader's energy adds to the supply
        self.is_intertie = np.arange(len(self.names)) >= len(self.resources)
        self.wheels = [(hour, *legs) for hour, at in enumerate(self.ats) for legs in system.wheels.get(at, ())]
        self.penalty_curves = PenaltyCurves(day)

    def option(self, name: str) -> float:
        """Reads a number from the day's `[simulator]` table, or else from the rule of that name."""
        if (cents := self._options.get(f"{name}_cents")) is not None:
            return cents / 100
        if (value := self._options.get(name)) is not None:
            return value
        rule = self.rules[f"simulator.{name}"]
        return float(rule.value) / (100 if rule.unit == "%" else 1)

    def given(self, column: str) -> int | float | str | bool | None:
        """Reads a column of the `[simulator]` table that has no default."""
        return self._options.get(column)

    def by_trader(self, by_resource: Floats, blank: float = 0) -> Floats:
        """Lengthens an array whose last axis is the resources."""
        padding = [*[(0, 0)] * (by_resource.ndim - 1), (0, len(self.names) - len(self.resources))]
        return np.pad(by_resource, padding, constant_values=blank)

    def totals(self, offers: Offers, by_lamination: Floats) -> Floats:
        """Adds up a figure of each lamination, by hour and trader."""
        cells = np.ravel_multi_index((offers.hour, offers.trader), self.shape)
        return sums(cells, by_lamination, int(np.prod(self.shape))).reshape(self.shape)

    def labels_of(self, cells: tuple[Integers, Integers], from_mw: Floats, product: Integers | int = 0) -> Integers:
        """Labels bands of MW for a `Model`, by their hour, trader and product and where they begin."""
        curves = np.ravel_multi_index(cells, self.shape) * len(PRODUCTS) + product
        return (curves << 24) + np.rint(from_mw * 1000).astype(np.int64) % (1 << 24)

    @cached_property
    def demand(self) -> Floats:
        """MW by hour and bus."""
        return np.array([self.system.demand(at, None) for at in self.ats])

    @cached_property
    def minimum_mw(self) -> Floats:
        """By hour and trader, before it is capped at the offer."""
        return np.array([self.system.minimum_kw[at] for at in self.ats]) / 1000

    @cached_property
    def is_wheeled(self) -> Mask:
        """By hour and trader."""
        is_leg = np.zeros(self.shape, bool)
        for hour, *legs in self.wheels:
            is_leg[hour, legs] = True
        return is_leg

    @cached_property
    def virtuals(self) -> Virtuals:
        return Virtuals(self.day, self.system, self.ats)

    def offers(self, changed: Sequence[Curve] = (), commitment_offers: Sequence[Row] = ()) -> Offers:
        """Lays changed curves and commitment offers over the day's."""
        by_hour = [
            self.system.laminations(at, [curve for curve in changed if curve.key["hour"] == hour])
            for at, hour in zip(self.ats, self.hours, strict=True)
        ]
        for at, in_hour in zip(self.ats, by_hour, strict=True):
            self.system.points_of(at, in_hour)  # refuses a zone that has offers and no intertie
        laminations = np.concatenate(by_hour)
        hour = np.repeat(np.arange(len(by_hour)), [len(in_hour) for in_hour in by_hour])
        shape, kilowatts = (*self.shape, len(PRODUCTS)), laminations["kw"]
        curves = np.ravel_multi_index((hour, laminations["trader"], laminations["product"]), shape)
        before = kilowatts.cumsum() - kilowatts
        start_up, speed_no_load = self._commitment_costs(commitment_offers)
        return Offers(
            hour=hour,
            trader=laminations["trader"],
            product=laminations["product"],
            from_mw=(before - before[np.searchsorted(curves, curves)]) / 1000,
            size_mw=kilowatts / 1000,
            price=laminations["cents"] / 100,
            largest_mw=sums(curves, kilowatts, int(np.prod(shape))).reshape(shape) / 1000,
            start_up=start_up,
            speed_no_load=speed_no_load,
        )

    def _commitment_costs(self, changed: Sequence[Row]) -> list[Floats]:
        tables = [self.day.table(COMMITMENT_OFFERS), pa.Table.from_pylist(list(changed), COMMITMENT_OFFERS.schema)]
        axes: Axes = {"market": [DAM], "hour": self.hours, "resource": self.resources}
        grids = spread(tables, COMMITMENT_OFFERS, axes, ["start_up_cents", "speed_no_load_cents"])
        return [self.by_trader(np.where(cents[0] == MISSING, 0, cents[0]) / 100) for cents in grids]


def _skipped(hours: list[int]) -> int | None:
    return next((hour + 1 for hour in hours[:-1] if hour + 1 not in hours), None)
