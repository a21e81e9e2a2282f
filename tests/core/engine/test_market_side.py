"""Hand-worked days for virtual trades, demand response, wheels, penalty curves, ties, zones and islands."""

import random

import pytest

from mpm_core.assessment import assess
from mpm_core.dayfolder import BadInput, read_files, write_files
from mpm_core.dayfolder.tables.curves import Curve, Step
from mpm_core.engines.engine import Scenario
from mpm_core.mitigation import mitigate
from mpm_core.simulation import as_offered_prices, engines_for
from tests.core.engine.markets import Cleared, folder, resource
from tests.core.folders import day_of, encoded, shuffled

# $20 energy at NORTH reaches SOUTH over a 60 MW line. SOUTH's own costs $100.
TWO_BUSES = {
    "resources": [resource("BASE", "NORTH"), resource("PEAKER", "SOUTH")],
    "offers": "DAM,1,BASE,ENERGY,20,200 DAM,1,PEAKER,ENERGY,100,200",
    "branches": "LINE,NORTH,SOUTH,0.1,60",
    "demand": "1,NORTH,30, 1,SOUTH,90,",
}
ZONE = "1,CITY,NORTH,1 1,CITY,SOUTH,3"
# BASE has 100 MW at $20. GAS is committed: $30, at least 50 MW, and $1,000 a start.
ONE_BUS = {
    "resources": [
        resource("BASE"),
        resource("GAS", kind="non_quick_start", min_load=50),
        resource("MILL", kind="load"),
    ],
    "offers": "DAM,1,BASE,ENERGY,20,100 DAM,1,GAS,ENERGY,30,200",
    "units": "GAS,,,",
    "commitment_offers": "GAS,1000",
}
INTERTIES = {"intertie_zones": "EAST,EAST-TIE,no WEST,WEST-TIE,no", "interties": "EAST,HUB,100,100 WEST,HUB,100,100"}
WHEEL = ",,Oak,IN,import,W1 ,,Oak,OUT,export,W1"


def legs(offer, bid, market="DAM"):
    return f"{market},1,Oak,IN,WEST,import,ENERGY,{offer} {market},1,Oak,OUT,EAST,export,ENERGY,{bid} "


def with_offers(day, more):
    return day | {"offers": f"{day['offers']} {more}"}


def test_a_zone_is_priced_by_its_weights_or_by_demand():
    # NORTH is $20 and SOUTH $100. By demand: (30 x 20 + 90 x 100) / 120 = 80. Evenly: 60.
    zones = ",ONTARIO,NORTH, ,ONTARIO,SOUTH, 1,EVEN,NORTH,2 1,EVEN,SOUTH,2 2,LATER,NORTH,1"
    day = with_offers(TWO_BUSES, TWO_BUSES["offers"].replace("DAM", "RTM"))
    cleared = Cleared(folder(**day, pricing_zones=zones))
    assert cleared.prices() == cleared.prices(market="RTM") == {"NORTH": 20, "SOUTH": 100, "ONTARIO": 80, "EVEN": 60}
    assert cleared.prices(column="congestion") == {"NORTH": 0, "SOUTH": 80, "ONTARIO": 60, "EVEN": 40}


def test_a_virtual_offer_is_spread_by_weight_and_sets_its_zones_price():
    # Three quarters of a virtual MW land at SOUTH, so 40 MW at $50 replace PEAKER's 30. The zone is then $50:
    # 20 / 4 + 3 x SOUTH / 4 = 50 gives SOUTH $60. BASE makes the other 80 MW. Elm's $45 bid is too low.
    virtuals = "1,Oak,CITY,offer,50,100 1,Elm,CITY,bid,45,10"
    files = folder(**TWO_BUSES, pricing_zones=ZONE, virtual_offers=virtuals)
    cleared = Cleared(files)
    assert (cleared.virtuals(), cleared.schedules()) == ({"Oak": 40}, {"BASE": 80})
    assert cleared.prices() == {"NORTH": 20, "SOUTH": 60, "CITY": 50}
    assert cleared.cost == 40 * 50 + 80 * 20
    # With no operating data, `mpm simulate` still counts them.
    assert as_offered_prices(day_of(files))["lmp_cents"].to_pylist() == [2000, 6000, 5000]


