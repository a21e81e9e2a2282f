"""Fills in, from the built-in engines, the simulated prices that a day lacks."""

from collections.abc import Mapping, Sequence

from mpm_core.assessment.engine_runs.comparing import Comparison, Failure, Runner
from mpm_core.assessment.engine_runs.places import Places
from mpm_core.assessment.engine_runs.planning import Meter, Work, hours_of, works_of
from mpm_core.assessment.engine_runs.rechecking import rechecked
from mpm_core.assessment.engine_runs.recording import Record
from mpm_core.assessment.simulations import PartlySimulated, Progress, Simulation
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables.problems import Problem
from mpm_core.engines.engine import Engine
from mpm_core.engines.runs import Run, RunStore
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation import engines_for


def fill_in(
    day: Day,
    simulations: Sequence[Simulation],
    rulebook: Rulebook | None,
    progress: Progress | None,
    *,
    store: RunStore | None = None,
    engines: Mapping[str, Engine] | None = None,
    share: tuple[int, int] = (0, 1),
    workers: int = 1,
) -> Day:
    """Runs each market that lacks a price once as offered, and once for each simulation that changes it.

    A run that fails stops no other: `PartlySimulated` is raised at the end.
    """
    engines = engines or engines_for(day, rulebook)
    every = sorted(works_of(day, simulations, engines), key=lambda work: work.simulation.market)
    part, parts = share
    works = every[len(every) * part // parts : len(every) * (part + 1) // parts]
    places, meter = Places(day), Meter(works, progress)
    record = Record(places)
    problems: list[Problem] = []
    for market in sorted({work.simulation.market for work in works}):
        runner = Runner(engines[market], market, places, store, workers)
        # Every share asks for the same as-offered run, so that it is stored once.
        keys = [key for work in _in_market(every, market) for key in work.keys]
        try:
            as_offered = runner.as_offered(keys)
        except BadInput as bad:
            problems += bad.problems
            continue
        record.add_as_offered(as_offered, market, hours_of(keys))
        meter.advance(len(hours_of(keys)))

        comparisons, failed = _compared(runner, _in_market(works, market), as_offered, meter)
        problems += failed
        if parts == 1:  # a verdict may rest on any of the day's simulations
            comparisons = rechecked(day, (rulebook or rulebook_of(day)).on(day.dispatch_day), runner, comparisons)
        for comparison in comparisons:
            record.add(comparison)

    day = record.laid_over(day)
    if problems:
        raise PartlySimulated(dict.fromkeys(problems), day)
    return day


def _in_market(works: Sequence[Work], market: str) -> list[Work]:
    return [work for work in works if work.simulation.market == market]


def _compared(
    runner: Runner, works: Sequence[Work], as_offered: Run, meter: Meter
) -> tuple[list[Comparison], list[Problem]]:
    """Runs the reference simulations, and gives those that cleared and why the others did not."""
    comparisons, problems = [], []
    for result in runner.compare(works, as_offered):
        if isinstance(result, Failure):
            problems += result.problems
        else:
            comparisons.append(result)
        meter.advance(len(result.work.moved_hours))
    return comparisons, problems
