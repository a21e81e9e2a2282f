"""Whole cases, through the API alone."""

import hashlib
import io
import zipfile
from datetime import date, timedelta

from api.views import actions
from cases.models import Case
from cases.workflow.withholding.actions import PAGES
from records.models import Event
from tests import days, scenes
from tests.api.callers import places
from tests.office import file, rolled_back, zipped

ASKED = {"target": "HYDRO ENERGY", "first_hour": 18, "last_hour": 19, "value": "80", "grounds": "water"}


def load(api, folder, subject="HYDRO"):
    upload = api.analyst.post("uploads/", 202, given=[file("day.zip", zipped(folder))])
    api.office.work()
    upload = api.analyst.get(f"uploads/{upload['id']}/")
    assert upload["state"] == "ready"
    api.analyst.post(f"uploads/{upload['id']}/confirm/", 202, history_is_complete=True)
    api.office.work()
    return Case.objects.get(day=upload["dispatch_day"], subject=subject)


def test_every_transition_can_be_taken(api, office):
    analyst, approver, birch, taken = api.analyst, api.approver, api.birch, set()

    def note_verbs():
        office.work()
        taken.update(Event.objects.values_list("verb", flat=True))

    case = load(api, days.physical())
    own = f"portal/cases/{case.pk}"
    assert api.manager.act(case, "assign", assignee=office.analyst.pk)["assignee"]["name"] == "The analyst"
    assert analyst.act(case, "open")["state"] == "open"
    with rolled_back():
        hour = {"target": "HYDRO ENERGY", "first_hour": 18, "last_hour": 18}
        analyst.act(case, "availability", exempt=True, reason="Ticket 7.", **hour)
        note_verbs()
        assert [line["hour"] for line in analyst.get(f"cases/{case.pk}/")["finding"]["lines"]] == [19]
    with rolled_back():
        assert analyst.act(case, "dismiss", reason="An outage.")["state"] == "dismissed"
        analyst.act(case, "reopen", reason="It was not.")
        large = load(api, days.intertie(date(2026, 7, 2)), "Cedar Trading")
        assert analyst.act(large, "dismiss", reason="A fault.")["state"] == "dismissal_to_approve"
        assert approver.act(large, "confirm-dismissal")["state"] == "dismissed"
        note_verbs()
    analyst.act(case, "first-notice", history_confirmed=True)
    approver.act(case, "return", comment="Again.")
    analyst.act(case, "first-notice", history_confirmed=True)
    noticed = approver.issue(case)
    assert (noticed["state"], noticed["first_notice"], noticed["amount"]) == ("representations", "N-000001", "8550.00")

    analyst.act(case, "correction", reasons="The address.")
    assert birch.get(f"notices/{approver.issue(case)['current_notice']}/")["supersedes"] == "N-000001"
    office.at(date(2026, 7, 8))
    told = {"reason": "Internal.", "message": "More time."}
    moved = approver.act(case, "later-receipt", received_on="2026-07-07", **told)
    until = date.fromisoformat(moved["representations_by"]) + timedelta(2)
    assert approver.act(case, "extend", until=str(until), **told)["representations_by"] == str(until)
    analyst.act(case, "ask", question="Which ticket?", due="2026-07-15")
    assert birch.get(f"{own}/")["reply_by"] == "2026-07-15"
    birch.post(f"{own}/submissions/", 201, text="Low water.", requests=[ASKED], attachments=[file("gauge.txt", "3 m")])
    letter = {"received_on": "2026-07-08", "text": "By post.", "attachments": [file("letter.pdf", "x")]}
    assert analyst.post(f"cases/{case.pk}/letter/", 201, **letter)["letter_received_on"] == "2026-07-08"
    assert birch.post(f"{own}/waive/", understood=True)["standing"] == "Under review"
    office.at(date(2026, 7, 16))
    for slug in ("refuse", "admit"):
        late = birch.post(f"{own}/submissions/", 201, text="One more thing.")
        approver.act(case, slug, submission=late["id"], reason="Considered.")
    rulings = [one["ruling"] and one["ruling"]["admitted"] for one in birch.results(f"{own}/submissions/")]
    assert rulings == [None, None, False, True]

    with rolled_back():
        analyst.act(case, "discontinuation", reasons="An outage.")
        assert approver.issue(case)["state"] == "discontinued"
        note_verbs()
    analyst.act(case, "decide-all", outcome="rejected", reasons="No evidence.")
    office.work()
    analyst.act(case, "rerun")
    office.work()
    analyst.act(case, "second-notice")
    assert approver.issue(case)["state"] == "charged"
    load(api, days.offering(75, 90))
    assert analyst.get(f"cases/{case.pk}/")["is_flagged"]
    assert not approver.act(case, "clear-flag", reason="The first data was right.")["is_flagged"]
    birch.post(f"{own}/disagree/", 201, text="Too much.")
    analyst.act(case, "adjustment", occasion="disagreement", amount="1000.50", reasons="In part.")
    approver.issue(case)
    assert birch.get(f"{own}/")["amount"] == "1000.50"


