"""The day-ahead engine, in CPU time, on the day folders in BENCH_ENGINE_DAYS; against PyPSA if BENCH_PYPSA is set."""

import json
import os
import shutil
import statistics
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.timing import MPM, Command, Figure, Usage, run

TIMES_FASTER = {"rts-gmlc": 10, "large-network-commitment": 12, "rts-gmlc-winter": 3}
MOST_MEGABYTES = 1000
ENTITIES, PEAK = 20, range(14, 20)
ROUNDS = 3


def measure(work: Path) -> Iterator[Figure]:
    if not (days := os.environ.get("BENCH_ENGINE_DAYS")):
        print(f" Skipped: BENCH_ENGINE_DAYS does not name a folder that holds {', '.join(TIMES_FASTER)}.")
        return
    for name, target in TIMES_FASTER.items():
        folder, out = Path(days) / name, work / name
        ours = _median(f"{name}: mpm clear", (MPM, "clear", folder, "--out", out), work)
        gap = json.loads((out / "summary.json").read_text())["gap"]
        yield Figure(f"Engine, {name}: gap proved, in %", 100 * gap, at_most=0.1)
        yield Figure(f"Engine, {name}: MB", round(ours.megabytes), at_most=MOST_MEGABYTES)
        if pypsa := os.environ.get("BENCH_PYPSA"):
            theirs = _median(f"{name}: PyPSA", (pypsa, Path(__file__).with_name("with_pypsa.py"), folder), work, 1)
            who = "PyPSA" if "hour,location,lmp" in (work / "output").read_text() else "PyPSA, until it was stopped"
            yield Figure(f"Engine, {name}: {who} / `mpm clear`", theirs.cpu_seconds / ours.cpu_seconds, at_least=target)
    yield from _assessing(Path(days) / "rts-gmlc", work)


def _assessing(source: Path, work: Path) -> Iterator[Figure]:
    folder = work / "withheld"
    plant_withholding(source, folder)
    simulate = _median("mpm simulate", (MPM, "simulate", folder), work)
    alone = _median("mpm assess, one core", (MPM, "assess", folder, "--json", "--workers", "1"), work)
    findings = json.loads((work / "output").read_text())["physical"]
    assert len({finding["control_entity"] for finding in findings if finding["status"] != "incomplete"}) == ENTITIES
    spread = _median("mpm assess, two cores", (MPM, "assess", folder, "--json", "--workers", "2"), work)
    what = f"Engine, {ENTITIES} entities withholding"
    yield Figure(f"{what}: `mpm assess` / `mpm simulate`", alone.cpu_seconds / simulate.cpu_seconds, at_most=8)
    yield Figure(f"{what}: one core / two, by the clock", alone.seconds / spread.seconds)


def plant_withholding(source: Path, folder: Path) -> None:
    """Makes every third committed unit an entity of its own, which offers only its first step at the peak."""
    shutil.copytree(source, folder, ignore=shutil.ignore_patterns("expected*"), copy_function=shutil.copyfile)
    resources, offers = pd.read_csv(folder / "resources.csv"), pd.read_csv(folder / "offers.csv")
    names = pd.read_csv(folder / "network/units.csv")["resource"][::3][:ENTITIES]
    withholds = resources["resource"].isin(names)
    resources.loc[withholds, "control_entity"] = resources["resource"] + " Group"
    resources.to_csv(folder / "resources.csv", index=False)

    at_peak = offers[offers["resource"].isin(names) & offers["hour"].isin(PEAK)].sort_values("quantity_mw")
    at_peak.to_csv(folder / "reference_levels.csv", index=False)
    curves = at_peak.groupby(["market", "hour", "resource", "product"])
    curves["quantity_mw"].max().to_csv(folder / "reference_quantities.csv")
    offers.drop(at_peak.index[curves.cumcount() > 0]).to_csv(folder / "offers.csv", index=False)

    hours = pd.DataFrame({"market": "DAM", "hour": PEAK})
    hours.assign(condition="global").to_csv(folder / "conditions.csv", index=False)
    locations = pd.DataFrame({"location": resources["pricing_location"].unique(), "product": "ENERGY", "lmp": 80})
    hours.merge(locations, how="cross").to_csv(folder / "prices.csv", index=False)


def _median(name: str, command: Command, work: Path, rounds: int = ROUNDS) -> Usage:
    usages = [run(command, work / "output", os.environ | {"OPENBLAS_NUM_THREADS": "1"}) for _ in range(rounds)]
    usage = Usage(*map(statistics.median, zip(*usages, strict=True)))
    print(f"  {name:<40}{usage.cpu_seconds:7.2f} s {usage.megabytes:6.0f} MB")
    return usage
