"""Every date here was counted on a calendar. No job runs unless a test says so."""

from datetime import date

import pytest

from cases.workflow import overview, timekeeping
from cases.workflow.withholding import drafting, opening, representations
from market import rules
from records import events
from tests import days, scenes
from tests.office import refusal, rolled_back, words
from tests.settlement import desk

LAST, FIRST = "23:59:59", "00:00:00"
LATE = {"late_receipt_acknowledged": True}


@pytest.mark.parametrize(
    ("day", "limit", "after"),
    [
        (date(2026, 6, 30), date(2026, 12, 30), date(2026, 12, 31)),  # standard time
        (date(2026, 1, 31), date(2026, 7, 31), date(2026, 8, 1)),  # daylight time
        (date(2026, 5, 1), date(2026, 11, 1), date(2026, 11, 2)),  # a Sunday of 25 hours
        (date(2026, 9, 14), date(2027, 3, 14), date(2027, 3, 15)),  # a Sunday of 23 hours
        (date(2026, 8, 31), date(2027, 2, 28), date(2027, 3, 1)),  # a short month
    ],
)
def test_the_last_second_for_a_first_notice(office, day, limit, after):
    case = office.first_drafted(office.load(days.physical(day)))
    office.at(after, FIRST)
    assert (office.fresh(case).state, office.fresh(case).deadline) == ("lapsed", None)
    assert "Lapsed" in refusal(office.issue, case, **LATE)
    office.at(limit, LAST)
    assert office.fresh(case).deadline == limit
    assert "Acknowledge" in refusal(office.issue, case)
    assert office.issue(case, **LATE).first_notice.issued_on == limit


def test_receipt_and_the_limits_that_run_from_it(office):
    drafted = scenes.first_drafted(office)
    for day, clock, *expected in [
        (date(2026, 7, 6), "16:59:59", date(2026, 7, 6), date(2026, 8, 18), date(2026, 11, 18)),
        (date(2026, 7, 6), "17:00:00", date(2026, 7, 7), date(2026, 8, 19), date(2026, 11, 19)),
        (date(2026, 8, 1), "09:00:00", date(2026, 8, 4), date(2026, 9, 16), date(2026, 12, 16)),  # a long weekend
        (date(2026, 10, 30), "17:00:00", date(2026, 11, 2), date(2026, 12, 15), date(2027, 3, 15)),
        (date(2026, 11, 2), "16:59:59", date(2026, 11, 2), date(2026, 12, 15), date(2027, 3, 15)),
        (date(2026, 12, 17), "17:00:00", date(2026, 12, 18), date(2027, 2, 3), date(2027, 5, 3)),
    ]:
        office.at(day, clock)
        with rolled_back():
            case = office.issue(drafted)
            assert [case.first_notice.received_on, case.representations_by, case.decision_by] == expected


def test_the_countdown_runs_to_five_on_the_last_business_day(office):
    case = office.first_drafted(office.load(days.physical(date(2026, 5, 1))))  # the limit is Sunday 1 November
    assert "First notice: 30 Oct 2026 " in words(office.client(office.approver).get("/"))
    office.at(date(2026, 10, 20))
    assert "First notice: 30 Oct 2026, 17:00" in words(office.client(office.approver).get("/"))
    office.at(date(2026, 10, 30), "17:00:00")
    assert "received on 2 November 2026, after the deadline" in refusal(office.issue, case)
    office.at(date(2026, 10, 31))
    assert overview.countdown(office.fresh(case)).act_by == date(2026, 11, 1)
    office.at(date(2026, 10, 30), "16:59:59")
    assert office.issue(case).first_notice.received_on == date(2026, 10, 30)


@pytest.mark.database
def test_the_last_second_for_representations(office):
    case = scenes.noticed(office)
    office.at(date(2026, 8, 19), FIRST)
    assert (office.fresh(case).state, office.fresh(case).deadline) == ("review", date(2026, 11, 18))
    with rolled_back():
        assert office.represent(case).is_late
    assert "ended on 18 August 2026" in refusal(representations.waive, case, office.birch)
    office.at(date(2026, 8, 18), LAST)
    assert office.fresh(case).deadline == date(2026, 8, 18)
    assert "cannot be done now" in refusal(drafting.submit_second_notice, case, office.analyst)
    assert "18 Aug 2026, 23:59:59 EDT" in words(office.represent(case).receipt.notice.html.read().decode())
    second = office.charged(office.in_review(case)).decision_notice
    assert "that you made on 18 August 2026." in words(second.html.read().decode())  # it was the 19th in UTC


