from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cases.kinds import KINDS
from mpm_core.assessment import assess
from mpm_core.dayfolder import read_day
from mpm_core.rulebook.amounts import to_cents
from settlement.registers import USES
from settlement.splitting import charge_parts, difference_parts

EXAMPLES = Path(__file__).parents[1] / "core" / "examples"


def line(market, hour, product, amount):
    return {"market": market, "hour": hour, "product": product, "amount": amount}


ENTRY = {
    "lines": [
        *(line("DAM", 18, "ENERGY", "100.00"), line("RTM", 18, "ENERGY", "90.00")),
        *(line("DAM", 19, "ENERGY", "10.00"), line("RTM", 19, "ENERGY", "50.00")),
        *(line("DAM", 18, "10S", "25.00"), line("RTM", 18, "10S", "20.00"), line("RTM", 18, "30R", "10.00")),
    ],
    "hours": [
        {"hour": 18, "service": "energy", "market": "DAM"},
        {"hour": 19, "service": "energy", "market": "RTM"},
        {"hour": 18, "service": "reserve", "market": "RTM"},
    ],
}
PARTS = [("DAM", "ENERGY"), ("RTM", "10S"), ("RTM", "30R"), ("RTM", "ENERGY"), ("RTM", "RT_IOG")]


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({"charge": "180.00"}, [100_00, 20_00, 10_00, 50_00]),
        ({"charge": "540.00"}, [300_00, 60_00, 30_00, 150_00]),
        ({"charge": "100.00"}, [55_56, 11_11, 5_55, 27_78]),  # of 55.555, 11.111, 5.555 and 27.777
        (
            {"charge": "187.07", "make_whole": [{"market": "RTM", "kind": "RT_IOG", "amount": "7.07"}]},
            [100_00, 20_00, 10_00, 50_00, 7_07],
        ),
    ],
    ids=["higher-of", "multiplier", "capped", "make-whole"],
)
def test_a_charge_is_split_by_what_was_taken_in_each_hour(more, expected):
    assert charge_parts({**ENTRY, **more}) == dict(zip(PARTS, expected, strict=False))


@pytest.mark.parametrize("kind", ["physical", "intertie"])
def test_the_examples_split_into_their_own_hours_and_payments(kind):
    seen = set()
    for folder in (EXAMPLES / kind).iterdir():
        for entry in assess(read_day(folder)).as_json()[kind]:
            if not entry["charge"] or not to_cents(entry["charge"]):
                continue
            parts, by_market = charge_parts(KINDS[kind].only_charged(entry)), Counter()
            for (market, _), cents in parts.items():
                by_market[market] += cents
            for row in (*entry["hours"], *entry.get("make_whole", ())):
                by_market[row["market"]] -= to_cents(row["amount"]) * entry.get("multiplier", 1)
            assert not any(by_market.values()), folder.name
            seen |= {(kind, *part) for part in parts}
    assert len(seen) >= 4
    assert seen <= set(USES)


@settings(max_examples=150, derandomize=True, database=None, deadline=None)
@given(st.lists(st.integers(1, 9) | st.integers(1, 10**10), min_size=1, max_size=5), st.data())
def test_any_run_of_adjustments_stays_in_proportion_and_reverses_exactly(amounts, data):
    charge, total, billed = dict(zip(PARTS, amounts, strict=False)), sum(amounts), Counter()
    for amount in (*data.draw(st.lists(st.integers(0, total), max_size=6)), total, total // 3, 0):
        difference, parts = amount - billed.total(), difference_parts(charge, billed, amount)
        assert all(cents * difference > 0 for cents in parts.values())
        billed.update(parts)
        assert billed.total() == amount
        for part, whole in charge.items():
            assert 0 <= billed[part] <= whole
            assert abs(billed[part] - Fraction(whole * amount, total)) < len(charge)
