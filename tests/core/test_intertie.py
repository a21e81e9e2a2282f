import json
from datetime import date, timedelta
from decimal import Decimal

import pytest

from mpm_core.assessment import assess, explain_level, simulations_needed
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder.tables import layout
from tests.core.folders import assessed, day_of, example, replaced

LAMINATIONS, MAKE_WHOLE = example("intertie/laminations"), example("intertie/make-whole")
SERIES = {"participant": "Cedar Trading", "resource": "IZA.IMPORT.01", "direction": "import", "product": "ENERGY"}


def before(days):
    return date(2026, 6, 30) - timedelta(days)


def scheduled(days, price=150, **other):
    return [
        {"dispatch_day": before(day), "market": "DAM", "hour": 1, **SERIES, "price": price, **other} for day in days
    ]


def granted(price, **scope):
    return [{**scope, **SERIES, "price": price}]


def finding_of(files, **changed):
    (finding,) = assessed(files, **changed)["intertie"]
    return finding


@pytest.mark.parametrize(
    ("fifteenth", "basis"),
    [
        (scheduled([90]), "mean"),
        (scheduled([90], market="RTM"), "mean"),
        (scheduled([91]), "border_price"),
        (scheduled([0]), "border_price"),
        (scheduled([14], hour=2), "border_price"),
        (scheduled([20], participant="Larch Energy"), "border_price"),
        (scheduled([20], direction="export"), "border_price"),
        (scheduled([20], product="30R"), "border_price"),
    ],
)
def test_which_days_count_towards_the_fifteen(fifteenth, basis):
    (line,) = finding_of(LAMINATIONS, intertie_history=scheduled(range(1, 15)) + fifteenth)["lines"]
    assert (line["level"]["basis"], line["reference_level"]) == (basis, "150.00" if basis == "mean" else "140.00")


@pytest.mark.parametrize(("last", "level"), [("0.08", "0.01"), ("-0.08", "-0.01"), ("0.07", "0.00")])
def test_the_mean_counts_repeats_and_rounds_halves_away_from_zero(last, level):
    history = scheduled([*range(1, 15), 1], price=0) + scheduled([15], price=last)
    (line,) = finding_of(LAMINATIONS, intertie_history=history)["lines"]
    assert (line["reference_level"], line["level"]["price_count"], line["level"]["price_sum"]) == (level, 16, last)


def test_the_grant_that_names_the_hour_wins():
    levels = granted(10, hour=18) + granted(20, market="DAM") + granted(30)
    (line,) = finding_of(LAMINATIONS, intertie_reference_levels=levels)["lines"]
    assert (line["level"]["basis"], line["reference_level"], line["limit"]) == ("granted", "10.00", "40.00")


def test_a_line_carries_its_whole_curve():
    files = replaced(LAMINATIONS, "intertie_offers", ",100,20", ",25,20")
    (line,) = finding_of(files)["lines"]
    assert [tuple(lamination.values()) for lamination in line["laminations"]] == [
        ("0", "20", "25.00", False, False),
        ("20", "50", "245.00", True, False),
        ("50", "70", "250.00", True, False),
        ("70", "100", "500.00", True, True),
    ]
    screening = [line[f"screening_{name}"] for name in ("price", "congestion", "border_price")]
    assert (line["zone"], screening) == ("Zone A", ["500.00", "60.00", "140.00"])


@pytest.mark.parametrize(("last", "tested"), [("25.05", False), ("25.06", True), (None, False)])
def test_real_time_is_screened_on_the_mean_of_a_whole_hour(last, tested):
    key = {"market": "RTM", "hour": 18, "location": "IZA", "product": "ENERGY", "lmp": 500}
    prices = [{**key, "interval": at, "congestion": value} for at, value in enumerate([25] * 11 + [last], 1) if value]
    files = {name: text.replace("DAM,18", "RTM,18") for name, text in LAMINATIONS.items()}
    result = assessed(files, prices=prices)
    assert bool(result["intertie"]) == tested
    assert result["gaps"] == ["No screening price at an intertie, so not tested: Zone A ENERGY RTM hour 18."] * (
        not last
    )


def test_without_history_or_a_border_price_there_is_a_gap():
    result = assessed(replaced(LAMINATIONS, "prices", ",140", ","), intertie_history=None)
    assert result["intertie"] == []
    assert result["gaps"][0].startswith("No intertie reference level")


def test_a_competitive_zone_needs_no_data():
    result = assessed(replaced(MAKE_WHOLE, "intertie_zones", "yes", "no"), prices=None)
    assert (result["intertie"], result["gaps"]) == ([], [])


