"""`assess`: the one calculation behind the command line, the pages and the notices."""

from mpm_core.assessment.physical import assess_physical, physical_simulations
from mpm_core.assessment.result import Result
from mpm_core.assessment.simulations import Simulation
from mpm_core.dayfolder import Day
from mpm_core.rulebook.rules import Rulebook, standard_rulebook

__all__ = ["Result", "Simulation", "assess", "simulations_needed"]


def assess(day: Day, rulebook: Rulebook | None = None) -> Result:
    rules = (rulebook or standard_rulebook()).on(day.dispatch_day)
    physical, gaps = assess_physical(day, rules)
    return Result(day.dispatch_day, physical, [], gaps, day.settings, rules.used)


def simulations_needed(day: Day, rulebook: Rulebook | None = None) -> list[Simulation]:
    """The reference simulations that the day's conduct failures call for."""
    return physical_simulations(day, (rulebook or standard_rulebook()).on(day.dispatch_day))
