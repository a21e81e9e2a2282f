"""Ramps: from one hour to the next, after a start, and before a stop."""

from collections.abc import Iterator
from itertools import count, islice

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.dayahead.units import Units

Cells = tuple[Integers, Integers]  # hours and traders


def add(problem: Problem) -> None:
    _between_hours(problem)
    _long_before_a_stop(problem)


def hold_within_run(problem: Problem, held: Linear, cells: Cells, *, from_mw: Floats, size_mw: Floats) -> None:
    """Holds bands of MW above minimum load to nothing when a unit is off, and to what a start or a stop leaves.

    A start and a stop that are less than the minimum run apart cannot both happen, so they can share a row.
    """
    units, states = problem.units, problem.states
    min_run = units.min_run[cells[1]]

    def lost(caps: Iterator[Floats]) -> list[Floats]:
        """Lists the MW of each band that lie above each cap in turn, for as long as any do."""
        found = []
        for hours, cap in enumerate(islice(caps, min_run.max(initial=0))):
            above = np.clip(from_mw + size_mw - cap[cells], 0, size_mw) * (hours < min_run)
            if not above.any() and not (units.wider_fall.any() or units.wider_rise.any()):
                break
            found.append(above * units.is_committed[cells[1]])
        return found

    excess = held - states.on[cells] * size_mw
    together, before_stop = excess, excess
    start_hours = np.zeros(len(size_mw), np.int64)  # how long a start holds each band back
    for hours, above in enumerate(lost(_after_a_start(units))):
        together += states.starts.earlier(hours)[cells] * above
        start_hours[above > 0] = hours + 1
    needs_own_row = np.zeros(len(size_mw), bool)
    for hours, above in enumerate(lost(_before_a_stop(units))):
        stopping = states.stops.earlier(-1 - hours)[cells] * above
        fits = start_hours + hours < min_run
        together += stopping * fits
        before_stop += stopping
        needs_own_row |= (above > 0) & ~fits
    labels = problem.market.labels_of(cells, from_mw)
    problem.model.require(together, upper=0, labels=labels)
    problem.model.require(before_stop, upper=0, where=needs_own_row, labels=labels)


def _after_a_start(units: Units) -> Iterator[Floats]:
    """Yields the most that a unit may hold in each hour if it started then, an hour before, two hours before..."""
    cap = units.start_cap
    while True:
        yield cap
        cap = np.vstack([np.full(cap.shape[1], np.inf), cap[:-1]]) + units.rise


def _before_a_stop(units: Units) -> Iterator[Floats]:
    """Yields the most that a unit may hold in each hour if that is its last hour on, the one before its last..."""
    wider = units.wider_fall
    for hours in count():
        wider = np.vstack([wider[1:], np.full(wider.shape[1], np.inf)])  # the end of the day is no stop
        yield units.descent(hours) + wider


def _between_hours(problem: Problem) -> None:
    """A supplier's reserve counts as a rise, and a load's as a fall. A limit that cannot bind gets no row."""
    model, units, states = problem.model, problem.units, problem.states
    above, reserve = problem.above_min_load, problem.all_reserve
    change, has_before = above - units.in_hour_before(above), units.has_hour_before
    stays_on = states.on - states.starts

    def allowed(between: Floats, event: Linear, at_event: Floats, most: Floats) -> Linear:
        return stays_on * np.minimum(between, most) + event * np.minimum(at_event, most)

    rise = change + reserve * ~units.is_load - allowed(units.rise, states.starts, units.start_cap, units.room)
    model.require(rise, upper=0, where=has_before & (units.rise < units.room))
    room_before = np.vstack([np.nan_to_num(units.initial), units.room[:-1]])
    fall = reserve * units.is_load - change - allowed(units.fall, states.stops, units.stop_cap, room_before)
    stops_at_once = units.is_first_hour & units.is_committed & (units.stop_cap < room_before)
    model.require(fall, upper=0, where=has_before & ((units.fall < room_before) | stops_at_once))


def _long_before_a_stop(problem: Problem) -> None:
    """Limits the hours that are further from a stop than the minimum run.

    Hour-to-hour ramps already do that for energy, unless one was widened. They do not for reserve.
    """
    units, states = problem.units, problem.states
    is_open = units.is_committed & (problem.offers.has_reserve | units.wider_fall.any(axis=0))
    if not is_open.any():
        return
    excess = (problem.above_min_load + problem.all_reserve - states.on * units.room) * is_open
    starts, stops = states.starts * units.is_committed, states.stops * units.is_committed
    later_starts = Linear(np.zeros(units.room.shape))
    for hours, cap in enumerate(islice(_before_a_stop(units), len(units.room) - 1)):
        lost = np.maximum(units.room - cap, 0) * (is_open & (hours >= units.min_run))
        if lost.any():
            # A stop that follows another start ends a later run.
            problem.model.require(excess + (stops.earlier(-1 - hours) - later_starts) * lost, upper=0, where=lost > 0)
        later_starts += starts.earlier(-1 - hours)
