"""`mitigate` on small days: what explains a result, the built-in engine, the market's own files and bad input."""

import json
import subprocess
import sys
from dataclasses import replace
from datetime import date
from decimal import Decimal
from unittest.mock import Mock

import numpy as np
import pytest

from mpm_core import mitigation
from mpm_core.dayfolder import BadInput, read_day, read_files, templates, write_files
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.curves import Step
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.offers_used import says_what_was_mitigated, with_offers_used, without_mitigation
from mpm_core.engines.engine import Scenario
from mpm_core.mitigation import mitigate
from mpm_core.mitigation.thresholds import allowed_cents
from mpm_core.rulebook.rules import standard_rulebook
from mpm_core.simulation import engines_for
from tests.core.folders import day_of, replaced, shared
from tests.core.test_commands import mpm, saved

OFFERS = "market,hour,resource,product,price,quantity_mw\n"
COSTS = "market,hour,resource,start_up,speed_no_load\n"
PAIRS = "market,hour,resource,product,as_offered,reference\n"
PAYMENTS = "market,resource,kind,first_hour,last_hour,actual,reference,grounds\n"
SCHEDULES = "market,hour,interval,participant,resource,direction,product,scheduled_mw\n"
# In hour 18 both fail conduct in their NCA. GAS fails impact, and takes HYDRO with it.
NORTH = {
    "day.toml": "dispatch_day = 2026-06-30",
    "resources": (
        "resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location\n"
        "GAS,Alder Power,Alder Group,non_quick_start,100,40,HUB\nHYDRO,Birch Power,Birch Group,quick_start,100,,HUB\n"
    ),
    "areas": "area,kind,resource\nNorth,NCA,GAS\nNorth,NCA,HYDRO\n",
    "conditions": "market,hour,condition,area\nDAM,18,binding,North\n",
    "prices": "market,hour,location,product,lmp\nDAM,17,HUB,ENERGY,90\nDAM,18,HUB,ENERGY,90\n",
    "offers": OFFERS
    + "DAM,17,GAS,ENERGY,30,100\nDAM,18,GAS,ENERGY,30,50\nDAM,18,GAS,ENERGY,200,100\nDAM,18,HYDRO,ENERGY,90,100\n",
    "reference_levels": OFFERS + ",,GAS,ENERGY,40.01,100\n,,HYDRO,ENERGY,20,100\n",
    "commitment_offers": COSTS + ",,GAS,1000,400\n,17,GAS,2000,450\n",
    "commitment_levels": COSTS + ",,GAS,1000,400\n",
    "mitigation_prices": PAIRS + "DAM,18,GAS,ENERGY,300,40\nDAM,18,HYDRO,ENERGY,60,40\n",
}
# The market replaced nothing, and paid GAS for both hours.
PAID = NORTH | {
    "mitigated_offers": OFFERS,
    "resource_payments": PAYMENTS + "DAM,GAS,DAM_MWP,17,18,9000,,reliability\n",
    "schedules": SCHEDULES + "DAM,17,,,GAS,,ENERGY,40\nDAM,18,,,GAS,,ENERGY,60.5\n",
    "commitments": "hour,resource\n17,GAS\n18,GAS\n",
}
NETWORKED = NORTH | {"mitigation_prices": None, "demand": "market,hour,location,demand_mw\nDAM,18,HUB,170\n"}


def result_of(files, **changed):
    return mitigate(day_of(files, **changed)).as_json()


def figures(rows, *keys):
    return [tuple(row[key] for key in keys) for row in rows]


def test_a_test_says_what_failed_and_why_it_was_mitigated():
    result = result_of(NORTH)
    gas, hydro = result["tests"]
    assert figures(gas["failed"], "hour", "parameter") == [(18, "ENERGY"), (17, "START_UP")]
    breaches = [breach for failed in gas["failed"] for breach in failed["breaches"]]
    assert figures(breaches, "from_mw", "to_mw", "offered", "level", "threshold") == [
        ("50", "100", "200.00", "40.01", "60.015"),
        (None, None, "2000.00", "1000.00", "1250.00"),
    ]
    assert [result["rules"][breach["rule"]]["wording"] for breach in breaches] == ["the lesser of 50% and $25", "25%"]
    assert figures([gas, hydro], "as_offered", "reference", "margin", "impact", "mitigated_for") == [
        ("300.00", "40.00", "20.00", "fail", "impact"),
        ("60.00", "40.00", "20.00", "pass", "area"),
    ]
    assert result["mitigated_offers"][0]["pairs"] == [["30.00", "50"], ["40.01", "100"]]
    assert figures(result["mitigated_commitment_offers"], "hour", "start_up", "speed_no_load") == [
        (17, "1000.00", "450.00")
    ]
    assert result["gaps"] == [] and "differences" not in result


