"""Days that take their areas, conditions and zones from the designations."""

from datetime import date, datetime

import pytest

from cases.assessment import assembling, origins
from cases.models import Assessment, Case
from designations import registers
from intertie.registers import ZONES
from market import archive
from market.models import DispatchDay
from market.registry import changes
from mpm_core.assessment import assess
from mpm_core.dayfolder import read_files, write_files
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.calendar import TORONTO
from tests import days
from tests.days import DAY
from tests.designations import making
from tests.designations.making import decide, load, rows
from tests.replay import built_once

LONG_AGO = datetime(2026, 1, 5, 12, tzinfo=TORONTO)
PERIODS = [(market, hour) for market in ("DAM", "RTM") for hour in (17, 18, 19)]


def folder(**replaced):
    """HYDRO is 5 MW short of 90, which fails only a local test, at a price that meets no broad condition."""
    offers = "".join(f"{market},{hour},HYDRO,ENERGY,30,85\n" for market, hour in PERIODS)
    prices = "".join(f"{run},{hour},NODE,ENERGY,180,0,\n" for run in ("DAM", "PD", "RTM") for hour in (17, 18, 19))
    return days.physical(
        offers=f"market,hour,resource,product,price,quantity_mw\n{offers}",
        prices=f"market,hour,location,product,lmp,congestion,border_price\n{prices}{replaced.pop('borders', '')}",
        simulated_prices="market,hour,resource,product,as_offered,reference\n"
        + "".join(f"{m},{h},HYDRO,ENERGY,180,70\n" for m, h in PERIODS),
        **replaced,
    )


def assembled(files=None):
    return assembling.with_registers(read_files((name, text.encode()) for name, text in (files or folder()).items()))


def failed(day):
    return [
        (one["market"], one["hour"], one["condition"])
        for entry in assess(day).as_json()["physical"]
        for one in entry["lines"]
    ]


def said(day, kind):
    return " ".join(row["text"] for row in day.rows(origins.ORIGINS) if row["kind"] == kind)


@pytest.fixture
@built_once
def north(office):
    making.area(office)
    load(office, rows(DAY, "DAM", [18]) + rows(DAY, "RTM", [17, 18, 19]))


def test_with_nothing_designated_a_day_is_as_it_came(office, north):
    making.zone(office, "New York", "NY")
    day = assembled()
    assert (day.rows(layout.AREAS), day.rows(layout.CONDITIONS), origins.gaps(day), failed(day)) == ([], [], [], [])
    assert "Global market power in energy is not tested" in said(day, origins.SOURCE)
    assert "None is designated uncompetitive, so no intertie offer is tested" in said(day, origins.SOURCE)


def test_a_bare_day_is_charged_under_a_narrow_area_and_says_why(office, north):
    decide(office, "nca", published_at=LONG_AGO)
    case = office.load(folder())
    assert case.finding.charge_cents == 3 * 135_000  # 1.5 x 5 MW x $180, in three hours
    page = office.client(office.analyst).get(f"/days/{DAY}/").text
    assert "North is a narrow constrained area: designated from 17 February 2026, published on 5 January 2026" in page
    assert "real-time shadow prices in prices.csv, standing in for those of pre-dispatch" in page
    assert office.noticed(case).first_notice.amount_cents == 405_000  # so both of its bundles give that


def test_shadow_prices_may_come_after_the_day_and_its_simulated_prices(office):
    making.area(office)
    decide(office, "nca", published_at=LONG_AGO)
    assert office.load(folder()) is None
    for market, hours, charged in (("DAM", [18], 1), ("RTM", [17, 18, 19], 3)):
        load(office, rows(DAY, market, hours))
        office.reassess()
        assert Case.objects.get().finding.charge_cents == charged * 135_000


def test_nothing_is_tested_before_the_effective_date(office, north):
    decide(office, "nca", published_at=LONG_AGO, effective_on=date(2026, 7, 1))
    assert failed(assembled()) == []


