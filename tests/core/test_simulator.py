"""Corners of the market model, worked by hand."""

from decimal import Decimal

import highspy
import pytest

from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.simulation import SimulationError, Simulator, as_offered_prices
from tests.core.folders import day_of, example, replaced, rows_of

STEP, TIE = example("simulator/one-bus-step"), example("simulator/congested-intertie")
SHORTAGE = example("simulator/shortage-and-surplus")


def prices(files, location, product="ENERGY", **changed):
    rows = rows_of(write_csv(layout.PRICES, as_offered_prices(day_of(files, **changed))))
    wanted = (row for row in rows if (row["location"], row["product"]) == (location, product))
    return [Decimal(row["lmp"]) for row in wanted]


def test_demand_that_names_the_hour_outranks_the_interval_and_that_the_market():
    offers = [
        {"market": market, "hour": hour, "resource": "GAS", "product": "ENERGY", "price": mw, "quantity_mw": mw}
        for market, hour in [("DAM", 1), ("RTM", 1), ("RTM", 2)]
        for mw in (10, 20, 30, 40)
    ]
    demand = "market,hour,interval,location,demand_mw\n,,,HUB,5\nRTM,,,HUB,15\n,,12,HUB,25\n,2,,HUB,35"
    found = prices({"resources": TIE["resources"]}, "HUB", offers=offers, demand=demand)
    assert found == [10, *[20] * 11, 30, *[40] * 12]


def test_locations_at_one_bus_add_up():
    files = {**TIE, "demand": "location,demand_mw\nWEST,400\nEAST,200", "intertie_offers": None}
    assert prices(files, "WEST", locations="location,bus\nWEST,HUB\nEAST,HUB") == [2000] * 3


@pytest.mark.parametrize(
    ("limits", "energy", "reserve"),
    [("0,0", [60, 60, 60], 45), ("100,0", [25, 120, 19], 4), ("0,50", [15, 90, 15], 0), ("500,500", [60, 90, 60], 45)],
)
def test_intertie_limits(limits, energy, reserve):
    files = replaced(TIE, "interties", "100,50", limits)
    assert (prices(files, "EAST.TIE"), prices(files, "EAST.TIE", "30R")) == (energy, [reserve])


def test_an_idle_zone_that_cannot_export_is_at_the_border_price():
    offers = "\n".join(TIE["intertie_offers"].splitlines()[:2]).replace(",15,", ",300,")
    assert prices(replaced(TIE, "interties", "100,50", "100,0"), "EAST.TIE", intertie_offers=offers) == [60] * 3


def test_an_hourly_limit_replaces_the_branch_limit():
    assert prices(SHORTAGE, "MINE", branch_limits="hour,branch,limit_mw\n4,LINE,0")[3] == 10
    assert prices(SHORTAGE, "CITY", branch_limits="hour,branch,limit_mw\n4,LINE,500")[3] == Decimal("10.53")


def test_violation_prices_can_be_set():
    toml = "dispatch_day = 2026-06-30\n[simulator]\nimbalance_price = 900\noverload_price = 85"
    assert prices({**SHORTAGE, "day.toml": toml}, "CITY")[:2] == [100, 900]


def test_violations_are_reported():
    simulator = Simulator(day_of(SHORTAGE))
    found = [
        [
            (one["name"], one["violation_kw"])
            for one in simulator.clear("DAM", hour)[None].constraints
            if one["violation_kw"]
        ]
        for hour in (1, 3, 4)
    ]
    assert found == [[("LINE", 45_263)], [("surplus", 50_000)], [("System 10S", 50_000)]]


def test_reactances_that_cancel_are_an_error():
    with pytest.raises(SimulationError, match=r"network/branches\.csv: gives no flows"):
        prices(SHORTAGE, "CITY", branches=SHORTAGE["branches"] + "OTHER,MINE,CITY,-0.1,60")


def test_a_zone_needs_a_row_in_each_hour_with_offers():
    with pytest.raises(SimulationError, match="has no row for 'East' in DAM hour 2"):
        prices(replaced(TIE, "interties", ",,East", ",1,East"), "HUB")


def test_a_day_put_together_in_code_is_checked_too():
    day = day_of(SHORTAGE)
    with pytest.raises(SimulationError, match="has no bus for 'CITI'; did you mean 'CITY'"):
        Simulator(day.overlaid(layout.DEMAND, [{"location": "CITI", "demand_kw": 1}]))
    island = {"branch": "FAR", "from_bus": "X", "to_bus": "Y", "reactance": 0.3}
    with pytest.raises(SimulationError, match="cut off"):
        Simulator(day.overlaid(layout.BRANCHES, [island]))


def test_a_solver_failure_names_the_period_and_gives_no_price(monkeypatch):
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kIterationLimit)
    with pytest.raises(SimulationError, match=r"DAM hour 1 could not be cleared: .*Iteration limit"):
        as_offered_prices(day_of(STEP))