def test_a_pass_is_not_called_unmitigated_while_another_test_in_its_area_is_unknown(tmp_path):
    files = NORTH | {"mitigation_prices": PAIRS + "DAM,18,HYDRO,ENERGY,60,40\n"}
    assert figures(result_of(files)["tests"], "impact", "mitigated") == [("unknown", False), ("pass", False)]
    rows = mpm("mitigate", saved(tmp_path, files)).stdout.splitlines()
    assert "not known" in next(row for row in rows if "HYDRO" in row)


def test_a_payment_shows_its_arithmetic_under_its_tightest_threshold():
    (payment,) = result_of(PAID)["payments"]
    assert figures(payment["conditions"], "condition", "ground", "hours") == [
        ("NCA:North", None, [18]),
        ("RELIABILITY", "reliability", []),
    ]
    assert [failed["breaches"][0]["threshold"] for failed in payment["failed"]] == ["1100.00", "440.00", "44.011"]
    assert figures(payment["savings"], "hour", "parameter", "amount") == [
        (17, "START_UP", "1000.00"),
        (17, "SPEED_NO_LOAD", "50.00"),
        (18, "ENERGY", "1679.895"),
    ]
    assert figures(payment["savings"][2]["laminations"], "from_mw", "to_mw", "twelfths") == [("50", "60.5", 12)]
    # It is the payment that is rounded, not the saving.
    assert figures([payment], "reference", "margin", "amount") == [("6270.11", "0.00", "2729.89")]


def test_a_payment_with_no_offer_to_test_is_not_clear(tmp_path):
    files = NORTH | {"offers": OFFERS, "resource_payments": PAYMENTS + "RTM,GAS,RT_MWP,17,18,9000,1,reliability\n"}
    assert figures([result_of(files)], "payments", "gaps", "untested_payments") == [
        ([], [], ["No offer in any hour of a payment, so it was not tested: GAS RT_MWP RTM hours 17-18."])
    ]
    printed = mpm("mitigate", saved(tmp_path, files)).stdout
    assert "The day is not clear." in printed and "GAS RT_MWP RTM" in printed


@pytest.mark.parametrize(("scheduled", "failed", "untested"), [(None, 0, 1), ("ENERGY", 0, 0), ("10S", 1, 0)])
def test_a_payment_says_when_a_reserve_condition_turns_on_missing_schedules(scheduled, failed, untested):
    day = day_of(
        PAID,
        offers=OFFERS + "DAM,17,HYDRO,10S,90,10\n",
        reference_levels=OFFERS + ",,HYDRO,10S,1,10\n",
        prices=NORTH["prices"] + "DAM,17,HUB,10S,16\n",
        resource_payments=PAYMENTS + "DAM,HYDRO,DAM_MWP,17,17,900,10,\n",
        schedules=scheduled and f"{SCHEDULES}DAM,17,,,HYDRO,,{scheduled},10\n",
    )
    result = mitigate(day)
    assert (len(result.payments), len(result.untested_payments)) == (failed, untested)


def test_an_intertie_schedule_is_not_that_of_a_resource_with_the_same_name():
    day = day_of(PAID, schedules=SCHEDULES + "DAM,18,,Cedar Trading,GAS,import,ENERGY,60\n")
    assert [payment.impact for payment in mitigate(day).payments] == ["unknown"]
    assert "taken for an intertie's schedule" in day.warnings[0]


def test_a_blank_file_from_the_market_says_that_it_replaced_nothing():
    day = read_files(write_files(day_of(PAID)).items())
    assert figures(
        mitigate(day).as_json()["differences"], "hour", "resource", "parameter", "by_market", "calculated"
    ) == [
        (17, "GAS", "START_UP", "2000.00", "1000.00"),
        (18, "GAS", "ENERGY", [["30.00", "50"], ["200.00", "100"]], [["30.00", "50"], ["40.01", "100"]]),
        (18, "HYDRO", "ENERGY", [["90.00", "100"]], [["20.00", "100"]]),
    ]
    assert figures(result_of(PAID, mitigated_offers=None)["payments"], "amount") == [("50.00",)]
    assert not says_what_was_mitigated(read_files(templates("csv", date(2026, 6, 30)).items()))