def test_a_change_in_the_register_tests_nobody_until_it_is_published(office):
    making.area(office, members=["OTHER"])
    load(office, rows(DAY, "DAM", [18]))
    decide(office, "nca", published_at=LONG_AGO)
    making.area(office, members=["HYDRO"])
    assert failed(day := assembled()) == [] and day.rows(layout.CONDITIONS) == []
    decide(office, "nca", "renew", published_at=LONG_AGO.replace(month=3))
    assert failed(assembled()) == [("DAM", 18, "NCA:North")]


def test_missing_evidence_is_a_gap_until_it_comes(office):
    making.area(office)
    decide(office, "nca", published_at=LONG_AGO)
    office.load(folder())
    gap = "No shadow prices, so not tested as a constrained area: North DAM hours 17-19; North PD hours 17-19."
    assert gap in Assessment.objects.last().gaps
    load(office, rows(DAY, "DAM") + rows(DAY, "RTM"))
    office.reassess()
    assert not any("shadow" in one for one in Assessment.objects.last().gaps) and not Case.objects.exists()
    assert "day-ahead shadow prices" in said(assembling.assemble(archive.current_version(DAY)), origins.SOURCE)
    load(office, rows(DAY, "DAM", [18]))
    office.reassess()
    assert Case.objects.get().subject == "HYDRO"


@pytest.mark.database
def test_a_decision_has_only_the_days_that_it_reaches_assessed_again(office, north):
    office.load(folder())
    revision = DispatchDay.objects.get().revision
    decide(office, "dca-dam")
    assert DispatchDay.objects.get().revision == revision
    decide(office, "nca", published_at=LONG_AGO)
    assert DispatchDay.objects.get().revision == revision + 1


def test_a_dynamic_area_is_tested_only_in_its_market_and_hours(office, north):
    decide(office, "dca-rtm", published_at=LONG_AGO, effective_on=DAY, effective_hour=18)
    day = assembled()
    assert failed(day) == [("RTM", 18, "DCA:North"), ("RTM", 19, "DCA:North")]
    assert "real-time dynamic constrained area in hours 18-24" in said(day, origins.SOURCE)
    load(office, rows(DAY, "PD", [17, 19]))
    assert failed(assembled()) == [("RTM", 19, "DCA:North")]


def test_a_days_own_conditions_cannot_reach_past_the_designation(office, north):
    decide(office, "dca-dam", published_at=LONG_AGO)
    files = folder(conditions="market,hour,condition,area\nDAM,17,binding,North\nPD,17,binding,North\n")
    office.load(files)
    day = assembling.assemble(archive.current_version(DAY))
    assert failed(day) == [("DAM", 17, "DCA:North")]
    assert "Binding, but not designated then, so not tested as a constrained area: North PD hour 17." in origins.gaps(
        day
    )
    own_areas = assembled({**files, "areas.csv": "area,kind,resource\nNorth,DCA,HYDRO\n"})
    assert failed(own_areas) == [("DAM", 17, "DCA:North"), ("RTM", 17, "DCA:North")]


def test_nor_can_those_of_an_earlier_predispatch_run(office, north):
    decide(office, "dca-rtm", published_at=LONG_AGO, effective_on=DAY, effective_hour=18)
    earlier = "lead_hours,hour,condition,area\n4,17,binding,North\n4,18,binding,North\n"
    office.load({**folder(), "commitment_conditions.csv": earlier})
    rows = assembling.assemble(archive.current_version(DAY)).rows(layout.COMMITMENT_CONDITIONS)
    assert [(row["hour"], row["condition"]) for row in rows] == [(17, "none"), (18, "binding")]


def test_each_market_has_the_members_that_were_published_for_it(office):
    making.area(office, members=["OTHER"])
    load(office, rows(DAY, "DAM", [18]) + rows(DAY, "RTM", [18]))
    decide(office, "dca-dam", published_at=LONG_AGO)
    making.area(office, members=["HYDRO"])
    decide(office, "dca-rtm", published_at=LONG_AGO)
    day = assembled()
    assert failed(day) == [("RTM", 18, "DCA:North (2)")]
    assert failed(read_files(write_files(day).items())) == failed(day)
    assert failed(assembled(folder(areas="area,kind,resource\nNorth,DCA,HYDRO\n")))[-1] == ("RTM", 18, "DCA:North")


