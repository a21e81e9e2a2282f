"""What the random days do not reach: gaps, a first notice's bounds, and the explanations."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from mpm_core.assessment import assess, simulations_needed
from mpm_core.rulebook.rules import standard_rulebook
from tests.core.folders import assessed, day_of, example, replaced

HYDRO = example("physical/hydro-bca")
NOTICED_LINE = "resource,market,hour,product\nHYDRO,DAM,{},ENERGY"


@pytest.mark.parametrize(
    ("absent", "gap"),
    [
        ("offers", "No offers at all, so nothing was tested: DAM hour 18."),
        ("prices", "No screening price, so not tested: HYDRO ENERGY DAM hour 18."),
        ("reference_quantities", "No reference quantity, so not tested: HYDRO ENERGY DAM hour 18."),
    ],
)
def test_missing_data_is_a_gap_and_not_a_finding(absent, gap):
    result = assessed({**HYDRO, absent: None})
    assert (result["physical"], result["gaps"]) == ([], [gap])


def test_a_missing_simulated_price_is_never_taken_as_zero():
    result = assessed(HYDRO, simulated_prices=None)
    (finding,) = result["physical"]
    assert (finding["status"], finding["charge"], finding["lines"][0]["engine"]) == ("incomplete", None, None)
    assert "No simulated price: HYDRO ENERGY DAM under BCA hour 18." in result["gaps"]


def test_a_failed_interval_needs_its_settled_price():
    files = example("physical/real-time-intervals")
    prices = "\n".join(line for line in files["prices"].splitlines() if not line.startswith("RTM"))
    result = assessed(files, prices=prices)
    assert result["physical"][0]["status"] == "incomplete"
    assert [gap.split(":")[0] for gap in result["gaps"]] == ["No settled price for a failed interval"]


@pytest.mark.parametrize(
    ("estimate", "hour", "expected"),
    [
        ("4050", 18, ("withholding", "4050.00", None)),
        ("4000", 18, ("withholding", "4000.00", "4050.00")),
        ("4000", 17, ("no_impact", "0.00", None)),
    ],
)
def test_a_first_notice_bounds_the_charge(estimate, hour, expected):
    bounds = {"noticed_estimates": f"resource,estimate\nHYDRO,{estimate}", "noticed_lines": NOTICED_LINE.format(hour)}
    (finding,) = assessed(HYDRO, **bounds)["physical"]
    assert (finding["status"], finding["charge"], finding["charge_before_cap"]) == expected


def test_a_line_explains_itself():
    result = assessed(HYDRO)
    (finding,) = result["physical"]
    (line,) = finding["lines"]
    assert (line["conduct"]["tolerance_mw"], line["periods"][0]["threshold"]) == ("9", "120.00")
    assert result["rules"][line["impact_rule"]]["wording"] == "the lesser of 100% and $50"
    assert finding["profiles"][0]["settled"][16:18] == [None, "180.00"]
    assert not [key for key in result["rules"] if key.startswith("intertie")]


def test_reserve_charged_in_two_classes_is_warned_of():
    (finding,) = assessed(example("simulator/withholding-reserve"))["physical"]
    assert "More than one reserve class has an amount in DAM hour 18" in finding["warnings"][0]


@pytest.mark.parametrize(("starts", "charge"), [(date(2026, 6, 30), "5400.00"), (date(2026, 7, 1), "4050.00")])
def test_a_day_is_charged_under_the_values_in_force_on_it(starts, charge):
    factor = standard_rulebook().on(starts)["physical.charge_factor"]
    rulebook = standard_rulebook().amended([replace(factor, starts=starts, value=Decimal(2))])
    assert assess(day_of(HYDRO), rulebook).physical[0].charge == Decimal(charge)


def test_a_granted_quantity_asks_for_another_simulation():
    granted = replaced(HYDRO, "reference_quantities", ",90", ",89")
    repriced = replaced(HYDRO, "prices", ",180,", ",190,")
    first, second, third = (simulations_needed(day_of(files))[0].fingerprint for files in (HYDRO, granted, repriced))
    assert first == third != second


@pytest.mark.parametrize(
    ("as_offered", "gaps"), [("205", []), ("205.01", ["25.01"]), ("154.99", ["25.01"]), ("100", [])]
)
def test_a_charged_line_far_from_the_settled_price_is_listed(as_offered, gaps):
    (finding,) = assessed(replaced(HYDRO, "simulated_prices", "180", as_offered))["physical"]
    assert [gap["gap"] for gap in finding["simulation_gaps"]] == gaps
