"""From versions, temperatures, series and tickets to an hour's MW."""

import random
from datetime import date, datetime, timedelta

import pytest
from django.db import DatabaseError, transaction

import referencelevels.supply
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from referencequantities import outages, proposals, reading, versions
from referencequantities.models import HourlyDay, Proposal, Version
from tests.days import DAY
from tests.office import refusal
from tests.quantities import desk
from tests.quantities.desk import NEW_YEAR, PLAIN, megawatts
from tests.replay import built_once

FULL = "resource,product,market,method,season,month,hour,station,temperature_c,quantity_mw\n"
CURVE = "resource,product,station,temperature_c,quantity_mw\n" + "".join(
    f"HYDRO,ENERGY,Airport,{point}\n" for point in ("30,80", "-10,100", "0,100")
)


@pytest.fixture(autouse=True)
@built_once
def _resources(office):
    desk.resources(office)


def test_the_hour_outranks_the_month_and_the_month_the_season(office):
    rows = (",,,10", "summer,,,20", ",June,,30", ",,18,40", "summer,,18,50", ",,19,60")
    desk.register(
        office, "resource,product,season,month,hour,quantity_mw\n" + "".join(f"HYDRO,ENERGY,{r}\n" for r in rows)
    )
    found = {day: megawatts(1, 18, 19, day=date(2026, *day)) for day in ((4, 30), (5, 1), (6, 30), (10, 31), (11, 1))}
    winter, summer = [10, 40, 60], [20, 50, 60]
    assert found == {(4, 30): winter, (5, 1): summer, (6, 30): [30, 50, 60], (10, 31): summer, (11, 1): winter}


def test_a_day_folders_file_means_the_same_in_the_register(office):
    rows = "HYDRO,ENERGY,,,90\nHYDRO,ENERGY,RTM,,85\nHYDRO,ENERGY,,18,70\nHYDRO,ENERGY,DAM,19,60\nHYDRO,10S,DAM,18,5\n"
    desk.register(office, f"resource,product,market,hour,quantity_mw\n{rows}")
    assert (megawatts(1, 18, 19), megawatts(1, 18, 19, market="RTM")) == ([90, 70, 60], [85, 70, 85])
    assert (megawatts(17, 18, product="10S"), megawatts(18, product="10S", market="RTM")) == ([None, 5], [None])


def test_a_curve_is_straight_between_points_level_beyond_them_and_a_gap_without_a_reading(office):
    desk.register(office, CURVE)
    readings = {1: "-25", 2: "0", 3: "10", 4: "30", 5: "41.5", 6: ""}
    desk.temperatures(office, "".join(f"Airport,{DAY},{hour},,{degrees}\n" for hour, degrees in readings.items()))
    assert megawatts(*range(1, 8)) == [100, 100, 93.333, 80, 80, None, None]


def test_an_import_replaces_only_what_it_names_and_a_market_of_its_own_wins(office):
    desk.register(office, FULL + "HYDRO,ENERGY,,series,,,,,,100\n")
    desk.series(office, f"HYDRO,{DAY},1,,0\nHYDRO,{DAY},2,,40\nHYDRO,{DAY},3,,140\nHYDRO,{DAY},4,,7\n")
    desk.series(office, f"HYDRO,{DAY},2,RTM,33.5\nHYDRO,{DAY},4,,\n")
    assert (megawatts(1, 2, 3, 4), megawatts(2, market="RTM")) == ([0, 40, 100, None], [33.5])
    desk.series(office, f"HYDRO,{DAY},1,,0\n")
    assert HourlyDay.objects.count() == 2


@pytest.mark.database
def test_names_match_in_any_letter_case_whichever_file_comes_first(office):
    desk.temperatures(office, f"airport,{DAY},1,,0\n")
    desk.register(office, CURVE.replace("HYDRO", "Hydro"))
    desk.temperatures(office, f"AirPort,{DAY},1,,30\n")
    assert megawatts(1) == [80]


