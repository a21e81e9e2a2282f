"""What the readers doubt reaches whoever gives the file, by every way in."""

from datetime import timedelta

from cases.intake import bulk, grouping
from intertie import schedules
from market.models import Upload
from market.registry import importing
from referencequantities import hourly, layouts, reading
from referencequantities.registers import OUTAGES
from tests import days
from tests.archive.desk import send, write
from tests.days import DAY
from tests.office import refusal, words
from tests.quantities import desk

BRANCHES = "branch,from_bus,to_bus,reactance,limit_mw\nA-B,HUB,B,0.1,50\nA-B,HUB,B,0.1,50\nB-C,B,C,0.1,0\n"
DOUBTFUL = days.networked(branches=BRANCHES)
REPEAT, ZERO = (
    "network/branches.csv, row 3: repeats row 2 (A-B)",
    "network/branches.csv, row 4, column limit_mw: 0 holds",
)


def test_the_preview_shows_the_files_warnings(office):
    page = words(office.client(office.analyst).get(send(office, DOUBTFUL).get_absolute_url()))
    assert REPEAT in page
    assert ZERO in page


def test_the_load_command_shows_them(office, tmp_path):
    found = grouping.sort_paths([write(tmp_path, DOUBTFUL)]).parcels
    (outcome,) = bulk.take_day(found, bulk.Options(Upload.Route.COMMAND))
    assert outcome.result == "loaded"
    assert [outcome.problems[0][: len(REPEAT)], outcome.problems[1][: len(ZERO)]] == [REPEAT, ZERO]


def test_the_import_of_outages_warns_of_a_ticket_that_is_given_twice(office):
    desk.resources(office)
    text = "resource,ticket,start,end,unavailable_mw,kind\n" + "HYDRO,T1,2026-06-30,,20,derate\n" * 2
    plan, (warning,) = importing.preview(importing.start(office.analyst, OUTAGES, ("o.csv", text.encode())))
    assert (len(plan.added), warning.startswith("o.csv, row 3: repeats row 2")) == (1, True)


def test_reference_values_that_seem_cut_short_are_questioned(office):
    desk.resources(office)
    quantities = desk.PLAIN + "HYDRO,10S,20.000\nHYDRO,ENERGY,9"
    _, (warning,) = reading.read_versions("quantity", "q.csv", quantities.encode(), desk.NEW_YEAR)
    assert warning.startswith("q.csv, row 3, column quantity_mw: '9' is shorter")
    series = f"resource,dispatch_day,hour,quantity_mw\nHYDRO,{DAY},1,20.0\nHYDRO,{DAY},2,2".encode()
    assert "cut short" in refusal(hourly.import_values, office.analyst, layouts.SERIES, ("s.csv", series), False)


def test_schedules_and_simulated_prices_that_were_cut_short_are_refused(office):
    history = (days.HISTORY_HEADER + days.schedules([1, 2], price="150.00"))[:-5].encode()
    said = refusal(schedules.import_history, office.analyst, DAY - timedelta(2), DAY, ("h.csv", history))
    assert said.startswith("h.csv, row 3, column price: '15' is shorter")
    case = office.load(days.physical(simulated_prices=None))
    prices = days.simulated(("180.00", "70.00"), ("200.00", "70.00"))[:-5].encode()
    assert "p.csv, row 3, column reference: '7' is shorter" in refusal(office.upload_prices, case, [("p.csv", prices)])