def test_the_reliability_pass_commits_what_a_virtual_offer_displaced():
    # Pass 1 meets 150 MW with BASE and 50 virtual MW at $10. Pass 2 has none, so starts GAS. Pass 3 runs it at 50.
    virtual = {"pricing_zones": ",CITY,HUB,1", "virtual_offers": "1,Oak,CITY,offer,10,60"}
    assert Cleared(folder(**ONE_BUS, **virtual, demand="1,HUB,150,")).commitments() == {}
    cleared = Cleared(folder(**ONE_BUS, **virtual, demand="1,HUB,150,150"))
    assert cleared.commitments() == {("GAS", 1): 2}
    assert (cleared.virtuals(), cleared.schedules()) == ({"Oak": 60}, {"BASE": 40, "GAS": 50})


@pytest.mark.parametrize(
    ("kind", "peak", "commitments"),
    [
        # MILL's 40 MW are worth $4 to pass 2 as a dispatchable load's, and 40 x 500 as hourly demand response.
        # Only the second pays for GAS's 1,000 + 50 x 30.
        ("", 100, {}),
        ("MILL,hourly", 100, {("GAS", 1): 2}),
        # A price-responsive load is within the peak, and is not added to it.
        ("MILL,price_responsive", 100, {}),
        ("MILL,price_responsive", 101, {("GAS", 1): 2}),
    ],
)
def test_demand_response_in_the_reliability_pass(kind, peak, commitments):
    day = with_offers(ONE_BUS, "DAM,1,MILL,ENERGY,500,40")
    cleared = Cleared(folder(**day, demand=f"1,HUB,50,{peak}", demand_response=kind))
    assert (cleared.commitments(), cleared.schedules()["MILL"]) == (commitments, 40)


@pytest.mark.parametrize(("column", "commitments"), [("min_mwh", {}), ("max_mwh", {("GAS", 1): 2})])
def test_only_a_maximum_makes_energy_keep_its_price_in_the_reliability_pass(column, commitments):
    # The peak needs 50 MW more than BASE has. PEAKER's count for $5, or for $5,000 against GAS's 1,000 + 50 x 30.
    offers = "DAM,1,BASE,ENERGY,20,100 DAM,1,GAS,ENERGY,30,200 DAM,1,PEAKER,ENERGY,100,200"
    resources = [*ONE_BUS["resources"], resource("PEAKER")]
    files = folder(**ONE_BUS | {"resources": resources, "offers": offers}, demand="1,HUB,60,150")
    assert Cleared(files | {"energy_limits": f"limit,resource,{column}\nPOND,PEAKER,55"}).commitments() == commitments


def test_what_a_price_responsive_load_bids_at_the_cap_is_firm():
    # BASE has 10 MW to spare. MILL's 30 MW at $2,000 stay, though they leave 20 MW short; its 10 MW at $500 do not.
    day = ONE_BUS | {"offers": "DAM,1,BASE,ENERGY,20,100 DAM,1,MILL,ENERGY,2000,30 DAM,1,MILL,ENERGY,500,40"}
    assert Cleared(folder(**day, demand="1,HUB,90,")).schedules()["MILL"] == 10
    cleared = Cleared(folder(**day, demand="1,HUB,90,", demand_response="MILL,price_responsive"))
    assert (cleared.schedules()["MILL"], cleared.limits()["shortage"][1]) == (30, 20)


def test_an_hour_without_a_peak_keeps_its_price_responsive_load():
    # Hour 2's peak needs 80 MWh from BASE, which has 150 for the day. Hour 1 takes 40 and MILL's 40,
    # which leaves 70, so GAS is started. Without MILL there would seem to be enough.
    day = ONE_BUS | {"offers": "DAM,1,BASE,ENERGY,20,100 DAM,1,MILL,ENERGY,500,40"}
    day = with_offers(day, "DAM,2,BASE,ENERGY,20,100 DAM,2,GAS,ENERGY,30,200")
    day |= {"demand": "1,HUB,40, 2,HUB,60,80", "energy_limits": "WATER,BASE,150"}
    assert Cleared(folder(**day, demand_response="MILL,price_responsive")).commitments() == {("GAS", 2): 2}


