"""Invented day folders of full size. The same call always writes the same files."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import product
from pathlib import Path
from random import Random

from mpm_core.dayfolder.layout import HOURS, INTERVALS, MARKETS, PRODUCTS

DAY = date(2026, 6, 30)
PEAK = (18, 19, 20)
RESOURCES = "resource,participant,control_entity,kind,capacity_mw,pricing_location"
OFFERS = "market,hour,resource,product,price,quantity_mw"
PRICES = "market,hour,interval,location,product,lmp,congestion,border_price"


def write(folder: Path, name: str, header: str, rows: Iterable[Sequence[object]]) -> None:
    path = folder / f"{name}.csv"
    path.parent.mkdir(parents=True, exist_ok=True)
    (folder / "day.toml").write_text(f"dispatch_day = {DAY}\n")
    with path.open("w", newline="") as file:
        file.write(f"{header}\n")
        csv.writer(file, lineterminator="\n").writerows(rows)


def full_day(folder: Path) -> None:
    """Ontario's size: 1,050 locations priced for four products in every period, 600 resources, and 20 traders."""
    random = Random(1)
    capacity = {f"UNIT-{number}": random.randrange(20, 500, 10) for number in range(600)}
    rows = (
        (name, f"Firm {at % 90}", f"Group {at % 60}", "quick_start", mw, f"NODE-{at}")
        for at, (name, mw) in enumerate(capacity.items())
    )
    write(folder, "resources", RESOURCES, rows)
    periods = [("DAM", ""), ("PD", ""), *(("RTM", interval) for interval in INTERVALS)]
    prices = (
        (
            market,
            hour,
            interval,
            f"NODE-{node}",
            one,
            f"{lmp:.2f}",
            f"{lmp / 3:.2f}",
            f"{lmp:.2f}" if node >= 1040 else "",
        )
        for (market, interval), hour, node, one in product(periods, HOURS, range(1050), PRODUCTS)
        for lmp in [random.uniform(10, 60) * (3 if hour in PEAK else 1) / (1 if one == "ENERGY" else 8)]
    )
    write(folder, "prices", PRICES, prices)

    def offers() -> Iterator[Sequence[object]]:
        for market, hour, (at, (name, mw)) in product(MARKETS, HOURS, enumerate(capacity.items())):
            top = mw * 0.7 if at < 20 and hour in PEAK else mw
            for step in range(1, 11):
                yield market, hour, name, "ENERGY", f"{step * 10 + random.random():.2f}", f"{top * step / 10:.1f}"
            yield from ((market, hour, name, one, 5, 10) for one in PRODUCTS[1:])

    write(folder, "offers", OFFERS, offers())
    quantities = ((name, one, mw if one == "ENERGY" else 10) for name, mw in capacity.items() for one in PRODUCTS)
    write(folder, "reference_quantities", "resource,product,quantity_mw", quantities)
    write(folder, "conditions", "market,hour,condition", product(("DAM", "PD"), PEAK, ["global"]))
    simulated = product(MARKETS, PEAK, list(capacity)[:20], ["ENERGY"], [150], [40])
    write(folder, "simulated_prices", "market,hour,resource,product,as_offered,reference", simulated)

    zones = ((f"Zone {at}", f"NODE-{1040 + at}", "yes" if at < 3 else "no") for at in range(10))
    write(folder, "intertie_zones", "zone,pricing_location,uncompetitive", zones)
    curves = (
        (
            market,
            hour,
            f"Trader {trader}",
            f"TIE-{zone}",
            f"Zone {zone}",
            "import",
            "ENERGY",
            step * (20 if trader else 60),
            step * 20,
        )
        for market, hour, trader, zone, step in product(MARKETS, HOURS, range(20), range(10), range(1, 6))
    )
    write(
        folder, "intertie_offers", "market,hour,participant,resource,zone,direction,product,price,quantity_mw", curves
    )
    simulated = product(MARKETS, HOURS, ["Trader 0"], ["Zone 0", "Zone 1", "Zone 2"], ["ENERGY"], [150], [40])
    write(folder, "intertie_simulated_prices", "market,hour,participant,zone,product,as_offered,reference", simulated)
    intertie_history(folder, 200_000)


def intertie_history(folder: Path, count: int) -> None:
    random = Random(2)
    rows = (
        (
            *(DAY - timedelta(random.randint(1, 90)), random.choice(MARKETS), random.choice(HOURS)),
            *(f"Trader {random.randrange(20)}", f"TIE-{random.randrange(10)}", "import", "ENERGY"),
            f"{random.uniform(20, 80):.2f}",
        )
        for _ in range(count)
    )
    write(folder, "intertie_history", "dispatch_day,market,hour,participant,resource,direction,product,price", rows)
