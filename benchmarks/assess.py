"""`mpm assess` on three large days, against pandas merely reading the same files; and on ten times the full day."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import MPM, Command, Figure, compare, elsewhere, ratio

ROUNDS = 21
DAYS = {"full_day": "a full day", "reported_day": "a day of IESO reports", "failing_day": "a day of 700 failed hours"}
# An IESO report has one line above its header.
READ = """
import pathlib, sys, pandas
[pandas.read_csv(path, skiprows=int(path.name.startswith("PUB_"))) for path in pathlib.Path(sys.argv[1]).glob("*.csv")]
"""


def measure(work: Path) -> Iterator[Figure]:
    for maker, what in DAYS.items():
        day = _made(work / maker, maker)
        commands: dict[str, Command] = {
            "mpm assess": (MPM, "assess", day, "--json"),
            "pandas.read_csv": (sys.executable, "-c", READ, day),
        }
        ours, theirs = compare(commands, work, ROUNDS).values()
        _describe(work / "mpm assess")
        yield Figure(f"`mpm assess` / `pandas.read_csv`, {what}", ratio(ours.seconds, theirs.seconds), at_most=1.5)
        yield Figure(f"`mpm assess`, {what}, MB", round(ours.megabytes), at_most=1000)

    days = {"once": work / "full_day", "ten times": _made(work / "ten_full_days", "full_day", 10)}
    once, tenfold = compare({name: (MPM, "assess", day, "--json") for name, day in days.items()}, work, 3).values()
    _describe(work / "ten times")
    yield Figure("`mpm assess`, ten times the day: time", ratio(tenfold.seconds, once.seconds), at_most=12)
    yield Figure("`mpm assess`, ten times the day: memory", tenfold.megabytes / once.megabytes, at_most=12)


def _made(folder: Path, maker: str, *arguments: int) -> Path:
    elsewhere(_make, maker, folder, *arguments)
    files = list(folder.glob("*.csv"))
    print(f"  {folder.name}: {len(files)} files, {sum(path.stat().st_size for path in files) / 2**20:,.0f} MB")
    return folder


def _make(maker: str, folder: Path, *arguments: int) -> None:
    from benchmarks import days  # it brings Arrow, whose memory would count in every child's

    getattr(days, maker)(folder, *arguments)


def _describe(output: Path) -> None:
    result = json.loads(output.read_text())
    lines = sum(len(finding["lines"]) for finding in result["physical"] + result["intertie"])
    if not lines or result["gaps"]:
        raise AssertionError(f"The day is meant to have findings and no gaps: {lines} lines, {result['gaps'][:1]}")
    print(f"  {lines:,} lines found")