@pytest.mark.parametrize("market", ["DAM", "RTM"])
def test_a_wheel_flows_on_the_spread_between_its_legs(market):
    # At $20 the $35 import would not flow. Linked to a $50 export it does, up to the smaller leg's 30 MW.
    day = ONE_BUS | INTERTIES | {"offers": f"{market},1,BASE,ENERGY,20,100", "demand": "1,HUB,50,"}
    day["intertie_offers"] = legs("35,30", "50,40", market)
    assert Cleared(folder(**day)).schedules(market=market) == {"BASE": 90, "OUT": 40}
    cleared = Cleared(folder(**day, wheels=WHEEL))
    assert cleared.schedules(market=market) == {"BASE": 50, "IN": 30, "OUT": 30}
    assert cleared.prices(market=market)["HUB"] == 20


def test_the_later_passes_do_not_hold_a_wheel():
    # The wheel crosses the 60 MW line, beside SOUTH's 20 MW. At the peak SOUTH needs all 60, so pass 2 drops it.
    # Pass 3 gives it its 40 MW again, which a hold on the export would forbid.
    day = TWO_BUSES | INTERTIES | {"interties": "EAST,SOUTH,100,100 WEST,NORTH,100,100", "demand": "1,SOUTH,20,60"}
    day |= {"offers": "DAM,1,BASE,ENERGY,20,200", "intertie_offers": legs("35,50", "50,50")}
    cleared = Cleared(folder(**day, wheels=WHEEL))
    assert cleared.schedules() == {"BASE": 20, "IN": 40, "OUT": 40}
    assert cleared.prices()["SOUTH"] == 20 + (50 - 35)


def test_a_stepped_penalty_is_paid_until_relief_is_cheaper():
    # Relieving LINE costs 100 - 20 = $80. Its first 10 MW of overload cost $30 and the next 5 $60, so it carries 75.
    curve = "branch,LINE,,,10,30 branch,LINE,,,15,60 branch,LINE,,,,900 branch,,,,,1"
    cleared = Cleared(folder(**TWO_BUSES, penalty_curves=curve))
    assert (cleared.schedules(), cleared.limits()) == ({"BASE": 105, "PEAKER": 15}, {"LINE": (80, 15)})
    assert cleared.cost == 105 * 20 + 15 * 100 + 10 * 30 + 5 * 60


def test_the_pricing_curve_sets_prices_and_leaves_the_schedule():
    # Scheduling keeps LINE to 60 MW at the flat $5,000. Pricing overloads it by 30, into the $45 step: 20 + 45.
    cleared = Cleared(folder(**TWO_BUSES, penalty_curves="branch,,1,pricing,10,30 branch,,1,pricing,20,45"))
    assert (cleared.schedules(), cleared.limits()) == ({"BASE": 90, "PEAKER": 30}, {"LINE": (45, 0)})
    assert (cleared.prices()["SOUTH"], cleared.cost) == (65, 90 * 20 + 30 * 100)


@pytest.mark.parametrize(
    ("violation", "tables", "location", "price"),
    [
        # Each is 20 MW, past the first step of 5 MW at $40, so the next MW costs $70 in penalty.
        ("shortage,", {"demand": "1,HUB,120,"}, "HUB", 70),
        ("surplus,", {"demand": "1,HUB,-20,"}, "HUB", -70),
        ("energy_max,WATER", {"energy_limits": "WATER,BASE,30"}, "HUB", 20 + 70),
        ("reserve_min,System 10S", {"reserve": "10S,70"}, "HUB", 20 + 70 - 1),
        (
            "contingency,A",
            {"branches": "A,HUB,X,1,30 B,HUB,X,1,", "contingencies": "C,B", "demand": "1,X,50,"},
            "X",
            90,
        ),
        (
            "interchange_rise,",
            {"interchange": "10,10", "intertie_offers": "DAM,1,Oak,IN,WEST,import,ENERGY,5,90", "demand": "1,HUB,130,"},
            "HUB",
            5 + 70,
        ),
    ],
)
def test_each_kind_of_violation_follows_its_curve(violation, tables, location, price):
    day = ONE_BUS | INTERTIES | {"offers": "DAM,1,BASE,ENERGY,20,100 DAM,1,BASE,10S,1,100", "demand": "1,HUB,50,"}
    curve = [f"{violation},,,5,40", f"{violation},,,,70"]
    assert (
        Cleared(folder("initial_net_import_mw = 0", **day | tables, penalty_curves=curve)).prices()[location] == price
    )


