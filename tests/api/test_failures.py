import pytest

from cases.models import Submission
from records.models import Event
from tests import scenes
from tests.api.callers import places
from tests.api.test_journeys import ASKED
from tests.office import file

pytestmark = pytest.mark.database


def test_a_refusal_gives_its_reasons(api, office):
    case = scenes.loaded(office)
    api.analyst.act(case, "open")
    stale = api.analyst.post(f"cases/{case.pk}/dismiss/", 409, seen=case.version, reason="An outage.")
    assert stale["code"] == "refused"
    assert "The analyst: Opened the case" in stale["errors"][0]["message"]


def test_bad_input_names_its_place_and_does_nothing(api, office):
    case = scenes.noticed(office)
    birch, analyst, events = api.birch, api.analyst, Event.objects.count()
    for body, place in [
        ({}, "text"),
        ({"text": 5}, "text"),
        ({"text": "a\0"}, "text"),
        ({"text": "\ud800"}, "text"),
        ({"text": "Low.", "request": [ASKED]}, "request"),
        ({"text": "Low.", "requests": ASKED}, "requests"),
        ({"text": "Low.", "requests": [ASKED, {**ASKED, "value": 80.1}]}, "requests.1.value"),
        ({"text": "Low.", "requests": [ASKED, {**ASKED, "last_hour": 17}]}, "requests.1.last_hour"),
        ({"text": "Low.", "requests": [{**ASKED, "target": "OTHER ENERGY"}]}, "requests.0.target"),
        ({"text": "Low.", "attachments": [file("run.exe", "x")]}, "attachments"),
        ({"text": "Low.", "requests": "{", "attachments": [file("a.txt", "x")]}, "requests"),
    ]:
        assert places(birch.post(f"portal/cases/{case.pk}/submissions/", 400, **body)) == [place]
    for query in ({"state": "gone"}, {"day_from": "June"}, {"page_size": 201}, {"page": 0}, {"assignee": "me"}):
        assert places(analyst.get("cases/", 400, **query)) == list(query)
    for text in ("{", "[]", "null", "[" * 100_000, '{"text": "%s"}' % ("a" * 3_000_000)):
        response = birch.client.post(f"/api/portal/cases/{case.pk}/submissions/", text, "application/json")
        assert (response.status_code, bool(response.json()["errors"])) == (400, True)
    assert (Submission.objects.count(), Event.objects.count()) == (0, events)


def test_what_is_forbidden_cannot_be_told_from_what_is_not_there(api, office):
    case = scenes.first_drafted(office)
    missing = api.analyst.get("nothing/", 404)
    assert api.analyst.get(f"cases/{'9' * 30}/", 404) == api.analyst.get("days/2026-02-30/", 404) == missing
    assert api.settlements.get(f"cases/{case.pk}/", 404) == api.birch.get(f"portal/cases/{case.pk}/", 404) == missing
    assert api.analyst.post(f"cases/{case.pk}/issue/", 404, draft_id="bad") == missing
    assert api.settlements.post("settlement/batches/", 404, cases=[{"case": case.pk, "seen": 0}]) == missing
    for caller, path in [(api.birch, "portal/cases/"), *((api.settlements, p) for p in ("cases/", "findings/"))]:
        assert caller.results(path) == []
