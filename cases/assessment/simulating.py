"""Runs the built-in simulator on a day. Where that takes long, free workers solve some of the runs."""

import time

from cases.assessment.assembling import assemble
from market import rules
from market.models import DayVersion
from market.runs import StoredRuns
from mpm_core.assessment import with_simulated_prices
from mpm_core.dayfolder import BadInput, Day
from records import jobs, sharing

ALONE_SECONDS = 2  # another worker must first assemble the day, which is not worth it for less
SHARES = 8


def simulated(day: Day, *, quietly: bool = False) -> tuple[Day, list[str]]:
    """Adds the built-in simulator's prices where the day has no others, and says why they could not be had.

    A run is solved once, and then kept. `quietly` is for a trial, which keeps no new run, and so can have no help.
    """
    asks_at = None if quietly else time.monotonic() + ALONE_SECONDS

    def progress(done: int, total: int) -> None:
        nonlocal asks_at
        jobs.report(f"Simulating: {done} of {total} hours")
        if asks_at is not None and time.monotonic() >= asks_at:
            # The others work back from the last run, and this job finds theirs stored when it gets there.
            asks_at, version = None, DayVersion.objects.filter(day=day.dispatch_day).latest().pk
            shares.offer(solve_share, [{"version_id": version, "share": one} for one in range(SHARES - 1, 0, -1)])

    with sharing.shares() as shares:
        try:
            return with_simulated_prices(day, rules.rulebook(), progress, store=StoredRuns(read_only=quietly)), []
        except BadInput as bad:
            return day, [f"The built-in simulator gave no prices. {problem}" for problem in bad.problems]


def solve_share(version_id: int, share: int) -> None:
    day = assemble(DayVersion.objects.get(pk=version_id))
    with_simulated_prices(
        day, rules.rulebook(), lambda *_: jobs.report("Simulating"), store=StoredRuns(), share=(share, SHARES)
    )
