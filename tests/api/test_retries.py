from datetime import date
from pathlib import Path
from threading import Event as Signal

import pytest
from django.db import connection

from cases.models import Note, Submission
from cases.workflow import casework
from notices import pdf
from notices.models import Notice
from records.storage.disk import DiskStorage
from tests import scenes
from tests.api.callers import Caller, places
from tests.office import file
from tests.records.test_races import together


@pytest.mark.database
def test_a_retry_gets_the_first_answer_and_does_nothing(api, office):
    path = f"portal/cases/{scenes.noticed(office).pk}/submissions/"

    def send(content="3 m", key="k1"):
        return api.birch.send(path, key, text="Low water.", attachments=[file("gauge.txt", content)])

    first, again = send(), send()
    assert (again.status_code, again.content, again["Idempotent-Replayed"]) == (201, first.content, "true")
    assert (send("4 m").status_code, send("4 m").json()["code"]) == (422, "key_reused")
    assert places(send(key="not a key").json()) == ["Idempotency-Key"]
    assert Submission.objects.get().attachments.get().read() == b"3 m"
    assert send(key=None).json()["id"] != first.json()["id"]


@pytest.mark.database
def test_a_key_belongs_to_one_user_and_one_address_for_thirty_days(api, office):
    case = scenes.loaded(office)
    notes = f"cases/{case.pk}/notes/"
    for caller in (api.analyst, api.manager, api.analyst):
        caller.post(notes, 201, key="k1", text="Called.")
    api.analyst.post(f"cases/{case.pk}/open/", 422, key="k1", text="Called.")
    for day, count in ((date(2026, 8, 5), 2), (date(2026, 8, 6), 3)):
        office.at(day)
        api.analyst.post(notes, 201, key="k1", text="Called.")
        assert Note.objects.count() == count


def test_a_refusal_is_kept_too(api, office):
    case = scenes.first_drafted(office)
    office.birch.memberships.update(participant=office.elm.memberships.get().participant)
    refused = api.approver.post(f"cases/{case.pk}/issue/", 409, key="k1", draft_id=case.draft_id)
    office.member("new", "Birch Power")
    assert api.approver.post(f"cases/{case.pk}/issue/", 409, key="k1", draft_id=case.draft_id) == refused
    api.approver.post(f"cases/{case.pk}/issue/", key="k2", draft_id=case.draft_id)


def test_a_failure_of_the_storage_is_not_kept(api, office, monkeypatch):
    case = scenes.first_drafted(office)
    with monkeypatch.context() as patch:
        patch.setattr(DiskStorage, "_save", lambda *_: Path("/").read_bytes())
        failed = api.approver.send(f"cases/{case.pk}/issue/", "k1", draft_id=case.draft_id)
    assert (failed.status_code, failed.json()["code"]) == (503, "not_stored")
    api.approver.post(f"cases/{case.pk}/issue/", key="k1", draft_id=case.draft_id)


def test_a_request_that_died_after_acting_is_never_run_again(api, office, monkeypatch):
    notes, add_note = f"cases/{scenes.loaded(office).pk}/notes/", casework.add_note

    def add_and_die(*arguments, **options):
        add_note(*arguments, **options)
        raise OSError

    monkeypatch.setattr(casework, "add_note", add_and_die)
    with pytest.raises(OSError):
        api.analyst.send(notes, "k1", text="Called.")
    assert api.analyst.post(notes, 409, key="k1", text="Called.")["code"] == "unfinished"
    assert Note.objects.count() == 1


def test_of_several_at_once_one_acts(committed, api, office):
    notes, callers = f"cases/{office.load().pk}/notes/", [Caller(office.analyst) for _ in range(4)]
    responses = together(*(lambda caller=caller: caller.send(notes, "k1", text="Called.") for caller in callers))
    assert Note.objects.count() == 1
    assert sum(one.status_code == 201 and "Idempotent-Replayed" not in one for one in responses) == 1
    assert {one.status_code for one in responses} <= {201, 409}


def test_while_a_pdf_renders_no_lock_is_held_and_a_retry_is_told_to_wait(committed, api, office, monkeypatch):
    case, callers = office.first_drafted(), [Caller(office.approver) for _ in range(2)]
    rendering, retried, render = Signal(), Signal(), pdf.to_pdf

    def slowly(title, body):
        assert not connection.in_atomic_block
        rendering.set()
        assert retried.wait(30)
        return render(title, body)

    def issue(caller=callers[0], status=200):
        return caller.post(f"cases/{case.pk}/issue/", status, key="k1", draft_id=case.draft_id)

    def retry():
        assert rendering.wait(30)
        answer = issue(callers[1], 409)
        retried.set()
        return answer

    monkeypatch.setattr(pdf, "to_pdf", slowly)
    issued, early = together(issue, retry)
    assert (early["code"], issue(), Notice.objects.count()) == ("unfinished", issued, 1)
