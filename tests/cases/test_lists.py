"""Finding cases on staff's lists, and what the lists say of them."""

import csv
import io
import re
from datetime import date
from decimal import Decimal

import pytest

from market.models import Membership
from tests import days, scenes
from tests.accounts.forms import Form
from tests.api.callers import Caller
from tests.office import words
from tests.quantities import desk

pytestmark = pytest.mark.database


def found(office, wanted):
    rows = office.client(office.analyst).get("/", {"q": wanted}).context["rows"]
    on_the_page = sorted(row.case.reference for row in rows)
    assert sorted(one["reference"] for one in Caller(office.analyst).results("cases/", q=wanted)) == on_the_page
    return on_the_page


def test_a_search_ignores_case_and_accents(office):
    scenes.loaded(office)
    resources = days.physical()["resources.csv"].replace("Birch Power", "Énergie Côté")
    case = office.load(days.physical(date(2026, 6, 29), resources=resources))
    desk.resources(office, "BARRAGE,,Énergie Côté,quick_start,150,NODE\nOTHER,,Elm Power,quick_start,150,NODE\n")
    analyst = office.client(office.analyst)
    for wanted in ("énergie", "energie", "ÉNERGIE COTE", "e\N{COMBINING ACUTE ACCENT}nergie"):
        assert found(office, wanted) == [case.reference]
        for url in ("/reference-values/", "/registers/resources/"):
            page = words(analyst.get(url, {"q": wanted}))
            assert "BARRAGE" in page and "OTHER" not in page, (url, wanted)
    assert found(office, "énergies") == []


def test_a_reference_finds_only_a_case_of_its_kind(office):
    scenes.loaded(office)
    case = office.load(days.intertie(date(2026, 6, 29)), "Cedar Trading")
    number = case.reference.removeprefix("IW-")
    assert found(office, f"PW-{number}") == []
    assert found(office, case.reference) == found(office, f"iw-{case.pk}") == [case.reference]


def test_the_exports_charges_add_up_to_what_is_charged(office):
    cases = [office.load(days.physical(date(2026, 6, day))) for day in range(1, 7)]
    office.noticed(cases[0])
    office.discontinued(office.noticed(cases[1]))
    office.act(office.analyst, cases[2], "dismiss", reason="An outage.")
    office.adjusted(office.charged(office.waived(office.noticed(cases[3]))), "1000")
    office.adjusted(office.charged(office.waived(office.noticed(cases[4]))), "0")
    office.at(date(2026, 11, 19))
    export = office.client(office.analyst).get("/cases/export.csv", {"view": "all"}).getvalue().decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(export)))
    assert {row["state"]: (Decimal(row["amount"]), Decimal(row["charged"]), row["amount_is"]) for row in rows} == {
        "Lapsed": (8550, 0, "not charged"),
        "Discontinued": (8550, 0, "not charged"),
        "Dismissed": (8550, 0, "not charged"),
        "Charged": (1000, 1000, "charged"),
        "Reversed": (0, 0, "charged"),
        "Finding": (8550, 0, "estimated"),
    }


def test_a_batchs_menu_never_starts_on_returning_the_drafts(office):
    case = scenes.first_drafted(office)

    def menu():
        page = office.client(office.approver).get(f"/batches/{case.participant_id}/").text
        return re.findall(r'<option value="([\w-]*)"', page)

    assert menu()[0] == "issue" and "return" in menu()
    office.issue(case)
    assert menu()[0] == ""


def test_a_notice_that_was_served_by_courier_is_not_listed_as_unopened(office):
    by_portal = scenes.noticed(office)
    Membership.objects.filter(user=office.birch).delete()
    case, approver = office.first_drafted(office.load(days.physical(date(2026, 6, 29)))), office.client(office.approver)
    Form(approver.get(f"/cases/{case.pk}/draft/"), "draft_id").send(approver, {"served_otherwise": "By courier."})
    office.at(date(2026, 7, 13))
    analyst = office.client(office.analyst)
    assert [one for one, _ in analyst.get("/").context["unopened"]] == [by_portal]
    assert "Served by other means: By courier." in (page := words(analyst.get(case.get_absolute_url())))
    assert "Not opened" not in page