TIED = {
    "resources": [resource("A", "NORTH"), resource("B", "SOUTH"), resource("C", "SOUTH")],
    "offers": "DAM,1,A,ENERGY,20,300 DAM,1,B,ENERGY,20,100 DAM,1,C,ENERGY,20,50 DAM,1,C,ENERGY,21,90",
    "demand": "1,SOUTH,180,",
}


@pytest.mark.parametrize("market", ["DAM", "RTM"])
@pytest.mark.parametrize(
    ("limit", "schedules"),
    [
        ("", {"A": 120, "B": 40, "C": 20}),  # 180 of the 450 MW at $20: 40% each
        (60, {"A": 60, "B": 80, "C": 40}),  # the line holds A to 60, so B and C give 120 of their 150
    ],
)
def test_equal_offers_share_pro_rata(market, limit, schedules):
    day = TIED | {"offers": TIED["offers"].replace("DAM", market), "branches": f"LINE,NORTH,SOUTH,0.1,{limit}"}
    assert Cleared(folder("tie_breaking = true", **day)).schedules(market=market) == schedules


def test_equal_imports_share_pro_rata_although_they_are_held():
    # 60 of the 120 MW at $10 flow in every pass: half of each.
    imports = "DAM,1,Oak,IN,WEST,import,ENERGY,10,80 DAM,1,Elm,IN2,WEST,import,ENERGY,10,40"
    files = folder("tie_breaking = true", **ONE_BUS, **INTERTIES, intertie_offers=imports, demand="1,HUB,60,60")
    assert Cleared(files).schedules() == {"IN": 40, "IN2": 20}


# FAR and FARTHER are joined only to each other, and LONE to nothing.
SPLIT = TWO_BUSES | {
    "resources": [*TWO_BUSES["resources"], resource("WIND", "FAR", "non_quick_start")],
    "offers": f"{TWO_BUSES['offers']} DAM,1,WIND,ENERGY,0,200",
    "branches": "LINE,NORTH,SOUTH,0.1,60 SPUR,SOUTH,TOWN,0.1, REMOTE,FAR,FARTHER,0.1,5",
    "demand": f"{TWO_BUSES['demand']} 1,FARTHER,40,",
    "units": "WIND,1,1,150",
    "substitute_buses": "LONE,FAR,1 LONE,SOUTH,2 LONE,NORTH,3 FARTHER,NORTH, FARTHER,TOWN,",
}


@pytest.mark.parametrize("market", ["DAM", "RTM"])
def test_only_the_largest_island_is_cleared(market):
    # FAR was the reference, being first by name, so NORTH takes its place and gives FAR its price. LONE's first choice
    # is cut off too, so it takes SOUTH's. FARTHER takes the mean of $20 and $100, and has no weight in ONTARIO.
    day = SPLIT | INTERTIES | {"interties": "WEST,LONE,100,100", "offers": SPLIT["offers"].replace("DAM", market)}
    day["intertie_offers"] = f"{market},1,Oak,IN,WEST,import,ENERGY,1,50"
    cleared = Cleared(folder("allow_islands = true", **day, pricing_zones=",ONTARIO,SOUTH, ,ONTARIO,FARTHER,"))
    assert cleared.schedules(market=market) == {"BASE": 90, "PEAKER": 30}
    expected = {"NORTH": 20, "FAR": 20, "FARTHER": 60} | dict.fromkeys(
        ["SOUTH", "TOWN", "LONE", "WEST-TIE", "ONTARIO"], 100
    )
    assert cleared.prices(market=market) == expected
    assert cleared.prices(market=market, column="congestion")["FARTHER"] == 40
    reported = [(row["kind"], row["name"]) for row in cleared.rows("simulated_adjustments", market=market)]
    assert reported == [*(("bus_cut_off", bus) for bus in ("FAR", "FARTHER", "LONE")), ("reference_moved", "NORTH")]


