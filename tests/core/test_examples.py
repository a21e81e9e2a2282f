"""Whole day folders against answers that were worked out independently."""

import json
from decimal import Decimal

import pytest

from mpm_core.assessment import assess
from mpm_core.dayfolder import read_day, write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.simulation import as_offered_prices
from tests.core.folders import EXAMPLES, rows_of, shared

IDENTITY = {
    "physical": ("resource",),
    "intertie": ("participant",),
    "lines": ("market", "hour", "product", "resource", "direction"),
    "make_whole": ("hour", "resource", "kind"),
}
CENT = Decimal("0.01")


def having(file):
    return sorted(f"{path.parent.parent.name}/{path.parent.name}" for path in EXAMPLES.glob(f"*/*/{file}"))


def outside(*names):
    return [pytest.param(name, marks=pytest.mark.outside_data) for name in names]


def folder_of(name):
    return EXAMPLES / name if (EXAMPLES / name).exists() else shared(f"examples/{name}")


def assert_holds(expected, found):
    for key, value in expected.items():
        if key == "has_gaps":
            assert bool(found["gaps"]) == value
        elif key in IDENTITY:
            wanted, got = (
                sorted(rows, key=lambda row, key=key: [str(row.get(name)) for name in IDENTITY[key]])
                for rows in (value, found[key])
            )
            for one, other in zip(wanted, got, strict=True):
                assert_holds(one, other)
        elif key in ("as_offered", "reference") and value and found.get("engine") == "built-in":
            assert abs(Decimal(found[key]) - Decimal(value)) <= CENT
        elif key.endswith("_mw"):
            assert Decimal(found[key]) == Decimal(value)
        else:
            assert (key, found[key]) == (key, value)


@pytest.mark.parametrize(
    "name", [*having("expected.json"), *outside("physical/real-prices", "simulator/large-network")]
)
def test_assessment(name):
    folder = folder_of(name)
    assert_holds(json.loads((folder / "expected.json").read_text()), assess(read_day(folder)).as_json())


@pytest.mark.parametrize(
    "name",
    [
        *having("expected_prices.csv"),
        *outside("simulator/ieee-118-bus", "simulator/large-network", "simulator/pjm-5-bus"),
    ],
)
def test_simulated_prices(name):
    folder = folder_of(name)
    rows = rows_of(write_csv(layout.PRICES, as_offered_prices(read_day(folder))))
    key = [column.header for column in layout.PRICES.key]
    found = {tuple(row[name] for name in key): row for row in rows}
    assert len(found) == len(rows)
    for expected in rows_of((folder / "expected_prices.csv").read_text()):
        row = found[tuple(expected[name] for name in key)]
        for column in filter(expected.get, ("lmp", "congestion", "border_price")):
            assert abs(Decimal(row[column]) - Decimal(expected[column])) <= CENT, (expected, row)
