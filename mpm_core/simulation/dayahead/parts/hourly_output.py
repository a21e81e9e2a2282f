"""Hydro's minimum hourly output: a resource gives either no energy, or at least that much."""

import numpy as np

from mpm_core.simulation.dayahead.choices import Choices, keep_out
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.dayahead.units import Units


def add(problem: Problem) -> None:
    problem.choices += require(problem.model, problem.units, problem.above_min_load)


def require(model: Model, units: Units, energy: Linear) -> list[Choices]:
    traders = np.flatnonzero(units.min_output.any(axis=0))
    if not len(traders):
        return []
    return [keep_out(model, energy, units.room, traders=traders, low=np.zeros(1), high=units.min_output[:, traders])]
