"""The energy that a unit gives while it ramps to its minimum load, in the hours before a start."""

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.problem import Problem


def add(problem: Problem) -> None:
    """The start-up offer pays for it. `Units` keeps the unit off in those hours, and sees that it offers as much."""
    if problem.units.start_profile.any():
        problem.energy += before_starts(problem.states.starts, problem.units.start_profile)


def before_starts(starts: Linear, profile: Floats) -> Linear:
    """Lays a profile, whose first hour is the one nearest to a start, into the hours before each start."""
    energy = Linear(np.zeros(starts.shape))
    for hours, mwh in enumerate(profile, 1):
        energy += (starts * mwh).earlier(-hours)
    return energy
