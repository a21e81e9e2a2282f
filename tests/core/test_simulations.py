"""Reference offers, the files that ask for simulations, and the built-in simulator's part in an assessment."""

from dataclasses import replace

import pytest

from mpm_core.assessment import assess, simulation_files, simulations_needed, with_simulated_prices
from mpm_core.dayfolder.tables import layout
from tests.core.folders import assessed, day_of, example, replaced, rows_of

ONE, RESERVE = example("simulator/withholding-one-resource"), example("simulator/withholding-reserve")
TOGETHER, INTERTIE = example("simulator/withholding-together"), example("simulator/withholding-intertie")
LEVELS = "market,hour,resource,product,price,quantity_mw\n"


def requested(files, ending):
    day = day_of(files)
    written = simulation_files(day, simulations_needed(day))
    return [row for name, data in written.items() if name.endswith(ending) for row in rows_of(data)]


def restored(files, product="ENERGY"):
    rows = requested(files, "offers.csv")
    return [(row["quantity_mw"], row["price"]) for row in rows if (row["hour"], row["product"]) == ("18", product)]


def test_added_mw_follow_the_curve_but_never_undercut_the_offer():
    assert restored(ONE) == [("55", "30.00"), ("60", "40.00"), ("80", "40.00"), ("90", "45.00"), ("100", "45.00")]


def test_the_most_specific_curve_wins_whole():
    levels = LEVELS + "DAM,,HYDRO,ENERGY,41,70\n,18,HYDRO,ENERGY,50,200\n,,HYDRO,ENERGY,42,90"
    assert restored({**ONE, "reference_levels": levels})[2:] == [("100", "50.00")]


def test_a_resource_that_made_no_offer_gets_the_curve_as_it_is():
    offers = "\n".join(line for line in ONE["offers"].splitlines() if "HYDRO" not in line)
    assert restored({**ONE, "offers": offers}) == [("80", "25.00"), ("90", "45.00"), ("100", "45.00")]


def test_a_slower_class_gets_only_what_it_still_lacks():
    assert restored(RESERVE, "10S") == [("10", "4.00"), ("40", "6.00")]
    assert restored(RESERVE, "10N") == [("20", "5.00"), ("30", "8.00")]


def test_a_class_with_nothing_to_add_needs_no_curve():
    files = replaced(RESERVE, "reference_quantities", "10N,70", "10N,60")
    result = assessed(files, reference_levels=LEVELS + ",,HYDRO,10S,6,40")
    assert (len(result["physical"][0]["lines"]), result["gaps"]) == (2, [])


def test_a_load_is_not_restored_so_its_prices_do_not_move():
    files = replaced(ONE, "resources", "Birch Group,quick_start", "Birch Group,load")
    (finding,) = assessed(files, reference_levels=None)["physical"]
    assert finding["status"] == "no_impact"
    assert all(line["as_offered"] == line["reference"] for line in finding["lines"])


def test_a_repriced_curve_is_sorted_again():
    assert restored(INTERTIE) == [("140", "50.00"), ("200", "120.00")]
    bids = {name: text.replace(",import,", ",export,") for name, text in INTERTIE.items()}
    assert restored(bids) == [("60", "120.00"), ("200", "50.00")]


def test_a_missing_curve_is_named_in_the_gaps_and_in_the_request():
    files = example("simulator/missing-reference-curve")
    note = "No reference level curve, so the offer cannot be restored: BIRCH-2 ENERGY DAM hour 19."
    assert note in assessed(files)["gaps"]
    assert [row["note"] for row in requested(files, "simulations.csv")] == [note, ""]


def test_the_blank_file_completes_the_assessment_once_filled_in():
    files = {**TOGETHER, "demand": None}
    assert {finding["status"] for finding in assessed(files)["physical"]} == {"incomplete"}
    filled = [{**row, "as_offered": 150, "reference": 38} for row in requested(files, "simulated_prices.csv")]
    findings = assessed(files, simulated_prices=filled)["physical"]
    assert [(one["charge"], one["lines"][0]["engine"]) for one in findings] == [("6750.00", "imported")] * 3


def test_a_request_lists_the_payments_needed_at_reference_levels():
    rows = requested(example("intertie/make-whole"), "make_whole_payments.csv")
    expected = [("DAM_MWP", "200.00", ""), ("RT_IOG", "110.00", ""), ("RT_MWP", "100.00", "")]
    assert [(row["kind"], row["actual"], row["reference"]) for row in rows] == expected


def test_imported_prices_are_kept_and_only_the_others_are_simulated():
    files = example("simulator/real-time-intervals")
    pair = {
        "market": "RTM",
        "hour": 18,
        "interval": 1,
        "resource": "HYDRO",
        "product": "ENERGY",
        "as_offered": 7,
        "reference": 6,
    }
    (line,) = assessed(files, simulated_prices=[pair])["physical"][0]["lines"]
    assert [period["as_offered"] for period in line["periods"][:2]] == ["7.00", "30.00"]
    assert line["engine"] == "built-in"


@pytest.mark.parametrize(
    "name", ["withholding-together", "withholding-intertie", "real-time-intervals", "missing-reference-curve"]
)
def test_stored_prices_give_the_same_result_without_the_network(name):
    day, told = day_of(example(f"simulator/{name}")), []
    filled = with_simulated_prices(day, progress=lambda *hours: told.append(hours))
    network = {file.name for file in layout.NETWORK_FILES}
    stored = replace(filled, tables={name: table for name, table in filled.tables.items() if name not in network})
    assert assess(stored, simulate=False).as_json() == assess(day).as_json() != assess(day, simulate=False).as_json()
    assert told[-1] == (len(told), len(told))
    assert with_simulated_prices(filled) is filled


def test_a_finding_has_the_constraints_of_its_own_simulations():
    findings = {finding["resource"]: finding["constraints"] for finding in assessed(TOGETHER)["physical"]}
    found = {
        name: [(one["simulation"], one["name"], one["shadow_price"]) for one in rows] for name, rows in findings.items()
    }
    assert found["BIRCH-1"] == [("as_offered", "LINE", "130.00"), ("reference", "LINE", "18.00")]
    assert found["ELM-1"] == [("as_offered", "LINE", "130.00"), ("reference", "LINE", "130.00")]


def test_a_violation_reaches_the_finding():
    (finding,) = assessed(replaced(ONE, "demand", "270", "470"))["physical"]
    shortage = {"hour": 18, "simulation": "as_offered", "kind": "balance", "name": "shortage", "violation_mw": "10"}
    assert [{name: one[name] for name in shortage} for one in finding["constraints"]] == [shortage]


def test_an_hour_without_demand_has_no_price():
    (finding,) = assessed(replaced(ONE, "demand", "DAM,18", "DAM,1"))["physical"]
    assert [line["impact"] for line in finding["lines"]] == ["unknown", "fail", "pass"]