@pytest.mark.database
def test_a_version_governs_until_one_that_starts_later_and_is_never_overwritten(office):
    for starts, market, value in ((NEW_YEAR, "", 90), (date(2026, 6, 1), "", 70), (date(2026, 3, 1), "RTM", 80)):
        desk.register(office, f"resource,product,market,quantity_mw\nHYDRO,ENERGY,{market},{value}\n", starts)
    desk.register(office, PLAIN + "HYDRO,ENERGY,75\n", date(2026, 6, 1))
    desk.register(office, FULL + "HYDRO,ENERGY,,none,,,,,,\n", date(2026, 9, 1))
    days = (date(2025, 12, 31), date(2026, 2, 28), date(2026, 5, 31), date(2026, 6, 1), date(2026, 9, 1))
    assert [megawatts(1, day=day, market="RTM")[0] for day in days] == [None, 90, 80, 75, None]
    assert megawatts(1, day=days[2]) == [90]
    terms = versions.terms(Version.objects.all())
    assert [(t.version.number, t.market, "replaced" if t.is_replaced else t.until) for t in terms] == [
        *((1, "DAM", days[2]), (1, "RTM", days[1]), (3, "RTM", days[2])),
        *((2, "", "replaced"), (4, "", date(2026, 8, 31)), (5, "", None)),
    ]
    with pytest.raises(DatabaseError), transaction.atomic():
        Version.objects.update(starts=DAY)


@pytest.mark.database
def test_an_export_imports_as_no_change(office):
    desk.register(office, CURVE)
    desk.register(
        office, FULL + "SECRET-GT,ENERGY,,series,,,,,,\nHYDRO,10S,RTM,,winter,,3,,,5\nHYDRO,30R,,none,,,,,,\n"
    )
    desk.register(
        office, "resource,product,price,quantity_mw\nHYDRO,ENERGY,40,150\nHYDRO,ENERGY,-3.5,20\n", kind="level"
    )
    for kind in ("quantity", "level"):
        file = versions.export(kind, versions.terms(Version.objects.all()))
        again = proposals.start_from_file(office.analyst, kind, file)
        assert again.count == Version.objects.filter(kind=kind).count()
        assert "registered already" in refusal(proposals.propose, office.analyst, again, "Again.")


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("HYDR0,ENERGY,,,,,,,,9", "row 2, column resource: 'HYDR0' is not a registered resource"),
        ("HYDRO,ENERGY,,,,,,,,", "column quantity_mw: is blank, but the table method needs it"),
        ("HYDRO,ENERGY,,series,,,4,,,", "column hour: is not used by the series method"),
        ("HYDRO,ENERGY,,,summer,Jan,,,,9", "column month: is not in summer"),
        ("HYDRO,ENERGY,,,,13,,,,9", "is not a month"),
        ("HYDRO,ENERGY,,formula,,,,,,9", "is not one of table, temperature, curve, series, none"),
        ("HYDRO,ENERGY,,,,,,,20,9", "the curve's only point"),
        ("HYDRO,ENERGY,,,,,,,86,9", "not an air temperature in Celsius"),
        ("HYDRO,ENERGY,,,,,,A,1,9\nHYDRO,ENERGY,,,,,,B,2,9", "row 3, column station: differs from row 2"),
        ("HYDRO,ENERGY,,,,,,,,9\nHYDRO,ENERGY,,series,,,,,,9", "row 3, column method: differs from row 2"),
        ("HYDRO,ENERGY,,,,,,,,9\nHYDRO,ENERGY,,table,,,,,,8", "row 3, column quantity_mw: contradicts row 2"),
        ("", "has no rows"),
    ],
)
def test_a_bad_file_is_refused_with_its_place(rows, said):
    assert said in refusal(reading.read_versions, "quantity", "values.csv", f"{FULL}{rows}\n".encode(), DAY)


def test_a_version_needs_a_start_and_a_level_may_not_fall():
    assert "column starts: is blank" in refusal(
        reading.read_versions, "quantity", "v.csv", f"{PLAIN}HYDRO,10S,1".encode()
    )
    falling = b"resource,product,price,quantity_mw\nHYDRO,ENERGY,40,10\nHYDRO,ENERGY,30,20\n"
    assert "cannot fall" in refusal(reading.read_versions, "level", "v.csv", falling, DAY)


