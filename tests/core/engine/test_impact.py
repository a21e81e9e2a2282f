"""An impact comes from the offers, never from the solver."""

from dataclasses import replace

import pytest

from mpm_core.assessment import assess, with_simulated_prices
from mpm_core.assessment.engine_record import records_behind
from mpm_core.assessment.simulations import PartlySimulated
from mpm_core.dayfolder.tables import run_files
from mpm_core.engines import runs
from mpm_core.engines.runs import Run
from mpm_core.rulebook.rules import standard_rulebook
from mpm_core.simulation import SimulationError, engines_for
from mpm_core.simulation.dayahead.engine import DayAheadEngine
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


def simulated(files, engine=DayAheadEngine):
    day = day_of(files)
    return with_simulated_prices(day, engines={"DAM": engine(day, standard_rulebook())})


def verdict(day):
    (finding,) = assess(day, simulate=False).physical
    (line,) = finding.lines
    (recheck,) = (row["recheck"] for row in day.rows(run_files.SIMULATED_RUNS) if row["owner"])
    return line.impact, str(line.as_offered), str(line.reference), recheck


def test_a_verdict_that_rests_on_a_start_is_checked_at_a_tenth_of_the_gap():
    divisors = []

    class Watched(DayAheadEngine):
        def clear(self, scenario):
            divisors.append((scenario.gap_divisor, bool(scenario.changed), scenario.holds_commitments))
            return super().clear(scenario)

    day = simulated(WITHHELD_START, Watched)
    assert verdict(day) == ("fail", "180.00", "60.00", "confirmed")
    assert {(10, False, False), (10, True, False)} <= set(divisors)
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
            return super().clear(replace(scenario, start=all_off, holds_commitments=True, gap_divisor=2))

    files = WITHHELD_START | {
        "resources": WITHHELD_START["resources"] + "OIL,Oil Power,Oil Group,non_quick_start,100,10,HUB",
        "offers": WITHHELD_START["offers"] + "\nDAM,18,OIL,ENERGY,80,100",
        "units": "resource\nGAS\nOIL",
    }
    day = simulated(files, Loose)
    assert verdict(day) == ("pass", "80.00", "60.00", "turned")
    (entry,) = assess(day, simulate=False).as_json()["physical"]
    (record,) = records_behind(day, entry, standard_rulebook().on(day.dispatch_day))
    assert record.as_offered.cost == 200 * 15 + 60 * 30 + 35 * 80  # with OIL on


def test_a_check_that_cannot_finish_leaves_no_price():
    class Limited(DayAheadEngine):
        def clear(self, scenario):
            if scenario.gap_divisor > 1:
                raise SimulationError("network", "reached its work limit")
            return super().clear(scenario)

    assert verdict(simulated(WITHHELD_START, Limited)) == ("unknown", "None", "None", "unfinished")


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

    for owner in ("A Group", "Z Group"):  # before the other simulation, and after it
        files = WITHHELD_START | {
            "resources": WITHHELD_START["resources"] + f"OIL,Oil Power,{owner},quick_start,100,,HUB",
            "reference_quantities": WITHHELD_START["reference_quantities"] + "\nOIL,ENERGY,100",
            "reference_levels": WITHHELD_START["reference_levels"] + "\nOIL,ENERGY,80,100",
        }
        with pytest.raises(PartlySimulated, match=f"in {owner}'s reference run .DAM, .*work limit") as raised:
            simulated(files, Failing)
        findings = assess(raised.value.day, simulate=False).physical
        assert {one.resource: one.lines[0].impact for one in findings} == {"GAS": "fail", "OIL": "unknown"}