def test_each_form_declares_all_that_it_takes(office):
    """A field that a form adds for itself would be missing from the endpoint."""
    case = scenes.loaded(office)
    for slug, page in PAGES.items():
        assert set(page.form(case).fields) <= set(actions.ACTIONS[slug].body().fields), slug


def test_a_bad_upload_lists_its_problems_and_cannot_be_confirmed(api, office):
    folder = days.offering("lots", 75)
    upload = api.analyst.post("uploads/", 202, given=[file(name, text) for name, text in folder.items()])
    office.work()
    (problem,) = api.auditor.results(f"uploads/{upload['id']}/problems/")
    assert (problem["file"], problem["row"], problem["column"]) == ("offers.csv", 2, "quantity_mw")
    assert api.analyst.post(f"uploads/{upload['id']}/confirm/", 409)["code"] == "refused"
    assert api.analyst.results("days/") == []


def test_a_partial_grant_needs_new_prices_and_lowers_the_charge(api, office):
    case = scenes.noticed(office)
    (asked,) = api.birch.post(f"portal/cases/{case.pk}/submissions/", 201, text="Low.", requests=[ASKED])["requests"]
    office.in_review(case)
    decision = {"request": asked["id"], "outcome": "partly_accepted", "reasons": "In part.", "value": "85.001"}
    for wrong, place in (({"request": asked["id"] + 1}, "request"), ({"value": "85.0001"}, "value")):
        assert places(api.analyst.act(case, "decide", 400, decisions=[decision | wrong])) == [f"decisions.0.{place}"]
    api.analyst.act(case, "decide", decisions=[decision])
    office.work()
    (decided,) = api.auditor.results(f"cases/{case.pk}/submissions/")[0]["requests"]
    assert (decided["value"], decided["decision"]["value"]) == ("80", "85.001")

    prices = f"cases/{case.pk}/prices/"
    assert [one["is_answered"] for one in api.analyst.get(prices)["simulations"]] == [False]
    assert zipfile.ZipFile(io.BytesIO(api.analyst.get(f"{prices}simulations.zip"))).namelist()
    (error, *_) = api.analyst.post(prices, 400, given=[file(*one) for one in office.filled_in(case, "dear")])["errors"]
    assert (error["row"], error["column"]) == (2, "as_offered")
    unmarked = days.simulated((180, 70), (200, 70))
    api.analyst.post(prices, 400, given=[file("prices.csv", unmarked)])
    answered = api.analyst.post(prices, given=[file("p.csv", unmarked)], vouched_for=api.analyst.get(prices)["token"])
    assert [one["is_answered"] for one in answered["simulations"]] == [True]
    office.work()
    assert api.analyst.get(f"cases/{case.pk}/")["charge"] == "5700.57"


