"""An impact comes from the offers, never from the solver."""

from dataclasses import replace

import pytest

from mpm_core.assessment import assess, with_simulated_prices
from mpm_core.assessment.engine_record import records_behind
from mpm_core.assessment.simulations import PartlySimulated
from mpm_core.dayfolder.tables import run_files
from mpm_core.dayfolder.tables.curves import Curve, Step
from mpm_core.engines import runs
from mpm_core.engines.engine import Scenario
from mpm_core.engines.runs import Run
from mpm_core.rulebook.rules import standard_rulebook
from mpm_core.simulation import SimulationError, engines_for
from mpm_core.simulation.dayahead.engine import DayAheadEngine
from tests.core.engine.small_days import Cleared, offer, resource, small_day
from tests.core.folders import day_of, example

# GAS offers nothing, so PEAKER sets $180. Restored, GAS starts and sets $60; but held off, it changes no price.
WITHHELD_START = example("engine/withholding-forces-a-start") | {
    "day.toml": "dispatch_day = 2026-06-30",
    "offers": """market,hour,resource,product,price,quantity_mw
DAM,18,BASE,ENERGY,15,200
DAM,18,HYDRO,ENERGY,30,60
DAM,18,PEAKER,ENERGY,180,200""",
    "reference_quantities": "resource,product,quantity_mw\nGAS,ENERGY,100",
    "reference_levels": "resource,product,price,quantity_mw\nGAS,ENERGY,60,100",
    "units": "resource\nGAS",
}


def with_oil_withheld(owner, kind):
    return WITHHELD_START | {
        "resources": WITHHELD_START["resources"] + f"OIL,Oil Power,{owner},{kind},100,10,HUB",
        "reference_quantities": WITHHELD_START["reference_quantities"] + "\nOIL,ENERGY,100",
        "reference_levels": WITHHELD_START["reference_levels"] + "\nOIL,ENERGY,80,100",
    }


def simulated(files, engine=DayAheadEngine, workers=1):
    day = day_of(files)
    return with_simulated_prices(day, engines={"DAM": engine(day, standard_rulebook())}, workers=workers)


def verdict(day):
    (finding,) = assess(day, simulate=False).physical
    (line,) = finding.lines
    (recheck,) = (row["recheck"] for row in day.rows(run_files.SIMULATED_RUNS) if row["owner"])
    return line.impact, str(line.as_offered), str(line.reference), recheck


def test_a_verdict_that_rests_on_a_start_is_checked_at_a_tenth_of_the_gap():
    divisors = []

    class Watched(DayAheadEngine):
        def clear(self, scenario):
            divisors.append((scenario.gap_divisor, bool(scenario.changed)))
            return super().clear(scenario)

    day = simulated(WITHHELD_START, Watched)
    assert verdict(day) == ("fail", "180.00", "60.00", "confirmed")
    assert divisors == [(1, False), (1, True), (10, False), (10, True)]
    assert [row["held_cents"] for row in day.rows(run_files.HELD_PRICES)] == [180_00]
    changes = [
        (row["resource"], row["as_offered_kw"], row["reference_kw"], row["reference_on"])
        for row in day.rows(run_files.SIMULATED_CHANGES)
    ]
    assert changes == [("GAS", 0, 35_000, True), ("PEAKER", 35_000, 0, None)]


def test_a_verdict_that_holds_with_the_commitments_held_needs_no_check():
    day = simulated(example("engine/withholding-forces-a-start"))
    assert verdict(day) == ("fail", "180.00", "45.00", None)


def test_if_the_verdict_turns_the_tighter_runs_stand():
    class Loose(DayAheadEngine):
        """Its first answer leaves OIL off, as a search that stopped within a wide gap might."""

        def clear(self, scenario):
            if scenario.start:
                return super().clear(scenario)
            all_off = Run(self.identity, runs.PRICES.empty)
            return super().clear(replace(scenario, start=all_off, gap_divisor=0.001))

    files = WITHHELD_START | {
        "resources": WITHHELD_START["resources"] + "OIL,Oil Power,Oil Group,non_quick_start,100,10,HUB",
        "offers": WITHHELD_START["offers"] + "\nDAM,18,OIL,ENERGY,80,100",
        "units": "resource\nGAS\nOIL",
        "energy_limits": "limit,resource,max_mwh\nPond,HYDRO,55",
    }
    day = simulated(files, Loose)
    assert verdict(day) == ("pass", "80.00", "60.00", "turned")
    (entry,) = assess(day, simulate=False).as_json()["physical"]
    (record,) = records_behind(day, entry, standard_rulebook().on(day.dispatch_day))
    assert record.as_offered.cost == 200 * 15 + 55 * 30 + 40 * 80  # with OIL on
    # HYDRO's $30 water saves OIL's $80, and not PEAKER's $180 as it did in the first run.
    bound = [(one["simulation"], one["name"], one["shadow_price"]) for one in entry["constraints"]]
    assert bound == [("as_offered", "Pond", "50.00"), ("reference", "Pond", "30.00")]


