"""Pages, API lists and the scheduled tasks with 20,000 cases and 500,000 events, against 200 cases of the same mix."""

import statistics
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import ExitStack
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

from benchmarks.installations import Environment, databases, installation, staffed
from benchmarks.timing import Figure, new_process, ratio

SIZES = (200, 20_000)
ROUNDS = 15
TARGET = 2
SPARED = 1  # queries that a short page may skip, having no row to ask about
UNTARGETED = ("Scheduled tasks",)  # nobody waits for them

# What each size's own process keeps between calls.
_kept = ExitStack()
_work: dict[str, dict[str, Callable[[], object]]] = {}


class Cost(NamedTuple):
    seconds: list[float]
    queries: int

    def __str__(self) -> str:
        return f"{statistics.median(self.seconds) * 1000:6.0f} ms {self.queries:3} queries"


def measure(work: Path) -> Iterator[Figure]:
    for database in databases():
        print(f" {database}")
        with ExitStack() as stack:
            environments = [stack.enter_context(installation(work / str(size), database)) for size in SIZES]
            sites = [stack.enter_context(new_process()) for _ in SIZES]
            filling = [site.submit(_fill, *how) for site, *how in zip(sites, environments, SIZES, strict=True)]
            groups, _ = (one.result() for one in filling)
            yield from _figures(sites, groups, database)
            for site in sites:
                site.submit(_close).result()


def _figures(sites: Sequence[Executor], groups: dict[str, list[str]], database: str) -> Iterator[Figure]:
    grown = 0
    for group, names in groups.items():
        pairs = {name: _costs(sites, group, name) for name in names}
        for name, (small, large) in pairs.items():
            print(f"  {name:<56}{small}{large}{ratio(large.seconds, small.seconds):6.1f} times")
            grown += large.queries > small.queries + SPARED
        worst = max(ratio(large.seconds, small.seconds) for small, large in pairs.values())
        target = None if group in UNTARGETED else TARGET
        yield Figure(f"{group}, the worst: 20,000 cases / 200, {database}", worst, target)
    yield Figure(f"Of all those, how many make more queries, {database}", grown, at_most=0)


def _costs(sites: Sequence[Executor], group: str, name: str) -> list[Cost]:
    """The sizes take turns, so that a busy spell on the machine slows both."""
    rounds = [[site.submit(_seconds, group, name).result() for site in sites] for _ in range(ROUNDS)]
    return [
        Cost(seconds, site.submit(_queries, group, name).result())
        for site, *seconds in zip(sites, *rounds, strict=True)
    ]


def _fill(environment: Environment, size: int) -> dict[str, list[str]]:
    office = _kept.enter_context(staffed({**environment, "MPM_API_REQUESTS_PER_MINUTE": "100000"}))  # its clock stands
    from tests.backlog import Backlog

    backlog = Backlog(office)
    backlog.grow_to(size)
    backlog.settle()
    _work.update(backlog.work())
    return {group: list(names) for group, names in _work.items()}


def _seconds(group: str, name: str) -> float:
    started = perf_counter()
    _work[group][name]()
    return perf_counter() - started


def _queries(group: str, name: str) -> int:
    from tests.office import queries_of

    return queries_of(_work[group][name])


def _close() -> None:
    _kept.close()
