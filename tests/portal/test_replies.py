import hashlib
from datetime import date

import icalendar
import pytest

from cases.models import Submission
from portal import views
from portal.models import Reply
from records import jobs
from tests import days, scenes
from tests.office import file, words
from tests.portal.desk import Desk, row
from ui import forms


@pytest.mark.database
def test_a_reply_is_checked_submitted_once_and_receipted(office, desk):
    assert desk.post(**row(), attachments=file("gauge.pdf", b"levels")).url == f"{desk.url}reply/check/"
    assert "80.5 MW for HYDRO day-ahead energy, HE 18–19" in words(desk.client.get(f"{desk.url}reply/check/"))
    checked = desk.checked()
    assert "Your receipt is being prepared" in words(desk.submit(checked))
    assert "already been submitted" in words(desk.submit(checked))
    office.work()
    request = Submission.objects.get().requests.get()
    assert (request.value, request.market, request.first_hour, request.last_hour) == (80_500, "DAM", 18, 19)
    receipt = words(desk.client.get("/notices/R-000001/"))
    assert f"gauge.pdf {hashlib.sha256(b'levels').hexdigest()}" in receipt
    assert "6 Jul 2026, 10:00:00 EDT" in receipt
    assert not Reply.objects.exists()


@pytest.mark.database
def test_a_draft_keeps_what_was_typed_however_wrong(desk):
    desk.post(
        "save",
        "Half\0 done",
        **row(value="eighty", last_hour="99"),
        attachments=[file("a.txt", "a"), file("b.txt", "b")],
    )
    page = desk.client.get(f"{desk.url}reply/")
    assert all(typed in page.text for typed in ("Half done", 'value="eighty"', 'value="99"', "a.txt", "b.txt"))
    page = desk.post("add", **row(), remove=Reply.objects.get().attachments.first().pk)
    assert (len(page.context["parts"]), [one.name for one in Reply.objects.get().attachments.all()]) == (2, ["b.txt"])


def test_what_is_wrong_is_said_before_checking(desk):
    for data, said in [
        ({"text": " "}, "required"),
        (row(value="-1"), "greater than or equal to 0"),
        (row(value="80.0001"), "3 decimal places"),
        (row(value="NaN"), "Enter a number"),
        (row(first_hour="20"), "before the first"),
        (row(grounds=""), "required"),
        (row(target="SECRET-GT ENERGY"), "Select a valid choice"),
        (row(market="RTM"), "covers no failed hour of the first notice"),
        ({**row(), **row(1, market="", first_hour="19")}, "Requests 1 and 2 cover the same hours"),
    ]:
        assert said in words(desk.post(**data)), data


def test_a_refused_attachment_does_not_lose_the_text(desk, monkeypatch):
    monkeypatch.setattr(forms, "MEGABYTE", 4)  # so the limit is 100 bytes
    for given, said in [
        (file("run.exe", "x"), "not one of the accepted types"),
        (file("page.html", "x"), "not one of the accepted types"),
        (file("empty.pdf", ""), "is empty"),
        (file("big.pdf", "x" * 101), "larger than 25 MB"),
    ]:
        assert said in words(desk.post(text=said.upper(), attachments=given))
        assert (Reply.objects.get().typed["text"], Reply.objects.get().attachments.count()) == (said.upper(), 0)
    assert desk.post(attachments=file("LIMIT.PDF", "x" * 100)).status_code == 302


def test_uploaded_values_join_the_typed_ones(desk):
    values = 'Hour;Value;Grounds;Details\r\n19;82,25;Ambient temperature;"35\n°C"\r\n'.encode("cp1252")
    desk.post(**row(last_hour="18"), values=file("values.csv", values))
    desk.submit()
    asked = Submission.objects.get().requests.values_list("market", "first_hour", "value", "grounds", "explanation")
    assert list(asked) == [("DAM", 18, 80_500, "water", ""), ("", 19, 82_250, "temperature", "35 °C")]


def test_a_bad_file_of_values_adds_none(desk):
    for rows, said in [
        ("18,80,water\n19,,water", "row 3, column value: is blank"),
        ("18,80,watr", "row 2, column grounds: 'watr' is not listed; did you mean 'water'?"),
        ("25,80,water", "row 2, column hour"),
        ("18,80,water\n18,81,water", "contradicts row 2"),
        ("", "must have from 1"),
    ]:
        assert said in words(desk.post(values=file("values.csv", f"hour,value,grounds\n{rows}\n")))
        assert Reply.objects.get().typed == {"text": "Low water."}


def test_uploads_cannot_grow_a_reply_past_what_can_be_posted(desk, monkeypatch):
    monkeypatch.setattr("cases.forms.replies.MOST_ROWS", 2)
    values = "hour,value,grounds\n18,80,water\n19,80,water\n"
    assert "at most 2 requests" in words(desk.post("save", **row(), values=file("values.csv", values)))
    assert desk.post("save", values=file("values.csv", values)).status_code == 302


