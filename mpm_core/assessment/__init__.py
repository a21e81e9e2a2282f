"""`assess`: the one calculation behind the command line, the pages and the notices."""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from typing import Any

from mpm_core.assessment import extent
from mpm_core.assessment.assessors import ASSESSORS, Assessor, register
from mpm_core.assessment.credits import CreditAssessor
from mpm_core.assessment.engine_record import unfinished_rechecks
from mpm_core.assessment.intertie.assessor import IntertieAssessor
from mpm_core.assessment.intertie.levels import explain_level
from mpm_core.assessment.physical.assessor import PhysicalAssessor
from mpm_core.assessment.requests import simulation_files
from mpm_core.assessment.result import Result
from mpm_core.assessment.simulations import PartlySimulated, Progress, Simulation
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables import claim_files, layout
from mpm_core.engines.engine import Engine
from mpm_core.engines.runs import RunStore
from mpm_core.rulebook.rules import Rulebook

__all__ = [
    "Result",
    "Simulation",
    "assess",
    "explain_level",
    "has_network",
    "simulation_files",
    "simulations_needed",
    "with_simulated_prices",
]

register(PhysicalAssessor())
register(IntertieAssessor())
register(CreditAssessor())
# Assessors that are built on this package, by their module, with the tables that call for them.
_PLUG_INS = {"mpm_core.mitigation.claims.assessors": claim_files.CALLING_FOR_CASES}


def _assessors_of(day: Day) -> list[Assessor[Any]]:
    """Lists those that apply to a day. A plug-in is loaded only once a day needs it, and registers its own."""
    for module, files in _PLUG_INS.items():
        if any(len(day.table(file)) for file in files):
            import_module(module)
    return [assessor for assessor in ASSESSORS.values() if assessor.applies_to(day)]


def assess(day: Day, rulebook: Rulebook | None = None, *, simulate: bool = True, workers: int = 1) -> Result:
    """Runs every assessor on a day.

    Without `simulate`, it uses only the simulated prices that the day already holds. A `rulebook` that is given takes
    the place of any rule values that the day holds.
    """
    if simulate:
        day = with_simulated_prices(day, rulebook, workers=workers)
    rules = (rulebook or rulebook_of(day)).on(day.dispatch_day)
    unchecked = unfinished_rechecks(day)
    result = Result(day.dispatch_day, physical=[], intertie=[], gaps=unchecked, settings=day.settings, rules=rules.used)
    for assessor in _assessors_of(day):
        findings, gaps = assessor.assess(day, rules)
        result = replace(result.with_findings(assessor.key, findings), gaps=[*result.gaps, *gaps])
    any_tested = any(result.findings(key) for key in ASSESSORS) or extent.is_any_tested(day, rules)
    # A folder has no table for an absent or blank file. An empty table was worked out: no condition held.
    unscreened = [] if layout.CONDITIONS.name in day.tables else extent.unscreened(day, rules)
    return replace(result, any_tested=any_tested, unscreened=unscreened)


def simulations_needed(day: Day, rulebook: Rulebook | None = None) -> list[Simulation]:
    """The reference simulations that the day's conduct failures call for."""
    rules = (rulebook or rulebook_of(day)).on(day.dispatch_day)
    return [simulation for assessor in ASSESSORS.values() for simulation in assessor.simulations_needed(day, rules)]


def has_network(day: Day) -> bool:
    return len(day.table(layout.DEMAND)) > 0


def with_simulated_prices(
    day: Day,
    rulebook: Rulebook | None = None,
    progress: Progress | None = None,
    *,
    store: RunStore | None = None,
    engines: Mapping[str, Engine] | None = None,
    share: tuple[int, int] = (0, 1),
    workers: int = 1,
) -> Day:
    """Adds the pairs of simulated prices that the day lacks, and the constraints behind them.

    It then assesses to the same result with no network and no solver. A run that `store` holds is not solved again.
    `engines`, by market, takes the place of the built-in ones. With a `share` of (2, 8), only the third eighth of the
    simulations is done, so that several processes can fill one store. Up to `workers` threads solve whole days at once.
    If a run fails, it raises `PartlySimulated`, which has the prices of the others.
    """
    if not has_network(day) or any(options.get("fills_in") is False for options in day.rows(layout.SIMULATOR)):
        return day
    from mpm_core.assessment.builtin import fill_in  # other days never wait for the solver to load

    rulebook = rulebook or rulebook_of(day)
    needed = simulations_needed(day, rulebook)
    problems = []
    try:
        day = fill_in(day, needed, rulebook, progress, store=store, engines=engines, share=share, workers=workers)
    except PartlySimulated as partly:
        day, problems = partly.day, partly.problems
    if share[0] == 0:  # these are few, and are not shared out
        for assessor in _assessors_of(day):
            try:
                day = assessor.with_other_prices(day, rulebook, store)
            except BadInput as bad:
                problems += bad.problems
    if problems:
        raise PartlySimulated(dict.fromkeys(problems), day)
    return day