def test_reading_a_notice_opens_it_and_its_files_are_those_stored(api, office):
    scenes.noticed(office)
    assert api.birch.results("notices/")[0]["first_opened_at"] is None
    assert api.auditor.get("notices/N-000001/")["first_opened_at"] is None
    notice = api.birch.get("notices/N-000001/")
    assert notice["first_opened_at"] == "2026-07-06T10:00:00-04:00"
    assert notice["amount"] == notice["finding"]["charge"] == "8550.00"
    pdf = api.birch.client.get("/api/notices/N-000001.pdf", headers={"Accept": "application/pdf"}).getvalue()
    assert hashlib.sha256(pdf).hexdigest() == notice["sha256"]
    assert (Event.objects.last().verb, Event.objects.last().actor_id) == ("file.downloaded", office.birch.pk)


def test_notes_and_what_ifs(api, office):
    case = scenes.loaded(office)
    note = api.manager.post(f"cases/{case.pk}/notes/", 201, text="Called.", attachments=[file("call.txt", "Hello")])
    assert api.auditor.get(f"cases/{case.pk}/files/{note['attachments'][0]['id']}/") == b"Hello"
    api.analyst.post(f"cases/{case.pk}/what-ifs/", 202, target="HYDRO ENERGY", first_hour=18, last_hour=19, value="75")
    office.work()
    assert api.analyst.results(f"cases/{case.pk}/what-ifs/")[0]["outcome"]["value"] == "75 MW"


def test_a_batch_is_done_to_all_or_none_and_answered_at_once(api, office):
    cases = [office.load(days.physical(date(2026, 6, day))) for day in (29, 30)]

    def seen():
        return [{"case": one["id"], "seen": one["version"]} for one in api.analyst.results("cases/")]

    api.analyst.act(cases[1], "open")
    (error,) = api.analyst.post("batches/open/", 409, cases=seen())["errors"]
    assert cases[1].reference in error["message"]
    assert office.fresh(cases[0]).state == "finding"
    api.analyst.act(cases[0], "open")
    assert places(api.analyst.post("batches/rerun/", 400, cases=seen() * 2)) == ["cases"]
    drafted = api.analyst.post("batches/first-notice/", cases=seen(), history_confirmed=True)["cases"]
    batch = api.approver.post("batches/issue/", 202, draft_ids=[one["draft_id"] for one in drafted])
    office.work()
    outcome = api.approver.get(f"batches/issues/{batch['id']}/")["outcome"]
    assert [one["notice"] for one in outcome] == ["N-000001", "N-000002"]

    answers = [{"case": case.pk, "requests": [ASKED]} for case in cases]
    api.elm.post("portal/submissions/", 404, text="Low.", answers=answers)
    made = api.birch.post("portal/submissions/", 201, text="Low.", answers=answers, waive=True)
    assert [one["waived"] for one in made["cases"]] == [True, True]
    office.work()
    for case in cases:
        (one,) = api.birch.results(f"portal/cases/{case.pk}/submissions/")
        assert (one["id"], one["receipt"], len(one["requests"])) == (made["id"], "R-000001", 1)


def test_a_report_is_public_only_once_it_is_published(api, office):
    scenes.charged(office)
    office.at(date(2026, 9, 2))
    api.manager.post("reports/drafts/")
    (draft,) = api.auditor.results("reports/drafts/", series="physical", month_from="2026-08-01")
    (draft,) = api.manager.post(f"reports/drafts/{draft['id']}/return/", reason="Count again.")["drafts"]
    assert api.anonymous.results("public/reports/") == []
    published = api.manager.post(f"reports/drafts/{draft['id']}/publish/", 201)
    assert published["figures"] == {"DAM": 1, "RTM": 0, "total": 1}
    correction = api.manager.post(f"reports/publications/{published['id']}/correct/")
    api.manager.post(f"reports/drafts/{correction['id']}/publish/", 409)
    api.manager.post(f"reports/drafts/{correction['id']}/publish/", 201, explanation="A new address.")
    assert [one["version"] for one in api.anonymous.results("public/reports/")] == [1, 2]
    assert [one["version"] for one in api.anonymous.results("public/reports/", versions="current")] == [2]
    assert b"A new address." in api.anonymous.get("public/reports/physical/2026-08/v2.csv")
