"""Daily energy limits, and the offer-guarantee rule."""

from decimal import Decimal
from random import Random

import pytest

from mpm_core.assessment import as_noticed, assess, simulation_files, simulations_needed
from mpm_core.assessment.if_granted import PhysicalFigures
from mpm_core.assessment.physical.offer_check import check_offers
from mpm_core.assessment.tracing.funnel import funnels
from mpm_core.assessment.tracing.physical_steps import physical_trail
from mpm_core.assessment.tracing.trace import Trace
from mpm_core.dayfolder import write_files
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import table_fingerprint
from mpm_core.rulebook.rules import standard_rulebook
from tests import days
from tests.core.folders import assessed, day_of, problems_in, rows_of
from tests.core.test_bundles import copies, figures, subjects
from tests.core.test_physical_oracle import RandomDay

RELEASED_HASH = "9c28399f7dce0f89f66ce9f8d4bae2ccb1680a94ae2c92b2b1fae24f22f72a50"  # of a table of resources


def short(files):
    return {line["hour"]: line["shortfall_mw"] for entry in assessed(files)["physical"] for line in entry["lines"]}


def trail(files, hour, market=0):
    return physical_trail(Trace(day_of(files)).physical, (0, market, hour - 1, 0))


@pytest.mark.parametrize(
    ("daily_mwh", "expected"),
    [
        (400, {19: "100"}),  # 100 MW and 400 MWh, offered for three hours
        (550, {19: "100", 20: "100", 18: "50"}),  # of the two at $200, the earlier comes first
        (450, {19: "100", 20: "50"}),
        ("300.001", {19: "0.001"}),  # within the conduct threshold, but the test came before the cut
        (300, {}),
        (250, {}),
        ("", {18: "100", 19: "100", 20: "100"}),
    ],
)
def test_shortfalls_are_cut_to_the_energy_that_was_left(daily_mwh, expected):
    assert short(days.battery(daily_mwh)) == expected


def test_a_cut_reaches_the_charge_the_ceiling_and_the_restored_offer():
    [entry] = assessed(days.battery(450))["physical"]
    assert entry["charge"] == "45000.00"  # 1.5 x 150 x $200
    assert entry["lines"][1]["energy_limit"] == {
        **{"daily_mwh": "450", "offered_mwh": "300", "left_mwh": "150"},
        **{"available_mwh": "50", "uncut_mw": "100"},
    }
    assert entry["warnings"][0].endswith("daily energy limit: DAM hours 1-14, 21-24.")

    levels = "resource,product,price,quantity_mw\nHYDRO,ENERGY,40,100\n"
    day = day_of(days.battery(450, simulated_prices=None, reference_levels=levels))
    assert assess(day).physical[0].ceiling == 45000
    [offers] = [data for path, data in simulation_files(day, simulations_needed(day)).items() if "/offers" in path]
    assert [(row["hour"], row["quantity_mw"]) for row in rows_of(offers)] == [("19", "100"), ("20", "50")]


def test_an_hour_with_no_energy_left_is_explained_and_counted_as_passing():
    files = days.battery(450)
    spared, cut = trail(files, 18), trail(files, 20)
    assert (spared.outcome, spared.stopped_at) == ("passed_conduct", "energy_limit")
    assert "take 150 MWh. None is left for this hour" in spared.steps[-1].text
    assert cut.outcome == "failed_both" and cut.steps[-2].text.endswith("So its shortfall is cut to 50 MW.")
    funnel = funnels(Trace(day_of(files)))["physical"]
    assert (funnel.tested.hours, funnel.failed_conduct.hours) == (6, 2)
    assert assessed(days.battery(300))["unscreened"] == []


def test_offers_that_use_all_the_energy_pass_a_check_and_others_may_fail_in_any_hour():
    def verdicts(daily_mwh):
        day = day_of(days.battery(daily_mwh))
        checked = check_offers(day, standard_rulebook().on(day.dispatch_day))
        return {(one.broad.verdict, one.left_mwh) for one in checked if one.market == "DAM" and one.hour in (18, 19)}

    assert verdicts(300) == {("passes", 0)}
    assert verdicts(400) == {("fails_resource_test", 100)}


def test_an_estimate_allows_for_energy_that_a_grant_frees():
    result = assessed(days.battery(450))
    rules, settings = as_noticed.rules_of(days.DAY, result["rules"]), as_noticed.settings_of(result["settings"])
    hour_19 = {"market": "DAM", "hour": 19, "product": "ENERGY"}
    estimate = PhysicalFigures(result["physical"][0], rules, settings).if_granted([(hour_19, Decimal(0))])
    assert estimate.at_most == 30000  # hour 20 goes from 50 MW to 100

    result = assessed(days.battery(330))
    estimate = PhysicalFigures(result["physical"][0], rules, settings).if_granted([(hour_19, Decimal(80))])
    assert estimate.hours[0].amount == 9000  # on the 30 MWh, not on 80 MW


def test_a_day_that_leaves_the_new_columns_blank_is_the_day_that_it_was():
    before = days.physical()
    header, row = before["resources.csv"].splitlines()
    blank = day_of({**before, "resources.csv": f"{header},technology,daily_mwh\n{row},,\n"})
    assert table_fingerprint(blank.table(layout.RESOURCES)) == RELEASED_HASH
    assert write_files(blank) == write_files(day_of(before))
    assert {"energy_limit", "commitment_run"}.isdisjoint(assess(blank).as_json()["physical"][0]["lines"][0])


