"""A day whose conditions are not known never passes for clear. One on which none was met does."""

import json
from datetime import date

import pytest
from click.testing import CliRunner

from cases.intake import day_statuses, todos
from cases.models import Assessment
from designations import supply
from market import archive
from market.models import DispatchDay
from mpm_site.cli import main
from tests import days
from tests.api.callers import Caller
from tests.days import DAY
from tests.designations import making
from tests.designations.test_supply import LONG_AGO, folder
from tests.office import words

LIMIT = date(2026, 12, 30)
UNKNOWN = "The conditions are not known, so not tested under those that may have held: "
BOTH_MARKETS = f"{UNKNOWN}HYDRO ENERGY DAM hours 17-19; HYDRO ENERGY RTM hours 17-19."
IN_ANOTHER_HOUR = "market,hour,condition\nDAM,1,global\n"
CHEAP = "market,hour,location,product,lmp,congestion\nDAM,18,NODE,ENERGY,25,0\nDAM,19,NODE,ENERGY,25,0\n"
NONE_MET = "No offer met the conditions for a test"


def day_page(office):
    return office.client(office.analyst).get(f"/days/{DAY}/")


def status():
    return day_statuses.statuses(DAY, DAY)[0]


def test_a_new_installation_says_that_nothing_could_be_tested_and_keeps_the_deadline(office):
    assert office.load(folder()) is None
    page = day_page(office)
    assert "Not fully tested First notice by Wednesday 30 December 2026" in words(page)
    assert "may have held HYDRO Day-ahead and real-time energy HE 17–19 Add conditions.csv" in words(page)
    assert supply.NO_CONDITIONS in words(page)
    assert "Nothing could be tested." in words(page) and "nothing to do" not in page.text
    assert 'badge good">Assessed' not in page.text

    calendar = words(office.client(office.analyst).get("/days/2026/6/"))
    assert "30 June Not fully tested" in calendar and "Assessed 0 Not fully tested 1" in calendar
    api = Caller(office.analyst)
    listed = api.results("calendar/2026-06/")[-1]
    assert (listed["is_untested"], listed["findings"], listed["first_notice_by"]) == (True, 0, str(LIMIT))
    assert api.get(f"days/{DAY}/")["assessment"]["gaps"] == [BOTH_MARKETS, supply.NO_CONDITIONS]
    result = json.loads(Assessment.objects.get().result.read())
    assert (result["any_tested"], result["unscreened"]) == (False, [BOTH_MARKETS])

    office.at(date(2026, 12, 16))
    listed = [(to_do.text, to_do.url) for to_do in todos.to_dos(office.analyst)]
    assert listed == [("30 June 2026 has gaps in its data, and is about to lapse", f"/days/{DAY}/")]


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (folder(conditions=IN_ANOTHER_HOUR), NONE_MET),
        (days.physical(prices=CHEAP), NONE_MET),
        (days.offering(90, 90), "Nothing failed a conduct test."),
    ],
    ids=["conditions given", "prices too low for any", "tested, and offered in full"],
)
def test_a_day_with_nothing_in_doubt_is_clear(office, files, said):
    office.load(files)
    page = day_page(office)
    assert said in words(page) and "There is nothing to do." in page.text and 'badge good">Assessed' in page.text
    assert (status().is_untested, status().first_notice_by) == (False, None)


def test_a_day_becomes_clear_once_its_conditions_can_be_worked_out(office):
    making.area(office)
    making.load(office, making.rows(DAY, "DAM") + making.rows(DAY, "RTM"))
    borders = "".join(
        f"{run},{hour},{location},ENERGY,30,0,30\n"
        for run in ("DAM", "PD")
        for hour in (17, 18, 19)
        for location in ("NY.ROSETON_NYSI", "MI.LUDINGTON_MISI")
    )
    office.load(folder(borders=borders))
    assert status().first_notice_by == LIMIT
    making.decide(office, "nca", published_at=LONG_AGO)
    assert "nothing to do" not in day_page(office).text  # until it is assessed again
    office.reassess()
    assert NONE_MET in words(day_page(office)) and status().first_notice_by is None
    assert json.loads(Assessment.objects.last().result.read())["unscreened"] == []


def test_a_shortfall_that_only_an_area_would_fail_is_in_doubt_and_one_that_failed_is_not(office):
    office.load(days.offering(85, 90))
    assert "Nothing that could be tested failed a conduct test. The day is not clear." in words(day_page(office))
    case = office.load(days.offering(85, 75))
    assert case.finding.charge_cents == 450_000
    assert Assessment.objects.last().gaps == [f"{UNKNOWN}HYDRO ENERGY DAM hour 18.", supply.NO_CONDITIONS]


def test_intertie_offers_are_in_doubt_until_some_designation_is_recorded(office):
    making.zone(office)
    office.load(days.intertie(intertie_zones=None))
    assert supply.NO_ZONES in Assessment.objects.last().gaps and status().first_notice_by == LIMIT
    assert "Nothing could be tested." in words(day_page(office))
    making.area(office)
    making.decide(office, "nca", published_at=LONG_AGO)
    office.reassess()
    assert NONE_MET in words(day_page(office))


def test_a_days_own_area_with_no_binding_hours_is_a_gap(office):
    office.load(folder(areas="area,kind,resource\nUnheard Of,NCA,HYDRO\n"))
    assert "no binding hours were worked out: Unheard Of." in " ".join(Assessment.objects.last().gaps)


def test_a_day_that_waits_to_be_assessed_is_a_to_do_before_it_lapses(office):
    office.load(days.offering(90, 90))
    office.at(date(2026, 12, 16))
    assert list(todos.to_dos(office.analyst)) == []
    archive.raise_revision(DispatchDay.objects.all(), quietly=True)
    (to_do,) = todos.to_dos(office.analyst)
    assert to_do.text == "30 June 2026 is not assessed yet, and is about to lapse"


@pytest.mark.parametrize(
    ("files", "said", "any_tested", "unscreened"),
    [
        (folder(), "Nothing could be tested. The day is not clear.", False, [BOTH_MARKETS]),
        (folder(conditions="market,hour,condition\n"), "Nothing could be tested.", False, [BOTH_MARKETS]),
        (folder(conditions=IN_ANOTHER_HOUR), NONE_MET, False, []),
        (days.offering(90, 90), "Nothing failed a conduct test.", True, []),
        (days.offering(85, 90), "The day is not clear.", True, [f"{UNKNOWN}HYDRO ENERGY DAM hour 18."]),
    ],
)
def test_the_command_tells_them_apart(tmp_path, files, said, any_tested, unscreened):
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    printed = CliRunner().invoke(main, ["assess", str(tmp_path)]).stdout
    assert all(text in printed for text in (said, *unscreened))
    result = json.loads(CliRunner().invoke(main, ["assess", str(tmp_path), "--json"]).stdout)
    assert (result["any_tested"], result["unscreened"], result["gaps"]) == (any_tested, unscreened, [])
