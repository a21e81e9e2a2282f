"""Invented day folders of full size. The same call always writes the same files."""

import csv
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, datetime, time, timedelta
from itertools import product
from pathlib import Path
from random import Random

from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS, MARKETS, PRODUCTS

DAY = date(2026, 6, 30)
PEAK = (18, 19, 20)
PERIODS = [("DAM", ""), ("PD", ""), *(("RTM", interval) for interval in INTERVALS)]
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


def full_day(folder: Path, scale: int = 1) -> None:
    """400 resources, 1,050 locations priced for four products in every period, and 20 traders; all times `scale`."""
    random = Random(1)
    capacity = {f"UNIT-{number}": random.randrange(20, 500, 10) for number in range(400 * scale)}
    rows = (
        (name, f"Firm {at % (90 * scale)}", f"Group {at % (45 * scale)}", "quick_start", mw, f"NODE-{at}")
        for at, (name, mw) in enumerate(capacity.items())
    )
    write(folder, "resources", RESOURCES, rows)
    ties = range(1050 * scale - 10, 1050 * scale)
    prices = (
        (
            market,
            hour,
            interval,
            f"NODE-{node}",
            one,
            f"{lmp:.2f}",
            f"{lmp / 3:.2f}",
            f"{lmp:.2f}" if node in ties else "",
        )
        for (market, interval), hour, node, one in product(PERIODS, HOURS, range(1050 * scale), PRODUCTS)
        for lmp in [random.uniform(10, 60) * (3 if hour in PEAK else 1) / (1 if one == "ENERGY" else 8)]
    )
    write(folder, "prices", PRICES, prices)
    _write_offers(folder, capacity, 20 * scale, random, reserves=PRODUCTS[1:])

    _write_interties(folder, ties, 20 * scale, lambda trader, hour: trader < scale)
    simulated = product(
        MARKETS, HOURS, [f"Trader {at}" for at in range(scale)], ["Zone 0", "Zone 1", "Zone 2"], ["ENERGY"], [150], [40]
    )
    write(folder, "intertie_simulated_prices", "market,hour,participant,zone,product,as_offered,reference", simulated)
    intertie_history(folder, 200_000 * scale, 20 * scale)


def failing_day(folder: Path) -> None:
    """A day of 30 MB with 700 failed hours: 25 resources, and 25 traders at one zone, in 7 hours of both markets.

    Only energy is priced. Every interval of a failed hour has simulated prices of its own.
    """
    random, peak, ties = Random(5), range(15, 22), range(1040, 1050)
    capacity = {f"UNIT-{number}": random.randrange(20, 500, 10) for number in range(400)}
    rows = (
        (name, f"Firm {at % 90}", f"Group {at % 45}", "quick_start", mw, f"NODE-{at}")
        for at, (name, mw) in enumerate(capacity.items())
    )
    write(folder, "resources", RESOURCES, rows)

    def prices() -> Iterator[Sequence[object]]:
        for (market, interval), hour, node in product(PERIODS, HOURS, range(1050)):
            lmp = random.uniform(30, 60) * (3 if hour in peak else 1)
            is_congested = node == ties[0] and hour in peak
            congestion, border = lmp / (3 if is_congested else 9), f"{lmp / 2:.2f}" if node in ties else ""
            yield market, hour, interval, f"NODE-{node}", "ENERGY", f"{lmp:.2f}", f"{congestion:.2f}", border

    def simulated(places: Iterable[Sequence[str]]) -> Iterator[Sequence[object]]:
        for place, (market, interval), hour in product(places, PERIODS, peak):
            if market != "PD":
                pair = random.uniform(90, 180), random.uniform(30, 60)
                yield market, hour, interval, *place, "ENERGY", *(f"{price:.2f}" for price in pair)

    write(folder, "prices", PRICES, prices())
    _write_offers(folder, capacity, 25, random, reserves=(), peak=peak)
    _write_interties(folder, ties, 25, lambda trader, hour: hour in peak)
    resources, traders = [[name] for name in capacity][:25], [(f"Trader {at}", "Zone 0") for at in range(25)]
    pair = "product,as_offered,reference"
    write(folder, "simulated_prices", f"market,hour,interval,resource,{pair}", simulated(resources))
    write(folder, "intertie_simulated_prices", f"market,hour,interval,participant,zone,{pair}", simulated(traders))
    intertie_history(folder, 150_000, 25)


def bad_day(folder: Path, short: int = 300, resources: int = 400) -> None:
    """A heat wave: `short` resources hold back in hours 7 to 22. One participant holds the first hundred."""
    random, hot = Random(4), range(7, 23)
    capacity = {f"UNIT-{number}": random.randrange(20, 500, 10) for number in range(resources)}
    holders = ["Birch Power" if at < 100 else f"Firm {at % 90}" for at in range(resources)]
    rows = (
        (name, holders[at], f"{holders[at]} Group", "quick_start", mw, f"NODE-{at}")
        for at, (name, mw) in enumerate(capacity.items())
    )
    write(folder, "resources", RESOURCES, rows)
    nodes = range(1050 if resources > 1 else 1)
    prices = (
        (market, hour, interval, f"NODE-{node}", one, f"{lmp:.2f}", f"{lmp / 3:.2f}", "")
        for (market, interval), hour, node, one in product(PERIODS, HOURS, nodes, PRODUCTS)
        for lmp in [random.uniform(30, 60) * (3 if hour in hot else 1) / (1 if one == "ENERGY" else 16)]
    )
    write(folder, "prices", PRICES, prices)
    _write_offers(folder, capacity, short, random, reserves=PRODUCTS[1:], peak=hot)