def test_a_limit_must_be_a_quantity_and_one_of_zero_is_doubted():
    [problem] = problems_in(days.battery(-1))[:1]
    assert (problem.row, problem.column) == (2, "daily_mwh")
    assert "for no limit, leave it blank" in day_of(days.battery(0)).warnings[0]


def guaranteed(earlier_prices, earlier_conditions=None, lead=4):
    """HYDRO is 15 MW short in hour 18 of both markets, and meets a condition in the hour-ahead run."""
    header, row = days.physical()["resources.csv"].splitlines()
    return {
        "resources": f"{header},commitment_lead_hours\n{row},{lead}\n",
        "offers": "market,hour,resource,product,price,quantity_mw\n"
        "DAM,18,HYDRO,ENERGY,30,75\nRTM,18,HYDRO,ENERGY,30,75\n",
        "reference_quantities": "resource,product,quantity_mw\nHYDRO,ENERGY,90\n",
        "prices": "market,hour,location,product,lmp,congestion\n"
        "DAM,18,NODE,ENERGY,180,110\nPD,18,NODE,ENERGY,180,110\n",
        "areas": "area,kind,resource\nNorth,NCA,HYDRO\n",
        "commitment_prices": f"lead_hours,hour,location,product,lmp,congestion\n{earlier_prices}\n",
        "commitment_conditions": earlier_conditions
        and f"lead_hours,hour,condition,area,resource\n{earlier_conditions}\n",
    }


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        (guaranteed("4,18,NODE,ENERGY,90,25.01"), ["BCA"]),
        (guaranteed("4,18,NODE,ENERGY,90,0", "4,18,binding,North,"), ["NCA:North"]),
        (guaranteed("4,18,NODE,ENERGY,90,0", "4,18,global,,"), ["GLOBAL"]),
        (guaranteed("4,18,NODE,ENERGY,90,0", "4,18,global,,\n4,18,global_exempt,,HYDRO"), "not tested"),
        (guaranteed("4,18,NODE,ENERGY,90,25", "4,18,none,,"), "not tested"),
        (guaranteed("4,18,NODE,ENERGY,25,110"), "not tested"),
        (guaranteed("4,18,NODE,ENERGY,90,0", "4,17,none,,\n5,18,none,,"), "run lacking"),
        (guaranteed("5,18,NODE,ENERGY,10,0\n4,17,NODE,ENERGY,10,0"), "run lacking"),
    ],
)
def test_a_unit_with_an_offer_guarantee_must_meet_a_condition_in_both_runs(files, expected):
    [entry] = assessed(files)["physical"]
    lines, steps = {line["market"]: line for line in entry["lines"]}, trail(files, 18, market=1)
    assert "commitment_run" not in lines["DAM"]
    assert bool(entry["warnings"]) == (expected == "run lacking")
    if expected == "not tested":
        assert "RTM" not in lines and (steps.outcome, steps.stopped_at) == ("not_tested", "commitment_run")
    elif expected == "run lacking":
        assert "commitment_run" not in lines["RTM"] and entry["warnings"][0].endswith("alone: RTM ENERGY hour 18.")
    else:
        assert (lines["RTM"]["condition"], lines["RTM"]["commitment_run"]["conditions"]) == ("BCA", expected)


def test_the_earlier_run_is_checked_like_the_conditions():
    problems = problems_in(guaranteed("0,18,NODE,ENERGY,90,0", "4,18,binding,Nort,\n4,18,exempt,,"))
    assert {(problem.file, problem.column) for problem in problems} == {
        ("commitment_prices.csv", "lead_hours"),
        ("commitment_conditions.csv", "area"),
        ("commitment_conditions.csv", "resource"),
    }


def with_both_rules(seed):
    """A random day in which every resource has a limit and an offer guarantee. Its day-ahead run is the earlier one."""
    random, day = Random(seed), day_of(RandomDay(seed).files)
    limited = [
        {**row, "daily_kwh": row["capacity_kw"] * random.randint(5, 30) // 10, "commitment_lead_hours": 3}
        for row in day.rows(layout.RESOURCES)
    ]
    for file, source in ((layout.COMMITMENT_PRICES, layout.PRICES), (layout.COMMITMENT_CONDITIONS, layout.CONDITIONS)):
        day = day.with_rows(file, ({**row, "lead_hours": 3} for row in day.rows(source) if row["market"] == "DAM"))
    return day.with_rows(layout.RESOURCES, limited)


def test_a_participants_copy_recomputes_under_both_rules():
    lines = []
    for day in map(with_both_rules, (9, 11)):
        result = assess(day)
        for subject in subjects(result):
            _, (_, own) = copies(day, result, subject)
            assert figures(subject.finding(own)) == figures(subject.finding(result))
            lines += subject.finding(own).lines
    assert any(line.energy_limit and line.shortfall_mw < line.energy_limit.uncut_mw for line in lines)
    assert any(line.energy_limit and line.conduct.pool for line in lines)
    assert any(line.commitment_run for line in lines)
