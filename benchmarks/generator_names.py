"""How often the first suggestion for a generator's pricing location is right.

    python -m benchmarks.generator_names PUB_GenOutputCapability.xml PUB_DAHourlyEnergyLMP.csv

The labels are model-labelled, from the names alone. Each has shell patterns: any generating unit of the station is
right for a generator that stands for a whole station. A blank means that no location is right.
"""

import csv
import sys
from collections import Counter
from difflib import get_close_matches
from fnmatch import fnmatchcase
from pathlib import Path

from mpm_core.dayfolder.ieso import generator_reports, price_reports
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.text.spellings import Spellings
from referencequantities.generators.suggesting import Locations

LABELS = Path(__file__).with_name("generator_labels.csv")


def verdict(location: str | None, patterns: list[str]) -> str:
    if location is None:
        return "none, though there is one" if patterns else "none, rightly"
    return "right" if any(fnmatchcase(location, pattern) for pattern in patterns) else "wrong"


def main(report: Path, prices: Path) -> None:
    with LABELS.open() as file:
        labels = {row["generator"]: row["right_locations"].split() for row in csv.DictReader(file)}
    values = generator_reports.read(report.name, report.read_bytes()).values
    fuels = {row["generator"]: row["fuel"] for row in values.to_pylist() if row["generator"] in labels}
    [table] = price_reports.read_reports({prices.name: prices.read_bytes()}, None, Spellings()).tables.values()
    names = distinct(table["location"])
    locations, plain, ours, close = Locations(names), Counter[str](), Counter[str](), Counter[str]()
    for generator, fuel in fuels.items():
        plain[verdict(next(iter(get_close_matches(generator, names, 1)), None), labels[generator])] += 1
        found = locations.suggest(generator, fuel)
        ours[outcome := verdict(found.location if found else None, labels[generator])] += 1
        close[outcome] += bool(found and found.is_close)
        if outcome != "right":
            print(f"{generator}: {outcome} {found.location if found else ''}")
    print(f"Generators: {len(fuels)}\nThe nearest whole name: {dict(plain)}")
    print(f"Suggested: {dict(ours)}\nOf those, not marked for checking: {dict(+close)}")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
