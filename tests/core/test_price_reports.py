"""The IESO's pre-dispatch, reserve and intertie price reports."""

from datetime import date

import pytest

from mpm_core.dayfolder import read_files, write_files
from mpm_core.dayfolder.ieso import price_reports
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.prices import price_tables
from tests.core.containers import workbook
from tests.core.folders import assessed, day_of, example, problems_in, rows_of
from tests.core.published import RESERVE, intertie, nodal

PD, DAM_TIES = "PUB_PredispHourlyEnergyLMP_20260630_v{}", "PUB_DAHourlyIntertieLMP_20260630.xml"
NOON = "2026-06-29T12:33:34"
SOUND = intertie(NOON, {18: (150, 1, 30, -20, 0)})


def prices(day, *columns):
    return {tuple(row[name] for name in columns) for table in price_tables(day) for row in table.to_pylist()}


def run(created, lmp, hours=range(1, 25)):
    return nodal(created, [f"{hour},A,{lmp},0,0" for hour in hours])


def test_the_hour_ahead_run_is_found_by_creation_time_whatever_its_version():
    runs = {
        PD.format(1): run("2026/06/29 20:15:00", 1),
        PD.format(24): run("2026/06/29 23:15:00", 2),
        PD.format(18): run("2026/06/30 16:00:00", 3),
        PD.format(3): run("2026/06/30 16:59:59", 4),  # a second run in the hour
        PD.format(17): run("2026/06/30 17:00:00", 5),  # hour 18 has begun
    }
    day = day_of(runs)
    assert prices(day, "market", "hour", "lmp_cents") == {("PD", 1, 200), ("PD", 18, 400), ("PD", 19, 500)}
    assert day.unread_files == (f"{PD.format(1)}.csv",)


def test_an_earlier_run_does_not_pass_for_the_hour_ahead_one():
    files = example("physical/real-time-intervals")
    (row,) = (row for row in rows_of(files["prices"]) if row["market"] == "PD")
    without = {**files, "prices": [one for one in rows_of(files["prices"]) if one != row]}
    hour, line = int(row["hour"]), "{hour},{location},{lmp},0,{congestion}".format_map(row)
    assert assessed({**without, PD.format(1): nodal(f"2026/06/30 {hour - 2}:10:00", [line])}) == assessed(files)
    early = assessed({**without, PD.format(1): nodal(f"2026/06/30 {hour - 3}:10:00", [line])})
    assert (early["physical"], early["gaps"][0].startswith("No screening price")) == ([], True)


def test_reserve_reports_give_each_class_and_stand_beside_energy():
    day = day_of(
        PUB_DAHourlyEnergyLMP=run("2026/06/29 13:00:00", 50, [18]),
        PUB_DAHourlyORLMP=nodal("2026/06/29 12:00:00", ["18,A:LMP,9,1,8,,,"], RESERVE),
        PUB_PredispHourlyORLMP=nodal("2026/06/30 16:10:00", ["18,A,,,,,7,0", "19,A,,,,,6,0"], RESERVE),
        PUB_RealtimeORLMP=nodal("2026/06/30 18:00:00", ["18,12,A,,,5,0,,"], RESERVE, real_time=True),
    )
    assert prices(day, "market", "interval", "product", "lmp_cents", "congestion_cents") == {
        ("DAM", None, "ENERGY", 5000, 0),
        ("DAM", None, "10S", 900, 100),
        ("DAM", None, "10N", 800, None),
        ("PD", None, "30R", 700, 0),
        ("RTM", 12, "10N", 500, 0),
    }


def test_the_border_price_leaves_out_intertie_and_nisl_congestion_but_not_the_internal():
    files = {
        DAM_TIES: intertie(NOON, {18: (150, 1, 30, -20, "-5.5"), 19: (150, 1, 30, "", 0), 20: ("", 1, 30, 0, 0)}),
        "PUB_PredispHourlyIntertieLMP.xml": intertie("2026-06-30T16:10:00", {18: (9, 0, 2, 4, 0), 19: [1] * 5}, "Hour"),
        "PUB_RealTimeIntertieLMP.xml": intertie("2026-06-30T18:00:00", {7: (8, 0, 1, 0, 0)}, "Interval", hour=18),
    }
    day = day_of(files)
    assert prices(day, "market", "hour", "interval", "lmp_cents", "congestion_cents", "border_price_cents") == {
        ("DAM", 18, None, 15000, 3000, 17550),
        ("DAM", 19, None, 15000, 3000, None),
        ("PD", 18, None, 900, 200, 500),
        ("RTM", 18, 7, 800, 100, 800),
    }
    first = day.rows(layout.INTERTIE_PRICES)[0]
    assert (first["location"], first["external_congestion_cents"], first["nisl_cents"]) == ("NY.EAST_NYSI", -2000, -550)
    assert read_files(write_files(day).items()).rows(layout.INTERTIE_PRICES) == day.rows(layout.INTERTIE_PRICES)


def test_a_trader_is_charged_the_same_on_reports_as_on_prices_csv():
    files = example("intertie/make-whole")
    (row,) = (row for row in rows_of(files["prices"]) if row["market"] == "DAM")
    external = int(row["lmp"]) - int(row["border_price"])
    report = intertie(NOON, {row["hour"]: (row["lmp"], 0, row["congestion"], external, 0)}, location=row["location"])
    others = [one for one in rows_of(files["prices"]) if one != row]
    assert assessed({**files, "prices": others, DAM_TIES: report}) == assessed(files)
    assert assessed({**files, "prices": others}) != assessed(files)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("2026-06-30", "2026-07-01", "is the report for 2026-07-01, but the dispatch day is 2026-06-30"),
        (">150<", ">dear<", "NY.EAST_NYSI, Intertie LMP, hour 18: LMP 'dear' is not a number"),
        (NOON, "", "DocHeader/CreatedAt is missing"),
        ("Intertie LMP", "Price", "has no 'Intertie LMP' component"),
        ("Energy Loss Price", "Intertie LMP", "two different prices in hour 18"),
        ("<Document ", '<Document docID="PredispHourlyIntertieLMP" ', "but holds PUB_PredispHourlyIntertieLMP"),
        ("</Document>", "", "is not well-formed XML"),
        ("<Document ", '<!DOCTYPE d [<!ENTITY a "b">]><Document ', "document type declaration"),
    ],
)
def test_a_bad_intertie_report(old, new, words):
    (problem,) = problems_in({DAM_TIES: SOUND.replace(old, new)})
    assert (problem.file, words in problem.message) == (DAM_TIES, True)


def test_a_report_that_was_saved_as_a_workbook():
    text = run("2026/06/29 13:00:00", 50, [18])
    book = workbook({"x": [line.split(",") for line in text.splitlines()]})
    assert day_of({"PUB_DAHourlyEnergyLMP.xlsx": book}).tables == day_of(PUB_DAHourlyEnergyLMP=text).tables


def test_editions_are_of_one_series_only_where_the_later_replaces_the_earlier():
    def series(name, created, hour):
        return price_reports.edition_of(f"{name}.csv", run(f"2026/06/30 {created}", 1, [hour]).encode())[0]

    real_time = "PUB_RealtimeEnergyLMP"
    assert series(real_time, "1:00:00", 1) == series(real_time, "2:00:00", 1) != series(real_time, "2:00:00", 2)
    assert series(PD, "1:10:00", 9) != series(PD, "2:10:00", 9)
    assert price_reports.edition_of("offers.csv", b"") is price_reports.edition_of(DAM_TIES, b"<") is None
    assert price_reports.delivery_day(DAM_TIES, SOUND.encode()[:250]) == date(2026, 6, 30)
