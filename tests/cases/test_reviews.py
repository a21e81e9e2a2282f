import io
import zipfile
from datetime import date

import pytest

from accounts.models import Role
from cases.evidence import tribunal, verifying
from cases.models import Case, Review
from cases.workflow import reviews
from cases.workflow.withholding import drafting
from tests import scenes
from tests.api.callers import Callers
from tests.office import refusal, words


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return b"".join(name.encode() + archive.read(name) for name in archive.namelist())


@pytest.mark.database
def test_counsel_answers_and_only_those_who_decide_ever_see_it(office, mailoutbox):
    case, api = scenes.noticed(office), Callers(office)
    counsel = office.client(office.auditor)
    drafting.submit_discontinuation(case, office.analyst, "An outage.")
    office.act(office.analyst, case, "ask-for-review", reviewer=office.auditor.pk, question="MARKER-Q, <i>is it</i>?")
    review, draft_url = Review.objects.get(), f"/cases/{case.pk}/draft/"
    assert review.due == date(2026, 7, 9)
    assert "A review has not been answered" in words(office.client(office.approver).get(draft_url))
    page = counsel.get(review.get_absolute_url())
    assert all(text in words(page) for text in ("MARKER-Q, <i>is it</i>?", "An outage.", "Failed hours"))
    answer = {"text": "MARKER-A", "draft_id": page.context["form"]["draft_id"].value()}
    assert counsel.post(review.get_absolute_url(), answer).status_code == 302
    again = words(counsel.post(review.get_absolute_url(), {"text": "Second thoughts."}))
    assert all(text in again for text in ("already answered", "Second thoughts."))
    assert office.analyst.news.first().headline == "A review was answered"

    def as_approver_sees():
        shown = words(office.client(office.approver).get(draft_url))
        return "MARKER-A" in shown, "The draft has changed since" in shown

    assert as_approver_sees() == (True, False)
    api.analyst.act(case, "discontinuation", amend=True, reasons="A derate.")
    assert as_approver_sees() == (True, True)
    in_batch = office.client(office.approver).get(f"/batches/{case.participant_id}/act/?action=issue&cases={case.pk}")
    assert "Review by The auditor : answered. The draft has changed" in words(in_batch)
    assert "MARKER-A" in words(office.client(office.manager).get(case.get_absolute_url()))

    office.work()
    outside = [
        office.client(office.birch).get(f"/portal/cases/{case.pk}/").text,
        office.client(office.settlements).get(case.get_absolute_url()).text,
        api.birch.get(f"portal/cases/{case.pk}/"),
        api.settlements.get(f"cases/{case.pk}/events/"),
        [mail.message().as_string() for mail in mailoutbox],
        disclosed := unzipped(tribunal.export(case, complete=False)),
    ]
    assert "MARKER" not in str(outside)
    assert b"for a review" not in disclosed
    assert b"MARKER-A" in unzipped(tribunal.export(case, complete=True))
    assert verifying.problems() == []


def test_a_review_is_due_before_the_deadline_and_is_chased(office):
    case = office.opened(scenes.loaded(office))  # its first notice is due by Wednesday 30 December
    office.at(date(2026, 12, 29))
    for reviewer, due, reason in [
        (office.analyst, None, "other than yourself"),
        (office.birch, None, "may not read cases"),
        (office.settlements, None, "may not read cases"),
        (office.auditor, date(2026, 12, 28), "has passed"),
        (office.auditor, date(2026, 12, 31), "must come by 30 December 2026"),
    ]:
        assert reason in refusal(reviews.ask, case, office.analyst, reviewer, "Is it sound?", due)
    reviews.ask(case, office.analyst, office.auditor, "Is it sound?")

    def chased(user):
        return [(to_do.text, to_do.is_warning) for to_do in reviews.to_dos(user)]

    assert chased(office.analyst) == []
    office.at(date(2026, 12, 30))
    about = f"{case.reference} HYDRO"
    assert chased(office.auditor) == [(f"Review {about} for The analyst", True)]
    assert f"The auditor has not answered the review of {about}" in words(office.client(office.analyst).get("/"))
    drafting.submit_first_notice(case, office.analyst, history_confirmed=True)
    assert office.issue(case).state == "representations"  # it held nothing up
    Callers(office).analyst.post(f"reviews/{Review.objects.get().pk}/withdraw/")
    assert chased(office.auditor) == chased(office.analyst) == []


def test_a_deputy_answers_a_batch_of_questions_at_once(office):
    case, api = scenes.pooled(office), Callers(office)
    office.locum = office.staff("locum", Role.AUDITOR)
    named = [{"case": one.pk, "seen": one.version} for one in Case.objects.all()]
    api.analyst.post("batches/ask-for-review/", cases=named, reviewer=office.auditor.pk, question="Is it sound?")
    url = f"reviews/{case.reviews.get().pk}/answer/"
    api.locum.post(url, 404, text="Yes.")
    api.auditor.post("absences/", 201, deputy=office.locum.pk, starts="2026-07-06", ends="2026-07-10")
    assert len(api.locum.results("reviews/")) == 2
    assert api.locum.post(url, text="Yes.", together=True)["answer"]["by"]["name"] == "The locum"
    assert api.auditor.results("reviews/") == []
    office.first_drafted(case)
    (listed,) = api.approver.results(f"cases/{case.pk}/reviews/")
    assert (listed["status"], listed["changed"]) == ("answered", "The reviewer had not seen the present draft.")
    (newest,) = api.approver.results("news/")
    assert api.approver.post("news/read/", up_to=newest["id"]) == {"unread": 0}