@pytest.mark.database
@pytest.mark.parametrize(("kind", "state"), [("second_notice", "charged"), ("discontinuation", "discontinued")])
def test_the_last_second_for_a_decision(office, kind, state):
    case = scenes.in_review(office)
    getattr(drafting, f"submit_{kind}")(case, office.analyst, "Reasons.")
    office.at(date(2026, 11, 19), FIRST)
    assert "Lapsed" in refusal(office.issue, case, **LATE)
    assert office.fresh(case).deadline is None
    office.at(date(2026, 11, 18), LAST)
    assert office.fresh(case).deadline == date(2026, 11, 18)
    assert office.issue(case, **LATE).state == state
    office.at(date(2027, 11, 19))
    assert office.fresh(case).state == state


def test_the_last_second_for_reopening(office):
    case = scenes.loaded(office)
    opening.dismiss(case, office.analyst, "An outage.")
    office.at(date(2026, 12, 31), FIRST)
    assert "The deadline for a first notice was 30 December 2026" in refusal(
        opening.reopen, case, office.analyst, "It was not."
    )
    with rolled_back():
        assert office.load(days.offering(70, 70)).state == "dismissed"  # no deadline was missed
    office.at(date(2026, 12, 30), LAST)
    opening.reopen(case, office.analyst, "It was not.")
    assert office.fresh(case).state == "open"


@pytest.mark.database
def test_a_finding_with_no_impact_has_no_deadline_but_cannot_be_opened_late(office):
    case = office.load(days.physical(simulated_prices=days.simulated((180, 170), (200, 190))))
    office.at(date(2026, 12, 31), FIRST)
    assert (office.fresh(case).state, office.fresh(case).deadline) == ("finding", None)
    assert "The deadline for a first notice was 30 December 2026" in refusal(opening.open_case, case, office.analyst)


@pytest.mark.database
@pytest.mark.parametrize(("stage", "told"), [("loaded", []), ("second_drafted", [["birch@participant.example"]])])
def test_a_lapse_is_recorded_once_and_told_only_after_a_first_notice(office, mailoutbox, stage, told):
    case = getattr(scenes, stage)(office)
    mailoutbox.clear()
    office.at(date(2026, 12, 31) if stage == "loaded" else date(2026, 11, 19), FIRST)
    assert f"{case.reference} HYDRO lapsed" in words(office.client(office.analyst).get("/"))
    for _ in range(2):
        timekeeping.catch_up_all()
        office.work()
    assert [mail.to for mail in mailoutbox] == told
    assert events.history(case).filter(verb="case.lapsed").count() == 1
    assert (office.fresh(case).stored_state, office.fresh(case).draft) == ("lapsed", None)


def test_holiday_edits_and_waivers_move_nothing(office):
    case = scenes.noticed(office)
    rules.add_holiday(office.administrator, date(2026, 7, 20), "Storm day")
    later = office.noticed(office.load(days.physical(date(2026, 6, 29))))
    assert later.representations_by == date(2026, 8, 19)
    rules.remove_holiday(office.administrator, date(2026, 8, 3))
    case = office.waived(case)
    assert (case.state, case.representations_by, case.deadline) == ("review", date(2026, 8, 18), date(2026, 11, 18))
    assert office.fresh(later).representations_by == date(2026, 8, 19)
    assert "Storm day (20 Jul 2026) and Civic Holiday" in words(
        office.client(office.birch).get(f"/portal/cases/{later.pk}/")
    )


@pytest.mark.database
@pytest.mark.parametrize(
    ("day", "clock", "apply_by"),
    [(date(2026, 8, 30), LAST, date(2026, 8, 31)), (date(2026, 8, 31), FIRST, date(2026, 9, 30))],
)
def test_an_intertie_charge_is_applied_by_the_next_month_end(office, day, clock, apply_by):
    case = office.in_review(office.noticed(scenes.intertie(office)))
    office.at(day, clock)
    case = office.charged(case)
    office.at(date(2026, 10, 1))
    client = office.client(office.settlements)
    assert (office.fresh(case).deadline, "Passed Apply the charge" in words(client.get("/"))) == (apply_by, True)
    desk.export(office, case)
    assert "Passed Apply the charge" in words(client.get("/"))
    desk.state(office, case)
    assert (office.fresh(case).stated_on, client.get("/").context["rows"]) == (date(2026, 10, 1), [])


@pytest.mark.database
def test_a_notice_unopened_after_three_business_days_reaches_the_work_list(office):
    case = scenes.noticed(office)
    office.at(date(2026, 7, 9), LAST)
    assert overview.with_unopened_notice(office.analyst) == []
    office.at(date(2026, 7, 10), FIRST)
    office.client(office.analyst).get("/notices/N-000001.pdf")
    assert overview.with_unopened_notice(office.analyst) == [case.pk]
    office.client(office.birch).get("/notices/N-000001.pdf")
    assert overview.with_unopened_notice(office.analyst) == []