def busy_day(rng, *options):
    """Three hours with every part, and few enough prices that offers tie."""
    hours, buses = (1, 2, 3), ("HUB", "NORTH", "SOUTH")
    kinds = {"A": "quick_start", "B": "quick_start", "C": "quick_start", "GAS": "non_quick_start"}
    kinds |= {"MILL": "load", "SHOP": "load"}

    def pair():
        return f"{rng.choice([20, 20, 30, 45])},{rng.randrange(20, 90)}"

    return folder(
        "allow_islands = true",
        *options,
        resources=[resource(name, rng.choice(buses), kind, 10 * (name == "GAS")) for name, kind in kinds.items()],
        offers=[f"DAM,{hour},{name},ENERGY,{pair()}" for hour in hours for name in kinds]
        + [f"DAM,{hour},{name},10S,1,40" for hour in hours for name in "AB"],
        units="GAS,1,1,0 A,0.3,0.3,30",
        commitment_offers="GAS,333",
        energy_limits="WATER,B,90",
        reserve="10S,15",
        branches="X,HUB,NORTH,1,31 Y,HUB,SOUTH,1,43 Z,NORTH,SOUTH,1,27",
        demand=[f"{hour},{bus},{rng.randrange(10, 50)},{rng.randrange(50, 70)}" for hour in hours for bus in buses],
        pricing_zones=[f",CITY,{bus}," for bus in buses],
        virtual_offers=[f"{hour},{side},CITY,{side},{pair()}" for hour in hours for side in ("bid", "offer")],
        demand_response="MILL,hourly SHOP,price_responsive",
        intertie_zones=INTERTIES["intertie_zones"],
        interties="EAST,SOUTH,60,60 WEST,NORTH,60,60",
        intertie_offers=legs(pair(), pair())
        + " ".join(
            f"DAM,{hour},{name},{name},WEST,import,ENERGY,{pair()}" for hour in hours for name in ("Elm", "Fir")
        ),
        wheels=WHEEL,
        penalty_curves="branch,,,,3,11 branch,,,,,700 reserve_min,,,pricing,5,4 reserve_min,,,pricing,,90",
        substitute_buses="LONE,SOUTH,",
    )


@pytest.mark.parametrize("seed", range(4))
def test_ties_change_no_price_and_row_order_changes_nothing(seed):
    plain, files = Cleared(busy_day(random.Random(seed))), busy_day(random.Random(seed), "tie_breaking = true")
    shared = Cleared(files)
    assert (shared.cost, shared.written["prices.csv"]) == (plain.cost, plain.written["prices.csv"])
    assert Cleared(shuffled(files, random.Random(seed))).written == shared.written


def test_a_cleared_day_reads_back_and_is_assessed():
    files = busy_day(random.Random(1), "tie_breaking = true")
    day = read_files(encoded(files | Cleared(files).written))
    assert "virtual_schedules" in day.tables
    assert read_files(write_files(day).items()).tables == day.tables
    assert assess(day).as_json()["dispatch_day"] == mitigate(day).as_json()["dispatch_day"] == "2026-06-30"


