import pytest
from django.core.exceptions import PermissionDenied

from cases.models import Case
from correspondence import questions, threads
from correspondence.models import Thread
from tests import scenes
from tests.correspondence.desk import DUE, emails, fresh, page, send, to_dos
from tests.office import file, refusal, words


def test_a_question_on_a_case_is_answered_and_is_no_representation(office):
    case = office.noticed(scenes.pooled(office))
    rival, before = Case.objects.get(subject="SECRET-GT"), list(Case.objects.values())
    birch, viewer = office.client(office.birch), office.member("viewer", "Birch Power", "viewer")
    assert "Ask a question" in words(birch.get(f"/portal/cases/{case.pk}/"))
    asked = send(birch, f"/portal/cases/{case.pk}/question/", text="Which gauge?")
    assert "not a representation, and moves no deadline" in words(asked)
    assert set(emails(office)) == {"birch", "viewer", "analyst"}
    thread = Thread.objects.get()
    assert "Write back" not in page(office, office.settlements, thread.get_absolute_url())
    assert "A colleague who is a submitter" in page(office, viewer, thread.portal_url)

    assert "not a case that Birch Power knows of" in refusal(threads.answer, thread, office.analyst, rival.reference)
    assert "why the question gets no answer" in refusal(threads.close, thread, office.analyst)
    send(office.client(office.analyst), thread.get_absolute_url(), text=f"The one in {case.reference}.")
    assert (fresh(thread).label, to_dos(office.analyst), set(emails(office))) == ("Answered", [], {"birch", "viewer"})
    assert "Answered New" in words(birch.get("/portal/"))
    assert f"The one in {case.reference}." in words(send(birch, thread.portal_url, text="Since when?"))
    assert fresh(thread).label == "Not answered yet"
    assert list(Case.objects.values()) == before and not case.submissions.exists()

    office.birch.memberships.create(participant=rival.participant, role="submitter")
    for user, participant, about in (
        (viewer, case.participant, None),
        (office.elm, rival.participant, rival),  # it has had no notice
        (office.birch, rival.participant, case),
    ):
        with pytest.raises(PermissionDenied):
            questions.ask(user, participant, "Why?", case=about)
    assert "On behalf of: This field is required" in words(send(birch, "/portal/messages/question/", text="Who?"))


def test_a_general_question_needs_no_case(office):
    send(office.client(office.elm), "/portal/messages/question/", text="How do we add a colleague?")
    assert "General question" in page(office, office.elm, "/portal/messages/")
    assert "General question" not in page(office, office.birch, "/portal/messages/")
    assert not Thread.objects.all().for_staff(office.settlements)


@pytest.mark.database
def test_the_api_does_what_the_pages_do(office, api):
    case = scenes.noticed(office)
    asking = {"participant": "Birch Power", "resource": "HYDRO", "text": "Is $8,550 right?", "due": str(DUE)}
    assert "the amount of a case" in api.analyst.post("messages/inquire/", 409, **asking)["errors"][0]["message"]
    inquiry = f"messages/{api.analyst.post('messages/inquire/', 201, **asking, is_checked=True)['reference']}"
    answered = api.birch.post(f"portal/{inquiry}/reply/", text="No.", attachments=[file("log.txt", "gauge")])
    assert [(one["is_from_operator"], one["by"]) for one in answered["messages"]] == [
        (True, None),
        (False, "birch desk"),
    ]
    assert api.birch.get(f"portal/{inquiry}/files/{answered['messages'][1]['attachments'][0]['place']}/") == b"gauge"
    api.analyst.post(f"{inquiry}/close/", 409, seen=1)
    api.approver.post(f"{inquiry}/grant/", 404, until="2026-09-01")
    assert api.analyst.post(f"{inquiry}/close/", seen=2)["state"] == "closed"

    api.birch.post("portal/messages/question/", 400, participant="Elm Power", text="Whose?")
    general = api.birch.post("portal/messages/question/", 201, participant="Birch Power", text="How?")
    assert api.approver.post(f"messages/{general['reference']}/answer/", text="So.")["state"] == "answered"
    question = api.birch.post(f"portal/cases/{case.pk}/question/", 201, text="Why?")
    request = api.birch.post(f"portal/cases/{case.pk}/more-time/", 201, until="2026-09-01", text="Holidays.")
    waiting = api.auditor.results("messages/", waiting_for="staff")
    assert [one["reference"] for one in waiting] == [request["reference"], question["reference"]]
    granted = api.approver.post(f"messages/{request['reference']}/grant/", until="2026-09-01")
    assert (granted["state"], granted["representations_by"]) == ("granted", "2026-09-01")
    assert [one["kind"] for one in api.settlements.results(f"cases/{case.pk}/messages/")] == ["question", "more_time"]
