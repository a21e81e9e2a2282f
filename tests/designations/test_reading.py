"""Shadow prices as the IESO publishes them, and as people save them."""

import random
from contextlib import suppress
from datetime import date

import pytest

from designations import pieces, shadowprices
from designations.criteria.hours import hours_in
from mpm_core.dayfolder import BadInput
from tests.designations.making import BY_HOUR, HEADER, TODAY, after, all_but, block, daily, opened, report, rows
from tests.office import START, refusal, zipped
from ui import spreadsheets

DAY = after(-10)


def read(files):
    return shadowprices.read(opened(files), date(2021, 1, 28), START)


def hours(files, constraint="LINE 1"):
    """Bound and unknown, by day and market."""
    found = {key: one.bindings.of({constraint: "either"}) for key, one in read(files).items()}
    return {key: (hours_in(one.bound), hours_in(one.unknown)) for key, one in found.items()}


def test_the_reports_of_both_markets_in_a_zip():
    real_time = block({1: 0, 12: "-0.001"}, 24) + block({1: 0, 2: "0.00"}, 3) + block({1: 0, 2: ""}, 5)
    real_time += block({1: 9}, 6, "OTHER")
    day_ahead = block({7: "35", 8: 0, 9: "-1.5"}).replace("<Hour>8</Hour>", "<Hour>2</Hour><Hour>8</Hour>")
    archive = {"a/1.xml": report(DAY, real_time), "a/2.xml": report(DAY, day_ahead, "DA"), "__MACOSX/._1.xml": "x"}
    assert hours({"all.zip": zipped(archive), "empty.xml": report(after(-9))}) == {
        (DAY, "RTM"): ([24], all_but(3, 6, 24)),
        (DAY, "DAM"): ([7, 9], [2]),
        (after(-9), "RTM"): ([], all_but()),
    }


def test_the_later_version_of_a_report_wins_in_any_order():
    versions = {
        "v9.xml": report(DAY, block({1: 5}, 1)),
        "v12.xml": report(DAY, block({1: 0}, 1), created="2026-07-05T09:00:00"),
    }
    assert hours(versions) == hours(dict(reversed(versions.items()))) == {(DAY, "RTM"): ([], all_but(1))}
    assert hours({"v1.xml": versions["v9.xml"], "copy.xml": versions["v9.xml"]}) == {(DAY, "RTM"): ([1], all_but(1))}


def test_the_rest_of_a_running_day_is_unknown():
    text = rows(TODAY, "RTM", [2]) + f"{TODAY},RTM,8,,,\n" + rows(after(1), "DAM", [3])
    assert hours({"a.csv": HEADER + text}) == {(TODAY, "RTM"): ([2], list(range(9, 25))), (after(1), "DAM"): ([3], [])}


def test_a_file_that_says_how_far_its_day_had_run_gives_no_more_when_loaded_later():
    so_far = HEADER + rows(DAY, "RTM", [2]) + f"{DAY},RTM,20,,,\n"
    assert hours({"a.csv": so_far}) == {(DAY, "RTM"): ([2], [21, 22, 23, 24])}
    assert hours({"a.csv": so_far + rows(DAY, "RTM")}) == {(DAY, "RTM"): ([2], [])}


@pytest.mark.parametrize(
    ("prices", "bound", "known"),
    [({1: 0, 6: 0}, [], []), ({1: 0, 6: -5}, [23], [23]), ({1: 0, 12: 0}, [], [23])],
)
def test_a_report_made_within_its_hour_does_not_free_it_before_the_last_interval(prices, bound, known):
    early = report(DAY, block(prices, 23), created=f"{DAY}T22:53:00")
    assert hours({"a.xml": early}) == {(DAY, "RTM"): (bound, all_but(*known))}


def test_an_hour_that_has_not_begun_or_has_no_price_is_not_known():
    assert hours({"a.xml": report(TODAY, block({12: 0}, 20))}) == {(TODAY, "RTM"): ([], all_but())}
    for unpriced in (report(DAY, block({}, 4)), report(DAY, block({}), "DA")):
        assert [*hours({"a.xml": unpriced}).values()] == [([], all_but())]


SAVED = {
    "plain": str.encode,
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "titled": lambda text: f"Shadow prices\n\n{text}".encode("utf-8-sig"),
    "semicolons": lambda text: text.replace(",", ";").replace("-5.25", "-5,25").rstrip().encode(),
    "old line ends": lambda text: text.replace("\n", "\r").encode(),
}


@pytest.mark.parametrize("saved", SAVED.values(), ids=SAVED)
def test_a_long_file_reads_in_pieces_as_it_does_whole(saved, monkeypatch):
    lines = daily(DAY, [9, 0, 24, 13], "RTM", price="-5.25").splitlines(keepends=True)
    random.Random(1).shuffle(lines)
    data = saved(HEADER + "".join(lines))
    expected = {(after(at - 10), "RTM"): (list(range(1, n + 1)), []) for at, n in enumerate([9, 0, 24, 13])}
    assert hours({"a.csv": data}) == expected
    monkeypatch.setattr(pieces, "PIECE_BYTES", 333)
    assert hours({"a.csv": data}) == hours({"a.zip": zipped({"a.csv": data})}) == expected
    assert len(cut := list(pieces.pieces(opened({"a.csv": data}), shadowprices.HEADERS))) > 4
    assert max(len(one.data) for one in cut) < 500


