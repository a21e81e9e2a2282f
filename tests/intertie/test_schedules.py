from datetime import date, timedelta

import pytest

from cases.models import Case
from cases.workflow.withholding import drafting
from intertie.models import BoundaryResource, ScheduleDay, ZoneStatus
from market.models import DispatchDay
from tests import days
from tests.days import DAY, HISTORY_HEADER, schedules
from tests.office import file, refusal, words

CEDAR = "Cedar Trading"
WINDOW = {"first": "2026-04-01", "last": "2026-06-29"}  # the 90 days before 30 June


def level(case):
    found = case.latest.entry["lines"][0]["level"]
    return found["basis"], found["price"], len(found["missing_days"])


def load(office, rows=None, day=DAY, complete=False):
    folder = days.intertie(day, intertie_history=rows and HISTORY_HEADER + rows)
    return office.load(folder, CEDAR, history_is_complete=complete)


def import_rows(office, rows, **changed):
    given = {**WINDOW, "file": file("history.csv", HISTORY_HEADER + rows), **changed}
    return office.client(office.analyst).post("/interties/schedules/import/", given)


def test_loaded_days_build_up_the_history_of_later_ones(office):
    earlier = DAY - timedelta(1)
    load(office, schedules(range(1, 15), day=earlier) + schedules([0], price=300, day=earlier), earlier, complete=True)
    assert level(load(office)) == ("mean", "160.00", 0)  # (14 x 150 + 300) / 15
    # The 30th was loaded without its own schedules, which is not to say that it had none.
    assert level(load(office, day=DAY + timedelta(1))) == ("mean", "160.00", 1)


@pytest.mark.database
def test_a_day_loaded_late_reassesses_those_that_rest_on_it(office):
    case = load(office, schedules(range(2, 16)))
    assert level(case) == ("border_price", "140.00", 76)
    load(office, schedules([1], price=300), DAY - timedelta(1))
    assert level(office.fresh(case)) == ("mean", "160.00", 75)


def test_unknown_days_block_a_first_notice_until_they_are_imported(office):
    case = office.opened(load(office, schedules(range(1, 16))))
    why = refusal(drafting.submit_first_notice, case, office.analyst, True)
    assert "75 of the days from 1 April 2026 to 14 June 2026" in why
    given = {"first": "2026-04-01", "last": "2026-06-14", "none_scheduled": "on"}
    office.client(office.analyst).post("/interties/schedules/import/", given)
    drafting.submit_first_notice(office.rerun(case), office.analyst, True)
    assert office.issue(case).first_notice.amount_cents == 50_600_00


def test_an_import_reassesses_only_the_days_that_rest_on_it(office):
    case, far = load(office), load(office, day=date(2026, 4, 1))
    rows = schedules(range(76, 91), price=200) + schedules([80], "Elm Power", 999)
    for _ in range(2):
        assert import_rows(office, rows).status_code == 302
    office.reassess()
    assert level(office.fresh(case)) == ("mean", "200.00", 0)
    assert dict(DispatchDay.objects.values_list("date", "revision")) == {DAY: 2, far.day_id: 1}
    assert office.fresh(case).finding.status == "incomplete"  # its prices were simulated for another level


def test_a_bad_import_changes_nothing(office):
    import_rows(office, schedules([5]))
    before = list(ScheduleDay.objects.values())
    for rows, changed, said in [
        (schedules([1]) + schedules([2], price=""), {}, "history.csv, row 3, column price: is blank"),
        (schedules([1, 91]), {}, "row 3, column dispatch_day: 2026-03-31 is not from"),
        ("", {}, "history.csv: has no rows"),
        (schedules([0]), {}, "row 2, column dispatch_day"),
        (schedules([1]), {"none_scheduled": "on"}, "Choose one file, or say"),
        (schedules([1]), {"last": "2026-07-07"}, "has not begun"),
        (schedules([1]), {"last": "2026-03-31"}, "before the first"),
    ]:
        assert said in words(import_rows(office, rows, **changed))
        assert (len(before), list(ScheduleDay.objects.values())) == (90, before)


