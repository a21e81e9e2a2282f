"""Pages, API lists and the scheduled tasks with 20,000 cases and 500,000 events, against 200 cases of the same mix."""

import statistics
from collections.abc import Callable, Iterator
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

from benchmarks.installations import Environment, databases, installation, staffed
from benchmarks.timing import Figure, elsewhere

SIZES = (200, 20_000)
ROUNDS = 5
TARGETS = dict.fromkeys(("Work list", "Case", "Search", "Reports"), 3)


class Cost(NamedTuple):
    seconds: float
    queries: int

    def __str__(self) -> str:
        return f"{self.seconds * 1000:6.0f} ms {self.queries:3} queries"


Costs = dict[str, dict[str, Cost]]


def measure(work: Path) -> Iterator[Figure]:
    for database in databases():
        with installation(work, database) as environment:
            few, many = elsewhere(_at_each_size, environment)
        print(f" {database}")
        grown = 0
        for group, costs in many.items():
            pairs = {name: (few[group][name], cost) for name, cost in costs.items()}
            for name, (small, large) in pairs.items():
                print(f"  {name:<46}{small}{large}{large.seconds / small.seconds:6.1f} times")
                grown += large.queries != small.queries
            worst = max(large.seconds / small.seconds for small, large in pairs.values())
            yield Figure(f"{group}, the worst: 20,000 cases / 200, {database}", worst, TARGETS.get(group))
        yield Figure(f"Of all those, how many change their number of queries, {database}", grown, at_most=0)


def _at_each_size(environment: Environment) -> list[Costs]:
    with staffed(environment) as office:
        from tests.backlog import Backlog

        backlog, costs = Backlog(office), []
        for size in SIZES:
            backlog.grow_to(size)
            backlog.settle()
            costs.append(
                {group: {name: _cost(do) for name, do in one.items()} for group, one in backlog.work().items()}
            )
    return costs


def _cost(do: Callable[[], object]) -> Cost:
    from tests.office import queries_of

    seconds = []
    for _ in range(ROUNDS):
        started = perf_counter()
        do()
        seconds.append(perf_counter() - started)
    return Cost(statistics.median(seconds), queries_of(do))
