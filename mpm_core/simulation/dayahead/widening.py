"""Loosens the rules of a resource that, taken alone, has no schedule that keeps them all."""

from dataclasses import dataclass, replace

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Mask
from mpm_core.simulation.dayahead.instance import least_values
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model
from mpm_core.simulation.dayahead.parts import forbidden_regions, hourly_output, hydro_starts, ramp_rates
from mpm_core.simulation.dayahead.states import add_states
from mpm_core.simulation.dayahead.units import Units
from mpm_core.simulation.solver import AT_BOUND, Infeasible

_FINELY = {"mip_feasibility_tolerance": 1e-9}


@dataclass(frozen=True)
class Workable:
    units: Units  # with which every resource has a schedule
    times_dropped: Mask  # by trader


def made_workable(units: Units) -> Workable:
    """Drops the times of a unit whose minimums contradict them, and then widens the ramps that are in the way."""
    dropped = np.zeros(len(units.was_on), bool)
    rise, fall = np.zeros_like(units.room), np.zeros_like(units.room)
    for trader in np.flatnonzero(~_surely_workable(units)).tolist():
        alone = units.only(trader)
        try:
            widths = _least_widening(alone)
        except Infeasible:
            dropped[trader] = True
            widths = _least_widening(alone.without_times(dropped[[trader]]))
        rise[:, trader], fall[:, trader] = widths
    return Workable(replace(units.without_times(dropped), wider_rise=rise, wider_fall=fall), dropped)


def _surely_workable(units: Units) -> Mask:
    """Marks those that can keep their rules by staying all day as they began it. Most can, and need no solver."""
    must, may = units.state_bounds()
    is_workable = np.where(units.was_on, may.all(axis=0), ~must.any(axis=0)) & ~units.has_choices
    lowest = np.where(np.isnan(units.initial), -np.inf, units.initial)
    highest = np.where(np.isnan(units.initial), np.inf, units.initial)
    for least, room, rise, fall in zip(units.least, units.room, units.rise, units.fall, strict=True):
        lowest, highest = np.maximum(lowest - fall, least), np.minimum(highest + rise, room)
        is_workable &= lowest <= highest + AT_BOUND / 1000
    return is_workable


def _least_widening(unit: Units) -> tuple[Floats, Floats]:
    """Widens each hour's limits in turn by the least that will do, given that later hours can still be widened."""
    model = Model()
    rise, fall = _add_schedule(model, unit)
    widths = rise + fall
    found = least_values(model.minimising(widths), _FINELY)  # most often none is needed, which this one solve shows
    for hour in range(len(unit.room)):
        if widths[hour].value(found) > AT_BOUND:
            found = least_values(model.minimising(widths[hour]), _FINELY)
        model.require(widths[hour], upper=widths[hour].value(found) + AT_BOUND / 100)
    return _rounded_up(rise.value(found)[:, 0]), _rounded_up(fall.value(found)[:, 0])


def _rounded_up(mw: Floats) -> Floats:
    """To a watt, ignoring the solver's noise. Rounding down could leave a ramp through several bands just short."""
    return np.maximum(np.ceil(mw * 1e6 - 0.05), 0) / 1e6


def _add_schedule(model: Model, unit: Units) -> tuple[Linear, Linear]:
    """States one resource's rules with the widening as columns. It holds no reserve, which could only hinder it."""
    states = add_states(model, unit)
    every_hour = np.ones(unit.room.shape, bool)
    above = model.columns(every_hour, lower=unit.least, upper=unit.room)
    rise, fall = model.columns(every_hour), model.columns(every_hour)
    model.require(above - states.on * unit.room, upper=0)
    for part in (hourly_output, forbidden_regions, hydro_starts):
        part.require(model, unit, above)
    ramp_rates.require(model, unit, above, reserve=above * 0, wider_rise=rise, wider_fall=fall)

    before, has_before = unit.in_hour_before(above), unit.has_hour_before
    ample = max(unit.room.max(), np.nan_to_num(unit.initial).max())  # MW enough to lift a limit that does not apply
    stays_on = states.on - states.starts
    allowed_rise = stays_on * np.minimum(unit.rise, ample) + states.starts * np.minimum(unit.start_cap, ample)
    model.require(above - before - rise - allowed_rise, upper=0, where=has_before)
    allowed_fall = stays_on * np.minimum(unit.fall, ample) + states.stops * np.minimum(unit.stop_cap, ample)
    model.require(before - above - fall - allowed_fall, upper=0, where=has_before)

    if not unit.is_committed[0]:
        return rise, fall

    # The hours that lead up to a stop.
    stops_after_run = states.stops
    for back in range(1, len(unit.room)):
        stops_after_run = stops_after_run - states.starts.earlier(back)
        cap = unit.descent(back) + unit.wider_fall
        lifted = stops_after_run * ample - ample
        model.require(above.earlier(back + 1) - fall + lifted, upper=cap, where=cap < ample)
    return rise, fall