def test_only_a_different_approver_registers_and_only_once(office):
    both = office.analyst = office.staff("both", "analyst", "approver")
    proposal = desk.proposed(office, PLAIN + "HYDRO,ENERGY,90\nSECRET-GT,ENERGY,50\n")
    assert "another approver" in refusal(proposals.register, both, proposal)
    assert not Version.objects.exists()
    proposals.register(office.approver, proposal)
    assert "Registered" in refusal(proposals.register, office.approver, proposal)
    assert (Version.objects.count(), Proposal.objects.get().decided_by) == (2, office.approver)


def test_tickets_take_the_most_that_was_out_at_any_moment_of_the_hour(office):
    desk.register(office, PLAIN + "HYDRO,ENERGY,90\nHYDRO,10S,20\n")
    desk.outages(
        office,
        f"HYDRO,A,{DAY} 01:59,{DAY} 03:00,10",
        f"HYDRO,B,{DAY} 04:00,{DAY} 04:30,10",
        f"HYDRO,C,{DAY} 04:30,{DAY} 06:00,15",
        f"HYDRO,D,{DAY} 05:45,{DAY} 07:00,100",
        f"HYDRO,E,{DAY} 09:00 EDT,{DAY} 10:00 EDT,5,,RTM",
        f"HYDRO,F,{DAY} 00:00,{DAY} 24:00,50,pending",
        f"HYDRO,G,{DAY} 23:00,,1",
        f"SECRET-GT,H,{DAY} 00:00,,1",
    )
    assert megawatts(*range(1, 11), 24) == [90, 80, 80, 90, 75, 0, 0, 90, 90, 90, 89]
    assert megawatts(8, 9, 10, market="RTM") == [90, 85, 90]
    assert megawatts(2, 6, product="10S") == [10, 0]
    assert megawatts(12, day=date(2027, 1, 1)) == [89]


@pytest.mark.database
def test_a_ticket_that_comes_again_replaces_all_its_periods(office):
    desk.register(office)
    desk.outages(office, *(f"HYDRO,{t},{DAY} {h}:00,{DAY} {h + 1}:00,10" for t, h in (("A", 1), ("A", 3), ("B", 5))))
    desk.outages(office, f"HYDRO,A,{DAY} 02:00,{DAY} 03:00,20")
    assert megawatts(2, 3, 4, 6) == [90, 70, 90, 80]
    assert "is not after the start" in refusal(desk.outages, office, f"HYDRO,C,{DAY},{DAY},5")
    assert "did you mean 'HYDRO'" in refusal(desk.outages, office, f"HYDRA,C,{DAY},,5")


def test_the_worst_of_an_hour_agrees_with_counting_every_minute():
    dice, begins = random.Random(6), datetime(2026, 6, 30, 12, tzinfo=MARKET_TIME)
    for _ in range(200):
        spans = [
            (start := dice.randrange(-30, 80, 5), start + dice.randrange(5, 60, 5), dice.randrange(9)) for _ in "abcd"
        ]
        rows = [
            {
                "ticket": str(at),
                "start": begins + timedelta(minutes=a),
                "end": begins + timedelta(minutes=b),
                "unavailable_kw": kw,
            }
            for at, (a, b, kw) in enumerate(spans)
        ]
        assert outages.worst(rows, begins).kilowatts == max(
            sum(kw for a, b, kw in spans if a <= m < b) for m in range(60)
        )


def test_a_level_curve_of_one_market_replaces_the_shared_one_whole(office):
    header = "resource,product,market,hour,price,quantity_mw\n"
    desk.register(office, header + "HYDRO,ENERGY,,,40,150\nHYDRO,ENERGY,,18,45,150\n", kind="level")
    desk.register(office, header + "HYDRO,ENERGY,RTM,,50,100\n", DAY, kind="level")

    def supplied(day):
        (levels,) = referencelevels.supply.supply(Day(day).with_rows(layout.RESOURCES, [{"resource": "HYDRO"}]))
        return [(row["market"], row["hour"], row["price_cents"]) for row in levels.rows]

    assert supplied(NEW_YEAR) == [(None, None, 4000), (None, 18, 4500)]
    assert supplied(DAY) == [("DAM", None, 4000), ("DAM", 18, 4500), ("RTM", None, 5000)]
