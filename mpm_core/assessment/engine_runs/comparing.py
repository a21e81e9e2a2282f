"""One simulation's runs side by side, as the rows that they add to a day."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from mpm_core.assessment.engine_runs.places import Places
from mpm_core.assessment.engine_runs.planning import Work, hours_of
from mpm_core.dayfolder.tables import layout, run_files
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, Layout
from mpm_core.engines.engine import Engine, Scenario
from mpm_core.engines.runs import Run, RunStore

Added = dict[Layout, list[Row]]
_SCHEDULE_KEY = ("hour", "participant", "resource", "direction", "product")


@dataclass(frozen=True)
class Comparison:
    work: Work
    as_offered: Run
    reference: Run
    held: Run | None = None  # the reference run with the as-offered commitments, if it departed from them
    recheck: str | None = None  # see `SIMULATED_RUNS`

    def with_commitments_held(self) -> "Comparison":
        return replace(self, reference=self.held or self.reference, held=None)

    def pairs(self, places: Places) -> list[Row]:
        """Gives the rows of the simulation's file of prices. One that could not be checked gives none."""
        if self.recheck == run_files.UNFINISHED:
            return []
        work = self.work
        offered, moved = (places.prices(run, work.keys) for run in (self.as_offered, self.reference))
        rows = []
        for key in work.keys:
            point, reference = places.point(key), moved if key["hour"] in work.moved_hours else offered
            if point in offered and point in reference:
                pair = {"as_offered_cents": offered[point], "reference_cents": reference[point]}
                rows.append(key | pair | {"engine": self.reference.engine.label})
        return rows

    def record(self, places: Places) -> Added:
        """Gives what staff are shown of the reference run."""
        work, simulation = self.work, self.work.simulation
        record = run_record(self.reference, simulation.market, work.moved_hours, recheck=self.recheck)
        record[layout.SIMULATED_CONSTRAINTS] += _bound(self.as_offered, hours_of(work.keys) - work.moved_hours)
        if self.recheck == run_files.TURNED:
            for row, solved in zip(record[run_files.SIMULATED_RUNS], rows_of(self.as_offered.summary), strict=True):
                row |= {"as_offered_cost_cents": solved["cost_cents"], "as_offered_gap": solved["gap"]}
        if len(self.reference.summary):
            record[run_files.SIMULATED_CHANGES] = _changes(self.as_offered, self.reference)
            held = replace(self.with_commitments_held(), recheck=None).pairs(places)
            record[run_files.HELD_PRICES] = [pair | {"held_cents": pair["reference_cents"]} for pair in held]
        named = {"owner": simulation.owner, "condition": simulation.condition}
        return {file: [row | named for row in rows] for file, rows in record.items()}


def compare(
    engine: Engine,
    works: Sequence[Work],
    as_offered: Run,
    places: Places,
    *,
    store: RunStore | None,
    workers: int,
    gap_divisor: int = 1,
) -> Iterator[Comparison]:
    """Runs each work's reference simulation, starting from the as-offered run."""
    scenarios = {
        work: Scenario(
            work.simulation.market,
            work.changed,
            start=as_offered,
            focus=places.focus(engine, [key for key in work.keys if key["hour"] in work.moved_hours]),
            gap_divisor=gap_divisor,
        )
        for work in works
        if work.moved_hours
    }
    references = engine.run_all(list(scenarios.values()), store, workers)
    for work in works:
        reference, held = next(references) if work in scenarios else as_offered, None
        if _hours_on(reference) != _hours_on(as_offered):
            held = engine.run(replace(scenarios[work], holds_commitments=True), store)
        yield Comparison(work, as_offered, reference, held)


def run_record(run: Run, market: str, hours: set[int], recheck: str | None = None) -> Added:
    """Gives what bound in some hours of a run, what the engine adjusted, and how nearly it found the least cost."""
    record: Added = defaultdict(list)
    record[layout.SIMULATED_CONSTRAINTS] = _bound(run, hours)
    record[run_files.SIMULATED_ADJUSTMENTS] = [row | {"market": market} for row in rows_of(run.adjustments)]
    about = {"market": market, "engine_version": run.engine.version, "recheck": recheck}
    record[run_files.SIMULATED_RUNS] = [row | about for row in rows_of(run.summary)]
    return record


def _bound(run: Run, hours: set[int]) -> list[Row]:
    return rows_of(rows_with(run.constraints, "hour", list(hours)))


def _hours_on(run: Run) -> set[tuple[int, str]]:
    return {(row["hour"], row["resource"]) for row in rows_of(run.commitments)}


def _changes(as_offered: Run, reference: Run) -> list[Row]:
    """Lists each schedule, and each hour on or off, that differs between two runs."""
    before, after = (
        {tuple(row[name] for name in _SCHEDULE_KEY): row["scheduled_kw"] for row in rows_of(run.schedules)}
        for run in (as_offered, reference)
    )
    on_before, on_after = _hours_on(as_offered), _hours_on(reference)
    committed = {resource for _, resource in on_before | on_after}
    changed = {key for key, _ in before.items() ^ after.items()}
    changed |= {(hour, None, resource, None, ENERGY) for hour, resource in on_before ^ on_after}
    rows = []
    for key in sorted(changed, key=lambda key: [part or "" for part in key]):
        row = dict(zip(_SCHEDULE_KEY, key, strict=True))
        row |= {"as_offered_kw": before.get(key, 0), "reference_kw": after.get(key, 0)}
        if row["product"] == ENERGY and not row["direction"] and row["resource"] in committed:
            unit_hour = row["hour"], row["resource"]
            row |= {"as_offered_on": unit_hour in on_before, "reference_on": unit_hour in on_after}
        rows.append(row)
    return rows
