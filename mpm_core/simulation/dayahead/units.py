"""Each resource's operating data, and the rules that it gives for one run's offers."""

from dataclasses import dataclass, fields, replace

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.dayfolder.tables.engine_files import UNITS
from mpm_core.simulation.dayahead.market import Market, Offers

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
    min_run: Integers  # hours: at least 1, and at most the day
    min_down: Integers
    max_starts: Floats
    was_on: Mask  # in the hour before the first
    initial: Floats  # MW above minimum load then; NaN where it is not known
    hours_owed: Floats  # for how long the run, or the stop, that was under way must still last
    room: Floats  # by hour: the MW that are offered above minimum load
    least: Floats  # by hour: how many of them `minimums.csv` asks for
    can_run: Mask  # by hour: it offers at least its minimum load
    must_run: Mask  # by hour: it has a minimum
    wider_rise: Floats  # by hour: the MW by which the limits on rising into that hour were widened
    wider_fall: Floats  # by hour: likewise for falling, and for a stop whose first hour off it is

    def only(self, trader: int) -> "Units":
        return replace(self, **{field.name: getattr(self, field.name)[..., [trader]] for field in fields(self)})

    def without_times(self, dropped: Mask) -> "Units":
        """Drops some units' run and down times, and their limit on starts."""
        return replace(
            self,
            min_run=np.where(dropped, 1, self.min_run),
            min_down=np.where(dropped, 1, self.min_down),
            max_starts=np.where(dropped, np.inf, self.max_starts),
            hours_owed=np.where(dropped, 0, self.hours_owed),
        )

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
        return START_MINUTES * self.ramp_up + self.wider_rise

    @property
    def stop_cap(self) -> Floats:
        """By the first hour off, the most that a unit may hold in its last hour on."""
        return START_MINUTES * self.ramp_down + self.wider_fall


def units_of(market: Market, offers: Offers) -> Units:
    """Reads `units.csv`. The rules may not yet leave every resource a schedule: see `widening`."""
    rows = market.day.rows(UNITS)
    listed = [market.trader_of[row["resource"]] for row in rows]

    def column(name: str, blank: float) -> Floats:
        values = np.full(len(market.names), blank, float)
        values[listed] = [blank if row[name] is None else row[name] for row in rows]
        return values

    resources = market.system.book.resources
    is_committed = np.zeros(len(market.names), bool)
    is_committed[listed] = [resources[trader]["kind"] == "non_quick_start" for trader in listed]
    min_load = market.by_trader(np.array([row["min_load_kw"] or 0 for row in resources]) / 1000) * is_committed
    initial_mw = column("initial_kw", np.nan) / 1000
    was_on = ~is_committed | (initial_mw > 0)
    min_run, min_down = column("min_run_hours", 0), column("min_down_hours", 0)
    can_run = (offers.top_mw >= min_load) & (offers.top_mw > 0)
    return Units(
        is_committed=is_committed,
        is_load=market.buys,
        min_load=min_load,
        ramp_up=column("ramp_up", np.inf),
        ramp_down=column("ramp_down", np.inf),
        reserve_ramp=column("reserve_ramp", np.inf),
        min_run=min_run.clip(1, len(market.hours)).astype(np.int64),
        min_down=min_down.clip(1, len(market.hours)).astype(np.int64),
        max_starts=column("max_starts", np.inf),
        was_on=was_on,
        initial=np.where(was_on, np.maximum(initial_mw - min_load, 0), 0),
        hours_owed=np.maximum(np.where(was_on, min_run, min_down) - column("initial_hours", np.inf), 0),
        room=np.maximum(offers.top_mw - min_load, 0),
        least=np.maximum(np.minimum(market.minimum_mw, offers.top_mw) - min_load, 0),
        can_run=can_run,
        must_run=can_run & (market.minimum_mw > 0),
        wider_rise=np.zeros(market.shape),
        wider_fall=np.zeros(market.shape),
    )
