"""An invented, congested network: 1,354 buses, 1,991 branches and 260 units, 20 of which withhold at the peak."""

from itertools import product
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from benchmarks.days import OFFERS, PEAK, PRICES, RESOURCES, write
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS

BUSES, BRANCHES, UNITS, LOADS, WITHHOLDING = 1354, 1991, 260, 450, 20


def network_day(folder: Path, market: str) -> None:
    random = np.random.default_rng(3)
    ends, reactance = _branches(random)
    sites, loads = random.choice(BUSES, UNITS, replace=False), random.choice(BUSES, LOADS, replace=False)
    capacity, cost = random.integers(10, 80, UNITS) * 10, random.uniform(8, 70, UNITS)
    peak = random.dirichlet(np.full(LOADS, 3)) * 0.65 * capacity.sum()

    # Limits that admit every unit running at the same share of its capacity, but not the cheapest schedule.
    incidence = np.zeros((BRANCHES, BUSES))
    np.put_along_axis(incidence, ends, [1, -1], axis=1)
    injections = np.bincount(sites, 0.65 * capacity, BUSES) - np.bincount(loads, peak, BUSES)
    weighted = incidence[:, 1:] / reactance[:, None]
    limits = 1.4 * abs(weighted @ np.linalg.solve(incidence[:, 1:].T @ weighted, injections[1:])) + 100
    branches = (
        (f"L{at}", *(f"B{bus}" for bus in ends[at]), f"{reactance[at]:.5f}", int(limits[at])) for at in range(BRANCHES)
    )
    write(folder, "network/branches", "branch,from_bus,to_bus,reactance,limit_mw", branches)
    demand = (
        (market, hour, interval or "", f"B{bus}", f"{mw * share * random.uniform(0.98, 1.02):.1f}")
        for hour, interval in product(HOURS, INTERVALS if market == "RTM" else [0])
        for share in [0.82 + 0.18 * np.cos((hour + interval / 12 - 19) * np.pi / 12)]
        for bus, mw in zip(loads, peak, strict=True)
    )
    write(folder, "network/demand", "market,hour,interval,location,demand_mw", demand)

    units = range(UNITS)
    write(
        folder,
        "resources",
        RESOURCES,
        (
            (f"G{at}", f"Firm {at % 40}", f"Group {at % 40}", "quick_start", capacity[at], f"B{sites[at]}")
            for at in units
        ),
    )
    offers = (
        (market, hour, f"G{at}", "ENERGY", f"{cost[at] * markup:.2f}", f"{capacity[at] * share:.1f}")
        for hour, at, (markup, share) in product(HOURS, units, [(1, 0.5), (1.4, 0.8), (3, 1)])
        if share < 1 or at >= WITHHOLDING or hour not in PEAK
    )
    write(folder, "offers", OFFERS, offers)
    write(
        folder,
        "reference_quantities",
        "resource,product,quantity_mw",
        ((f"G{at}", "ENERGY", capacity[at]) for at in units),
    )
    levels = ((f"G{at}", "ENERGY", f"{cost[at]:.2f}", capacity[at]) for at in units)
    write(folder, "reference_levels", "resource,product,price,quantity_mw", levels)
    screen = "DAM" if market == "DAM" else "PD"
    write(folder, "conditions", "market,hour,condition", product([screen], PEAK, ["global"]))
    write(
        folder,
        "prices",
        PRICES,
        product({screen, market}, HOURS, [""], [f"B{bus}" for bus in sites], ["ENERGY"], [80], [0], [""]),
    )


def _branches(random: np.random.Generator) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
    """Buses scattered on a plane, each joined to the nearest earlier one, and some to the next nearest too."""
    places = random.random(BUSES) + 1j * random.random(BUSES)
    nearest = [np.argsort(abs(places[:bus] - places[bus]))[:2] for bus in range(BUSES)]
    meshed = range(2, BRANCHES - BUSES + 3)
    ends = np.array([*((bus, nearest[bus][0]) for bus in range(1, BUSES)), *((bus, nearest[bus][1]) for bus in meshed)])
    return ends, 0.001 + abs(places[ends[:, 0]] - places[ends[:, 1]])