def test_a_narrow_area_is_not_also_a_dynamic_one(office, north):
    decide(office, "dca-dam", published_at=LONG_AGO)
    decide(office, "nca", published_at=LONG_AGO)
    assert assembled().rows(layout.AREAS) == [{"area": "North", "kind": "NCA", "resource": "HYDRO"}]


def test_a_days_own_areas_get_binding_hours_only_if_designated_here(office, north):
    files = folder(areas="area,kind,resource\nNorth,NCA,HYDRO\n")
    assert failed(day := assembled(files)) == [] and "Not designated here on this day" in said(day, origins.GAP)
    decide(office, "nca", published_at=LONG_AGO)
    assert len(failed(assembled(files))) == 4


def test_reserve_areas_come_from_their_register(office):
    changes.save(office.analyst, registers.RESERVE_AREAS, [{"area": "East", "resource": "HYDRO"}])
    day = assembled(days.physical(offers="market,hour,resource,product,price,quantity_mw\nDAM,18,HYDRO,10S,3,5\n"))
    assert day.rows(layout.AREAS) == [{"area": "East", "kind": "RESERVE", "resource": "HYDRO"}]
    assert "minimums and maximums of the reserve areas are not known" in said(day, origins.GAP)


@pytest.mark.database
def test_global_market_power_from_the_prices_at_new_york_and_michigan(office):
    header = "market,hour,location,lmp,loss,congestion,external_congestion,nisl\n"
    text = "".join(
        f"{run},{hour},{location}:LMP,{lmp},0,{congestion},{external},{limit}\n"
        for run, hour, external, limit, lmp in [
            ("DAM", 17, 0, 0, 150),
            ("DAM", 18, -60, 0, 90),
            ("DAM", 19, -10, 0, 90),
            ("PD", 17, 5, -5, 101),
        ]
        for location, congestion in (("NY.ROSETON_NYSI", "0.5"), ("MI.LUDINGTON_MISI", "2"))
    )
    day = assembled(folder(intertie_prices=header + text))
    conditions = [
        (row["market"], row["hour"], row["condition"], row["value_cents"]) for row in day.rows(layout.CONDITIONS)
    ]
    assert conditions == [("DAM", 18, "global", 50), ("PD", 17, "global", 50)]
    assert said(day, origins.GAP).endswith("not tested for global market power in energy: PD hours 18-19.")


def test_the_reference_interties_of_the_day_decide(office):
    making.zone(office, "New York", "NY")
    files = folder(borders="DAM,18,NY,ENERGY,90,0,150\n")
    assert assembled(files).rows(layout.CONDITIONS) == []
    decide(office, "reference", "remove", "Michigan", published_at=LONG_AGO)
    assert [row["hour"] for row in assembled(files).rows(layout.CONDITIONS)] == [18]
    decide(office, "reference", "remove", "New York", published_at=LONG_AGO)
    assert (day := assembled(files)).rows(layout.CONDITIONS) == [] and origins.gaps(day) == []


def test_a_bare_intertie_day_is_charged_as_the_complete_one_once_its_zone_is_designated(office):
    making.zone(office)
    assert office.load(days.intertie(intertie_zones=None), "Cedar Trading") is None
    decide(office, "uncompetitive", name="North Tie", published_at=LONG_AGO)
    day = assembling.with_registers(archive.as_uploaded(archive.current_version(DAY)))
    assert assess(day).as_json()["intertie"][0]["charge"] == "50600.00"
    changes.remove(office.analyst, ZONES, ZONES.rows()[0]["entry"], "A mistake.")
    assert "North Tie is uncompetitive, but is not in the register" in said(
        assembling.assemble(archive.current_version(DAY)), origins.GAP
    )
