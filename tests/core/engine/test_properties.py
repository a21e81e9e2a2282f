"""Random days in round numbers, with operating data that is often at odds with the offers."""

from random import Random

import numpy as np
import pytest

from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.curves import Step, curves_of
from mpm_core.engines import runs
from mpm_core.engines.engine import Scenario
from mpm_core.simulation import engines_for
from mpm_core.simulation.dayahead import branching
from tests.core.engine.naive_day import NaiveDay
from tests.core.folders import day_of, shuffled
from tests.core.naive_market import CLASSES
from tests.core.test_simulator_properties import BUSES, STEP, curves, random_market

HOURS = (3, 4, 5, 6)
COMMITTED = ("R0", "R1")


def random_day(seed, gap=0):
    """Gives the files, and the net import before the first hour."""
    random, files = Random(seed), random_market(seed)

    def maybe(*values):
        return random.choice([None, *values])

    for row in files["resources"]:
        row["min_load_mw"] = random.choice([0, 10, 20])
        row["kind"] = "non_quick_start" if row["resource"] in COMMITTED else row["kind"]
    files["offers"] = [
        {**pair, "hour": hour}
        for hour in HOURS
        for row in files["resources"]
        if random.random() < 0.9
        for pair in curves(random, row["kind"] == "load", CLASSES, resource=row["resource"])
    ]
    files["intertie_offers"] = [{**row, "hour": hour} for hour in HOURS for row in files["intertie_offers"]]
    files["demand"] = [
        {"hour": hour, "location": bus, "demand_mw": random.choice([0, 10, 20, 30])} for hour in HOURS for bus in BUSES
    ]
    files["minimums"] = [
        {"hour": hour, "resource": name, "min_mw": random.choice([0, 10, 40])}
        for hour in HOURS
        for name in ("R0", "R1", "R2", "R5")
        if random.random() < 0.15
    ]
    files["units"] = [
        {"resource": name}
        | {ramp: maybe(0.1, 0.25, 0.5) for ramp in ("ramp_up", "ramp_down")}
        | {time: maybe(1, 2, 3) if name in COMMITTED else None for time in ("min_run_hours", "min_down_hours")}
        | {"reserve_ramp": maybe(None, 0.5, 2), "max_starts": maybe(None, 1) if name in COMMITTED else None}
        | {"initial_mw": maybe(0, 5, 30, 60), "initial_hours": maybe(1, 2)}
        for name in ("R0", "R1", "R2", "R5")
    ]
    files["commitment_offers"] = [
        {"resource": name, "start_up": random.choice([0, 300, 2000]), "speed_no_load": random.choice([0, 100, 500])}
        for name in COMMITTED
    ]
    limit = {"limit": "River", "max_mwh": maybe(40, 120), "min_mwh": maybe(None, 30)}
    files["energy_limits"] = [limit | {"resource": name} for name in random.choice([[], ["R3"], ["R1", "R3"]])]
    files["interchange"] = random.choice([[], [{"max_rise_mw": 10, "max_fall_mw": 20}]])
    ends = [(row["from_bus"], row["to_bus"]) for row in files["branches"]]
    if ("A", "C") in ends or ends.count(("A", "B")) == 2:
        files["contingencies"] = [{"contingency": "Outage", "branch": "L0"}]
        files["branches"][1]["emergency_limit_mw"] = maybe(40)
    initial = maybe(0, 30)
    options = f"gap = {gap}" + ("" if initial is None else f"\ninitial_net_import_mw = {initial}")
    return files | {"day.toml": f"dispatch_day = 2026-06-30\n[simulator]\n{options}"}, initial


def engine_of(files):
    return engines_for(day_of(files))["DAM"]


def contents(run):
    return {name: getattr(run, name).to_pylist() for name in runs.TABLES}


