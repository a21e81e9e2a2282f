"""Random days that mix every resource part. Their schedules are audited against the files alone."""

from itertools import pairwise
from random import Random

import pytest

from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.curves import Step, curves_of
from mpm_core.engines.engine import Scenario
from tests.core.engine.small_days import EXACTLY, Cleared, offer, resource, small_day
from tests.core.folders import shuffled

HOURS = range(1, 5)
KW = 0.0021  # schedules are rounded
RESERVES = ("10S", "30R")
RATES = (0.17, 0.7, 1.9)
MIN_LOAD = {"GAS": 20, "CC": 30}


def random_day(seed):
    random = Random(seed)
    pick = random.choice
    resources = [resource("DAM"), resource("WEIR"), resource("MILL", "load"), resource("GAS", "non_quick_start", 20)]
    offers = [row for hour in HOURS for row in offer("MILL", (pick([15, 150]), 60), hours=[hour])]
    for name in ("DAM", "WEIR", "GAS", "CC"):
        for hour in HOURS:
            if name == "DAM" or random.random() < 0.9:
                offers += offer(
                    name, (random.randint(5, 60), 40), (random.randint(61, 120), pick([70, 90])), hours=[hour]
                )
    for name in ("DAM", "GAS", "CC", "MILL"):
        offers += [
            row for product in RESERVES for row in offer(name, (random.randint(1, 9), 20), hours=HOURS, product=product)
        ]
    files = small_day(
        [random.randrange(30, 300, 10) + 0.37 for _ in HOURS],
        [*resources, resource("CC", "non_quick_start", 30, "PLANT")],
        offers,
        branches=f"branch,from_bus,to_bus,reactance,limit_mw\nLINE,S,N,0.1,{pick([18, 25, 99])}",
        locations="location,bus\nPLANT,N",
        reserve="product,min_mw,shortage_price\n10S,15,300\n30R,35,200",
        units=[
            {"resource": "DAM", "max_starts": pick([1, 2]), "initial_mw": pick([0, 30, None])},
            {"resource": "GAS", "min_run_hours": pick([1, 2]), "initial_mw": pick([0, 0, 70])},
            {"resource": "CC", "initial_mw": pick([0, 50])},
            {"resource": "MILL", "initial_mw": pick([10, None])},
        ],
        commitment_offers=[{"resource": name, "start_up": 1500, "speed_no_load": pick([0, 900])} for name in MIN_LOAD],
        minimums=[{"hour": pick(HOURS), "resource": name, "min_mw": pick([0, 0, 35, 65])} for name in ("DAM", "GAS")],
        energy_limits=[{"limit": "Pond", "resource": "DAM", "max_mwh": pick([200, 400])}],
        start_profiles=[
            {"resource": name, "hours_before": hours, "energy_mwh": 12 / hours}
            for name in MIN_LOAD
            for hours in range(1, pick([2, 3]))
        ],
        ramp_rates=[
            {"resource": name, "up_to_mw": mw, "ramp_up": pick(RATES), "ramp_down": pick(RATES)}
            for name in ("DAM", "GAS", "MILL")
            for mw in (30, 50, 80)
        ],
        loading_points=[
            {"resource": name, "product": pick(RESERVES), "loading_point_mw": 60} for name in ("DAM", "GAS")
        ],
        hourly_outputs=[{"hour": hour, "resource": "DAM", "min_output_mw": pick([0, 15])} for hour in HOURS],
        forbidden_regions=[{"resource": name, "from_mw": 25, "to_mw": pick([35, 50])} for name in ("DAM", "WEIR")],
        start_indications=[{"resource": "DAM", "start_mw": mw} for mw in (10, 55)],
        cascades="cascade,resource,side,lag_hours,mwh_ratio\nRiver,DAM,upstream,1,0.8\nRiver,WEIR,downstream,1,0.8",
        turbines="turbine,capacity_mw,min_load_mw,duct_firing_mw,location\nCT,50,20,,\nST,35,10,10,S",
        pseudo_units=[
            {
                "resource": "CC",
                "combustion_turbine": "CT",
                "steam_turbine": "ST",
                "steam_portion": 1,
                "duct_ten_minute": pick(["yes", "no"]),
            }
        ],
        turbine_limits=[
            {"hour": hour, "turbine": name, "derated_to_mw": pick([None, None, 5, 22, 30])}
            for hour in HOURS
            for name in ("CT", "ST")
        ],
    )
    for row in files["demand"]:
        row["peak_mw"] = row["demand_mw"] + 60 if seed % 3 == 2 else None
    return files


