"""Runs the benchmarks in NAMES, or all of them, and prints each figure beside its target. Fails if one misses."""

import sys
import tempfile
import time
from importlib import import_module
from pathlib import Path

import click

from benchmarks.timing import Figure

BENCHMARKS = (
    "assess",
    "mitigate",
    "simulate",
    "engine",
    "credits",
    "load",
    "designations",
    "surveys",
    "pages",
    "history",
    "crowd",
    "notice",
    "huge_inputs",
    "bad_day",
    "write_lock",
    "heat_wave",
    "demo",
)


@click.command(help=__doc__)
@click.argument("names", nargs=-1, type=click.Choice(BENCHMARKS))
def main(names: tuple[str, ...]) -> None:
    figures: list[Figure] = []
    for name in names or BENCHMARKS:
        print(f"{name}:", flush=True)
        started = time.perf_counter()
        with tempfile.TemporaryDirectory(prefix="mpm-bench-") as work:
            figures += import_module(f"benchmarks.{name}").measure(Path(work))
        print(f"  ({time.perf_counter() - started:.0f} s)")
    print("\n| Work | Figure | Target | Verdict |\n|---|---:|---|---|")
    for figure in figures:
        value = f"{figure.value:,}" if isinstance(figure.value, int) else f"{figure.value:,.2f}"
        verdict = "" if not figure.target else "holds" if figure.holds else "MISSED"
        print(f"| {figure.what} | {value} | {figure.target} | {verdict} |")
    sys.exit(not all(figure.holds for figure in figures))


if __name__ == "__main__":
    main()
