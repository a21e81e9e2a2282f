"""Each resource's operating data, and the rules that it gives for one run's offers."""

from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import NDArray

from mpm_core.dayfolder.tables import unit_detail_files
from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.dayfolder.tables.day_ahead_files import UNITS
from mpm_core.simulation.dayahead.combined_cycle import regions_of
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.operating_data import (
    check_minimums_allowed,
    hourly_mw,
    listed,
    require_committed,
    start_profiles_of,
)
from mpm_core.simulation.dayahead.ramp_curves import RampCurves, ramp_curves_of

HOUR_MINUTES = 60
START_MINUTES = 30  # a unit is taken to start, or stop, in the middle of the hour


@dataclass(frozen=True, eq=False)
class Units:
    """Arrays by trader, or by hour and trader. A limit that is not given is infinite.

    Only a committed unit is ever off, and only it has a minimum load. Ramps count the MW above that.
    """

    is_committed: Mask
    is_load: Mask
    min_load: Floats
    ramp_up: Floats  # MW a minute, as are the next two
    ramp_down: Floats
    reserve_ramp: Floats
    ramp_curves: NDArray[np.object_]  # `RampCurves`, or None. With them, the two ramps above are their fastest
    start_profile: Floats  # by hour before a start, the nearest first: the MWh on the way to minimum load
    min_run: Integers  # hours: at least 1, and at most the day
    min_down: Integers
    max_starts: Floats
    was_on: Mask  # in the hour before the first
    initial: Floats  # MW above minimum load then; NaN where it is not known
    hours_owed: Floats  # for how long the run, or the stop, that was under way must still last
    room: Floats  # by hour: the MW that are offered above minimum load
    least: Floats  # by hour: how many of them `minimums.csv` asks for
    can_run: Mask  # by hour: it offers at least its minimum load
    can_start: Mask  # by hour: it offers its start profile in the hours before
    must_run: Mask  # by hour: it has a minimum
    min_output: Floats  # by hour: the least that hydro may give, if it gives any
    forbidden_from: Floats  # by region, as is the next; NaN past a resource's last
    forbidden_to: Floats
    start_levels: Floats  # likewise, hydro's start indication values
    start_margin: Floats  # how far under one of those counts as below it
    wider_rise: Floats  # by hour: the MW by which the limits on rising into that hour were widened
    wider_fall: Floats  # by hour: likewise for falling, and for a stop whose first hour off it is

    def only(self, trader: int) -> "Units":
        return replace(self, **{field.name: getattr(self, field.name)[..., [trader]] for field in fields(self)})

    def without_times(self, dropped: Mask) -> "Units":
        """Drops some units' run and down times, their limit on starts, and the hours that a start takes."""
        return replace(
            self,
            min_run=np.where(dropped, 1, self.min_run),
            min_down=np.where(dropped, 1, self.min_down),
            max_starts=np.where(dropped, np.inf, self.max_starts),
            hours_owed=np.where(dropped, 0, self.hours_owed),
            start_profile=self.start_profile * ~dropped,
            can_start=self.can_start | dropped,
        )

    def with_curves(self) -> list[tuple[int, RampCurves]]:
        """Lists the traders whose ramp rates differ by output."""
        return [(trader, self.ramp_curves[trader]) for trader in np.flatnonzero(self.ramp_curves).tolist()]

    @property
    def has_choices(self) -> Mask:
        """Marks those whose rules take either-or choices, apart from being on or off."""
        has_levels = ~np.isnan(np.vstack([self.forbidden_from, self.start_levels])).all(axis=0)
        return np.asarray(has_levels | self.min_output.any(axis=0) | self.ramp_curves.astype(bool))

    @property
    def is_first_hour(self) -> Mask:
        """By hour, and the same for every trader."""
        return np.arange(len(self.room))[:, None] == 0

    @property
    def has_hour_before(self) -> Mask:
        """Marks the hours that a ramp leads into: all but the first, unless the initial output is known."""
        return ~(self.is_first_hour & np.isnan(self.initial))

    def in_hour_before(self, above_min_load: Linear) -> Linear:
        """Gives each hour the MW of the one before it, and the first hour the initial MW."""
        return above_min_load.earlier() + np.where(self.is_first_hour, np.nan_to_num(self.initial), 0)

    def state_bounds(self) -> tuple[Mask, Mask]:
        """Marks, by hour, where a unit must be on and where it may be."""
        is_owed = np.arange(len(self.room))[:, None] < self.hours_owed
        has_lasted = np.logical_and.accumulate(self.can_run)  # a carried-over run ends when the offer does
        must = self.must_run | (is_owed & self.was_on & has_lasted)
        may = self.can_run & ~(is_owed & ~self.was_on)
        return must | ~self.is_committed, may | ~self.is_committed

    @property
    def rise(self) -> Floats:
        """The most that a resource may rise into each hour from the hour before."""
        return HOUR_MINUTES * self.ramp_up + self.wider_rise

    @property
    def fall(self) -> Floats:
        return HOUR_MINUTES * self.ramp_down + self.wider_fall

    @property
    def start_cap(self) -> Floats:
        """The most that a unit may hold in the hour of a start."""
        climb = START_MINUTES * self.ramp_up
        for trader, curves in self.with_curves():
            climb[trader] = curves.up.above(0, START_MINUTES)
        return climb + self.wider_rise

    @property
    def stop_cap(self) -> Floats:
        """By the first hour off, the most that a unit may hold in its last hour on."""
        return self.descent(0) + self.wider_fall

    def descent(self, hours: int) -> Floats:
        """The most that a unit can shed in time for a stop, from so many hours before its last hour on."""
        minutes = START_MINUTES + hours * HOUR_MINUTES
        shed = minutes * self.ramp_down
        for trader, curves in self.with_curves():
            shed[trader] = curves.down.above(0, minutes)
        return shed