def test_mitigated_offers_replace_the_submitted_ones_whole():
    day = day_of(
        NORTH,
        mitigated_offers=OFFERS + "DAM,18,GAS,ENERGY,35,80\n",
        mitigated_commitment_offers=COSTS + "DAM,,GAS,700,\n",
    )
    used = with_offers_used(day)
    assert sorted(figures(used.rows(layout.OFFERS), "hour", "resource", "price_cents", "quantity_kw")) == [
        (17, "GAS", 3000, 100_000),
        (18, "GAS", 3500, 80_000),
        (18, "HYDRO", 9000, 100_000),
    ]
    in_hour_17 = [row for row in used.rows(COMMITMENT_OFFERS) if row["hour"] == 17]
    assert figures(in_hour_17, "market", "start_up_cents", "speed_no_load_cents") == [
        ("DAM", 70_000, 0),
        ("RTM", 200_000, 45_000),
    ]
    assert not says_what_was_mitigated(used)
    assert without_mitigation(day).tables == day_of(NORTH).tables


def test_gaps_name_every_place_and_one_resource_each():
    names = [f"UNIT-{number:02}" for number in range(15)]
    resources = NORTH["resources"] + "".join(f"{name},Elm,Elm,quick_start,9,,FAR\n" for name in names)
    offers = NORTH["offers"] + "".join(f"RTM,3,{name},10S,1,9\n" for name in names)
    gaps = mitigate(day_of(NORTH, resources=resources, offers=offers, commitment_levels=COSTS + ",,GAS,,400\n")).gaps
    assert [gap.subjects for gap in gaps] == [{name} for name in [*names, "GAS"]]
    assert gaps[14].endswith(": UNIT-14 10S RTM hour 3.")
    assert gaps[15] == "No reference level, so not tested: GAS START_UP DAM hours 17-18."


@pytest.mark.parametrize("published", [",60", "90,"])
def test_half_a_published_price_meets_no_broad_condition(published):
    prices = f"market,hour,location,product,lmp,congestion\nDAM,17,HUB,ENERGY,9,0\nDAM,18,HUB,ENERGY,{published}\n"
    result = result_of(NORTH, prices=None, published_prices=prices, conditions="market,hour,condition\nDAM,18,global\n")
    assert result["tests"] == [] and len(result["gaps"]) == 2


def test_a_day_with_nothing_in_it_has_an_empty_result():
    result = result_of({"mitigated_offers": OFFERS})
    assert figures([result], "tests", "payments", "gaps", "differences") == [([], [], [], [])]


def test_a_changed_rule_value_applies_from_its_date():
    rulebook = standard_rulebook()
    rule = rulebook.on(date(2026, 6, 30))["economic.conduct.local.energy.commitment"]
    for starts, replaced_costs in ((date(2026, 6, 30), 0), (date(2026, 7, 1), 1)):
        amended = rulebook.amended([replace(rule, starts=starts, value=Decimal(100))])
        assert len(mitigate(day_of(NORTH), amended).mitigated_commitment_offers) == replaced_costs


def test_the_largest_level_and_percentage_do_not_overflow():
    rule = standard_rulebook().on(date(2026, 6, 30))["economic.conduct.local.energy.commitment"]
    assert allowed_cents(replace(rule, value=Decimal("999999999.999")), np.array([10**11 - 1]))[0] > 2 * 10**11


def test_the_built_in_engine_replaces_every_failure_at_once_on_the_submitted_offers():
    day = day_of(NETWORKED, mitigated_offers=OFFERS + "DAM,18,GAS,ENERGY,1,100\n")
    expected = [("200.00", "40.01", "built-in", True)] * 2
    assert figures(mitigate(day).as_json()["tests"], "as_offered", "reference", "engine", "mitigated") == expected
    assert mitigate(mitigation.with_impact_prices(day), simulate=False) == mitigate(day)
    assert {test.impact for test in mitigate(day, simulate=False).tests} == {"unknown"}


