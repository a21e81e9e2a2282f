"""Whatever is done to the files, the outcome is a result or a refusal."""

import json
from collections import Counter
from random import Random

import pytest

from mpm_core.assessment import assess, simulation_files, simulations_needed
from mpm_core.dayfolder import BadInput, read_files
from mpm_core.rulebook.rules import RuleError
from mpm_core.simulation import as_offered_prices
from tests.core.folders import encoded, example

FOLDERS = [
    "physical/group-nca-pooled",
    "physical/persistence",
    "physical/which-price-wins",
    "intertie/make-whole",
    "simulator/congested-intertie",
    "simulator/shift-factors-and-losses",
    "simulator/withholding-intertie",
    "simulator/withholding-reserve",
    "simulator/withholding-together",
]
CELLS = [b"", b"0", b"-1", b"1", b"24", b"999999999", b"-999999999", b"1e-300", b"0.001", b'"', b"\xff", b"\0", b"\r"]
CELLS += [b"RTM", b"30R", b"load", b"export", b"0001-01-01", b"9999-12-31", b"a,b", "é".encode() * 150]


def damaged(files, random):
    files = dict(files)
    for name in random.sample(sorted(files), random.choice([1, 1, 2])):
        rows = [line.split(b",") for line in files[name].splitlines()]
        row = random.choice(rows[1:] or rows)
        at = random.randrange(len(row))
        match random.randrange(8):
            case 0:
                rows = rows[: random.randrange(2)]
            case 1:
                rows.remove(row)
            case 2:
                row[at] = random.choice(random.choice(list(files.values())).replace(b"\n", b",").split(b",") or CELLS)
            case 3:
                rows = [[b"\n".join(map(b",".join, rows))[: random.randrange(len(files[name]))]]]
            case _:
                row[at] = random.choice(CELLS)
        files[name] = b"\n".join(map(b",".join, rows))
    return files.items()


def outcome(files):
    try:
        day = read_files(files)
        json.dumps(assess(day).as_json())
        simulation_files(day, simulations_needed(day))
        if "demand" in day.tables:
            as_offered_prices(day)
    except (BadInput, RuleError):
        return "refused"
    return "assessed"


@pytest.mark.parametrize("name", FOLDERS)
def test_damaged_files_never_crash(name):
    files = encoded(example(name))
    outcomes = Counter(outcome(damaged(files, Random(seed))) for seed in range(35))
    assert outcomes.keys() == {"assessed", "refused"}