def test_a_workbook():
    sheet = (["Dispatch Day", "Market", "Hour", "Constraint", "Shadow Price"], [[DAY, "dam", 4, "line  1", 0.5]])
    assert hours({"a.xlsx": spreadsheets.to_xlsx({"Prices": sheet})}) == {(DAY, "DAM"): ([4], [])}


def test_a_problem_in_a_later_piece_has_the_row_of_the_whole_file(monkeypatch):
    monkeypatch.setattr(pieces, "PIECE_BYTES", 200)
    text = "Title\n" + HEADER + daily(DAY, [24, 24]) + rows(DAY, hours=[25]) + daily(DAY, [9])
    assert refusal(read, {"a.csv": text}) == "a.csv, row 51, column hour: '25' is not an hour from 1 to 24"
    assert refusal(read, {"a.csv": text.replace("market", "place")}).count("is missing from the header") == 1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (HEADER, "has no rows"),
        (HEADER + rows(after(1), "RTM", [1]), "row 2, column dispatch_day: 2026-07-07 is yet to come"),
        (HEADER + rows(after(2), "DAM", [1]), "2026-07-08 is yet to come"),
        (HEADER + rows(TODAY, "RTM", [11]), "row 2, column hour: 11 of today has not begun"),
        (HEADER + rows(date(2006, 7, 1)), "is before the rules start"),
        (HEADER + f"{DAY},DAM,,,LINE 1,4\n", "column hour: is blank, but the row names a constraint"),
        (HEADER + f"{DAY},DAM,1,,,4\n", "column constraint: is blank, but the row has a shadow price"),
        (HEADER + f"{DAY},DAM,1,2,LINE 1,4\n", "column interval: 2 is given, but DAM is hourly"),
        (f"{BY_HOUR}{DAY},RTM,,,,hour\n", "row 2, column hour: is blank, but the row covers an hour"),
        (f"{BY_HOUR}{DAY},RTM,1,,,hour\n{DAY},RTM,2,,,\n", "column covers: is 'hour' in only some of the rows for RTM"),
        (HEADER + rows(DAY, hours=[1], price="n/a"), "column shadow_price: 'n/a' is not a number"),
        (report(DAY)[:-9], "is not well-formed XML"),
        (report(DAY, kind="Other"), "is not a DAConstrShadowPrices or RealtimeConstrShadowPrices report"),
        (report(""), "has no DELIVERYDATE"),
        (report(after(3)), "2026-07-09 is yet to come"),
        (report(DAY, created="soon"), "its CreatedAt 'soon' is not a date and time"),
        (
            report(DAY, block({1: 1}, 1) + block({1: "x"}, 2)),
            "HourlyPrice 2 ('LINE 1'): its ShadowPrice 'x' is not a number",
        ),
        (report(DAY, block({1: 1}, 25)), "its DeliveryHour '25' is not an hour"),
        (report(DAY, block({1: 1}, 1), "DA"), "has no ShadowPrices"),
        (report(DAY, block({1: 1}, 1).replace("<Interval>1</Interval>", "")), "with no Interval before it"),
        (report(DAY, block({1: 1}, 1).replace("HourlyPrice", "Price")), "its layout is not known"),
    ],
    ids=lambda value: value[-25:],
)
def test_bad_input_names_its_place_and_cause(content, message):
    assert message in refusal(read, {"file": content})


def test_two_accounts_of_one_hour_are_refused():
    files = {"a.xml": report(DAY, block({1: 0}, 7)), "b.csv": HEADER + rows(DAY, "RTM", [1])}
    same_stamp = {"a.xml": files["a.xml"], "b.xml": report(DAY, block({1: 1}, 7))}
    for given in (files, dict(reversed(files.items())), same_stamp):
        assert f"gives RTM hour 7 on {DAY}, as does a.xml; load only one of them" in refusal(read, given)


def test_damaged_files_give_a_result_or_a_clear_error(monkeypatch):
    monkeypatch.setattr(pieces, "PIECE_BYTES", 150)
    chance, text, outcomes = random.Random(3), HEADER + daily(DAY, [3, 0, 3], "RTM"), []
    samples = {
        "a.csv": text.encode(),
        "a.xml": report(DAY, block({1: 5, 2: 0}, 3)).encode(),
        "a.zip": zipped({"a.csv": text}),
    }
    for name, data in list(samples.items()) * 80:
        at = chance.randrange(len(data))
        junk = chance.choice([b"", b"9", b'"', b",", b"\n", b"\0", b"\xff", b"<", b"-", b"1e999"])
        with suppress(BadInput):
            outcomes.append(read({name: data[:at] + junk + data[at + chance.randrange(3) :]}))
    assert 0 < len(outcomes) < 240
