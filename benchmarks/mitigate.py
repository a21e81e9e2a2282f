"""`mpm mitigate` against `mpm assess`, on a full day with imported prices, and on the same day in a heat wave."""

import csv
import json
import shutil
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path

from benchmarks.timing import MPM, Command, Figure, compare, elsewhere, ratio

ROUNDS = 11


def measure(work: Path) -> Iterator[Figure]:
    for what, overpricing, hours, at_most in (
        ("a full day", 20, range(18, 21), 1.5),
        ("100 resources overpriced for 16 hours", 100, range(7, 23), None),
    ):
        day = work / f"day-{overpricing}"
        elsewhere(write_day, day, overpricing, hours)
        # With payments to adjust, `mpm assess` mitigates the day too, and would be no yardstick.
        unpaid = shutil.copytree(day, f"{day}-unpaid", ignore=shutil.ignore_patterns("resource_payments.csv"))
        folders = {"mitigate": day, "assess": unpaid}
        commands: dict[str, Command] = {f"mpm {name}": (MPM, name, path, "--json") for name, path in folders.items()}
        mitigating, assessing = compare(commands, work, ROUNDS).values()
        _describe(work / "mpm mitigate")
        yield Figure(f"`mpm mitigate` / `mpm assess`, {what}", ratio(mitigating.seconds, assessing.seconds), at_most)


def write_day(folder: Path, overpricing: int, peak: Sequence[int]) -> None:
    """Gives the full day hourly levels, 100 non-quick-start units, schedules, and a payment a resource and market.

    The first `overpricing` resources offer far above their levels all day. A constraint of their area binds at the
    peak, where half of them fail impact.
    """
    from benchmarks.days import HOURS, MARKETS, PRODUCTS, full_day, write  # it brings Arrow, so not into the parent

    full_day(folder)
    with (folder / "resources.csv").open() as file:
        header, *resources = csv.reader(file)
    capacity = {row[0]: int(row[4]) for row in resources}
    names = list(capacity)
    dear, units = names[:overpricing], names[::4]
    rows = ((*row[:3], "non_quick_start" if row[0] in units else row[3], *row[4:], 15) for row in resources)
    write(folder, "resources", ",".join([*header, "min_load_mw"]), rows)

    def levels() -> Iterator[Sequence[object]]:
        for market, hour, (name, mw) in product(MARKETS, HOURS, capacity.items()):
            for step in range(1, 6):
                yield market, hour, name, "ENERGY", step * (8 if name in dear else 20), mw * step / 5
        yield from (("", "", name, reserve, 5, 10) for name, reserve in product(names, PRODUCTS[1:]))

    write(folder, "reference_levels", "market,hour,resource,product,price,quantity_mw", levels())
    costs = "hour,resource,start_up,speed_no_load"
    write(folder, "commitment_levels", costs, product(HOURS, units, [9000], [800]))
    offered = ((hour, name, 20_000 if name in dear else 9000, 800) for hour, name in product(HOURS, units))
    write(folder, "commitment_offers", costs, offered)

    write(folder, "areas", "area,kind,resource", product(["North"], ["NCA"], dear))
    conditions = (("global", ""), ("binding", "North"))
    rows = ((market, hour, *condition) for market, hour, condition in product(("DAM", "PD"), peak, conditions))
    write(folder, "conditions", "market,hour,condition,area", rows)
    pairs = (
        (market, hour, name, one, 150 if at % 2 else 45, 40)
        for market, hour, (at, name), one in product(MARKETS, HOURS, enumerate(dear), PRODUCTS)
    )
    write(folder, "mitigation_prices", "market,hour,resource,product,as_offered,reference", pairs)

    periods = [("DAM", ""), *(("RTM", interval) for interval in range(1, 13))]
    schedules = (
        (market, hour, interval, name, "ENERGY", capacity[name] * 0.6)
        for (market, interval), hour, name in product(periods, HOURS, names)
    )
    write(folder, "schedules", "market,hour,interval,resource,product,scheduled_mw", schedules)
    write(folder, "commitments", "hour,resource", product(range(6, 24), units))
    payments = product(MARKETS, names, ["MWP"], [6], [23], [40_000])
    write(folder, "resource_payments", "market,resource,kind,first_hour,last_hour,actual", payments)


def _describe(output: Path) -> None:
    result = json.loads(output.read_text())
    counts = {key: len(result[key]) for key in ("tests", "mitigated_offers", "mitigated_commitment_offers", "payments")}
    if not all(counts.values()) or result["gaps"]:
        raise AssertionError(f"The day is meant to have some of each, and no gaps: {counts}, {result['gaps'][:1]}")
    print("  " + ", ".join(f"{count:,} {key.replace('_', ' ')}" for key, count in counts.items()))
