"""`mpm load` of 30 days against 3, and on two workers against one. Each run starts from an empty installation."""

import os
import shutil
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path

from benchmarks import days
from benchmarks.timing import MPM, Figure, Usage, elsewhere, run

FEW, MANY = 3, 30
SCHEDULES_A_DAY = 2_000
_SETTINGS = ("MPM_", "DATABASE_URL", "CELERY_")


def measure(work: Path) -> Iterator[Figure]:
    elsewhere(write_days, work / "days", MANY)
    folders = sorted((work / "days").iterdir())
    print(f"  A day is {sum(file.stat().st_size for file in folders[0].iterdir()) / 2**20:.0f} MB")
    run((MPM, "migrate"), work / "output", _environment(work / "empty"))

    def load(count: int, workers: int) -> Usage:
        installation = shutil.copytree(work / "empty", work / "installation")
        usage = run(
            (MPM, "load", f"--workers={workers}", *folders[:count]), work / "output", _environment(installation)
        )
        shutil.rmtree(installation)
        summary = (work / "output").read_text().splitlines()[-1]
        if summary != f"{count} loaded, 0 unchanged, 0 refused, {count} assessed.":
            raise RuntimeError(f"The days were not all loaded and assessed once: {summary}")
        print(f"  {count:>2} days, {workers} worker(s) {usage.seconds:7.2f} s {usage.megabytes:6.0f} MB")
        return usage

    few, many, shared = load(FEW, 1), load(MANY, 1), load(MANY, 2)
    yield Figure(f"`mpm load`, time of {MANY} days / {FEW} days", many.seconds / few.seconds, at_most=11)
    yield Figure(f"`mpm load`, memory of {MANY} days / {FEW} days", many.megabytes / few.megabytes, at_most=1.2)
    yield Figure(f"`mpm load` of {MANY} days, one worker / two", many.seconds / shared.seconds, at_least=1.6)


def write_days(parent: Path, count: int) -> None:
    """Full days of energy. Each has offers, prices and schedules of its own, so none shares a table."""
    model = parent.with_name("model")
    days.full_day(model)
    texts = {file.name: file.read_text().splitlines(keepends=True) for file in model.glob("*.csv")}
    for name in ("prices.csv", "offers.csv", "reference_quantities.csv"):
        texts[name][1:] = [line for line in texts[name] if ",ENERGY," in line]
    header, *schedules = texts.pop("intertie_history.csv")
    for number in range(count):
        day = days.DAY - timedelta(count - number)
        (folder := parent / str(day)).mkdir(parents=True)
        for name, (first, *rows) in texts.items():
            turn = number * (name in ("offers.csv", "prices.csv", "intertie_offers.csv"))
            (folder / name).write_text("".join([first, *rows[turn:], *rows[:turn]]))
        own = schedules[number * SCHEDULES_A_DAY :][:SCHEDULES_A_DAY]
        (folder / "intertie_history.csv").write_text(header + "".join(f"{day},{row.partition(',')[2]}" for row in own))


def _environment(installation: Path) -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(_SETTINGS)}
    return {**inherited, "MPM_DATA_DIR": str(installation)}