def test_a_corrected_upload_corrects_the_schedules_that_it_brought(office):
    load(office, schedules(range(1, 16)), complete=True)
    later = load(office, day=DAY + timedelta(1))
    load(office, schedules(range(1, 16), price=120))
    assert level(office.fresh(later)) == ("mean", "120.00", 1)
    assert level(load(office, schedules(range(1, 15)))) == ("border_price", "140.00", 1)  # 15 June is withdrawn
    case = load(office, schedules(range(1, 15)), complete=True)
    assert (level(case), case.finding.charge_cents) == (("border_price", "140.00", 0), 50_600_00)
    assert level(load(office)) == ("border_price", "140.00", 0)  # with no history of its own, it withdraws nothing


def test_an_upload_does_not_overwrite_what_was_imported(office):
    import_rows(office, schedules(range(1, 16), price=200))
    assert level(load(office, schedules(range(1, 16)), complete=True)) == ("mean", "150.00", 0)
    assert level(load(office, day=DAY + timedelta(1))) == ("mean", "200.00", 1)


def test_the_level_page_shows_the_days_counted_or_why_the_border_price_was_used(office):
    load(office, schedules(range(1, 16)) + schedules([3], price="150.08"), complete=True)
    asked = {
        "day": DAY,
        "resource": "TIE.IMPORT",
        "direction": "import",
        "product": "ENERGY",
        "market": "DAM",
        "hour": 18,
    }
    client = office.client(office.auditor)
    mean, border = (
        words(client.get("/interties/level/", {**asked, "participant": who})) for who in (CEDAR, "Elm Power")
    )
    assert "$150.01 The mean of 16 scheduled prices: $2,400.08 ÷ 16. Scheduled on 15 days" in mean
    assert "27 Jun 2026 2 day-ahead HE 12 $150.00 , day-ahead HE 12 $150.08" in mean
    assert "$140.00 The zone's border price for the hour. Scheduled on only 0 days" in border


def test_zones_are_kept_from_each_days_latest_version(office):
    load(office, schedules(range(1, 16)))
    assert office.client(office.manager).get("/interties/").context["unknown"] == 75
    office.load(days.intertie(intertie_zones="zone,pricing_location,uncompetitive\nNorth Tie,TIE,no\n"))
    assert list(ZoneStatus.objects.values_list("zone__name", "day", "uncompetitive")) == [("North Tie", DAY, False)]
    assert BoundaryResource.objects.get().name == "TIE.IMPORT"
    assert {case.finding.status for case in Case.objects.all()} == {"cleared"}


@pytest.mark.database
def test_an_import_asks_about_a_trader_who_is_unknown_or_nearly_known(office):
    client, rows = (
        office.client(office.analyst),
        schedules([1], "Ceder Trading") + schedules([2], "Oak") + schedules([3], "CEDAR TRADING"),
    )
    page = client.post("/interties/schedules/import/", {**WINDOW, "file": file("h.csv", HISTORY_HEADER + rows)})
    assert list(page.context["doubts"]) == [
        "h.csv: 'Ceder Trading' is not a known participant; did you mean 'Cedar Trading'?",
        "h.csv: 'Oak' is not a known participant.",
    ]
    assert not ScheduleDay.objects.exists()
    confirmed = {"held": page.context["held"], **page.context["typed"]}
    assert "are imported" in words(client.post("/interties/schedules/import/", confirmed, follow=True))
    assert ScheduleDay.objects.exclude(table=None).count() == 3
    assert "no longer waiting" in words(client.post("/interties/schedules/import/", confirmed, follow=True))


def test_an_import_asks_before_it_drops_schedules(office):
    client, path = office.client(office.analyst), "/interties/schedules/import/"
    client.post(path, {**WINDOW, "file": file("h.csv", HISTORY_HEADER + schedules([1, 2, 3]))})
    shorter = client.post(path, {**WINDOW, "file": file("h.csv", HISTORY_HEADER + schedules([1]))})
    assert "2 laminations fewer than are now held, on 2 days" in words(shorter)
    page = client.post(path, {**WINDOW, "none_scheduled": "on"})
    assert "3 laminations fewer" in words(page)
    assert ScheduleDay.objects.exclude(table=None).count() == 3
    client.post(path, {"held": page.context["held"], **page.context["typed"]})
    assert not ScheduleDay.objects.exclude(table=None).exists()
