"""Files that can be read, but may not say what was meant; and files that were cut short."""

import json

import pytest

from mpm_core.dayfolder.tables import layout
from tests.core.folders import EXAMPLES, assessed, day_of, example, problems_in, replaced, rows_of
from tests.core.published import RESERVE, intertie, nodal
from tests.core.test_commands import mpm, saved

HYDRO, TRADER = example("physical/hydro-bca"), example("intertie/make-whole")
TIE = example("simulator/congested-intertie")
BRANCHES = "branch,from_bus,to_bus,reactance,limit_mw\n"
TWO_BUSES = {
    "day.toml": "dispatch_day = 2026-06-30",
    "resources": "resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
    "G1,Oak,Oak,quick_start,200,A\nG2,Elm,Elm,quick_start,200,B\n",
    "offers": "market,hour,resource,product,price,quantity_mw\nDAM,1,G1,ENERGY,20,100\nDAM,1,G2,ENERGY,70,100\n",
    "demand": "market,hour,location,demand_mw\nDAM,1,B,80\n",
    "branches": BRANCHES + "A-B,A,B,0.1,50\n",
}


def with_first_row_twice(files, name):
    header, first, *rest = files[name].splitlines()
    return {**files, name: "\n".join([header, first, first, *rest, ""])}


def test_no_example_has_a_warning():
    folders = [f"{path.parent.name}/{path.name}" for path in EXAMPLES.glob("*/*")]
    assert {day_of(example(name)).warnings for name in folders} == {()}


@pytest.mark.parametrize(
    ("files", "file"),
    [
        (TWO_BUSES, layout.BRANCHES),
        (TWO_BUSES, layout.DEMAND),
        (TWO_BUSES, layout.RESOURCES),
        (TIE, layout.INTERTIES),
        (TRADER, layout.MAKE_WHOLE_PAYMENTS),
    ],
)
def test_a_repeat_among_rows_that_add_up_counts_once_with_a_warning(files, file):
    day = day_of(with_first_row_twice(files, file.name))
    (warning,) = day.warnings
    assert warning.startswith(f"{file.path}, row 3: repeats row 2 (")
    assert day.rows(file) == day_of(files).rows(file)


def test_other_repeats_pass_in_silence_and_many_are_summed_up():
    assert day_of(with_first_row_twice(TWO_BUSES, "offers")).warnings == ()
    warnings = day_of(TWO_BUSES, demand=TWO_BUSES["demand"] + "DAM,1,B,80\n" * 100).warnings
    assert (len(warnings), warnings[-1]) == (11, "network/demand.csv, row 13: 90 more rows like this, from here on.")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("branches", BRANCHES + "A-B,A,B,0.1,0.0\n"),
        ("branch_limits", "hour,branch,limit_mw\n1,A-B,0\n"),
        ("constraints", "constraint,limit_mw\nA-B,-0\n"),
    ],
)
def test_a_limit_of_zero_has_a_warning(name, text):
    (warning,) = day_of({**TWO_BUSES, name: text}).warnings
    assert warning.startswith(f"network/{name}.csv, row 2, column limit_mw: 0 holds 'A-B' to 0 MW.")


@pytest.mark.parametrize(
    ("rows", "price", "warning"),
    [
        ("A-B,A,B,0.1,50\nA-B,A,B,0.1,50\n", "70.00", "Warning: network/branches.csv, row 3: repeats row 2 (A-B)"),
        ("A-B 1,A,B,0.1,50\nA-B 2,A,B,0.1,50\n", "20.00", None),
        ("A-B,A,B,0.1,0\n", "70.00", "Warning: network/branches.csv, row 2, column limit_mw: 0 holds"),
        ("A-B,A,B,0.1,\n", "20.00", None),
    ],
)
def test_the_commands_warn_beside_their_result(tmp_path, rows, price, warning):
    folder = saved(tmp_path, {**TWO_BUSES, "branches": BRANCHES + rows})
    runs = [mpm("simulate", folder), mpm("assess", folder), mpm("assess", folder, "--json")]
    assert rows_of(runs[0].stdout)[1]["lmp"] == price
    assert json.loads(runs[2].stdout)["physical"] == []
    for run in runs:
        assert run.exit_code == 0
        assert run.stderr.startswith(warning) if warning else not run.stderr