TRADING = ONE_BUS | INTERTIES | {"demand": "1,HUB,50,", "intertie_offers": legs("35,30", "50,40")}
CITY = {"pricing_zones": ",CITY,HUB,1"}


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"virtual_offers": "1,Oak,CITY,bid,9,9"}, "'CITY' is not in network/pricing_zones.csv"),
        (CITY | {"virtual_offers": "1,Oak,CITY,offer,9,9 1,Oak,CITY,offer,8,10"}, "cannot fall"),
        ({"pricing_zones": "2,CITY,HUB,1", "virtual_offers": "1,Oak,CITY,bid,9,9"}, "no bus for 'CITY' in DAM hour 1"),
        ({"pricing_zones": ",CITY,HUB,0"}, "'CITY' has no price in DAM hour 1"),
        ({"pricing_zones": "1,CITY,HUB,1 2,CITY,HUB,"}, "blank for others"),
        ({"pricing_zones": ",CITY,HUBB,1"}, "'HUBB' is not a bus"),
        ({"pricing_zones": ",EAST-TIE,HUB,1"}, "needs its own name"),
        ({"demand_response": "BASE,hourly"}, "'BASE' is not a load"),
        ({"demand_response": "MIL,hourly"}, "'MIL' is not in resources.csv"),
        ({"demand_response": "MILL,hourly", "offers": "DAM,1,MILL,10S,1,5"}, "'MILL' offers 10S in DAM hour 1"),
        ({"demand_response": "MILL,price_responsive", "units": "MILL,1,,"}, "has a ramp"),
        ({"demand_response": "MILL,price_responsive", "ramp_rates": "MILL,50,1,1"}, "ramp in network/ramp_rates.csv"),
        ({"wheels": ",,Oak,IN,import,W1"}, "'W1' of 'Oak' in DAM hour 1 has an import on 'IN', but"),
        ({"wheels": WHEEL.replace("OUT", "AWAY")}, "DAM hour 1 has no export on 'AWAY'"),
        ({"wheels": WHEEL, "intertie_offers": legs("1,1", "1,1").replace("EAST", "WEST")}, "same zone, 'WEST'"),
        ({"wheels": WHEEL, "intertie_offers": legs("1,1", "1,1") + "DAM,1,Oak,IN,WEST,import,30R,1,1"}, "reserve"),
        ({"penalty_curves": "shortage,,3,,5,90 shortage,,3,,,80"}, "shortage violation in hour 3 cannot get cheaper"),
        ({"penalty_curves": "surplus,,,,,0"}, "would cost nothing"),
        ({"penalty_curves": "surplus,,,,0,5"}, "without end"),
        ({"penalty_curves": "branch,LINE,,,,9"}, "'LINE' is not in network/branches.csv"),
        ({"penalty_curves": "reserve_min,10S,,,,9"}, "written as 'System 10S'"),
        ({"penalty_curves": "shortage,HUB,,,,9"}, "whole system"),
        ({"penalty_curves": "energy_max,,3,,,9"}, "once for the day"),
        ({"branches": "L,HUB,X,1, M,Y,Z,1,"}, "set allow_islands = true"),
        ({"branches": "L,HUB,X,1,", "substitute_buses": "ALONE,HUB,"}, "'ALONE' has no branch"),
        ({"substitute_buses": "HUB,NOWHERE,"}, "'NOWHERE' is not a bus"),
    ],
)
def test_contradictory_data_is_refused(tables, words):
    with pytest.raises(BadInput) as raised:
        Cleared(folder(**TRADING | tables))
    (problem,) = raised.value.problems
    assert words in str(problem)


def test_a_virtual_bid_counts_in_the_direction_of_a_flow():
    # SOUTH makes 20 MW more than its real demand. Only the 80 virtual MW there make LINE full from NORTH.
    day = TWO_BUSES | {"demand": "1,SOUTH,10,", "offers": "DAM,1,BASE,ENERGY,20,200 DAM,1,PEAKER,ENERGY,5,30"}
    files = folder(**day, pricing_zones=",CITY,SOUTH,1", virtual_offers="1,Oak,CITY,bid,70,200")
    cleared = Cleared(
        files | {"areas": "area,kind,resource\nPOCKET,NCA,PEAKER", "area_limits": "area,limit\nPOCKET,LINE"}
    )
    assert cleared.virtuals() == {"Oak": 80}
    assert [row["area"] for row in cleared.rows("conditions", condition="binding")] == ["POCKET"]


def test_a_reference_run_has_the_virtual_trades_too():
    # SOUTH needs 30 MW. With 15 from PEAKER at $40, 20 virtual MW give the rest; with 50, PEAKER sets the price.
    day = day_of(folder(**TWO_BUSES, pricing_zones=ZONE, virtual_offers="1,Oak,CITY,offer,50,100"))
    engine = engines_for(day)["DAM"]
    offered = engine.run(Scenario("DAM"))
    key = {"market": "DAM", "hour": 1, "resource": "PEAKER", "product": "ENERGY"}
    for kilowatts, south, virtual_kw in ((15_000, 6000, [20_000]), (50_000, 4000, [])):
        run = engine.run(Scenario("DAM", [Curve(key, [Step(0, kilowatts, 4000)], 4000)], start=offered))
        assert run.prices["lmp_cents"].to_pylist()[1] == south
        assert run.virtual_schedules["scheduled_kw"].to_pylist() == virtual_kw
