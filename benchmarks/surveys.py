"""Surveying a year of five-minute prices for constrained areas, against a day of them."""

import io
import os
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from pathlib import Path

import numpy as np
import pyarrow as pa

from benchmarks.timing import MPM, Figure, elsewhere, run
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import Floats, Mask
from mpm_core.rulebook.calendar import TORONTO

LOCATIONS, AREAS, AREA_SIZE = 1050, 6, 30
YEAR = 365
DISTINCT_DAYS = 7  # the year repeats them, so that it is quick to make. Each day is still read afresh


def measure(work: Path) -> Iterator[Figure]:
    first = datetime.now(TORONTO).date() - timedelta(YEAR)
    elsewhere(_install, work / "data", first)
    env, peaks = {**os.environ, "MPM_DATA_DIR": str(work / "data")}, {}
    for days in (1, YEAR):
        usage = run((MPM, "propose-areas", "--to", str(first + timedelta(days - 1))), work / "proposed", env)
        print(f"  {f'{days} day(s)':<22}{usage.seconds:7.2f} s {usage.megabytes:6.0f} MB")
        peaks[days] = usage.megabytes
    said = (work / "proposed").read_text()
    if not said.count(f": {AREA_SIZE} locations, 1 constraint\n") == said.count("Around") == AREAS:
        raise RuntimeError(f"{AREAS} areas of {AREA_SIZE} locations were planted, but it said:\n{said}")
    yield Figure("Proposing areas: memory, a year / a day", peaks[YEAR] / peaks[1], at_most=1.5)


def _install(folder: Path, first: date) -> None:
    from mpm_site.cli import starting

    starting.open_installation(folder)
    from designations import evidence
    from market import archive
    from market.models import DispatchDay, Upload
    from records import clock, events

    made = [_congestion(seed) for seed in range(DISTINCT_DAYS)]
    tables = [archive.store_table(layout.PUBLISHED_PRICES.name, _prices(dollars)) for dollars, _ in made]
    lines = ["dispatch_day,market,hour,constraint,shadow_price"]
    with events.writing():
        for number in range(YEAR):
            day, which = DispatchDay.objects.create(date=first + timedelta(number)), number % DISTINCT_DAYS
            upload = Upload.objects.create(at=clock.now(), state=Upload.State.LOADED)
            day.versions.create(number=1, upload=upload, settings={}).tables.add(tables[which])
            lines += (f"{day.date},RTM,{hour + 1},LINE {line},-50" for line, hour in np.argwhere(made[which][1]))
    evidence.load(None, [("shadow-prices.csv", io.BytesIO("\n".join(lines).encode()))])


def _congestion(seed: int) -> tuple[Floats, Mask]:
    """A day's components, and the hours in which each constraint bound. The last moves every location alike."""
    chance = np.random.default_rng(seed)
    bound = chance.random((AREAS + 1, 24)) < 0.15
    shadow = bound.repeat(12, axis=1) * chance.uniform(20, 120, (AREAS + 1, 288))
    factors = np.zeros((LOCATIONS, AREAS + 1))
    for area in range(AREAS):
        factors[area * AREA_SIZE : (area + 1) * AREA_SIZE, area] = np.linspace(0.3, 1, AREA_SIZE)
    factors[:, -1] = -1
    return factors @ shadow + chance.normal(0, 0.3, (LOCATIONS, 288)), bound


def _prices(dollars: Floats) -> pa.Table:
    place, period = np.divmod(np.arange(dollars.size), dollars.shape[1])
    cents = (dollars.ravel() * 100).round().astype(int)
    columns = {
        "market": pa.repeat("RTM", dollars.size),
        "hour": period // 12 + 1,
        "interval": period % 12 + 1,
        "location": pa.array(f"BUS {number}" for number in range(LOCATIONS)).take(place),
        "product": pa.repeat(layout.ENERGY, dollars.size),
        "lmp_cents": cents + 5000,
        "congestion_cents": cents,
        "border_price_cents": pa.nulls(dollars.size),
    }
    return pa.table(columns).cast(layout.PUBLISHED_PRICES.schema)
