import hashlib
import io
import threading
from datetime import date
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from cases.workflow import noticing
from notices import pdf, service
from notices.models import FirstOpening, Issuer, Notice
from records import events
from tests import days, scenes
from tests.office import file, refusal, words

MARKUP = "<b>Low</b> water & {{ 6|add:1 }}"


def pages(data):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


def png():
    buffer = io.BytesIO()
    Image.new("RGB", (8, 8), "teal").save(buffer, "PNG")
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("folder", "subject", "value", "prices", "estimate", "charge", "working"),
    [
        # 1.5 x 10 x (180 + 200); and 100 x 500 + (1000 - 420)
        (
            days.physical,
            "HYDRO",
            85_000,
            ("190", "70"),
            "$8,550.00",
            "$5,700.00",
            "15 180.00 70.00 120.00 180.00 4,050.00",
        ),
        (days.intertie, "Cedar Trading", 300_00, ("500", "420"), "$50,600.00", "$50,580.00", "20–120 MW at $500.00"),
    ],
    ids=["physical", "intertie"],
)
def test_each_kind_of_notice_as_a_real_pdf(
    office, real_pdfs, folder, subject, value, prices, estimate, charge, working
):
    case = office.noticed(office.load(folder(), subject))
    submission = office.represent(case, office.request(case, value), text=MARKUP)
    case = office.decide(office.waived(case))
    case = office.charged(office.upload_prices(case, office.filled_in(case, *prices)))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf, "to_pdf", lambda *_: b"a first notice has been seen already")
        ended = office.noticed(office.load(folder(date(2026, 3, 2)), subject))
    ended = office.discontinued(ended)
    for notice, on_the_first_page, anywhere in [
        (case.first_notice, [estimate, "18 August 2026", "30 June 2026", "indicative"], [working, "rules relied on"]),
        (submission.receipt.notice, ["6 Jul 2026, 10:00:00 EDT", MARKUP], [hashlib.sha256(b"derate").hexdigest()]),
        (case.decision_notice, [estimate, f"Final charge {charge}", "If you disagree"], ["We grant", "Checked."]),
        (ended.decision_notice, [estimate, "No charge will be made", "The outage is confirmed."], []),
    ]:
        text = pages(notice.pdf.read())
        wanted = [notice.number, "Test Operator", notice.participant.name, *on_the_first_page]
        assert [part for part in wanted if part not in text[0]] == [], text[0]
        assert [part for part in anywhere if part not in " ".join(text)] == [], text
        assert "DRAFT" not in text[0]
        assert "/StructTreeRoot" in PdfReader(io.BytesIO(notice.pdf.read())).root_object


def test_a_long_draft_is_marked_and_loses_no_line(office, real_pdfs):
    hours = range(1, 25)
    case = office.first_drafted(
        office.load(
            days.physical(
                offers="market,hour,resource,product,price,quantity_mw\n"
                + "".join(f"DAM,{h},HYDRO,ENERGY,30,75\n" for h in hours),
                prices="market,hour,location,product,lmp,congestion\n"
                + "".join(f"DAM,{h},NODE,ENERGY,180,110\n" for h in hours),
                simulated_prices=days.simulated() + "".join(f"DAM,{h},HYDRO,ENERGY,180,70\n" for h in hours),
            )
        )
    )
    text = pages(office.client(office.approver).get(f"/cases/{case.pk}/draft.pdf").getvalue())
    assert all(part in text[0] for part in ("Draft, not issued", "not yet given", "$97,200.00"))  # 24 x $4,050
    whole = " ".join(text)
    assert "Day-ahead energy, HE 1–24 BCA 90 75 15 9 Resource test" in whole
    assert "Shortfall MW: 15; Simulated as-offered LMP $: 180.00; Simulated reference LMP $: 70.00;" in whole
    for row in ("180.00 congestion 110.00", "180.00 4,050.00"):
        assert [hour for hour in hours if f"HE {hour} {row}" not in whole] == []
    assert not Notice.objects.exists()