def test_the_reference_run_starts_from_the_other_and_has_the_replaced_commitment_costs():
    day = day_of(NETWORKED)
    engine = Mock(wraps=engines_for(day)["DAM"], has_independent_hours=False)
    mitigate(day, engines={"DAM": engine})
    as_offered, reference = (call.args[0] for call in engine.run.call_args_list)
    assert not as_offered.changed and not as_offered.commitment_offers
    assert reference.start.fingerprint == engine.run(as_offered).fingerprint
    assert figures(reference.commitment_offers, "hour", "resource", "start_up_cents") == [(17, "GAS", 100_000)]


def test_an_imported_price_beats_the_engine_and_the_engine_can_be_turned_off():
    files = NETWORKED | {"mitigation_prices": PAIRS + "DAM,18,HYDRO,ENERGY,7,7\n"}
    assert figures(result_of(files)["tests"], "reference", "engine") == [("40.01", "built-in"), ("7.00", "imported")]
    files["day.toml"] += "\n[simulator]\nfills_in = false"
    assert figures(result_of(files)["tests"], "impact") == [("unknown",), ("pass",)]


def test_real_time_takes_the_mean_of_all_twelve_intervals():
    files = {
        name: text and text.replace("DAM", "PD" if name in ("prices", "conditions") else "RTM")
        for name, text in NETWORKED.items()
    }
    demand = "market,hour,interval,location,demand_mw\nRTM,18,1,HUB,170\n"
    assert {test["impact"] for test in result_of(files, demand=demand)["tests"]} == {"unknown"}
    # (200 + 11 x 90) / 12, and (40.01 + 11 x 20) / 12.
    tests = result_of(files, demand=demand + "RTM,18,,HUB,70\n")["tests"]
    assert figures(tests, "as_offered", "reference") == [("99.17", "21.67")] * 2


def test_an_engine_can_take_the_steps_one_at_a_time():
    day = day_of(NETWORKED)
    engine, conduct = engines_for(day)["DAM"], mitigation.assess_conduct(day)
    changes = mitigation.reference_offers(conduct, "DAM")
    assert changes.curves[1].steps == [Step(0, 100_000, 2000)]
    assert figures(changes.commitment_offers, "hour", "start_up_cents", "speed_no_load_cents") == [
        (17, 100_000, 45_000)
    ]
    runs = engine.run(Scenario("DAM")), engine.run(Scenario("DAM", changes.curves))
    result = mitigation.conclude(conduct, mitigation.pairs_from_runs(conduct, "DAM", *runs))
    assert result == mitigate(day)
    assert result.changes("DAM") == changes
    assert not mitigation.conclude(conduct, []).changes("DAM")


def test_one_resource_is_tested_again_at_other_levels_on_the_offers_used():
    day = day_of(PAID, mitigated_offers=None, commitment_offers=None)
    cheaper = day_of(NORTH, reference_levels=OFFERS + ",,GAS,ENERGY,10,100\n")
    again = mitigation.assess_again(mitigate(day).as_used(day), "GAS", levels=cheaper)
    (failure,) = again.failures
    assert [(failed.hour, failed.parameter) for failed in failure.failed] == [
        (18, "ENERGY"),
        (17, "MIN_LOAD"),
        (18, "MIN_LOAD"),
    ]
    # 40 MW and 50 MW at $20 over, and 10.5 MW at the mitigated $40.01.
    assert [payment.amount for payment in again.payments] == [Decimal("2115.10")]
    assert again.gaps == []


@pytest.mark.parametrize(
    ("file", "text", "column", "words"),
    [
        ("resource_payments", PAYMENTS + "DAM,GAS,MWP,18,17,9,,\n", "last_hour", "17 is before the first_hour, 18"),
        (
            "resource_payments",
            PAYMENTS + "DAM,GAS,MWP,1,2,9,,reliability luck\n",
            "grounds",
            "'reliability luck' is not",
        ),
        ("resource_payments", PAYMENTS + "DAM,GAZ,MWP,1,2,9,,\n", "resource", "did you mean 'GAS'?"),
        ("resource_payments", PAYMENTS + "DAM,GAS,MWP,1,2,9,,\nDAM,GAS,MWP,1,2,8,,\n", "actual", "row 2"),
        ("mitigation_prices", PAIRS + "PD,18,GAS,ENERGY,1,1\n", "market", "'PD' is not one of DAM, RTM"),
        ("mitigation_prices", PAIRS + "DAM,18,GAZ,ENERGY,1,1\n", "resource", "did you mean 'GAS'?"),
        ("mitigated_offers", OFFERS + "DAM,18,GAS,ENERGY,9,5\nDAM,18,GAS,ENERGY,8,6\n", "price", "cannot fall"),
        ("as_offered_prices", "market,hour,interval,location,product,lmp\nPD,1,2,HUB,10S,9\n", "interval", "hourly"),
        ("commitments", "hour,resource\n1,GAZ\n", "resource", "did you mean 'GAS'?"),
        ("schedules", SCHEDULES + "DAM,1,,,GAS,,10S,1\nDAM,1,,Alder Power,GAS,,10S,2\n", "scheduled_mw", "contradicts"),
    ],
)
def test_bad_input_is_refused_with_its_place(file, text, column, words):
    with pytest.raises(BadInput) as raised:
        day_of(NORTH | {file: text})
    (problem,) = raised.value.problems
    assert (problem.file, problem.column) == (f"{file}.csv", column)
    assert words in str(problem)


