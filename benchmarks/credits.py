"""`mpm credits` on 400 facilities with 90 days of history, against pandas merely reading the same files."""

import json
import sys
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from benchmarks.assess import READ
from benchmarks.timing import MPM, Command, Figure, compare, elsewhere, ratio

DAY, FACILITIES, HISTORY_DAYS = date(2024, 6, 12), 400, 90
ROWS_AN_HOUR = {"by the hour": (1, 9), "by the interval": (12, 3)}  # with the number of rounds


def measure(work: Path) -> Iterator[Figure]:
    for what, (rows, rounds) in ROWS_AN_HOUR.items():
        elsewhere(make_day, folder := work / str(rows), rows)
        commands: dict[str, Command] = {
            "mpm credits": (MPM, "credits", folder, "--json"),
            "pandas.read_csv": (sys.executable, "-c", READ, folder),
        }
        ours, theirs = compare(commands, work, rounds).values()
        result = json.loads((work / "mpm credits").read_text())
        outcomes = [line["outcome"] for facility in result["facilities"] for line in facility["lines"]]
        if len(set(outcomes)) < 4 or result["gaps"]:
            raise AssertionError(f"The day is meant to have each outcome and no gaps: {result['gaps'][:1]}")
        print(f"  {len(outcomes):,} constrained intervals, {outcomes.count('adjusted'):,} adjusted")
        yield Figure(f"`mpm credits` / `pandas.read_csv`, {what}", ratio(ours.seconds, theirs.seconds), at_most=3)
        yield Figure(f"`mpm credits`, {what}, MB", round(ours.megabytes))


def make_day(folder: Path, rows_an_hour: int) -> None:
    """Every facility has a row for every hour or interval, and is constrained in a fifth of them."""
    import numpy as np  # their memory would count in every child's
    import pandas as pd

    folder.mkdir()
    (folder / "day.toml").write_text(f"dispatch_day = {DAY}\n")
    random, names = np.random.default_rng(1), [f"FACILITY-{number:03}" for number in range(FACILITIES)]
    kinds = ["generator", "hydro", "import", "load", "export"]

    def write(name: str, header: str, rows: Iterator[tuple[object, ...]]) -> None:
        (folder / f"{name}.csv").write_text("\n".join([header, *(",".join(map(str, row)) for row in rows), ""]))

    listed = ((name, f"Company {at % 60}", kinds[at % 5], "no" if at % 7 else "yes") for at, name in enumerate(names))
    write("facilities", "facility,participant,kind,watch_zone", listed)
    pairs = (
        (hour, name, price, 50 * step)
        for at, name in enumerate(names)
        for hour in range(1, 25)
        for step, price in enumerate(sorted(random.integers(-100, 300, 5), reverse=at % 5 > 2), 1)
    )
    write("facility_offers", "hour,facility,price,quantity_mw", pairs)
    factors = (
        (reference, days, hours * days, high, low)
        for reference in ("market", "historical")
        for days in (1, 90)
        for hours, high, low in ((0, 1.5, 0.5), (2, 1.25, 0.75), (6, 1.1, 0.9))
    )
    write("factors", "reference,days,from_hours,high,low", factors)
    ways = [(name, way) for name in names for way in ("on", "off")]
    rivals = ((*way, f"Company {number}", random.integers(60), 0.8) for way in ways for number in range(4))
    write("competitors", "facility,constrained,participant,available_mw,effectiveness", rivals)
    write("review_prices", "facility,constrained,replacement", ((*way, 25) for way in ways))

    periods = [range(1, 25), range(1, 13) if rows_an_hour > 1 else [None], names]
    frame = pd.MultiIndex.from_product(periods, names=["hour", "interval", "facility"]).to_frame(index=False)
    for age in range(HISTORY_DAYS + 1):
        market, is_constrained = random.integers(0, 2500, len(frame)) / 10, random.random(len(frame)) < 0.2
        frame.assign(
            dispatch_day=str(DAY - timedelta(age)),
            market_mw=market,
            dispatch_mw=np.where(is_constrained, random.integers(0, 2500, len(frame)) / 10, market),
            market_price=np.repeat(random.integers(-500, 9000, len(frame) // FACILITIES) / 100, FACILITIES),
            credit=np.where(is_constrained, random.integers(-5000, 60000, len(frame)) / 100, 0),
            accepted_price=random.integers(-1000, 9000, len(frame)) / 100,
        ).to_csv(folder / "intervals.csv", mode="a", header=not age, index=False)
