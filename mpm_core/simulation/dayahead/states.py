"""On or off: starts and stops, run and down times, and the limit on starts."""

from dataclasses import dataclass

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.simulation.dayahead.instance import Fixed
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model
from mpm_core.simulation.dayahead.units import Units


@dataclass(frozen=True)
class States:
    """Each is 1 or 0, by hour and trader."""

    on: Linear
    starts: Linear  # in the first hour on
    stops: Linear  # in the first hour off
    was_on: Mask

    def on_in(self, solution: Floats) -> Mask:
        return self.on.value(solution) > 0.5

    def fixed_to(self, on: Mask, traders: Mask | bool = True) -> Fixed:
        """Holds these traders on and off in given hours."""
        starts = on & ~np.vstack([self.was_on, on[:-1]])
        is_held = np.broadcast_to(traders, on.shape).ravel()
        columns, values = [], []
        for state, wanted in ((self.on, on), (self.starts, starts)):
            held = is_held[state.cells]
            columns.append(state.columns[held])
            values.append(wanted.ravel()[state.cells[held]])
        return Fixed(np.concatenate(columns), np.concatenate(values).astype(float))


def add_states(model: Model, units: Units, kept_on: Mask | bool = False) -> States:
    """Adds every committed unit's choices. Run and down times are in the form that leaves the tightest relaxation."""
    must, may = units.state_bounds()
    committed = np.broadcast_to(units.is_committed, must.shape)
    on = model.columns(committed, lower=must | kept_on, upper=may, whole=True) + (~committed).astype(float)
    starts = model.columns(committed, upper=may & units.can_start, whole=True)
    stops = starts - on + on.earlier() + (units.is_first_hour & units.was_on).astype(float)
    model.require(stops, lower=0, where=committed)
    model.require(within_last(starts, units.min_run) - on, upper=0, where=committed)
    model.require(within_last(stops, units.min_down) + on, upper=1, where=committed)
    model.require(starts.sum(0), upper=units.max_starts, where=units.is_committed)
    return States(on, starts, stops, units.was_on)


def within_last(events: Linear, hours: Integers) -> Linear:
    """Counts each trader's events in so many hours, ending with each hour."""
    total = events
    for back in range(1, hours.max(initial=1)):
        total = total + (events * (back < hours)).earlier(back)
    return total