def test_the_command_prints_only_json_and_loads_no_solver(tmp_path):
    script = (
        "import sys; from mpm_site.cli import main; main(standalone_mode=False); "
        "print(sorted({'django', 'pandas', 'highspy'} & sys.modules.keys()), file=sys.stderr)"
    )
    folder = saved(tmp_path, NORTH | {"demand": NETWORKED["demand"]})
    run = subprocess.run(
        [sys.executable, "-c", script, "mitigate", folder, "--json"], capture_output=True, text=True, check=True
    )
    assert json.loads(run.stdout) == result_of(NORTH)
    assert run.stderr == "[]\n"


def test_the_command_prints_tables(tmp_path):
    printed = " ".join(mpm("mitigate", saved(tmp_path, PAID)).stdout.split())
    assert "North NCA energy, HE 18 $60.00 $40.00 $60.00 pass yes, with its area" in printed
    assert "GAS day-ahead start-up, HE 17 $2,000.00 $1,000.00" in printed
    assert "$9,000.00 $6,270.11 fail $2,729.89" in printed
    assert "Differences from what the market did" in printed


def test_the_command_never_calls_a_day_with_gaps_clear(tmp_path):
    run = mpm("mitigate", saved(tmp_path, NORTH | {"reference_levels": None, "commitment_levels": None}))
    assert run.exit_code == 0 and "The day is not clear." in run.stdout and "HYDRO ENERGY DAM hour 18" in run.stdout
    run = mpm("mitigate", saved(tmp_path, replaced(NORTH, "offers", "HYDRO", "HYDOR")), "--json")
    assert (run.exit_code, run.stdout) == (2, "")


def test_the_command_never_calls_a_day_without_conditions_clear(tmp_path):
    printed = mpm("mitigate", saved(tmp_path, NORTH | {"conditions": None})).stdout
    assert "The day is not clear." in printed and "There is no conditions.csv" in printed


def test_the_written_files_read_back_with_no_difference(tmp_path):
    folder = saved(tmp_path, NORTH)
    for _ in range(2):
        assert mpm("mitigate", folder, "--out", folder).exit_code == 0
    assert mitigate(read_day(folder)).differences == []
    assert (folder / "mitigated_commitment_offers.csv").read_text() == COSTS + "DAM,17,GAS,1000.00,450.00\n"


def test_what_the_market_did_is_not_overwritten(tmp_path):
    folder = saved(tmp_path, PAID)
    run = mpm("mitigate", folder, "--out", folder)
    assert run.exit_code == 2 and "choose another folder" in run.stderr
    assert (folder / "mitigated_offers.csv").read_text() == OFFERS


def comparable(found, like):
    """Keeps the keys that an example has, and puts lists in order."""
    if isinstance(like, dict):
        return sorted((key, comparable(found[key], value)) for key, value in like.items())
    if isinstance(like, list) and like and isinstance(like[0], dict):
        model = max(like, key=lambda row: len(str(row)))
        return sorted((comparable(row, model) for row in found), key=str)
    return found


@pytest.mark.outside_data
def test_the_worked_examples():
    answers = sorted(shared("examples/economic").glob("*/expected_mitigation.json"))
    assert answers
    for answer in answers:
        expected, found = json.loads(answer.read_text()), mitigate(read_day(answer.parent)).as_json()
        found["has_gaps"] = bool(found["gaps"])
        assert comparable(found, expected) == comparable(expected, expected), answer.parent.name
