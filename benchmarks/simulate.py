"""`mpm simulate` against PyPSA and against the whole assessment, on a generated network and on any FOLDERS."""

import csv
import tempfile
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from pathlib import Path

import click

from benchmarks.networks import network_day
from benchmarks.timing import MPM, Command, compare


@click.command(help=__doc__)
@click.argument("folders", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--pypsa", type=click.Path(exists=True), help="A Python that has benchmarks/requirements.txt.")
@click.option("--rounds", default=3, show_default=True)
def main(folders: tuple[Path, ...], pypsa: str | None, rounds: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        day_ahead, real_time = work / "generated-day-ahead", work / "generated-real-time"
        with ProcessPoolExecutor(1) as elsewhere:  # a child's peak memory would count this process's
            list(elsewhere.map(network_day, (day_ahead, real_time), ("DAM", "RTM")))
        for folder in (*folders, day_ahead, real_time):
            print(folder.name)
            commands: dict[str, Command] = {
                "mpm simulate": (MPM, "simulate", folder),
                "mpm assess": (MPM, "assess", folder, "--json"),
            }
            if pypsa and folder != real_time:
                commands["PyPSA"] = (pypsa, Path(__file__).with_name("with_pypsa.py"), folder)
            seconds = compare(commands, work, rounds)
            print(f"  assess / simulate: {seconds['mpm assess'] / seconds['mpm simulate']:.2f}")
            if "PyPSA" in seconds:
                ours, theirs = _prices(work / "mpm simulate"), _prices(work / "PyPSA")
                apart = [abs(ours[key] - price) for key, price in theirs.items()]
                print(f"  PyPSA / simulate: {seconds['PyPSA'] / seconds['mpm simulate']:.1f}")
                print(f"  {sum(gap > Decimal('0.01') for gap in apart)} of {len(apart):,} prices are over $0.01 apart")


def _prices(path: Path) -> dict[tuple[str, str], Decimal]:
    lines = path.read_text().splitlines()
    header = next(at for at, line in enumerate(lines) if "location" in line)  # HiGHS prints a banner first
    return {(row["hour"], row["location"]): Decimal(row["lmp"]) for row in csv.DictReader(lines[header:])}


if __name__ == "__main__":
    main()