def test_a_misspelt_optional_column_has_a_warning_and_a_column_of_ones_own_has_none():
    assert day_of(replaced(HYDRO, "prices", "congestion", "congestoin")).warnings == (
        "prices.csv: the column 'congestoin' is not read; did you mean 'congestion'?",
    )
    assert day_of(replaced(HYDRO, "prices", "border_price", "checked_by")).warnings == ()


CREATED, REPORT = "2026/06/29 12:33:34", "PUB_DAHourlyEnergyLMP"
LAST_ROW = "18,HYDRO.NODE,180.00,0.00,110.00"


@pytest.mark.parametrize("rows_before", [[], ["17,HYDRO.NODE,57.99,-1.62,0.00"]])
def test_a_report_that_stops_anywhere_in_its_last_row_is_refused(rows_before):
    whole = nodal(CREATED, [*rows_before, LAST_ROW]).removesuffix("\r\n")
    assert assessed(HYDRO, prices=None, **{REPORT: whole})["physical"][0]["charge"] == "4050.00"
    for lost in range(1, len(LAST_ROW)):
        (problem,) = problems_in(HYDRO, prices=None, **{REPORT: whole[:-lost]})
        assert (problem.file, problem.row) == (f"{REPORT}.csv", 3 + len(rows_before))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("PUB_RealtimeEnergyLMP", nodal(CREATED, ["18,1,A,227.86,1.23,-11.25"], real_time=True)),
        ("PUB_DAHourlyORLMP", nodal(CREATED, ["18,A,9.00,1.00,8.00,0.00,,", "19,A,,,,,7.00,1.25"], RESERVE)),
        ("PUB_DAHourlyIntertieLMP.xml", intertie("2026-06-29T12:33:34", {18: (150, 1, 30, -20, 0)})),
    ],
)
def test_every_kind_of_report_is_refused_without_its_end(name, text):
    assert day_of({name: text.rstrip()}).tables
    (problem,) = problems_in({name: text.rstrip()[:-1]})
    assert "again" in problem.message


def test_a_report_from_a_spreadsheet_needs_no_last_line_break():
    text = nodal(CREATED, ["17,HYDRO.NODE,57.99,-1.62,-2.5", "18,HYDRO.NODE,180,0,110", "19,HYDRO.NODE,50,0,0"])
    assert day_of({REPORT: text.rstrip()}).tables == day_of({REPORT: text}).tables


PRICES = "market,hour,location,product,lmp,congestion\nDAM,17,A,ENERGY,50,"
HISTORY = "control_entity,dispatch_day,second_notice_date"


@pytest.mark.parametrize(
    ("name", "text", "column"),
    [
        ("prices", PRICES + "0.00\nDAM,18,A,ENERGY,180,11", "congestion"),
        ("prices", PRICES + "0.0\nDAM,18,A,ENERGY,180,", "congestion"),
        ("history", f"{HISTORY}\nOak,2026-01-05,2026-03-05\nOak,2026-01-06,2026-03-2", "second_notice_date"),
        ("history", f"{HISTORY},reversed\nOak,2026-01-05,2026-03-05,no\nOak,2026-01-06,2026-03-25,", "reversed"),
    ],
)
def test_another_file_that_seems_cut_short_has_a_warning(name, text, column):
    (warning,) = day_of({name: text}).warnings
    assert warning.startswith(f"{name}.csv, row 3, column {column}: ")
    assert "cut short" in warning
    assert day_of({name: text + "\n"}).warnings == ()


@pytest.mark.parametrize(
    ("before", "last"), [("0.00", "110.00"), ("0", "11"), ("2.5", "11"), ("0.00", '"11"'), ("", "")]
)
def test_a_missing_last_line_break_alone_is_no_doubt(before, last):
    assert day_of(prices=f"{PRICES}{before}\nDAM,18,A,ENERGY,180,{last}").warnings == ()
