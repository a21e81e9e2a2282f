"""Fills in, from the built-in engines, the simulated prices that a day lacks."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from mpm_core.assessment.engine_runs.comparing import Added, compare, run_record
from mpm_core.assessment.engine_runs.places import Places
from mpm_core.assessment.engine_runs.planning import Meter, hours_of, works_of
from mpm_core.assessment.engine_runs.rechecking import rechecked
from mpm_core.assessment.simulations import PartlySimulated, Progress, Simulation
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import SIMULATED_CONSTRAINTS
from mpm_core.dayfolder.tables.problems import Problem
from mpm_core.dayfolder.tables.run_files import SIMULATED_RUNS, SIMULATION_RECORD
from mpm_core.engines.engine import Engine, Scenario
from mpm_core.engines.runs import RunStore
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
    records: list[Added] = []
    problems: list[Problem] = []
    for market in sorted({work.simulation.market for work in works}):
        engine = engines[market]
        keys = [key for work in every if work.simulation.market == market for key in work.keys]
        try:
            as_offered = engine.run(Scenario(market, focus=places.focus(engine, keys)), store)
        except BadInput as bad:
            problems += bad.problems
            continue
        records.append(run_record(as_offered, market, hours_of(keys)))
        meter.advance(len(hours_of(keys)))
        comparisons = []
        in_market = [work for work in works if work.simulation.market == market]
        while in_market:
            try:
                for comparison in compare(engine, tuple(in_market), as_offered, places, store=store, workers=workers):
                    comparisons.append(comparison)
                    meter.advance(len(in_market.pop(0).moved_hours))
            except BadInput as bad:  # they are run in order, so the first that is left has failed
                failed = in_market.pop(0)
                problems += (_in_simulation(problem, failed.simulation) for problem in bad.problems)
                meter.advance(len(failed.moved_hours))
        if parts == 1:  # a verdict may rest on any of the day's simulations
            rules = (rulebook or rulebook_of(day)).on(day.dispatch_day)
            comparisons = rechecked(day, rules, engine, comparisons, store=store, workers=workers)
        for comparison in comparisons:
            records.append({comparison.work.simulation.file: comparison.pairs(places), **comparison.record(places)})

    added: Added = defaultdict(list)
    for record in records:
        for file, rows in record.items():
            added[file] += rows
    day = _without_records_of(day, added[SIMULATED_RUNS])
    for file, rows in added.items():
        day = day.overlaid(file, rows)
    if problems:
        raise PartlySimulated(dict.fromkeys(problems), day)
    return day


def _in_simulation(problem: Problem, simulation: Simulation) -> Problem:
    which = f"{simulation.owner}'s reference run ({simulation.market}, {simulation.condition})"
    return replace(problem, message=f"in {which}, {problem.message}")


def _without_records_of(day: Day, runs: Sequence[Row]) -> Day:
    """Drops what the day's files said of these whole-day runs, which have now been made afresh."""
    made = {(run["market"], run.get("owner"), run.get("condition")) for run in runs}
    for file in (*SIMULATION_RECORD, SIMULATED_CONSTRAINTS):
        if made and (rows := day.rows(file)):
            kept = (row for row in rows if (row.get("market", "DAM"), row["owner"], row["condition"]) not in made)
            day = day.with_rows(file, kept)
    return day
