"""Each refusal names its file, row and column, and the value at fault."""

import pytest

from mpm_core.dayfolder.tables.problems import suggestion
from tests.core.folders import assessed, example, problems_in, replaced

HYDRO, GROUP = example("physical/hydro-bca"), example("physical/group-nca")
PERSISTENCE, TRADER = example("physical/persistence"), example("intertie/make-whole")
GRID, TIE = example("simulator/shortage-and-surplus"), example("simulator/congested-intertie")
FACTORS, LAKES = example("simulator/shift-factors-and-losses"), example("simulator/reserve-and-area")
REPORTS, LATER = example("physical/which-price-wins"), "PUB_DAHourlyEnergyLMP_20260630_v10"
DAY = "dispatch_day = 2026-06-30\n"


@pytest.mark.parametrize(
    ("files", "file", "old", "new", "row", "column", "words"),
    [
        (HYDRO, "offers", "DAM,18", "DAM,25", 2, "hour", "'25' is not an hour"),
        (HYDRO, "offers", "DAM,18", "PD,18", 2, "market", "'PD' is not one of DAM, RTM"),
        (HYDRO, "offers", "HYDRO", "HYDOR", 2, "resource", "did you mean 'HYDRO'?"),
        (HYDRO, "offers", "30,50", "30,-50", 3, "quantity_mw", "'-50' is negative"),
        (HYDRO, "offers", "30,50", "30,50.0001", 3, "quantity_mw", "more than 3 decimals"),
        (HYDRO, "offers", "30,50", "30.001,50", 3, "price", "more than 2 decimals"),
        (HYDRO, "offers", "30,50", "29.99,50", 3, "price", "29.99 at 50 MW is below 30.00 at 0 MW in row 2"),
        (HYDRO, "offers", "30,50", "31,0", 3, "price", "31.00 contradicts row 2"),
        (HYDRO, "offers", "30,50", "30", 3, "", "needs 6 cells"),
        (HYDRO, "offers", "30,50", '"30,50', 3, None, "quotation mark"),
        (HYDRO, "offers", "quantity_mw", "quantity", 1, "quantity_mw", "is it 'quantity'?"),
        (HYDRO, "prices", ",180,", ",NaN,", 2, "lmp", "'NaN' is not a number"),
        (HYDRO, "prices", ",180,", ",1e12,", 2, "lmp", "too large"),
        (HYDRO, "prices", ",180,", ",,", 2, "lmp", "is blank"),
        (HYDRO, "prices", "18,,", "18,3,", 2, "interval", "DAM is hourly"),
        (HYDRO, "resources", "150,", "150,151", 2, "min_load_mw", "above the capacity"),
        (HYDRO, "simulated_prices", "ENERGY,", "ENERGY,NCA:North", 2, "condition", "'NCA:North' is not"),
        (GROUP, "conditions", "binding,", "binding,X", 2, "area", "did you mean"),
        (PERSISTENCE, "history", "Birch Group", "Birch-Group", 2, "control_entity", "spell them alike"),
        (REPORTS, LATER, "FOR 2026/06/30", "FOR 2026/07/01", 1, None, "is the report for 2026-07-01"),
        (REPORTS, LATER.replace("v10", "v9"), "12:33:34", "16:00:00", 1, None, "created at the same time"),
        (REPORTS, LATER, "200.00", "n/a", 3, "lmp", "'n/a' is not a number"),
        (
            TRADER,
            "intertie_offers",
            "RTM,18,Cedar Trading,IZA.IMPORT.01,Zone A",
            "RTM,18,X,R,Zone-A",
            4,
            "zone",
            "'Zone A'?",
        ),
        (TRADER, "intertie_offers", "500,100", "499,100", 3, "price", "cannot fall"),
        (TRADER, "intertie_offers", "import", "inward", 2, "direction", "import, export"),
        (TRADER, "intertie_history", "2026-06-28", "03/04/2026", 3, "dispatch_day", "year first"),
        (TRADER, "intertie_history", "2026-06-28", "2026-06-31", 3, "dispatch_day", "not a day of the calendar"),
        (TRADER, "intertie_zones", "yes", "maybe", 2, "uncompetitive", "'maybe' is not yes or no"),
        (TRADER, "make_whole_payments", "IMPORT.01", "IMPORT.1", 2, "resource", "did you mean 'IZA.IMPORT.01'?"),
        (TRADER, "make_whole_payments", "Cedar Trading", "Cedar Trading.", 2, "participant", "spell them alike"),
        (TRADER, "make_whole_payments", "RT_IOG,110,100", "RT_MWP,110,50", 4, "actual", "contradicts row 3"),
        (GRID, "branches", "0.1", "0.000", 2, "reactance", "is zero for 'LINE'"),
        (GRID, "branches", ",60", ",-60", 2, "limit_mw", "is negative"),
        (GRID, "branches", ",60", ",60\nFAR,X,Y,0.1,", 3, "from_bus", "'X' and 'Y' are on an island"),
        (GRID, "branches", ",60", ",60\nLINE,MINE,CITY,0.11,60", 3, "reactance", "0.11 contradicts row 2"),
        (GRID, "demand", "CITY,300", "CITI,300", 3, "location", "did you mean 'CITY'?"),
        (GRID, "resources", ",,MINE", ",,MINES", 2, "pricing_location", "'MINES' is not a bus"),
        (GRID, "loss_factors", "MINE", "PIT", 2, "bus", "'PIT' is not a bus"),
        (GRID, "loss_factors", "-0.05", "-5", 2, "factor", "not above -1"),
        (GRID, "minimums", "GAS", "GAZ", 2, "resource", "did you mean 'GAS'?"),
        (FACTORS, "shift_factors", "Flow South", "Flow Soth", 2, "constraint", "did you mean 'Flow South'?"),
        (LAKES, "reserve", "Lakes", "Lake", 4, "area", "did you mean 'Lakes'?"),
        (TIE, "intertie_zones", "EAST.TIE", "HUB", 2, "pricing_location", "a zone needs its own"),
    ],
)
def test_one_fault_gives_one_problem_in_its_place(files, file, old, new, row, column, words):
    (problem,) = problems_in(replaced(files, file, old, new))
    assert (problem.row, problem.column) == (row, column)
    assert problem.file.removeprefix("network/") == f"{file}.csv"
    assert words in problem.message