def test_a_check_that_cannot_finish_leaves_no_price():
    class Limited(DayAheadEngine):
        def clear(self, scenario):
            if scenario.gap_divisor > 1:
                raise SimulationError("network", "reached its work limit")
            return super().clear(scenario)

    assert verdict(simulated(WITHHELD_START, Limited)) == ("unknown", "None", "None", "unfinished")


def test_a_check_that_cannot_finish_stops_no_other_check():
    class Limited(DayAheadEngine):
        def clear(self, scenario):
            if scenario.gap_divisor > 1 and any(curve.key["resource"] == "OIL" for curve in scenario.changed):
                raise SimulationError("network", "reached its work limit")
            return super().clear(scenario)

    files = with_oil_withheld("A Group", "non_quick_start") | {"units": "resource\nGAS\nOIL"}
    findings = assess(simulated(files, Limited), simulate=False).physical
    assert {one.resource: one.lines[0].impact for one in findings} == {"GAS": "fail", "OIL": "unknown"}


@pytest.mark.parametrize("peak", [None, 100])
@pytest.mark.parametrize(("gap", "oil_hours", "held_cents"), [(0.1, [1], []), (0.01, [], [45_00])])
def test_a_unit_that_its_restored_offer_obliges_to_run_frees_no_other_commitment(gap, oil_hours, held_cents, peak):
    # GAS has a run to finish once it offers. With OIL still on the hour costs 50 x 45 + 50 x 50, and without 5% less.
    files = small_day(
        [100],
        [resource("GAS", "non_quick_start", 10), resource("OIL", "non_quick_start", 50)],
        offer("OIL", (50, 80), hours=[1]),
        units="resource,min_run_hours,initial_mw,initial_hours\nGAS,3,10,1\nOIL,,,",
    )
    files["demand"][0]["peak_mw"] = peak
    day = Cleared(files | {"day.toml": f"dispatch_day = 2026-06-30\n[simulator]\ngap = {gap}"})
    assert (day.on("GAS"), day.on("OIL")) == ([], [1])
    restored = Curve({"market": "DAM", "hour": 1, "resource": "GAS", "product": "ENERGY"}, [Step(0, 100_000, 45_00)], 0)
    day.run = day.engine.run(Scenario("DAM", [restored], start=day.run, wants_held_prices=True))
    assert (day.on("GAS"), day.on("OIL")) == ([1], oil_hours)
    assert day.run.held_prices["lmp_cents"].to_pylist() == held_cents


def test_a_saving_within_the_gap_does_not_change_a_commitment():
    # Starting GAS saves 35 x 120 - 500 = $3,700 of $11,100, which is a third.
    for gap, reference in ((0.34, "180.00"), (0.33, "60.00")):
        day = simulated(WITHHELD_START | {"day.toml": f"dispatch_day = 2026-06-30\n[simulator]\ngap = {gap}"})
        assert verdict(day)[2] == reference


def test_both_runs_start_from_the_offers_that_the_market_used():
    mitigated = "market,hour,resource,product,price,quantity_mw\nDAM,18,PEAKER,ENERGY,90,200"
    day = simulated(WITHHELD_START | {"mitigated_offers": mitigated}, lambda *given: engines_for(*given)["DAM"])
    assert verdict(day)[:3] == ("pass", "90.00", "60.00")


def test_a_run_that_fails_costs_only_its_own_simulation_its_prices():
    class Failing(DayAheadEngine):
        def clear(self, scenario):
            if any(curve.key["resource"] == "OIL" for curve in scenario.changed):
                raise SimulationError("network", "reached its work limit")
            return super().clear(scenario)

    for owner, workers in (("A Group", 1), ("A Group", 2), ("Z Group", 1)):  # before the other simulation, and after it
        with pytest.raises(PartlySimulated, match=f"in {owner}'s reference run .DAM, .*work limit") as raised:
            simulated(with_oil_withheld(owner, "quick_start"), Failing, workers)
        findings = assess(raised.value.day, simulate=False).physical
        assert {one.resource: one.lines[0].impact for one in findings} == {"GAS": "fail", "OIL": "unknown"}
