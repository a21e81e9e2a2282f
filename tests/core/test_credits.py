"""The review of congestion credits: its examples, a naive oracle, its bundles and its bad input."""

import json
from collections import Counter
from decimal import Decimal
from pathlib import Path
from random import Random

import pytest
from click.testing import CliRunner

from mpm_core.assessment import assess
from mpm_core.assessment.bundles import Subject, complete_copy, own_copy
from mpm_core.credits import review
from mpm_core.dayfolder import read_files, templates, write_files
from mpm_core.rulebook.rules import standard_rulebook
from mpm_site.cli import main
from tests.core import credit_oracle
from tests.core.folders import day_of, example, problems_in, shared

EXAMPLES = Path(__file__).parent / "credit_examples"
OUTSIDE = "cause-and-size competition factors history loads-and-exports persistence price-limits significance"
WORKED = {path.name.removesuffix(".csv"): path.read_text() for path in (EXAMPLES / "worked-case").glob("*.[ct]*")}


def run(folder, *options):
    return CliRunner().invoke(main, ["credits", str(folder), *options])


def reviewed(files, **changed):
    day = day_of({"day.toml": WORKED["day.toml"], **files}, **changed)
    return {one.facility: one for one in review(day, standard_rulebook().on(day.dispatch_day))}


def assert_has(expected, found):
    for key, value in expected.items():
        if key in ("facilities", "lines"):
            order = lambda row: (row.get("facility"), row.get("hour"), row.get("interval"))  # noqa: E731
            for one, other in zip(sorted(value, key=order), found[key], strict=True):
                assert_has(one, other)
        else:
            assert (key, bool(found["gaps"]) if key == "has_gaps" else found[key]) == (key, value)


@pytest.mark.parametrize(
    "name",
    [
        *sorted(path.name for path in EXAMPLES.iterdir()),
        *(pytest.param(name, marks=pytest.mark.outside_data) for name in OUTSIDE.split()),
    ],
)
def test_examples(name):
    folder = EXAMPLES / name if (EXAMPLES / name).exists() else shared(f"examples/credits/{name}")
    assert_has(json.loads((folder / "expected_credits.json").read_text()), json.loads(run(folder, "--json").stdout))


def test_random_days_agree_with_the_oracle():
    seen = Counter()
    for seed in range(12):
        folder = credit_oracle.random_folder(Random(seed))
        found = reviewed(folder)
        for facility in folder["facilities"]:
            one = found[facility["facility"]]
            lines = {
                (line.hour, at): (line.outcome, line.limit, line.amount) for line in one.lines for at in line.intervals
            }
            assert (one.persistent, one.significant, one.adjustment, lines) == credit_oracle.review(folder, facility), (
                seed
            )
            seen.update([(one.persistent, one.significant), *(line.outcome for line in one.lines)])
            seen.update(reference.name for line in one.lines for reference in line.references)
    assert len(seen) == 4 + 5 + 2, seen  # each pair of flags, each outcome and each reference price came up


def test_the_table_gives_each_hour_and_the_gaps():
    assert "GAS (Birch Power): adjustment $15,000.00" in (shown := run(EXAMPLES / "worked-case").stdout)
    assert "18 1-12 on $200.00 $75.00 $625.00 adjusted" in " ".join(shown.split())
    assert "- No row of competitors: NO-COMPETITORS constrained on hour 18." in run(EXAMPLES / "gaps").stdout


@pytest.mark.parametrize("day, status", [("2025-04-30", 0), ("2025-05-01", 2)])
def test_the_renewed_market_ends_the_review(tmp_path, day, status):
    (tmp_path / "day.toml").write_text(f"dispatch_day = {day}")
    assert run(tmp_path).exit_code == 2  # it has no facilities
    (tmp_path / "facilities.csv").write_text(WORKED["facilities"])
    result = run(tmp_path)
    assert (result.exit_code, "only for trade days before 2025-05-01" in result.stderr) == (status, bool(status))


def test_an_operators_holiday_takes_a_day_from_the_historical_price():
    holiday = "dispatch_day,is_business_day\n2024-06-11,no\n"
    assert {line.limit for line in reviewed(WORKED, business_days=holiday)["GAS"].lines} == {Decimal(50)}