def test_days_with_unknown_schedules_are_flagged_unless_the_level_is_granted():
    files = {**LAMINATIONS, "intertie_history_missing": [{"dispatch_day": before(days)} for days in (0, 90, 91)]}
    result = assessed(files)
    (finding,) = result["intertie"]
    assert (finding["charge"], finding["lines"][0]["level"]["missing_days"]) == ("15000.00", ["2026-04-01"])
    assert "not known for 1 of the days from 2026-04-01 to 2026-06-29" in finding["warnings"][0]
    assert result["gaps"][0].startswith("No schedules for 1 of the days")
    result = assessed(files, intertie_reference_levels=granted(150))
    assert (result["intertie"][0]["warnings"], result["gaps"]) == ([], [])


def test_a_level_is_explained_from_history_alone():
    history = scheduled([1], 10) + scheduled([1], 30, hour=2) + scheduled([3, 91], 5) + scheduled([2], product="30R")
    explanation = explain_level(day_of(intertie_history=history), **SERIES)
    assert [(one.day, [price.price for price in one.prices]) for one in explanation.days] == [
        (before(3), [5]),
        (before(1), [10, 30]),
    ]
    assert (explanation.level.basis, explanation.level.price, explanation.level.days_counted) == (
        "border_price",
        None,
        2,
    )


def test_an_explanation_agrees_with_the_line():
    day = day_of(example("intertie/border-price-level"))
    (line,) = assess(day).intertie[0].lines
    assert explain_level(day, **SERIES, market="DAM", hour=18, zone="Zone A").level == line.level
    assert line.level.price == Decimal(140)


def test_a_payment_without_its_reference_amount_is_unknown():
    result = assessed(replaced(MAKE_WHOLE, "make_whole_payments", "200,100", "200,"))
    (finding,) = result["intertie"]
    assert [finding[name] for name in ("status", "price_charge", "make_whole_charge", "charge")] == [
        "incomplete",
        None,
        None,
        None,
    ]
    assert result["gaps"] == ["No make-whole payment at reference levels: Cedar Trading IZA.IMPORT.01 DAM_MWP hour 18."]


@pytest.mark.parametrize(
    ("actual", "reserve", "tested"), [("10000.01", "yes", True), ("10000", "yes", False), ("10000.01", "no", False)]
)
def test_a_large_payment_for_reserve_is_tested_in_any_hour(actual, reserve, tested):
    files = replaced(example("intertie/make-whole-only"), "prices", ",60,", ",0,")
    findings = assessed(replaced(files, "make_whole_payments", "500,100,", f"{actual},100,{reserve}"))["intertie"]
    rows = [
        (row["tested_for"], row["threshold"], row["offers"][0]["limit"])
        for one in findings
        for row in one["make_whole"]
    ]
    assert rows == [("reserve_payment", "110.00", "16.00")] * tested


@pytest.mark.parametrize(("estimate", "charge", "before_cap"), [(60000, "48050.00", None), (100, "100.00", "48050.00")])
def test_a_first_notice_bounds_the_charge(estimate, charge, before_cap):
    finding = finding_of(
        MAKE_WHOLE,
        intertie_noticed_estimates=[{"participant": "Cedar Trading", "estimate": estimate}],
        intertie_noticed_lines=[{**SERIES, "market": "RTM", "hour": 18}],
        intertie_noticed_payments=[{**SERIES, "hour": 18, "kind": "RT_MWP"}],
    )
    assert (finding["charge"], finding["charge_before_cap"]) == (charge, before_cap)
    assert [line["chargeable"] for line in finding["lines"]] == [False, True]


def test_a_finding_names_no_other_participant():
    findings = assessed(example("intertie/mixed-1"))["intertie"]
    names = {finding["participant"] for finding in findings}
    assert len(names) > 1
    for finding in findings:
        assert {name for name in names if name in json.dumps(finding)} == {finding["participant"]}


def test_a_grant_changes_only_the_simulations_that_rest_on_it():
    def fingerprints(levels):
        needed = simulations_needed(day_of(MAKE_WHOLE, intertie_reference_levels=levels))
        return {(one.market, one.condition): one.fingerprint for one in needed}

    first, lowered = fingerprints(None), fingerprints(granted(151, market="RTM"))
    assert len(first) == 4
    assert fingerprints(granted(150)) == first
    assert {name for name in first if first[name] != lowered[name]} == {("RTM", "INTERTIE"), ("RTM", "MAKE_WHOLE")}


def test_a_payment_answers_its_simulation_only_with_a_reference_amount():
    day = day_of(replaced(MAKE_WHOLE, "make_whole_payments", "100,50", "100,"))
    simulation = next(one for one in simulations_needed(day) if (one.market, one.condition) == ("RTM", "MAKE_WHOLE"))
    assert [key["kind"] for key in simulation.needs] == ["RT_IOG", "RT_MWP"]
    answers = Lookup(simulation.file, day.rows(layout.MAKE_WHOLE_PAYMENTS)).answers(simulation)
    assert [row["kind"] for row in answers] == ["RT_IOG"]
