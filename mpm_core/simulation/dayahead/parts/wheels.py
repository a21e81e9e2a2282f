"""Wheeling through: an import and an export that get the same schedule."""

import numpy as np

from mpm_core.simulation.dayahead.problem import Problem


def add(problem: Problem) -> None:
    if len(wheels := problem.market.wheels):
        hours, imports, exports = np.transpose(wheels)
        problem.model.require(problem.energy[hours, imports] - problem.energy[hours, exports], lower=0, upper=0)
