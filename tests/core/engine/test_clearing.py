"""`mpm clear`: the worked examples, the passes, mitigation in the first of them, and what it writes."""

import json
from decimal import Decimal

import pytest

from mpm_core.clearing import clear
from mpm_core.dayfolder import BadInput, read_day, read_files
from mpm_core.mitigation import mitigate
from mpm_core.simulation.dayahead import branching
from mpm_core.simulation.solver import WholeProgramme
from tests.core.engine import markets
from tests.core.folders import day_of, encoded, example, replaced, rows_of
from tests.core.test_commands import mpm, saved
from tests.core.test_examples import folder_of, having, outside


def cleared(files, **changed):
    written = clear(day_of(files, **changed)).files()
    return {
        name.partition(".")[0]: json.loads(data) if "json" in name else rows_of(data) for name, data in written.items()
    }


def energy_prices(rows):
    return {row["location"]: row["lmp"] for row in rows if row["product"] == "ENERGY"}


def resources(**locations):
    return [
        {"resource": name, "participant": name, "control_entity": name, "kind": "quick_start"}
        | {"capacity_mw": 500, "pricing_location": location}
        for name, location in locations.items()
    ]


def offers(**pairs):
    return [
        {"market": "DAM", "hour": 18, "resource": name, "product": "ENERGY", "price": price, "quantity_mw": mw}
        for name, (price, mw) in pairs.items()
    ]


# A 100 MW line feeds SOUTH's 150 MW, so LOCAL sets its price, at five times its level.
POCKET = {
    "resources": resources(FAR="NORTH", LOCAL="SOUTH"),
    "offers": offers(FAR=(20, 500), LOCAL=(300, 100)),
    "reference_levels": "resource,product,price,quantity_mw\nFAR,ENERGY,20,500\nLOCAL,ENERGY,60,100",
    "demand": "market,hour,location,demand_mw\nDAM,18,SOUTH,150",
    "branches": "branch,from_bus,to_bus,reactance,limit_mw\nLINE,NORTH,SOUTH,0.1,100",
    "units": "resource\nLOCAL",
}


@pytest.mark.parametrize("name", [*having("expected_clearing.json"), *outside("engine/rts-gmlc")])
def test_the_cost_and_the_commitments_of_each_example(name):
    folder = folder_of(name)
    expected, result = json.loads((folder / "expected_clearing.json").read_text()), clear(read_day(folder))
    cost, gap = Decimal(result.summary["cost"]), Decimal(expected.get("gap", 0))
    best = Decimal(expected.get("cost") or expected["best_known_cost"])
    assert Decimal(expected.get("lower_bound", best)) <= cost <= best + gap * abs(cost)
    assert result.summary["gap"] <= gap
    run = result.runs["DAM"]
    hours = sorted(set(run.prices["hour"].to_pylist()))
    passes = {(row["resource"], row["hour"]): row["pass"] for row in run.commitments.to_pylist()}
    for resource, digits in expected.get("commitments", {}).items():
        assert "".join(str(passes.get((resource, hour), 0)) for hour in hours) == digits
    widened = {row["name"] for row in result.adjustments if row["kind"] == "ramp_widened"}
    assert widened == set(expected.get("ramps_widened", ()))


def test_a_planted_offer_is_mitigated_and_the_price_falls():
    out = cleared(POCKET)
    assert energy_prices(out["as_offered_prices"]) == {"NORTH": "20.00", "SOUTH": "300.00"}
    assert energy_prices(out["prices"]) == {"NORTH": "20.00", "SOUTH": "60.00"}
    assert [(row["resource"], row["price"]) for row in out["mitigated_offers"]] == [("LOCAL", "60.00")]
    assert [(test["condition"], test["mitigated"]) for test in out["mitigation"]["tests"]] == [("BCA", True)]
    assert out["summary"]["cost"] == "5000.00"  # 100 x 20 + 50 x 60