def of(files, file, name):
    return [row for row in files[file] if name in (row.get("resource"), row.get("turbine"))]


def minutes(bands, rate, low, high):
    """The time that it takes to get from one output to another."""
    edges = pairwise([0, *(band["up_to_mw"] for band in bands[:-1]), 1000])
    return sum(
        max(min(high, top) - max(low, bottom), 0) / band[rate] for band, (bottom, top) in zip(bands, edges, strict=True)
    )


def audit_ramps(files, day, name):
    bands, floor = of(files, "ramp_rates", name), MIN_LOAD.get(name, 0)
    widened = {hour: kilowatts / 1000 for _, who, hour, kilowatts in day.adjustments if who == name and hour}
    energy = [of(files, "units", name)[0]["initial_mw"], *day.mw(name)]
    on = [not floor or bool(energy[0]), *(not floor or hour in day.on(name) for hour in HOURS)]
    for hour in HOURS:
        before, now, slack = energy[hour - 1], energy[hour], widened.get(hour, 0) + 2 * KW
        reserve = sum(day.mw(name, product)[hour - 1] for product in RESERVES)
        highest, lowest = (now, now - reserve) if name == "MILL" else (now + reserve, now)
        if before is not None and on[hour - 1] and on[hour]:
            assert minutes(bands, "ramp_up", before, highest - slack) <= 60.05
            assert minutes(bands, "ramp_down", lowest, before - slack) <= 60.05
        elif on[hour] and not on[hour - 1]:
            assert minutes(bands, "ramp_up", floor, highest - slack) <= 30
        elif on[hour - 1] and not on[hour]:
            assert minutes(bands, "ramp_down", floor, before - slack) <= 30


def audit_start_profile(files, day, name, is_dropped):
    on, expected = {0} if of(files, "units", name)[0]["initial_mw"] else set(), {}
    on |= set(day.on(name))
    for start in (hour for hour in day.on(name) if hour - 1 not in on and not is_dropped):
        expected |= {start - row["hours_before"]: row["energy_mwh"] for row in of(files, "start_profiles", name)}
    assert not on & expected.keys()
    for hour, mw in zip(HOURS, day.mw(name), strict=True):
        assert mw >= MIN_LOAD[name] if hour in on else mw == expected.get(hour, 0)


def audit_hydro(files, day, is_dropped):
    energy, (unit,) = day.mw("DAM"), of(files, "units", "DAM")
    assert all(mw == 0 or mw >= row["min_output_mw"] for mw, row in zip(energy, files["hourly_outputs"], strict=True))
    assert not any(
        row["from_mw"] < mw < row["to_mw"] for row in files["forbidden_regions"] for mw in day.mw(row["resource"])
    )
    steps = pairwise(energy if unit["initial_mw"] is None else [unit["initial_mw"], *energy])
    starts = sum(before < row["start_mw"] <= now for before, now in steps for row in files["start_indications"])
    assert is_dropped or starts <= unit["max_starts"]
    reported = {hour: mw for kind, _, hour, mw in day.violations if kind == "cascade"}
    for hour, upstream, downstream in zip(HOURS[1:], energy, day.mw("WEIR")[1:], strict=False):
        assert abs(downstream - 0.8 * upstream) == pytest.approx(reported.get(hour, 0), abs=KW)


