"""Runs the built-in simulator on a day. Where that takes long, free workers solve some of the runs."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import count

from cases.assessment.assembling import assemble
from market import rules
from market.models import DayVersion
from market.runs import StoredRuns
from mpm_core.assessment import with_simulated_prices
from mpm_core.assessment.simulations import PartlySimulated
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.tables.linked_hours import links_hours
from mpm_core.engines.runs import Run, RunStore
from records import jobs, sharing

ALONE_SECONDS = 2  # another worker must first assemble the day, which is not worth it for less
SHARES = 8


class TrialRuns(StoredRuns):
    """Reads the stored runs, and keeps new ones only in memory, for a trial's later steps."""

    def __init__(self) -> None:
        super().__init__(read_only=True)
        self._new: dict[str, Run] = {}

    def get(self, key: str) -> Run | None:
        return self._new.get(key) or super().get(key)

    def put(self, key: str, run: Run) -> None:
        self._new[key] = run


@dataclass(frozen=True)
class _Watched:
    """A store that says when a run is about to be solved. A whole day's run can take longer than all else."""

    store: RunStore
    before_solving: Callable[[], None]

    def get(self, key: str) -> Run | None:
        if (run := self.store.get(key)) is None:
            self.before_solving()
        return run

    def put(self, key: str, run: Run) -> None:
        self.store.put(key, run)


def simulated(
    day: Day, *, quietly: bool = False, store: RunStore | None = None, doing: str = "Simulating"
) -> tuple[Day, list[str]]:
    """Adds the built-in simulator's prices where the day has no others, and says why they could not be had.

    A run is solved once, and then kept. `quietly` is for a trial, which keeps no new run, and so can have no help.
    """
    asks_at = None if quietly else time.monotonic() + ALONE_SECONDS
    runs = count(1)

    def report(how_far: str) -> None:
        nonlocal asks_at
        jobs.report(f"{doing}: {how_far}")
        if asks_at is not None and time.monotonic() >= asks_at:
            # The others work back from the last run, and this job finds theirs stored when it gets there.
            asks_at, version = None, DayVersion.objects.filter(day=day.dispatch_day).latest().pk
            shares.offer(solve_share, [{"version_id": version, "share": one} for one in range(SHARES - 1, 0, -1)])

    def progress(done: int, total: int) -> None:
        report(f"{done} of {total} hours")

    store = store or StoredRuns(read_only=quietly)
    by_run = links_hours(day)  # its hours are all solved at once
    if by_run:
        store = _Watched(store, lambda: report(f"solving run {next(runs)}"))
    with sharing.shares() as shares:
        try:
            return with_simulated_prices(day, rules.rulebook(), None if by_run else progress, store=store), []
        except BadInput as bad:
            priced = bad.day if isinstance(bad, PartlySimulated) else day
            return priced, [f"The built-in simulator gave no prices. {problem}" for problem in bad.problems]


def solve_share(version_id: int, share: int) -> None:
    day = assemble(DayVersion.objects.get(pk=version_id))
    store = _Watched(StoredRuns(), lambda: jobs.report("Simulating"))  # a report is where a withdrawn share stops
    with suppress(PartlySimulated):  # the assessment reports a failed run when it gets there
        with_simulated_prices(day, rules.rulebook(), store=store, share=(share, SHARES))