@pytest.mark.parametrize("edit", [{"text": "We admit it."}, {"attachments": "private.txt"}, row()], ids=list("tar"))
def test_a_colleagues_edit_after_checking_is_not_submitted_unseen(office, desk, edit):
    desk.post()
    checked, colleague = desk.checked(), Desk(office, desk.case, office.member("colleague", "Birch Power"))
    colleague.post("save", **{k: file(v, "x") if k == "attachments" else v for k, v in edit.items()})
    page = desk.submit(checked)
    assert ("was changed after you opened" in words(page), Submission.objects.count()) == (True, 0)
    desk.submit(page.context["checked"])
    assert Submission.objects.count() == 1


def test_a_reply_that_misses_the_window_is_kept_as_late(office, desk):
    office.at(date(2026, 8, 18), "23:59:59")
    desk = Desk(office, desk.case, office.birch)
    desk.post()
    office.at(date(2026, 8, 19), "00:00:00")
    assert "They are late, and count only if they are admitted." in words(desk.submit())
    assert (Submission.objects.get().is_late, Reply.objects.count()) == (True, 0)


def test_a_submission_counts_even_while_its_receipt_cannot_be_made(office, desk, monkeypatch):
    desk.post()
    desk.submit()
    with monkeypatch.context() as patch:
        patch.setattr("notices.pdf.to_pdf", lambda *_: 1 / 0)
        jobs.run_due()
    assert "Issue a receipt" in words(office.client(office.analyst).get("/"))
    office.at(date(2026, 7, 7))
    office.work()
    assert "Received 6 Jul 2026, 10:00:00" in words(Submission.objects.get().receipt.notice.html.read().decode())


def test_a_trader_must_document_a_level(office):
    desk = Desk(office, office.noticed(scenes.intertie(office)), office.cedar)
    asked = row(target="TIE.IMPORT import ENERGY", value="412.50", grounds="short_run_cost")
    assert "needs supporting documents" in words(desk.post(**asked))
    assert "needs supporting documents" in words(desk.submit())
    desk.post(**asked, attachments=file("invoice.pdf", "x"))
    desk.submit()
    assert Submission.objects.get().requests.get().value == 412_50


def test_the_calendar_file_has_each_open_window_until_it_is_waived(office, desk):
    def deadlines(client):
        calendar = icalendar.Calendar.from_ical(client.get("/portal/deadlines.ics").getvalue())
        return [(event.start, event.end) for event in calendar.events]

    assert deadlines(desk.client) == [(date(2026, 8, 18), date(2026, 8, 19))]
    assert deadlines(office.client(office.elm)) == []
    assert desk.client.post(f"{desk.url}waive/").status_code == 200  # not without the tick
    desk.client.post(f"{desk.url}waive/", {"understood": "on"})
    assert (deadlines(desk.client), office.fresh(desk.case).state) == ([], "review")


def test_what_people_type_stays_text(office, desk):
    markup = "<img src=x>{{ 6|add:1 }}&amp;"
    name = "a'; b=<i>é.txt"
    desk.post(text=markup, **row(explanation=markup), attachments=file(name, "<script>"))
    pages = [desk.client.get(f"{desk.url}reply/check/"), desk.submit()]
    office.work()
    staff = office.client(office.analyst)
    pages += [desk.client.get("/notices/R-000001/"), staff.get(desk.case.get_absolute_url())]
    for page in pages:
        assert (words(page).count(markup), name in words(page), "<img src=x" in page.text) == (2, True, False)
    download = staff.get(f"/cases/{desk.case.pk}/files/{Submission.objects.get().attachments.get().pk}/")
    assert download["Content-Disposition"] == "attachment; filename*=utf-8''a%27%3B%20b%3D%3Ci%3E%C3%A9.txt"
    assert download["X-Content-Type-Options"] == "nosniff"


@pytest.mark.database
def test_the_home_page_has_what_awaits_a_reply_first_and_totals_for_all_its_pages(office, monkeypatch):
    monkeypatch.setattr(views, "PAGE_SIZE", 2)
    waiting, *decided = (office.noticed(office.load(days.physical(date(2026, 6, day)))) for day in (1, 2, 3))
    for case in reversed(decided):
        office.charged(office.waived(case))
    pages = [office.client(office.birch).get("/portal/", {"page": page}).context for page in (1, 2)]
    assert [[one.case for one in page["standings"]] for page in pages] == [[waiting, decided[0]], [decided[1]]]
    totals = {"open": 1, "estimated": 855_000, "charged": 1_710_000, "contestable": 2}
    assert pages[1]["totals"] == [{"participant": waiting.participant, "may_submit": True, **totals}]