def test_an_offer_that_fails_conduct_but_not_impact_stands():
    files = POCKET | {"resources": resources(FAR="NORTH", LOCAL="SOUTH", RIVAL="SOUTH")}
    out = cleared(files, offers=offers(FAR=(20, 500), LOCAL=(300, 100), RIVAL=(100, 100)))
    assert (out["mitigated_offers"], energy_prices(out["prices"])["SOUTH"]) == ([], "100.00")
    assert [(row["as_offered"], row["reference"]) for row in out["mitigation_prices"]] == [("100.00", "60.00")]


def test_a_mitigated_start_is_made_and_the_second_pass_follows():
    files = example("engine/withholding-forces-a-start")
    files = replaced(files, "commitment_offers", "GAS,500", "GAS,90000")
    files = replaced(files, "demand", "295,", "270,275")
    levels = "resource,product,price,quantity_mw\nGAS,ENERGY,60,100"
    out = cleared(files, reference_levels=levels, commitment_levels="resource,start_up,speed_no_load\nGAS,500,0")
    assert (out["as_offered_prices"][0]["lmp"], out["prices"][0]["lmp"]) == ("180.00", "60.00")
    assert [row["start_up"] for row in out["mitigated_commitment_offers"]] == ["500.00"]
    assert out["commitments"] == [{"hour": "18", "resource": "GAS", "pass": "1"}]


def trading_hour(trade, **tables):
    """GEN gives 20 MW of reserve at $1, which leaves it 80 MW of energy at $20."""
    files = markets.folder(
        resources=[markets.resource("GEN")],
        offers="DAM,1,GEN,ENERGY,20,100 DAM,1,GEN,10S,1,50",
        reserve="10S,20",
        intertie_zones="East,EAST.TIE,no",
        interties="East,HUB,500,500",
        intertie_offers=f"DAM,1,Cedar,TIE,East,{trade},ENERGY,50,100",
        **tables,
    )
    return markets.Cleared(files)


@pytest.mark.parametrize(("trade", "demand"), [("import", 120), ("export", 40)])
def test_a_marginal_trade_that_the_third_pass_holds_still_sets_the_price(trade, demand):
    out = trading_hour(trade, units="GEN,,,", demand=f"1,HUB,{demand},{demand}")
    assert out.schedules() == {"GEN": 80, "TIE": 40}
    assert (out.prices()["HUB"], out.prices(product="10S")["HUB"]) == (50, 31)  # 1 + 50 - 20


def test_an_import_that_only_the_peak_needed_is_held_and_sets_no_price():
    out = trading_hour("import", units="GEN,,,", demand="1,HUB,70,110")
    assert (out.schedules(), out.prices()["HUB"], out.cost) == ({"GEN": 40, "TIE": 30}, 20, 2320)


def test_a_day_with_none_of_the_engines_files_has_no_second_pass():
    assert trading_hour("import", demand="1,HUB,70,110").schedules() == {"GEN": 70}


@pytest.mark.parametrize(("inbound", "conditions"), [("positive", ["NCA:South"]), ("negative", ["BCA"])])
def test_an_area_is_constrained_only_by_a_flow_into_it(inbound, conditions):
    limits = f"area,limit,inbound\nSouth,LINE,{inbound}"
    out = cleared(POCKET, areas="area,kind,resource\nSouth,NCA,LOCAL", area_limits=limits)
    assert [test["condition"] for test in out["mitigation"]["tests"]] == conditions


@pytest.mark.parametrize("reference", ["NORTH", "SOUTH"])
@pytest.mark.parametrize(("ends", "inbound"), [("NORTH,SOUTH", "positive"), ("SOUTH,NORTH", "negative")])
def test_a_limit_of_0_mw_binds_towards_the_dearer_side(ends, inbound, reference):
    out = cleared(
        POCKET | {"day.toml": f'dispatch_day = 2026-06-30\n[simulator]\nreference_bus = "{reference}"'},
        branches=f"branch,from_bus,to_bus,reactance,limit_mw\nLINE,{ends},0.1,0",
        demand="market,hour,location,demand_mw\nDAM,18,SOUTH,50\nDAM,18,NORTH,50",
        areas="area,kind,resource\nSouth,NCA,LOCAL",
        area_limits=f"area,limit,inbound\nSouth,LINE,{inbound}",
    )
    assert [test["condition"] for test in out["mitigation"]["tests"]] == ["NCA:South"]