def test_the_renderer_fetches_nothing(tmp_path):
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    (tmp_path / "local.png").write_bytes(png())
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        served, local = f"http://127.0.0.1:{server.server_port}", (tmp_path / "local.png").as_uri()
        body = f'<link rel="stylesheet" href="{served}/a.css"><link rel="attachment" href="{local}">'
        document = pdf.to_pdf("Test", f'{body}<p><img alt="a" src="{served}/a.png"><img alt="b" src="{local}"></p>')
        server.shutdown()
    reader = PdfReader(io.BytesIO(document))
    assert (asked, len(reader.pages[0].images), dict(reader.attachments)) == ([], 0, {})


@pytest.mark.database
@pytest.mark.parametrize("failing", ["rendering", "committing"])
def test_a_failure_issues_nothing_and_leaves_no_gap(office, settings, tmp_path, monkeypatch, mailoutbox, failing):
    settings.MEDIA_ROOT = tmp_path
    case = office.first_drafted()
    before = {path for path in Path(tmp_path).rglob("*") if path.is_file()}
    with monkeypatch.context() as patch:
        if failing == "committing":
            patch.setattr(service, "tell", lambda *_: 1 / 0)
            with pytest.raises(ZeroDivisionError):
                office.issue(case)
        else:
            patch.setattr(pdf, "to_pdf", lambda *_: 1 / 0)
            assert "nothing was issued" in refusal(office.issue, case)
    office.work()
    assert (office.fresh(case).state, Notice.objects.count()) == ("first_notice_to_approve", 0)
    assert [mail.to for mail in mailoutbox] == [[office.approver.email]]  # of the draft; none to the participant
    assert {path for path in Path(tmp_path).rglob("*") if path.is_file()} == before
    assert office.issue(case).first_notice.number == "N-000001"


def test_a_notice_that_renders_across_the_cut_off_is_rendered_again(office, monkeypatch):
    case, render = scenes.first_drafted(office), pdf.to_pdf
    office.at(date(2026, 7, 6), "16:59:59")
    monkeypatch.setattr(pdf, "to_pdf", lambda *given: office.at(date(2026, 7, 6), "17:00:00") or render(*given))
    noticing.issue_notice(case, office.approver, case.draft_id)
    case = office.fresh(case)
    assert case.representations_by == date(2026, 8, 19)
    assert "Wednesday 19 August 2026" in case.first_notice.pdf.read().decode()


@pytest.mark.database
def test_only_the_recipients_first_opening_is_kept(office):
    case = scenes.noticed(office)
    for user, day in ((office.analyst, 6), (office.birch, 7), (office.birch, 8)):
        office.at(date(2026, 7, day))
        assert office.client(user).get("/notices/N-000001.pdf").getvalue() == case.first_notice.pdf.read()
    assert (FirstOpening.objects.get().by, FirstOpening.objects.get().at.day) == (office.birch, 7)
    assert events.history(case).filter(verb="file.downloaded").count() == 3


def test_the_issuer_page_changes_later_notices_only(office):
    case, client = scenes.noticed(office), office.client(office.administrator)
    details = {"name": "New <Operator>", "address": "2 Wire Street", "contact": "desk@new.example"}
    assert "valid image" in words(client.post("/issuer/", {**details, "logo": file("logo.png", "<svg/>")}))
    client.post("/issuer/", {**details, "logo": file("logo.png", png())})
    client.post("/issuer/", details)
    later = office.discontinued(case).decision_notice.html.read().decode()
    assert ("New <Operator>" in words(later), "data:image/png;base64,iVBOR" in later) == (True, True)
    assert "New" not in words(case.first_notice.html.read().decode())
    client.post("/issuer/", {**details, "remove_logo": "on"})
    assert Issuer.objects.last().logo is None