@pytest.mark.parametrize(
    "file, row, problem",
    [
        ("intervals", "2024-06-12,1,,WIND,0,0,40,0,,,", "column facility: 'WIND' is not in facilities.csv"),
        ("intervals", "2024-06-01,1,,GASS,0,0,40,0,,,", "did you mean 'GAS'?"),
        ("intervals", "2024-06-12,18,,GAS,0,60,40,800,other,,", "column cause: other contradicts row 18"),
        ("intervals", "2024-06-12,1,13,GAS,0,0,40,0,,,", "'13' is not an interval"),
        ("intervals", "2024-06-12,1,,GAS,0,-1,40,0,,,", "column dispatch_mw: '-1' is negative"),
        ("facility_offers", "18,GAS,199,120", "the price of a supply offer (hour 18 GAS) cannot fall"),
        ("factors", "market,7,0,1.2,0.8", "column days: 7 is a second cumulative period"),
        ("factors", "market,0,0,1.2,0.8", "column days: 0 is not from 1"),
        ("factors", "market,1,-1,1.2,0.8", "column from_hours: -1 is negative"),
        ("factors", "market,1,0.0,1.4,0.50", "column high: 1.4 contradicts row 2"),
        ("competitors", ",GAS,on,Cedar Trading,0,0.5", "column effectiveness: 0.5 contradicts row 2"),
        ("competitors", ",COAL,on,Cedar Trading,0,", "'COAL' is not in facilities.csv"),
    ],
)
def test_bad_input_is_named(file, row, problem):
    (found,) = problems_in(WORKED, **{file: f"{WORKED[file]}{row}\n"})
    assert found.file == f"{file}.csv" and found.row and problem in str(found)


def test_a_bids_price_cannot_rise():
    loads, bids = WORKED["facilities"].replace("generator", "load"), WORKED["facility_offers"] + "18,GAS,201,120\n"
    (found,) = problems_in(WORKED, facilities=loads, facility_offers=bids)
    assert "the price of a bid (hour 18 GAS) cannot rise" in found.message


def test_rows_of_a_closed_facility_or_a_later_day_are_left_out_with_a_warning():
    more = WORKED["intervals"] + "2024-06-01,1,,CLOSED,0,9,40,0,,,\n2024-06-13,12,,GAS,9,9,40,0,,999,\n"
    assert len(day_of(WORKED, intervals=more).warnings) == 2
    assert reviewed(WORKED, intervals=more) == reviewed(WORKED)


@pytest.mark.parametrize(
    ("name", "twin"),
    [
        ("Birch Power Inc.", "the facility's own participant"),
        ("Birch Powr", "the facility's own participant"),
        ("Elm Énergie Ltd", "Elm Energie"),
        ("Beech Power", None),
    ],
)
def test_a_competitor_that_may_be_a_second_spelling_is_doubted(name, twin):
    rivals = f"facility,constrained,participant,available_mw\nGAS,on,Elm Energie,5\nGAS,on,{name},5\n"
    facilities = "facility,participant,kind\nGAS,Birch Power,generator\nNEW,Birch Power,generator\n"
    day = day_of(WORKED, facilities=facilities, competitors=rivals)
    assert ["row 3" in warning and twin in warning for warning in day.warnings] == ([True] if twin else [])


def test_another_days_folder_shows_no_trace_of_it():
    day = day_of(example("physical/worked-case"), facilities="our,own\n", factor="list\n")
    assert day.unread_files == ("facilities.csv", "factor.csv")
    assert "credits" not in json.dumps(assess(day).as_json())
    assert "intervals.csv" in templates(supplements=["credits"]).keys() - templates().keys()


@pytest.mark.parametrize("decided, cents", [(None, 7500_00), (100_00, 100_00)])
def test_a_participants_copy_recomputes_without_its_competitors(decided, cents):
    rivals = "".join(f"19,GAS,on,Rival {number},77,\n" for number in range(3))
    day, subject = day_of(WORKED, competitors=WORKED["competitors"] + rivals), Subject("credits", "GAS", "Birch Power")
    complete = complete_copy(day, assess(day).as_json()["rules"], subject, decided)
    files = write_files(own_copy(complete, assess(complete), subject))
    assert subject.charge_cents(assess(read_files(files.items()))) == cents
    assert not [word for word in (b"Rival", b"Cedar", b"NEW") if word in b"".join(files.values())]


def test_numbered_companies_are_not_taken_for_each_other():
    rivals = "facility,constrained,participant,available_mw\nGAS,on,2141 Ontario Inc.,5\nGAS,on,2147 Ontario Inc.,5\n"
    assert not day_of(WORKED, competitors=rivals).warnings
