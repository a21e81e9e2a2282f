"""Hydro's limit on starts. One is counted for each start indication value that its energy rises to, or past."""

import numpy as np

from mpm_core.simulation.dayahead.choices import Choices, keep_out
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.dayahead.units import Units


def add(problem: Problem) -> None:
    problem.choices += require(problem.model, problem.units, problem.above_min_load)


def require(model: Model, units: Units, energy: Linear) -> list[Choices]:
    levels, traders = np.nonzero(~np.isnan(units.start_levels) & np.isfinite(units.max_starts))
    if not len(traders):
        return []
    level, least = units.start_levels[levels, traders], units.least[:, traders]
    # "Below" needs a margin, but not one that would rule out the resource's own minimum.
    below = np.maximum(level - units.start_margin[traders], least * (least < level))
    choices = keep_out(model, energy, units.room, traders=traders, low=below, high=level)

    was_below = units.initial[traders] < level  # if that is not known, the first hour counts no start
    was_past = choices.is_past.earlier() + (units.is_first_hour & ~was_below).astype(float)
    starts = model.columns(np.ones(below.shape, bool))
    model.require(starts - choices.is_past + was_past, lower=0)
    in_day = starts.sum(0).added_into(units.max_starts.shape, traders)
    model.require(in_day, upper=units.max_starts, where=np.isin(np.arange(len(units.max_starts)), traders))
    return [choices]