def assert_agrees_with_brute_force(seed):
    files, initial = random_day(seed)
    run, naive = engine_of(files).run(Scenario("DAM")), NaiveDay(files, BUSES, initial)
    adjusted = {(row["name"], row["hour"]): row["widened_by_kw"] for row in run.adjustments.to_pylist()}
    assert adjusted == {(resource.name, None): None for resource in naive.resources if resource.times_dropped} | {
        (resource.name, hour): round(width * 1000)
        for resource in naive.resources
        for hour, width in zip(HOURS, resource.widths[0], strict=True)
        if width
    }
    (summary,) = run.summary.to_pylist()
    assert (summary["cost_cents"] / 100, summary["gap"]) == (pytest.approx(naive.least_cost(), abs=0.011), 0)

    on = {(row["resource"], row["hour"]) for row in run.commitments.to_pylist()}
    choice = [
        tuple(int((resource.name, hour) in on or not resource.is_committed) for hour in HOURS)
        for resource in naive.resources
    ]
    base = naive.cost(choice)
    for row in run.prices.to_pylist():
        place = row["zone"] or row["location"]
        if row["product"] == "ENERGY":
            rise = naive.cost(choice, row["hour"], more_demand=place, step=STEP) - base
        elif row["hour"] == HOURS[seed % len(HOURS)]:
            rise = base - naive.cost(choice, row["hour"], free_reserve=(place, row["product"]), step=STEP)
        else:
            continue
        assert row["lmp_cents"] / 100 == pytest.approx(np.clip(rise / STEP, -100, 2000), abs=0.006), row


@pytest.mark.parametrize("seed", range(6))
def test_the_cost_is_the_least_and_a_price_is_the_cost_of_the_next_mw(seed, monkeypatch):
    if seed % 2:  # days this small would never get as far as HiGHS's own search
        monkeypatch.setattr(branching, "MOST_NODES", 1)
    assert_agrees_with_brute_force(seed)


@pytest.mark.parametrize("seed", range(100, 104))
def test_peaks_that_change_no_schedule_change_no_price(seed):
    files, _ = random_day(seed)
    peaks = [row | {"peak_mw": row["demand_mw"]} for row in files["demand"]]
    plain, peaked = (engine_of(version).run(Scenario("DAM")) for version in (files, files | {"demand": peaks}))
    assert peaked.summary["cost_cents"] == plain.summary["cost_cents"]
    assert peaked.prices["lmp_cents"] == plain.prices["lmp_cents"]


@pytest.mark.parametrize("seed", range(5))
def test_the_order_of_rows_does_not_matter(seed):
    files, _ = random_day(seed, gap=0.05)
    one, other = (engine_of(version).run(Scenario("DAM")) for version in (files, shuffled(files, Random(seed))))
    assert contents(one) == contents(other)


@pytest.mark.parametrize("seed", range(5))
def test_a_run_that_changes_no_offer_gives_the_same_result(seed):
    day = day_of(random_day(seed, gap=0.05)[0])
    engine = engines_for(day)["DAM"]
    as_offered = engine.run(Scenario("DAM"))
    again = engine.run(Scenario("DAM", curves_of(day.table(layout.OFFERS), layout.OFFERS), start=as_offered))
    assert contents(again) == contents(as_offered)


@pytest.mark.parametrize("seed", range(6))
def test_mw_that_are_too_dear_to_use_change_no_commitment_however_loose_the_gap(seed):
    day = day_of(random_day(seed, gap=0.3)[0])
    engine = engines_for(day)["DAM"]
    as_offered = engine.run(Scenario("DAM"))
    offers = curves_of(day.table(layout.OFFERS), layout.OFFERS)
    curve = next(curve for curve in offers if (curve.key["resource"], curve.key["product"]) == ("R4", "ENERGY"))
    end = curve.steps[-1].to_kw
    dearer = curve._replace(steps=[*curve.steps, Step(end, end + 1, 90_000_00)])
    reference = engine.run(Scenario("DAM", [dearer], start=as_offered))
    assert reference.commitments.to_pylist() == as_offered.commitments.to_pylist()


def test_runs_are_the_same_on_several_threads_and_in_any_order():
    day = day_of(random_day(3, gap=0.01)[0])
    as_offered = engines_for(day)["DAM"].run(Scenario("DAM"))
    cheaper = [
        Scenario("DAM", [curve._replace(steps=[Step(0, 90_000, 1_00)])], start=as_offered)
        for curve in curves_of(day.table(layout.OFFERS), layout.OFFERS)[:6]
    ]
    in_turn = [contents(run) for run in engines_for(day)["DAM"].run_all(cheaper)]
    at_once = [contents(run) for run in engines_for(day)["DAM"].run_all(cheaper[::-1], workers=3)]
    assert in_turn == at_once[::-1] != [contents(as_offered)] * 6
