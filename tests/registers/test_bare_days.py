"""A day takes from the registers what its upload leaves out."""

from datetime import date

import pytest

from cases.assessment import origins
from cases.models import Assessment
from market.registers import EARLIER_NOTICES, RESOURCES, merged_notices
from market.registry import changes, importing
from mpm_core.dayfolder.tables import layout
from mpm_site import checklist
from tests import days
from tests.office import words
from tests.replay import built_once
from tests.settlement.desk import set_codes

HEADER = "resource,participant,control_entity,kind,capacity_mw,pricing_location,starts\n"
NOTICES = "control_entity,dispatch_day,second_notice_date,resource\n"


@pytest.fixture
@built_once
def registered(office):
    """HYDRO is sold on the first of July."""
    rows = (
        "HYDRO,Birch Power,Birch Group,quick_start,150,NODE,\nHYDRO,Elm Power,Elm Group,quick_start,150,NODE,2026-07-01"
    )
    importing.import_file(office.administrator, RESOURCES, ("resources.csv", (HEADER + rows).encode()))
    return office


def test_a_case_follows_whoever_held_the_resource_on_its_day(registered):
    cases = [registered.load(days.physical(day, resources=None)) for day in (days.DAY, date(2026, 7, 1))]
    found = [(case.participant.name, case.control_entity, case.finding.charge_cents) for case in cases]
    assert found == [("Birch Power", "Birch Group", 855_000), ("Elm Power", "Elm Group", 855_000)]
    assert "in the register on this day" in words(registered.client(registered.analyst).get(f"/days/{days.DAY}/"))


def test_an_uploaded_table_wins_and_its_differences_are_listed(registered):
    case = registered.load(days.physical(date(2026, 7, 1)))
    assert case.participant.name == "Birch Power"
    page = words(registered.client(registered.analyst).get("/days/2026-07-01/"))
    assert "HYDRO: participant is Birch Power in the upload, and Elm Power in the register." in page


def test_an_earlier_notice_makes_only_later_cases_stale_and_counts_once(registered):
    office, notice = registered, NOTICES + "Birch Group,2026-01-05,2026-06-29,HYDRO\n"
    before, after = (office.opened(office.load(days.physical(day))) for day in (date(2026, 6, 29), days.DAY))
    importing.import_file(office.analyst, EARLIER_NOTICES, ("history.csv", notice.encode()))
    office.reassess()
    assert [office.fresh(case).is_stale for case in (before, after)] == [False, True]
    assert Assessment.objects.filter(day=before.day_id).count() == 1
    office.load(days.physical(history=notice.replace("HYDRO", "")))
    assert office.rerun(after).finding.charge_cents == 2 * 855_000


def test_a_resource_that_leaves_the_register_is_a_gap_and_not_a_failure(registered):
    case = registered.load(days.physical(resources=None))
    changes.remove(registered.analyst, RESOURCES, RESOURCES.rows()[0]["entry"], "Entered by mistake.")
    registered.reassess()
    assert registered.fresh(case).finding.status == "cleared"
    gap = "The rows of offers.csv for HYDRO are left out: the register has no such resource on this day."
    assert gap in Assessment.objects.last().gaps


def test_a_reversal_stands_whichever_copy_of_the_notice_has_it():
    notice = {"control_entity": "E", "dispatch_day": date(2026, 1, 5), "second_notice_date": date(2026, 2, 5)}
    rows = [{**notice, "resource": name, "reversed": flag} for name, flag in (("A", True), ("A", False), ("B", False))]
    unnamed = {**notice, "resource": None}
    assert [row["reversed"] for row in merged_notices([*rows, {**unnamed, "reversed": False}])] == [True, False]
    assert [row["reversed"] for row in merged_notices([*rows, {**unnamed, "reversed": True}])] == [True, True]


def test_two_ways_of_saying_the_same_do_not_differ():
    whole_day = {"market": None, "hour": None, "resource": "A", "product": "ENERGY", "quantity_kw": 5_000}
    hourly = [{**whole_day, "hour": hour} for hour in layout.HOURS]
    assert origins.differences(layout.REFERENCE_QUANTITIES, [whole_day], hourly) == []
    lowered = [{**whole_day, "market": "DAM", "hour": 3, "quantity_kw": 4_000}, *hourly]
    assert origins.differences(layout.REFERENCE_QUANTITIES, [whole_day], lowered) == [
        "DAM 3 A ENERGY: quantity_mw is 5 in the upload, and 4 in the register."
    ]


def test_the_checklist_ticks_what_is_done_and_records_what_is_passed_over(registered):
    client = registered.client(registered.administrator)
    left = {step.key for step in checklist.outstanding()}
    assert {"control_entities", "earlier_notices", "rules"} <= left and left.isdisjoint({"issuer", "resources"})
    for step in ("earlier_notices", "rules", "control_entities"):  # HYDRO names an entity with no ground
        page = client.post("/set-up/", {"step": step}, follow=True)
    assert left - {step.key for step in checklist.outstanding()} == {"earlier_notices"}
    assert "cannot be left out" in words(page) and "confirmed by The administrator" in words(client.get("/"))
    assert "Finish the set-up" in words(registered.client(registered.analyst).get("/"))


def test_the_checklist_asks_only_for_the_codes_of_a_first_case(office):
    set_codes(office, ("physical", None, None, None, "1"))
    assert "charge_types" in {step.key for step in checklist.outstanding()}
    set_codes(office, ("intertie", None, None, None, "2"))
    assert "charge_types" not in {step.key for step in checklist.outstanding()}
