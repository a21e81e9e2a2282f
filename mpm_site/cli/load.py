"""`mpm load`."""

import gc
import getpass
import multiprocessing
import os
import signal
import sys
import threading
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from mpm_core.words import first_few, printable
from mpm_site.cli import starting

if TYPE_CHECKING:
    from cases.intake.bulk import Outcome

MOST_PROBLEMS = 20
MOST_PASSED_OVER = 10
COLOURS = {"loaded": "green", "assessed": "green", "refused": "red", "failed": "red"}


@click.command()
@click.argument("paths", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False))
@click.option("--as", "email", envvar="MPM_LOAD_AS", show_envvar=True, help="The address of the analyst, for the log.")
@click.option(
    "--workers",
    type=click.IntRange(1, 64),
    help="How many days to work on at once, on this machine.  [default: 1; with a broker, its workers do the work]",
)
@click.option("--afresh", is_flag=True, help="Drop the files that each day already has, instead of adding to them.")
@click.option(
    "--history-is-complete", is_flag=True, help="A day that an intertie_history.csv leaves out had no schedules."
)
def load(
    paths: Sequence[Path], email: str | None, workers: int | None, afresh: bool, history_is_complete: bool
) -> None:
    """Load and assess days: day folders, zips, IESO price reports, or folders that hold many of them.

    It goes on past a bad day and does nothing twice, so it can be stopped and run again. Exits with 0 if every day is
    in, 2 if any was refused, and 1 if something else failed.
    """
    starting.open_installation(starting.installed_folder())
    from django.conf import settings

    from cases.intake import bulk, grouping
    from market.models import Upload

    options = bulk.Options(Upload.Route.COMMAND, _analyst(email), _account(), afresh, history_is_complete)
    found = grouping.sort_paths(paths)
    if names := [str(entry.place) for entry in found.passed_over]:
        _say(text=f"Passed over, as no part of a day: {first_few(names, MOST_PASSED_OVER)}", err=True)
    days, brokered = bulk.by_day(found.parcels), settings.CELERY_BROKER_URL and not workers
    try:
        if brokered:
            click.echo("The broker's workers do the work. If none is running, stop this and add --workers 1.")
            taken = bulk.take_on_workers(days, options)
        else:
            taken = _spread(partial(bulk.take_day, options=options), days, workers)
        outcomes = _follow("Loading", taken, len(days))
        due = bulk.to_assess(outcomes)
        assessed = bulk.assess_on_workers(due) if brokered else _spread(bulk.assess, due, workers)
        outcomes += _follow("Assessing", assessed, len(due))
    except KeyboardInterrupt:
        click.echo("Stopped. No day is half loaded; run the command again to finish.", err=True)
        raise SystemExit(130) from None
    except BrokenExecutor:
        raise click.ClickException("A worker was killed, perhaps for want of memory. Run the command again.") from None
    counts: Counter[str] = Counter(outcome.result for outcome in outcomes)
    results = ("loaded", "unchanged", "refused", "assessed", *["failed"] * bool(counts["failed"]))
    click.echo(", ".join(f"{counts[result]} {result}" for result in results) + ".")
    raise SystemExit(1 if counts["failed"] else 2 if counts["refused"] else 0)


def _analyst(email: str | None) -> int | None:
    from accounts.models import Role, User

    if not email:
        return None
    if analyst := User.objects.filter(email__iexact=email, is_active=True, staff_roles__role=Role.ANALYST).first():
        return analyst.pk
    raise click.BadParameter(f"{email} is not the address of an active analyst.", param_hint="--as")


def _account() -> str:
    with suppress(KeyError, OSError):  # a container may run under a number with no name
        return getpass.getuser()
    return ""


def _spread(work: Callable[[Any], list["Outcome"]], items: Sequence[Any], workers: int | None) -> Iterator[Any]:
    if (count := min(workers or 1, len(items))) < 2:
        yield from map(work, items)
        return
    from django.db import connections

    connections.close_all()  # a forked process must not share one
    gc.freeze()  # or each worker's collector would copy all that it inherits
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(count, context, _start_worker, (count,))
    try:
        yield from (done.result() for done in as_completed([pool.submit(work, item) for item in items]))
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(workers: int) -> None:
    import django
    import pyarrow

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # it finishes its day, and is given no other
    threading.Thread(target=end_with_parent, daemon=True).start()
    pyarrow.set_cpu_count(max(pyarrow.cpu_count() // workers, 1))  # they share the cores
    django.setup()


def _follow(doing: str, results: Iterable[list["Outcome"]], total: int) -> list["Outcome"]:
    """A line for each outcome, under a bar if someone is watching."""
    from rich import progress
    from rich.console import Console

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), "days", progress.TimeRemainingColumn())
    console, outcomes = Console(stderr=True), []
    # With no thread to refresh it, since the workers are forked while it shows.
    options: dict[str, Any] = {"auto_refresh": False, "redirect_stdout": False, "redirect_stderr": False}
    bar = progress.Progress(
        doing, *columns, console=console, transient=True, disable=not console.is_terminal, **options
    )
    task = bar.add_task(doing, total=total)
    try:
        bar.start()
        for result in results:
            bar.stop()
            for outcome in result:
                _report(outcome)
            outcomes += result
            bar.advance(task)
            bar.start()
    finally:
        bar.stop()
    return outcomes


def _report(outcome: "Outcome") -> None:
    result = click.style(f"{outcome.result:<9}", fg=COLOURS.get(outcome.result))
    said = ": ".join(filter(None, (outcome.source, outcome.note)))
    _say(f"{outcome.day or 'no date'!s:<10}", result, text=said)
    for problem in outcome.problems[:MOST_PROBLEMS]:
        _say(text=f"  {outcome.day or outcome.source}: {problem}", err=True)
    if len(outcome.problems) > MOST_PROBLEMS:
        _say(text=f"  {len(outcome.problems) - MOST_PROBLEMS:,} more are listed with the upload, under Days.", err=True)


def _say(*styled: str, text: str, err: bool = False) -> None:
    """`text` holds names from files, which must not reach the terminal as commands."""
    click.echo("  ".join([*styled, printable(text)]), err=err)