def units_of(market: Market, offers: Offers) -> Units:
    """Reads the operating data. The rules may not yet leave every resource a schedule: see `widening`."""
    rows = market.day.rows(UNITS)
    in_file = [market.trader_of[row["resource"]] for row in rows]

    def column(name: str, blank: float) -> Floats:
        values = np.full(len(market.names), blank, float)
        values[in_file] = [blank if row[name] is None else row[name] for row in rows]
        return values

    resources = market.system.book.resources
    is_committed = np.zeros(len(market.names), bool)
    is_committed[in_file] = [resources[trader]["kind"] == "non_quick_start" for trader in in_file]
    for file in (unit_detail_files.START_PROFILES, unit_detail_files.PSEUDO_UNITS):
        require_committed(market, file, is_committed)
    min_load, top_mw, minimum_mw = _ranges(market, offers, is_committed)
    can_run = (top_mw >= min_load) & (top_mw > 0)
    room, least = np.maximum(top_mw - min_load, 0), np.maximum(np.minimum(minimum_mw, top_mw) - min_load, 0)
    min_output = hourly_mw(market, unit_detail_files.HOURLY_OUTPUTS, "min_output_kw")
    check_minimums_allowed(market, least=least, room=room, min_output=min_output)

    initial_mw = column("initial_kw", np.nan) / 1000
    was_on = ~is_committed | (initial_mw > 0)
    profile = start_profiles_of(market, min_load)
    min_run = column("min_run_hours", 0)
    min_down = np.maximum(column("min_down_hours", 0), (~np.isnan(profile)).sum(axis=0))  # it ramps while it is off
    ramp_up, ramp_down = column("ramp_up", np.inf), column("ramp_down", np.inf)
    ramp_curves = ramp_curves_of(market, min_load)
    for trader in np.flatnonzero(ramp_curves):
        ramp_up[trader], ramp_down[trader] = ramp_curves[trader].up.rates.max(), ramp_curves[trader].down.rates.max()
    return Units(
        is_committed=is_committed,
        is_load=market.buys,
        min_load=min_load,
        ramp_up=ramp_up,
        ramp_down=ramp_down,
        reserve_ramp=column("reserve_ramp", np.inf),
        ramp_curves=ramp_curves,
        start_profile=np.nan_to_num(profile),
        min_run=min_run.clip(1, len(market.hours)).astype(np.int64),
        min_down=min_down.clip(1, len(market.hours)).astype(np.int64),
        max_starts=column("max_starts", np.inf),
        was_on=was_on,
        initial=np.where(was_on, np.maximum(initial_mw - min_load, 0), 0),
        hours_owed=np.maximum(np.where(was_on, min_run, min_down) - column("initial_hours", np.inf), 0),
        room=room,
        least=least,
        can_run=can_run,
        can_start=_can_start(profile, top_mw),
        must_run=can_run & (minimum_mw > 0),
        min_output=min_output,
        forbidden_from=listed(market, unit_detail_files.FORBIDDEN_REGIONS, "from_kw"),
        forbidden_to=listed(market, unit_detail_files.FORBIDDEN_REGIONS, "to_kw"),
        start_levels=listed(market, unit_detail_files.START_INDICATIONS, "start_kw"),
        start_margin=np.full(len(market.names), market.option("start_margin")),
        wider_rise=np.zeros(market.shape),
        wider_fall=np.zeros(market.shape),
    )


def _ranges(market: Market, offers: Offers, is_committed: Mask) -> tuple[Floats, Floats, Floats]:
    """Gives the minimum loads, and by hour the most energy and the least. A pseudo-unit's come from its turbines."""
    registered_kw = [row["min_load_kw"] or 0 for row in market.system.book.resources]
    min_load = market.by_trader(np.array(registered_kw) / 1000) * is_committed
    top_mw, minimum_mw = offers.top_mw.copy(), market.minimum_mw.copy()
    for regions in regions_of(market, offers):
        trader = regions.unit.trader
        min_load[trader] = regions.unit.min_load
        top_mw[:, trader] = regions.top_mw
        minimum_mw[:, trader] = regions.minimum.round(3)
    return min_load, top_mw, minimum_mw


def _can_start(profile: Floats, top_mw: Floats) -> Mask:
    """Hours of a ramp that fall before the first are not looked at."""
    can_start = np.ones(top_mw.shape, bool)
    for hours, mwh in enumerate(profile, 1):
        can_start[hours:] &= ~(top_mw[:-hours] < mwh)
    return can_start
