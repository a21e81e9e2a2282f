"""Hydro's forbidden regions: a resource may be scheduled at either end of one, but not inside it."""

import numpy as np

from mpm_core.simulation.dayahead.choices import Choices, keep_out
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.dayahead.units import Units


def add(problem: Problem) -> None:
    problem.choices += require(problem.model, problem.units, problem.above_min_load)


def require(model: Model, units: Units, energy: Linear) -> list[Choices]:
    regions, traders = np.nonzero(~np.isnan(units.forbidden_from))
    if not len(traders):
        return []
    low, high = units.forbidden_from[regions, traders], units.forbidden_to[regions, traders]
    return [keep_out(model, energy, units.room, traders=traders, low=low, high=high)]
