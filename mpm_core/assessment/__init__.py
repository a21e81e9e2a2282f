"""`assess`: the one calculation behind the command line, the pages and the notices."""

from mpm_core.assessment.intertie import assess_intertie, intertie_simulations
from mpm_core.assessment.intertie.levels import explain_level
from mpm_core.assessment.physical import assess_physical, physical_simulations
from mpm_core.assessment.result import Result
from mpm_core.assessment.simulations import Simulation
from mpm_core.dayfolder import Day
from mpm_core.rulebook.rules import Rulebook, standard_rulebook

__all__ = ["Result", "Simulation", "assess", "explain_level", "simulations_needed"]


def assess(day: Day, rulebook: Rulebook | None = None) -> Result:
    rules = (rulebook or standard_rulebook()).on(day.dispatch_day)
    physical, gaps = assess_physical(day, rules)
    intertie, intertie_gaps = assess_intertie(day, rules)
    return Result(day.dispatch_day, physical, intertie, gaps + intertie_gaps, day.settings, rules.used)


def simulations_needed(day: Day, rulebook: Rulebook | None = None) -> list[Simulation]:
    """The reference simulations that the day's conduct failures call for."""
    rules = (rulebook or standard_rulebook()).on(day.dispatch_day)
    return physical_simulations(day, rules) + intertie_simulations(day, rules)
