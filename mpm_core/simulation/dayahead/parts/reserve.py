"""The room that a trader has for reserve, and how fast it can give it."""

import numpy as np

from mpm_core.simulation.dayahead.parts.ramping import hold_within_run
from mpm_core.simulation.dayahead.problem import Problem


def add(problem: Problem) -> None:
    """A supplier's energy and reserve share its offer of energy. A load gives reserve by taking less."""
    model, units, has_reserve = problem.model, problem.units, problem.offers.has_reserve
    if not has_reserve.any():
        return
    reserve = problem.all_reserve
    model.require(reserve - problem.energy, upper=0, where=has_reserve & units.is_load)
    hours, traders = np.nonzero(has_reserve & ~units.is_load)
    held = (problem.above_min_load + reserve)[hours, traders]
    hold_within_run(problem, held, (hours, traders), from_mw=np.zeros(len(hours)), size_mw=units.room[hours, traders])

    is_limited = has_reserve & np.isfinite(units.reserve_ramp)
    per_minute = problem.states.on * np.where(is_limited, units.reserve_ramp, 0)
    model.require(problem.reserve[0] + problem.reserve[1] - per_minute * 10, upper=0, where=is_limited)
    model.require(reserve - per_minute * 30, upper=0, where=is_limited)
