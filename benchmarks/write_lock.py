"""The longest that the bad day's work holds the write lock, against the time for which issuing one notice does."""

import statistics
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from time import perf_counter
from unittest import mock

from benchmarks import days
from benchmarks.installations import Environment, databases, installation, staffed
from benchmarks.timing import Figure, elsewhere

DRAFTS, NOTICES, ANSWERED = 200, 5, 25


def measure(work: Path) -> Iterator[Figure]:
    elsewhere(days.bad_day, work / "bad")
    for database in databases():
        with installation(work, database) as environment:
            notice, longest = elsewhere(_holds, environment, work / "bad")
        for what, seconds in {"Issue a notice": notice, **longest}.items():
            print(f"  {database:<11}{what:<42}{seconds * 1000:6.0f} ms")
        yield Figure(
            f"Bad day, {database}: the longest hold of the lock / a notice's", max(longest.values()) / notice, 10
        )


def _holds(environment: Environment, folder: Path) -> tuple[float, dict[str, float]]:
    with staffed(environment) as office:
        from cases.models import Case
        from cases.workflow import batches
        from cases.workflow.withholding import representations
        from market import registers
        from market.registry import changes
        from records import files
        from tests.administration import ruling

        def on_all(slug: str, count: int, **values: object) -> None:
            cases = Case.objects.order_by("participant__name", "pk")[:count]
            batches.act(slug, [(case, case.version) for case in cases], office.analyst, **values)

        newcomer = {"resource": "NEW", "participant": "Elm Power", "kind": "quick_start", "pricing_location": "NODE-1"}
        longest = {
            "Load and assess": _longest(lambda: office.load({p.name: p.read_text() for p in folder.iterdir()})),
            f"Open {DRAFTS} cases": _longest(lambda: on_all("open", DRAFTS)),
            f"Draft {DRAFTS} notices": _longest(lambda: on_all("first-notice", DRAFTS, history_confirmed=True)),
        }
        drafted = Case.objects.filter(participant__name="Birch Power", draft__isnull=False)
        noticed = Case.objects.filter(first_notice__isnull=False)
        notice = statistics.median(
            _longest(partial(office.issue, case, simulation_gap_acknowledged=True)) for case in drafted[:NOTICES]
        )
        for case in drafted[: ANSWERED - NOTICES]:
            office.issue(case, simulation_gap_acknowledged=True)
        answers = [(case, [office.request(case, 1000, hour) for hour in range(7, 23)]) for case in noticed]
        answer = partial(representations.submit_together, answers, office.birch, "Hot.", [files.store("log", b"40 C")])
        longest[f"Answer {len(answers)} notices at once"] = _longest(partial(answer, waives=True))
        longest["Add a resource"] = _longest(
            lambda: (changes.save(office.analyst, registers.RESOURCES, [{**newcomer, "capacity_kw": 1}]), office.work())
        )
        longest["Change a rule, and assess again"] = _longest(
            lambda: ruling.changed(office, {"physical.charge_factor": "2 times"})
        )
        assert Case.objects.filter(draft__isnull=True).count() == Case.objects.count(), "the rule changed nothing"
        return notice, longest


def _longest(action: Callable[[], object]) -> float:
    """From taking the lock until the commit is done. A `Watch` is made each time that it is taken."""
    from django.db import connection

    from records import events

    holds = []

    class TimedWatch(events.Watch):
        def __init__(self) -> None:
            super().__init__()
            started = perf_counter()
            connection.on_commit(lambda: holds.append(perf_counter() - started))

    with mock.patch.object(events, "Watch", TimedWatch):
        action()
    return max(holds)