def audit_turbines(files, day):
    products = ("ENERGY", *RESERVES)
    for product in products:
        both = map(sum, zip(day.turbine_mw("CT", product), day.turbine_mw("ST", product), strict=True))
        assert list(both) == pytest.approx(day.mw("CC", product))
    overloads = {hour: mw for kind, _, hour, mw in day.violations if kind == "branch"}
    for at, hour in enumerate(HOURS):
        for name, capacity in (("CT", 50), ("ST", 35)):
            held = sum(day.turbine_mw(name, product)[at] for product in products)
            assert held <= (of(files, "turbine_limits", name)[at]["derated_to_mw"] or capacity) + KW
        assert day.turbine_mw("ST")[at] <= float(files["branches"].split(",")[-1]) + overloads.get(hour, 0) + KW
        if files["pseudo_units"][0]["duct_ten_minute"] == "no" and day.mw("CC", "10S")[at]:
            combustion, steam = (day.turbine_mw(name)[at] + day.turbine_mw(name, "10S")[at] for name in ("CT", "ST"))
            assert steam == pytest.approx(combustion / 2, abs=2 * KW)  # as it is below duct firing


def audit(files, day):
    dropped = {name for kind, name, *_ in day.adjustments if kind == "times_dropped"}
    for name in ("DAM", "GAS", "MILL"):
        audit_ramps(files, day, name)
    for name in MIN_LOAD:
        audit_start_profile(files, day, name, name in dropped)
    for row in files["loading_points"]:
        for mw, reserve in zip(day.mw(row["resource"]), day.mw(row["resource"], row["product"]), strict=True):
            assert reserve <= mw * 20 / row["loading_point_mw"] + KW
    for row in files["minimums"]:
        offered = [
            pair["quantity_mw"]
            for pair in of(files, "offers", row["resource"])
            if (pair["hour"], pair["product"]) == (row["hour"], "ENERGY")
        ]
        assert not offered or day.mw(row["resource"])[row["hour"] - 1] >= row["min_mw"]
    audit_hydro(files, day, "DAM" in dropped)
    audit_turbines(files, day)


@pytest.mark.parametrize("seed", range(6))
def test_schedules_keep_every_rule(seed):
    files = random_day(seed)
    audit(files, Cleared(files))


def test_the_order_of_rows_changes_nothing():
    files = random_day(1)
    assert Cleared(shuffled(files, Random(1))).run.fingerprint == Cleared(files).run.fingerprint


@pytest.mark.parametrize("seed", [30, 31])
def test_a_price_is_the_cost_of_the_next_mw(seed):
    files = random_day(seed)
    day, at = Cleared(files), seed % len(HOURS)
    files["demand"][at]["demand_mw"] = round(files["demand"][at]["demand_mw"] + 0.05, 2)
    assert min(max((Cleared(files).cost - day.cost) / 0.05, -100), 2000) == pytest.approx(day.prices()[at], abs=0.25)


@pytest.mark.parametrize("seed", [40, 41])
def test_reference_runs_keep_every_rule_and_cost_no_more(seed):
    files = random_day(seed)
    day = Cleared(files)
    curves = curves_of(day.engine.day.table(layout.OFFERS), layout.OFFERS)
    restored = [
        curve._replace(steps=[*curve.steps, Step(curve.steps[-1].to_kw, 100_000, curve.steps[-1].cents)])
        for curve in curves
        if curve.key["resource"] in ("DAM", "GAS") and curve.key["product"] == "ENERGY"
    ]
    as_offered, cost = day.run, day.cost
    day.run = day.engine.run(Scenario("DAM", restored, as_offered, wants_held_prices=True))
    audit(files, day)
    assert day.cost <= cost
    assert bool(len(day.run.held_prices)) == (day.run.commitments != as_offered.commitments)


@pytest.mark.parametrize("seed", [0, 1, 3, 4])
def test_restoring_mw_that_nobody_wants_moves_no_price_however_wide_the_gap(seed):
    day = Cleared(random_day(seed), **{"day.toml": EXACTLY.replace("gap = 0", "gap = 0.2")})
    curves = curves_of(day.engine.day.table(layout.OFFERS), layout.OFFERS)
    restored = [
        curve._replace(steps=[*curve.steps, Step(1_000_000, 1_005_000, 190_000)])
        for curve in curves
        if curve.key["resource"] == "BACKUP"
    ]
    assert day.engine.run(Scenario("DAM", restored, day.run)).prices == day.run.prices
