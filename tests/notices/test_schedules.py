"""A notice gives a figure that repeats only once, and loses none."""

from django.template.loader import render_to_string

from cases.templatetags.schedules import conduct_runs, impact_tables
from tests.notices.reading import tables

TWELVE = range(1, 13)


def line(hour, as_offered, settled, reference="40.00", **more):
    periods = [
        {"interval": at, "as_offered": one, "reference": reference, "threshold": "80.00", "settled": price}
        | {"failed": int(one) > 80}
        for at, one, price in zip(TWELVE, as_offered, settled, strict=True)
    ]
    return {"market": "RTM", "product": "ENERGY", "hour": hour, "periods": periods, **more}


def test_only_what_is_the_same_in_every_interval_is_given_once():
    flat, rising = ["150"] * 12, [str(75 + at) for at in TWELVE]
    lines = [line(7, flat, flat), line(8, flat, flat), line(10, flat, [None, *rising[1:]]), line(11, rising, rising)]
    [(headers, rows)] = tables(render_to_string("notices/parts/real_time.html", {"entry": {"lines": lines}}))
    limits, prices = "reference $40.00; fails above $80.00", [f"{one}.00" for one in rising]
    assert headers == ["Real-time energy", *map(str, TWELVE)]
    assert rows == [
        ["HE 7–8", f"In every interval: as offered and LMP $150.00; {limits}; the test is failed"],
        ["HE 10", f"In every interval: as offered $150.00; {limits}; the test is failed"],
        ["HE 10 LMP $", "–", *prices[1:]],
        ["HE 11", f"In every interval: {limits}"],
        ["HE 11 as offered and LMP $", *prices],
        ["HE 11 test", *["passes"] * 5, *["fails"] * 7],
    ]


def test_a_long_table_keeps_each_column_that_changes():
    flat, figures = ["150"] * 12, {"settled_sum": "1800", "amount": "225"}
    lines = [line(hour, flat, flat, failed_mw="2" if hour == 7 else "1", **figures) for hour in range(1, 8)]
    [table] = impact_tables(lines, "failed_mw", "Failed MW")
    assert table["steady"] == ["Intervals that fail: 12 of 12"]
    assert table["rows"][-2:] == [(6, ["1", "1,800.00 ÷ 12", "225.00"]), (7, ["2", "1,800.00 ÷ 12", "225.00"])]


def test_hours_share_a_row_of_the_conduct_test_only_if_all_its_figures_agree():
    usual = {"market": "DAM", "product": "ENERGY", "condition": "BCA", "conduct": {"tolerance_mw": "9", "pool": None}}
    usual |= {"reference_mw": "90", "offered_mw": "75", "shortfall_mw": "15"}
    changes = {3: {"condition": "GLOBAL"}, 5: {"conduct": {"tolerance_mw": "5", "pool": None}}, 9: {"market": "RTM"}}
    lines = [usual | {"hour": hour} | changes.get(hour, {}) for hour in (1, 2, 3, 4, 5, 6, 8, 9)]
    assert [run["hours"] for run in conduct_runs(lines)] == [[1, 2], [3], [4], [5], [6], [8], [9]]