def intertie_history(folder: Path, count: int, traders: int) -> None:
    random = Random(2)
    rows = (
        (
            *(DAY - timedelta(random.randint(1, 90)), random.choice(MARKETS), random.choice(HOURS)),
            *(f"Trader {random.randrange(traders)}", f"TIE-{random.randrange(10)}", "import", "ENERGY"),
            f"{random.uniform(20, 80):.2f}",
        )
        for _ in range(count)
    )
    write(folder, "intertie_history", "dispatch_day,market,hour,participant,resource,direction,product,price", rows)


def reported_day(folder: Path, scale: int = 1) -> None:
    """400 resources and 1,050 locations, times `scale`, with energy prices as the IESO's reports give them."""
    random, nodes = Random(3), [f"STATION{at}-LT.G{at % 4}" for at in range(1050 * scale)]
    capacity = {f"UNIT-{number}": random.randrange(20, 500, 10) for number in range(400 * scale)}
    rows = (
        (name, f"Firm {at % (90 * scale)}", f"Group {at % (45 * scale)}", "quick_start", mw, nodes[at])
        for at, (name, mw) in enumerate(capacity.items())
    )
    write(folder, "resources", RESOURCES, rows)

    def price(hour: int) -> str:
        lmp = random.uniform(10, 60) * (3 if hour in PEAK else 1)
        return f"{lmp:.2f},{lmp / 50:.2f},{lmp / 3:.2f}"

    def report(name: str, created: datetime, hours: Sequence[int], intervals: Sequence[str] = ("",)) -> None:
        places = "Delivery Hour,Interval" if any(intervals) else "Delivery Hour"
        lines = [
            f"CREATED AT {created:%Y/%m/%d %H:%M:%S} FOR {DAY:%Y/%m/%d}",
            f"{places},Pricing Location,LMP,Energy Loss Price,Energy Congestion Price",
            *(f"{hour},{interval}{node},{price(hour)}" for node, hour, interval in product(nodes, hours, intervals)),
        ]
        (folder / f"{name}.csv").write_bytes("\r\n".join([*lines, ""]).encode())

    midnight = datetime.combine(DAY, time())
    report(f"PUB_DAHourlyEnergyLMP_{DAY:%Y%m%d}", midnight - timedelta(hours=12), HOURS)
    for hour in HOURS:
        ends = midnight + timedelta(hours=hour)
        report(f"PUB_RealtimeEnergyLMP_{DAY:%Y%m%d}{hour:02}", ends, [hour], [f"{one}," for one in INTERVALS])
        report(f"PUB_PredispHourlyEnergyLMP_{DAY:%Y%m%d}_v{hour + 3}", ends - timedelta(minutes=105), HOURS[hour - 1 :])
    _write_offers(folder, capacity, 20 * scale, random, reserves=())


def _write_offers(
    folder: Path,
    capacity: dict[str, int],
    withholding: int,
    random: Random,
    reserves: Sequence[str],
    peak: Sequence[int] = PEAK,
) -> None:
    """The first `withholding` resources hold back at the peak, when there is global market power."""

    def offers() -> Iterator[Sequence[object]]:
        for market, hour, (at, (name, mw)) in product(MARKETS, HOURS, enumerate(capacity.items())):
            top = mw * 0.7 if at < withholding and hour in peak else mw
            for step in range(1, 11):
                yield market, hour, name, "ENERGY", f"{step * 10 + random.random():.2f}", f"{top * step / 10:.1f}"
            yield from ((market, hour, name, one, 5, 10) for one in reserves)

    write(folder, "offers", OFFERS, offers())
    quantities = (
        (name, one, mw if one == "ENERGY" else 10) for name, mw in capacity.items() for one in ("ENERGY", *reserves)
    )
    write(folder, "reference_quantities", "resource,product,quantity_mw", quantities)
    write(folder, "conditions", "market,hour,condition", product(("DAM", "PD"), peak, ["global"]))
    simulated = product(MARKETS, peak, list(capacity)[:withholding], ["ENERGY"], [150], [40])
    write(folder, "simulated_prices", "market,hour,resource,product,as_offered,reference", simulated)


def _write_interties(folder: Path, ties: Sequence[int], traders: int, overprices: Callable[[int, int], bool]) -> None:
    """Each trader imports at ten zones, of which three are uncompetitive. `overprices` takes a trader and an hour."""
    zones = ((f"Zone {at}", f"NODE-{ties[at]}", "yes" if at < 3 else "no") for at in range(10))
    write(folder, "intertie_zones", "zone,pricing_location,uncompetitive", zones)
    curves = (
        (market, hour, f"Trader {trader}", f"TIE-{zone}", f"Zone {zone}", "import", "ENERGY", price, step * 20)
        for market, hour, trader, zone, step in product(MARKETS, HOURS, range(traders), range(10), range(1, 6))
        for price in [step * (60 if overprices(trader, hour) else 20)]
    )
    header = "market,hour,participant,resource,zone,direction,product,price,quantity_mw"
    write(folder, "intertie_offers", header, curves)