@pytest.mark.parametrize(
    ("import_limit", "found"), [(10, [("global", ""), ("global_exempt", "FAR")]), (500, [("none", "")])]
)
def test_global_power_needs_dear_imports_that_cannot_rise(import_limit, found):
    out = cleared(
        POCKET | {"day.toml": 'dispatch_day = 2026-06-30\n[simulator]\nreference_bus = "SOUTH"'},
        intertie_zones="zone,pricing_location,uncompetitive\nEast,EAST.TIE,no",
        interties=f"zone,bus,import_limit_mw,export_limit_mw\nEast,SOUTH,{import_limit},100",
        intertie_offers=[offers(TIE=(50, 30))[0] | {"participant": "Cedar", "zone": "East", "direction": "import"}],
        reference_interties="zone\nEast",
    )
    assert [(row["condition"], row["resource"]) for row in out["conditions"]] == found


@pytest.mark.parametrize(("areas", "is_known"), [(None, True), ("area,kind,resource\nSouth,NCA,LOCAL", False)])
def test_finding_no_condition_says_that_none_held_unless_an_area_has_no_limits(areas, is_known):
    files = POCKET | ({"areas": areas} if areas else {})
    written = clear(day_of(files)).files()["conditions.csv"]
    assert mitigate(day_of(files, conditions=written.decode()), simulate=False).has_conditions == is_known


def test_a_reserve_areas_minimum_and_its_binding_maximum_are_conditions():
    reserve = [{**offers(LOCAL=(1, 50))[0], "product": "30R"}, {**offers(FAR=(9, 50))[0], "product": "30R"}]
    out = cleared(
        POCKET | {"offers": POCKET["offers"] + reserve},
        areas="area,kind,resource\nLakes,RESERVE,LOCAL",
        reserve="area,product,min_mw,max_mw\n,30R,40,\nLakes,30R,5,10\nLakes,10S,0,10",
    )
    assert [(row["condition"], row["area"], row["product"]) for row in out["conditions"]] == [
        ("reserve_min", "Lakes", "30R"),
        ("reserve_max", "Lakes", "30R"),
    ]


def test_the_folder_and_what_was_written_are_a_day_that_agrees_with_itself(tmp_path):
    folder, out = saved(tmp_path, POCKET | {"day.toml": "dispatch_day = 2026-06-30"}), tmp_path / "out"
    assert "Offers mitigated: 1." in mpm("clear", folder, "--out", out).output
    written = {path.name: path.read_bytes() for path in out.iterdir()}
    again = mitigate(read_files([*encoded(POCKET | {"day.toml": "dispatch_day = 2026-06-30"}), *written.items()]))
    assert (again.differences, again.as_json()["tests"]) == ([], json.loads(written["mitigation.json"])["tests"])
    for name, data in written.items():
        (folder / name).write_bytes(data)
        (out / name).unlink()
    assert mpm("simulate", folder).stdout_bytes == written["prices.csv"]
    assert mpm("assess", folder, "--json").exit_code == 0
    assert mpm("clear", folder, "--out", folder).exit_code == 2


def test_what_was_widened_or_left_out_is_reported():
    assert "OIL had no schedule that kept its ramp limits, so one was widened by 30 MW in hour 2." in (
        mpm("simulate", folder_of("engine/widened-ramp")).stderr
    )
    assert "Loss of the spur would split the network" in mpm("simulate", folder_of("engine/contingency")).stderr


def test_a_search_that_reaches_its_work_limit_gives_no_price(monkeypatch):
    search_once = WholeProgramme.search

    def out_of_nodes(programme, *arguments, **keywords):
        found = search_once(programme, *arguments, **keywords)
        programme.is_finished, programme.bound = False, 0
        return found

    monkeypatch.setattr(branching, "MOST_NODES", 1)
    monkeypatch.setattr(WholeProgramme, "search", out_of_nodes)
    with pytest.raises(BadInput, match=r"day-ahead hours 1 to 5 could not be cleared: .*work limit .*raise gap"):
        cleared(example("engine/start-up-cost"))