@pytest.mark.parametrize(
    ("text", "row", "words"),
    [
        (None, None, "is missing"),
        ("dispatch_day = ", None, "is not valid TOML"),
        ("dispatch_day = '30 June'", 1, "'30 June' is not a date"),
        (DAY + "[settings]\nmultiplier_counts_each_notise = true", 3, "did you mean 'multiplier_counts_each_notice'?"),
        (DAY + "multiplier_counts_each_notice = true", 2, "must stand under a [settings] line"),
        (DAY + "[setting]\nmultiplier_counts_each_notice = true", 3, "not under [setting]"),
        (DAY + "[settings]\nmultiplier_counts_each_notice = 'no'", 3, "is not true or false"),
        (DAY + "[settings]\nglobal_reserve_tolerance_floor_mw = -5", 3, "is negative"),
        (DAY + "[simulator]\noverload_price = -1", 3, "is negative"),
        (DAY + "[simulator]\nreference_bus = 'CITI'", None, "did you mean 'CITY'?"),
    ],
)
def test_day_toml(text, row, words):
    (problem,) = problems_in({**GRID, "day.toml": text})
    assert (problem.file, problem.row) == ("day.toml", row)
    assert words in problem.message


def test_every_problem_is_reported_at_once():
    files = replaced(replaced(HYDRO, "offers", "DAM,18", "DAM,0"), "prices", "180", "dear")
    places = [(one.file, one.row) for one in problems_in(replaced(files, "offers", "30,50", "30,x"))]
    assert places == [("offers.csv", 2), ("offers.csv", 3), ("prices.csv", 2)]


def test_a_column_that_is_wrong_throughout_is_cut_short():
    problems = problems_in(HYDRO, offers=HYDRO["offers"] + "DAM,0,HYDRO,ENERGY,30,50\n" * 2000)
    assert (len(problems), problems[-1].message) == (501, "1,500 more rows like this, from here on")


@pytest.mark.parametrize(
    ("name", "words"), [("offer.csv", "did you mean 'offers.csv'?"), ("offers.ods", "save it as CSV")]
)
def test_a_misnamed_file_does_not_pass_for_an_absent_one(name, words):
    (problem,) = problems_in({**HYDRO, "offers": None, name: HYDRO["offers"]})
    assert problem.file == name
    assert words in problem.message


def test_a_zone_with_offers_needs_its_limits():
    (problem,) = problems_in(TIE, interties=None)
    assert (
        str(problem)
        == "intertie_zones.csv, row 2, column zone: 'East' has offers or bids, but no row in network/interties.csv"
    )


def test_a_traders_resource_is_at_one_zone():
    files = replaced(
        TRADER, "intertie_offers", "RTM,18,Cedar Trading,IZA.IMPORT.01,Zone A", "RTM,18,Cedar Trading,IZA.IMPORT.01,B"
    )
    (problem,) = problems_in(files, intertie_zones=TRADER["intertie_zones"] + "B,IZB,no")
    assert (problem.file, problem.row, problem.column) == ("intertie_offers.csv", 4, "zone")


def test_exact_repeats_and_offers_above_capacity_are_not_errors():
    assert assessed(HYDRO, offers=HYDRO["offers"] + "DAM,18,HYDRO,ENERGY,30.00,50") == assessed(HYDRO)
    assert assessed(HYDRO, offers=HYDRO["offers"] + "DAM,18,HYDRO,ENERGY,900,999")["physical"] == []


@pytest.mark.parametrize(
    ("files", "file", "old", "new"),
    [
        (HYDRO, "offers", "HYDRO", "WIND"),
        (GRID, "demand", "CITY,300", "LAKE,300"),
        (HYDRO, "day.toml", "\n", "\n[settings]\ncolour = true\n"),
        (HYDRO, "day.toml", "\n", "\n[simulator]\nspeed = 1\n"),
    ],
)
def test_a_name_that_is_near_none_gets_no_suggestion(files, file, old, new):
    (problem,) = problems_in(replaced(files, file, old, new))
    assert " is not " in problem.message
    assert "did you mean" not in problem.message


def test_accents_do_not_make_a_name_less_near():
    assert suggestion("ete", ["Été", "Elm"]) == "; did you mean 'Été'?"
