"""`mpm assess` on a full day, against pandas merely reading the same files; and its growth with intertie history."""

import json
import sys
import tempfile
from pathlib import Path

import click

from benchmarks import days
from benchmarks.timing import MPM, compare

READ = "import sys, pathlib, pandas; [pandas.read_csv(path) for path in pathlib.Path(sys.argv[1]).glob('*.csv')]"


@click.command(help=__doc__)
@click.option("--rounds", default=5, show_default=True)
def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        work, day = Path(name), Path(name) / "day"
        days.full_day(day)
        files = list(day.glob("*.csv"))
        rows = sum(path.read_bytes().count(b"\n") - 1 for path in files)
        print(f"A full day: {rows:,} rows, {sum(path.stat().st_size for path in files) / 2**20:.0f} MB")
        commands = {"mpm assess": (MPM, "assess", day, "--json"), "pandas.read_csv": (sys.executable, "-c", READ, day)}
        seconds = compare(commands, work, rounds)
        result = json.loads((work / "mpm assess").read_text())
        lines = sum(len(finding["lines"]) for finding in result["physical"] + result["intertie"])
        print(f"  assess / read: {seconds['mpm assess'] / seconds['pandas.read_csv']:.2f}, with {lines} lines found")

        print("The same day, by rows of intertie history")
        longer = {}
        for count in (0, 2_000_000, 4_000_000):
            folder = work / f"history-{count}"
            days.intertie_history(folder, count)
            for path in files:
                if not (folder / path.name).exists():
                    (folder / path.name).symlink_to(path)
            longer[f"{count:,} rows"] = (MPM, "assess", folder, "--json")
        none, half, whole = compare(longer, work, rounds).values()
        print(f"  time added by twice the rows: {(whole - none) / (half - none):.1f} times")


if __name__ == "__main__":
    main()
