"""`mpm simulate` against the whole assessment, and against PyPSA if BENCH_PYPSA names a Python that has it."""

import csv
import os
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from benchmarks.networks import network_day
from benchmarks.timing import MPM, Command, Figure, compare, elsewhere, ratio

ROUNDS = 3


def measure(work: Path) -> Iterator[Figure]:
    folders = {"24 hours": work / "day-ahead", "288 intervals": work / "real-time"}
    for folder, market in zip(folders.values(), ("DAM", "RTM"), strict=True):
        elsewhere(network_day, folder, market)
    if own := os.environ.get("BENCH_NETWORK_DAY"):
        folders[Path(own).name] = Path(own)
    for name, folder in folders.items():
        print(f" {name}")
        commands: dict[str, Command] = {
            "mpm simulate": (MPM, "simulate", folder),
            "mpm assess": (MPM, "assess", folder, "--json"),
        }
        if (pypsa := os.environ.get("BENCH_PYPSA")) and name != "288 intervals":
            commands["PyPSA"] = (pypsa, Path(__file__).with_name("with_pypsa.py"), folder)
        seconds = {command: usage.seconds for command, usage in compare(commands, work, ROUNDS).items()}
        times = {command: ratio(rounds, seconds["mpm simulate"]) for command, rounds in seconds.items()}
        yield Figure(f"Network, {name}: `mpm assess` / `mpm simulate`", times["mpm assess"])
        if "PyPSA" in seconds:
            ours, theirs = _prices(work / "mpm simulate"), _prices(work / "PyPSA")
            apart = sum(abs(ours[key] - price) > Decimal("0.01") for key, price in theirs.items())
            yield Figure(f"Network, {name}: PyPSA / `mpm simulate`", times["PyPSA"])
            yield Figure(f"Network, {name}: of {len(theirs):,} prices, those over $0.01 from PyPSA's", apart)


def _prices(path: Path) -> dict[tuple[str, str], Decimal]:
    lines = path.read_text().splitlines()
    header = next(at for at, line in enumerate(lines) if "location" in line)  # HiGHS prints a banner first
    return {(row["hour"], row["location"]): Decimal(row["lmp"]) for row in csv.DictReader(lines[header:])}
