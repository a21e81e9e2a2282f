from datetime import date

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from api.endpoints import Listing
from api.urls import ENDPOINTS
from cases.assessment import what_ifs
from cases.workflow import casework
from market.models import Upload
from tests import days

pytestmark = pytest.mark.database


def test_a_longer_page_takes_no_more_queries(api, office):
    def grow(day):
        case = office.noticed(office.load(days.physical(date(2026, 6, day))))
        office.represent(first, office.request(first, 80_000))
        casework.add_note(first, office.analyst, "Called.", [("call.txt", b"x")])
        what_ifs.ask(first, office.analyst, first.kind.scopes(first.finding.entry)[0], 75_000)
        office.discontinued(case) if day % 2 else office.work()

    def counts():
        found = {}
        listings = (route for route, endpoint in ENDPOINTS.items() if issubclass(endpoint, Listing))
        for route in (route for route in listings if "<" not in route.replace("<int:pk>", "")):
            pk = (Upload.objects.first() if route.startswith("uploads") else first).pk
            caller = {"portal": api.birch, "features": api.administrator}.get(route.partition("/")[0], api.analyst)
            caller.get("me/")
            with CaptureQueriesContext(connection) as queries:
                rows = caller.get(route.replace("<int:pk>", str(pk)))["count"]
            found[route] = (rows, len(queries))
        return found

    first = office.noticed()
    grow(29)
    before = counts()
    grow(28)
    grow(27)
    after = counts()
    assert {route: queries for route, (_, queries) in after.items()} == {r: q for r, (_, q) in before.items()}
    assert {route for route in after if after[route][0] > before[route][0]} >= {
        *("uploads/", "days/", "findings/", "deadlines/", "cases/", "notices/", "portal/cases/"),
        *(f"cases/<int:pk>/{part}/" for part in ("events", "notes", "submissions", "what-ifs")),
        "portal/cases/<int:pk>/submissions/",
    }


def test_filters_and_pages(api, office):
    noticed = office.noticed(office.load(days.physical(date(2026, 6, 29))))
    office.load(days.intertie())

    def subjects(path="cases/", **query):
        return [one["subject"] for one in api.analyst.results(path, **query)]

    traders = ["Cedar Trading", "Elm Power"]
    assert subjects() == ["HYDRO", *traders]
    assert subjects(kind="intertie") == subjects(day_from="2026-06-30") == subjects(view="mine") == traders
    assert subjects(state=["review", "representations"]) == subjects(q="n-000001") == ["HYDRO"]
    assert subjects(assignee=office.analyst.pk) == subjects(due_by=noticed.representations_by) == ["HYDRO"]
    assert subjects(assignee="9" * 30) == subjects(finding_status="cleared") == []
    assert subjects("findings/", participant="Elm Power") == subjects(page=2, page_size=2) == ["Elm Power"]
    assert api.analyst.get("cases/", page_size=2)["next"].endswith("page=2&page_size=2")
    soonest, *_, last = api.analyst.results("deadlines/")
    assert (soonest["limit"], soonest["ends"]) == ("Representations", str(noticed.representations_by))
    assert (last["limit"], last["issue_by"][10:16]) == ("First notice", "T17:00")
    assert [day["date"] for day in api.analyst.results("days/", day_to="2026-06-29")] == ["2026-06-29"]
    assert [len(api.analyst.results("notices/", case=pk)) for pk in (noticed.pk, noticed.pk + 1)] == [1, 0]
