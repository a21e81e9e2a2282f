"""A resource's page over 90 full days, against a case's page in the same installation."""

import statistics
from collections.abc import Iterator
from pathlib import Path
from time import perf_counter

from benchmarks.installations import Environment, databases, installation, staffed
from benchmarks.load import write_days
from benchmarks.timing import MPM, Figure, elsewhere, ratio, run

DAYS, ROUNDS = 90, 15
RESOURCE = "UNIT-0"  # it has a case on every day, which makes its page the longest


def measure(work: Path, days: int = DAYS) -> Iterator[Figure]:
    elsewhere(write_days, work / "days", days)
    for database in databases():
        with installation(work, database) as environment:
            run((MPM, "migrate"), work / "output", environment)
            run((MPM, "load", "--workers=2", *sorted((work / "days").iterdir())), work / "output", environment)
            seconds, stored = elsewhere(_time_pages, environment, days)
        for name, times in seconds.items():
            print(f"  {database}, {name:<22}{statistics.median(times) * 1000:6.0f} ms")
        times = ratio(seconds["resource"], seconds["case"])
        yield Figure(f"A resource's page over {days} full days / a case's page, {database}", times, at_most=3)
        yield Figure(f"Kilobytes of resources' hours kept for a full day, {database}", stored // days // 1000)


def _time_pages(environment: Environment, days: int) -> tuple[dict[str, list[float]], int]:
    with staffed(environment) as office:
        from cases.models import Case
        from investigation.models import ResourceDay

        if (held := ResourceDay.objects.filter(resource=RESOURCE).count()) != days:
            raise RuntimeError(f"The history of {RESOURCE} has {held} days, not {days}.")
        case, client = Case.objects.filter(subject=RESOURCE).latest("day"), office.client(office.analyst)

        def seconds(path: str) -> float:
            started = perf_counter()
            if (status := client.get(path).status_code) != 200:
                raise RuntimeError(f"{path} answered {status}.")
            return perf_counter() - started

        paths = {
            "case": case.get_absolute_url(),
            "resource": f"/resources/{RESOURCE}/",
            "one of its days": f"/resources/{RESOURCE}/days/{case.day_id}/",
            "participant": f"/participants/{case.participant}/",
            "trader": "/traders/Trader 0/",
            "search": "/search/?q=unit",
        }
        rounds = [[seconds(path) for path in paths.values()] for _ in range(ROUNDS)]
        stored = sum(map(len, ResourceDay.objects.values_list("grids", flat=True)))
        return {name: times for name, *times in zip(paths, *rounds, strict=True)}, stored
