"""Loading and evaluating a year of five-minute shadow prices, against a day of them."""

import os
import random
import shutil
import sys
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from pathlib import Path

from benchmarks.timing import MPM, Figure, elsewhere, run
from mpm_core.rulebook.calendar import TORONTO

CONSTRAINTS = [f"BASE CASE      0 ZONE{number // 2}.LINE{number}" for number in range(20)]
YEAR = 365
EVALUATE = "import sys; from benchmarks.designations import evaluate; evaluate(sys.argv[1])"


def measure(work: Path) -> Iterator[Figure]:
    elsewhere(_install, work / "empty")
    peaks, hours = {}, {}
    for days in (1, YEAR):
        rows, expected = elsewhere(_write, work, days)
        print(f"{days} day(s): {rows:,} shadow prices, {(work / 'prices.csv').stat().st_size / 2**20:.0f} MB as CSV")
        for form in ("prices.csv", "reports.zip"):
            folder = shutil.copytree(work / "empty", work / f"{days}-{form}")
            env = {**os.environ, "MPM_DATA_DIR": str(folder)}
            loading = run((MPM, "shadow-prices", work / form), work / "loaded", env)
            evaluating = run((sys.executable, "-c", EVALUATE, folder), work / "hours", env)
            peaks[days, form], hours[form] = (
                (loading.megabytes, evaluating.megabytes),
                int((work / "hours").read_text()),
            )
            for step, usage in (("load", loading), ("evaluate", evaluating)):
                print(f"  {f'{step} {form}':<22}{usage.seconds:7.2f} s {usage.megabytes:6.0f} MB")
        if set(hours.values()) != {expected}:
            raise RuntimeError(f"The areas bound for {expected} hours in all, but these were counted: {hours}")
    for at, form, what in (
        (0, "prices.csv", "Loading shadow prices from one CSV file"),
        (0, "reports.zip", "Loading shadow prices from a zip of reports"),
        (1, "prices.csv", "Evaluating shadow prices"),
    ):
        yield Figure(f"{what}: memory, a year / a day", peaks[YEAR, form][at] / peaks[1, form][at], at_most=1.5)


def _open(folder: Path) -> None:
    from mpm_site.cli import starting

    starting.open_installation(folder)


def _install(folder: Path) -> None:
    _open(folder)
    from designations import registers
    from market.registry import changes

    pairs = [{"area": f"Area {at // 2}", "constraint": " ".join(name.split())} for at, name in enumerate(CONSTRAINTS)]
    changes.apply(None, changes.plan(registers.AREAS, pairs[::2]))
    changes.apply(None, changes.plan(registers.CONSTRAINTS, pairs))


def evaluate(folder: str) -> None:
    """Prints the real-time binding hours of all the areas."""
    _open(Path(folder))
    from designations.kinds import KINDS
    from records import clock

    reviews = {key: kind.reviews(clock.now()) for key, kind in KINDS.items()}
    print(sum(one.binding for review in reviews["nca"] for one in review.evidence.frequencies))


def _write(work: Path, days: int) -> tuple[int, int]:
    """The same prices as one CSV file and as a zip of reports. Gives their number, and the areas' binding hours."""
    chance, today, bound = random.Random(1), datetime.now(TORONTO).date(), 0
    with (
        (work / "prices.csv").open("w") as csv,
        zipfile.ZipFile(work / "reports.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as reports,
    ):
        csv.write("dispatch_day,market,hour,interval,constraint,shadow_price\n")
        for day in (today - timedelta(back) for back in range(min(days + 1, YEAR), 0, -1)[:days]):
            prices = {
                (name, hour): [round(chance.uniform(-90, -1), 2) for _ in range(12)]
                if chance.random() < 0.2
                else [0] * 12
                for name in CONSTRAINTS
                for hour in range(1, 25)
            }
            bound += len(
                {(CONSTRAINTS.index(name) // 2, hour) for (name, hour), twelve in prices.items() if any(twelve)}
            )
            csv.writelines(
                f"{day},RTM,{hour},{interval},{name},{price}\n"
                for (name, hour), twelve in prices.items()
                for interval, price in enumerate(twelve, 1)
            )
            for hour in range(1, 25):  # as the IESO publishes them
                of_hour = {(name, hour): prices[name, hour] for name in CONSTRAINTS}
                reports.writestr(f"PUB_RealtimeConstrShadowPrices_{day:%Y%m%d}_v{hour}.xml", _report(day, of_hour))
    return days * len(CONSTRAINTS) * 24 * 12, bound


def _report(day: date, prices: dict[tuple[str, int], list[float]]) -> str:
    blocks = "".join(
        f"<HourlyPrice><ConstraintName>{name}</ConstraintName><DeliveryHour>{hour}</DeliveryHour><IntervalShadowPrices>"
        + "".join(f"<Interval>{at}</Interval><ShadowPrice>{price}</ShadowPrice>" for at, price in enumerate(twelve, 1))
        + "</IntervalShadowPrices></HourlyPrice>\n"
        for (name, hour), twelve in prices.items()
    )
    root = 'Document docID="RealtimeConstrShadowPrices" xmlns="http://www.ieso.ca/schema"'
    return f"<{root}><DocBody><DELIVERYDATE>{day}</DELIVERYDATE>{blocks}</DocBody></Document>"
