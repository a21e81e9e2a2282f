"""Runs one market's reference simulations, and sets each beside the as-offered run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from mpm_core.assessment.engine_runs.places import Places
from mpm_core.assessment.engine_runs.planning import Work
from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.tables import run_files
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.problems import Problem
from mpm_core.engines.engine import Engine, Scenario
from mpm_core.engines.runs import Run, RunStore


@dataclass(frozen=True)
class Comparison:
    work: Work
    as_offered: Run
    reference: Run
    recheck: str | None = None  # see `SIMULATED_RUNS`

    @property
    def changes_commitments(self) -> bool:
        """Says whether the reference run chose others than those as offered."""
        return len(self.reference.held_prices) > 0

    def with_commitments_held(self) -> "Comparison":
        """Gives the reference run the prices that it has with the as-offered commitments."""
        prices = self.reference.held_prices if self.changes_commitments else self.reference.prices
        return Comparison(self.work, self.as_offered, Run(self.reference.engine, prices))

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


@dataclass(frozen=True)
class Failure:
    """A simulation whose reference run could not be cleared."""

    work: Work
    cause: BadInput

    @property
    def problems(self) -> list[Problem]:
        simulation = self.work.simulation
        which = f"{simulation.owner}'s reference run ({simulation.market}, {simulation.condition})"
        return [replace(problem, message=f"in {which}, {problem.message}") for problem in self.cause.problems]


@dataclass(frozen=True)
class Runner:
    """Has an engine clear one market."""

    engine: Engine
    market: str
    places: Places
    store: RunStore | None
    workers: int

    def as_offered(self, keys: list[Row]) -> Run:
        """Gives a run that has at least these keys' prices, or raises `BadInput`."""
        return self.engine.run(Scenario(self.market, focus=self.places.focus(self.engine, keys)), self.store)

    def tightened(self, as_offered: Run, gap_divisor: int) -> Run:
        """Repeats the as-offered run at a tighter gap, or raises `BadInput`."""
        return self.engine.run(Scenario(self.market, start=as_offered, gap_divisor=gap_divisor), self.store)

    def compare(self, works: Sequence[Work], as_offered: Run, gap_divisor: int = 1) -> Iterator[Comparison | Failure]:
        """Runs each work's reference simulation, starting from the as-offered run. One that fails stops no other."""
        scenarios = [self._reference(work, as_offered, gap_divisor) for work in works if work.moved_hours]
        references = self.engine.run_all(scenarios, self.store, self.workers)
        for work in works:
            run = next(references) if work.moved_hours else as_offered
            yield Failure(work, run) if isinstance(run, BadInput) else Comparison(work, as_offered, run)

    def _reference(self, work: Work, as_offered: Run, gap_divisor: int) -> Scenario:
        focus = self.places.focus(self.engine, [key for key in work.keys if key["hour"] in work.moved_hours])
        return Scenario(
            self.market, work.changed, start=as_offered, focus=focus, wants_held_prices=True, gap_divisor=gap_divisor
        )
