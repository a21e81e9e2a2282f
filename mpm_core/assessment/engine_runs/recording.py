"""The rows that runs add to a day: their pairs of prices, and what staff are shown of them."""

from collections import defaultdict

from mpm_core.assessment.engine_runs.comparing import Comparison
from mpm_core.assessment.engine_runs.places import Places
from mpm_core.assessment.engine_runs.planning import hours_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, SIMULATED_CONSTRAINTS, Layout
from mpm_core.dayfolder.tables.run_files import (
    HELD_PRICES,
    SIMULATED_ADJUSTMENTS,
    SIMULATED_CHANGES,
    SIMULATED_RUNS,
    SIMULATION_RECORD,
    TURNED,
)
from mpm_core.engines.runs import Run

_SCHEDULE_KEY = ("hour", "participant", "resource", "direction", "product")


class Record:
    def __init__(self, places: Places) -> None:
        self._places = places
        self._rows: dict[Layout, list[Row]] = defaultdict(list)
        self._made: set[tuple[str, str | None, str | None]] = set()  # each whole-day run's market, owner and condition

    def add_as_offered(self, run: Run, market: str, hours: set[int]) -> None:
        self._add_run(run, {"market": market, "owner": None, "condition": None}, hours, verdict={})

    def add(self, comparison: Comparison) -> None:
        work, as_offered, reference = comparison.work, comparison.as_offered, comparison.reference
        simulation, hours = work.simulation, hours_of(work.keys)
        named: Row = {"market": simulation.market, "owner": simulation.owner, "condition": simulation.condition}
        self._rows[simulation.file] += comparison.pairs(self._places)

        verdict: Row = {"recheck": comparison.recheck}
        if comparison.recheck == TURNED:  # its as-offered run is not the one that the day's other simulations share
            (solved,) = rows_of(as_offered.summary)
            verdict |= {"as_offered_cost_cents": solved["cost_cents"], "as_offered_gap": solved["gap"]}
            self._extend(SIMULATED_CONSTRAINTS, _bound(as_offered, hours), named | {"condition": None})
            self._made.add((simulation.market, simulation.owner, None))
        self._add_run(reference, named, work.moved_hours, verdict)
        self._extend(SIMULATED_CONSTRAINTS, _bound(as_offered, hours - work.moved_hours), named)

        if len(reference.summary):
            self._extend(SIMULATED_CHANGES, _changes(as_offered, reference), named)
            held = comparison.with_commitments_held().pairs(self._places)
            self._extend(HELD_PRICES, [pair | {"held_cents": pair["reference_cents"]} for pair in held], named)

    def laid_over(self, day: Day) -> Day:
        """Adds the rows to a day, and drops what its files said of the whole-day runs that were made afresh."""
        for file in (*SIMULATION_RECORD, SIMULATED_CONSTRAINTS):
            if self._made and (rows := day.rows(file)):
                day = day.with_rows(file, (row for row in rows if _run_of(row) not in self._made))
        for file, rows in self._rows.items():
            day = day.overlaid(file, rows)
        return day

    def _add_run(self, run: Run, named: Row, hours: set[int], verdict: Row) -> None:
        """Adds what bound in some hours of a run, what the engine adjusted, and how nearly it found the least cost."""
        self._extend(SIMULATED_CONSTRAINTS, _bound(run, hours), named)
        self._extend(SIMULATED_ADJUSTMENTS, rows_of(run.adjustments), named)
        if len(run.summary):
            self._extend(SIMULATED_RUNS, rows_of(run.summary), named | verdict | {"engine_version": run.engine.version})
            self._made.add(_run_of(named))

    def _extend(self, file: Layout, rows: list[Row], shared: Row) -> None:
        self._rows[file] += [row | shared for row in rows]


def _run_of(row: Row) -> tuple[str, str | None, str | None]:
    """A table with no market is for the day-ahead one."""
    return row.get("market", "DAM"), row["owner"], row["condition"]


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
