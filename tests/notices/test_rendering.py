"""Nobody waits for somebody else's PDF, and none loses characters in silence."""

import io
from concurrent.futures import ThreadPoolExecutor

import weasyprint
from django.db import connection
from django.utils.safestring import mark_safe
from pypdf import PdfReader

from cases.workflow.withholding import drafting
from notices import pdf
from tests import scenes
from tests.office import words

NO_FONT_HAS = "\U0010fff0"  # for private use


def test_no_notice_or_receipt_is_rendered_within_a_transaction(office, monkeypatch):
    depths, stand_in, outside = [], pdf.to_pdf, len(connection.atomic_blocks)
    monkeypatch.setattr(pdf, "to_pdf", lambda *given: depths.append(len(connection.atomic_blocks)) or stand_in(*given))
    case = office.noticed()
    office.represent(case)
    office.adjusted(office.charged(office.waived(case)), 0)
    assert depths == [outside] * 4


def test_one_rendering_can_finish_while_another_is_under_way(monkeypatch):
    write_pdf, meanwhile = weasyprint.HTML.write_pdf, []

    def interrupted(document, **options):
        monkeypatch.undo()
        meanwhile.append(other.submit(pdf.to_pdf, "Short", "<p>Short</p>").result(60))
        return write_pdf(document, **options)

    monkeypatch.setattr(weasyprint.HTML, "write_pdf", interrupted)
    other = ThreadPoolExecutor(1)
    try:
        long = pdf.to_pdf("Long", "<p>Long</p>")
    finally:
        other.shutdown(wait=False)
    assert [document[:5] for document in (long, *meanwhile)] == [b"%PDF-"] * 2


def test_a_document_with_a_character_that_no_font_has_says_so(caplog, monkeypatch):
    def text_of(body):
        pdf.to_pdf("Notice N-1", body)
        return laid_out[-1]

    html, laid_out = weasyprint.HTML, []
    monkeypatch.setattr(weasyprint, "HTML", lambda **given: laid_out.append(given["string"]) or html(**given))
    assert pdf.unprintable(f"Łódź &#{ord(NO_FONT_HAS)}; ≥") == NO_FONT_HAS
    assert "appear as boxes" not in text_of("<p>Łódź Énergie</p>") and "shows boxes" not in caplog.text
    assert "appear as boxes" in text_of(f"<p>Birch {NO_FONT_HAS}</p>")
    assert "shows boxes" in caplog.text


def test_the_approver_is_told_of_characters_that_will_not_print(office):
    case, approver = scenes.noticed(office), office.client(office.approver)
    drafting.submit_discontinuation(case, office.analyst, f"The outage at {NO_FONT_HAS} is confirmed.")
    assert f"The PDF will show boxes for {NO_FONT_HAS}," in words(approver.get(f"/cases/{case.pk}/draft/"))


def test_text_that_would_be_slow_to_print_is_made_plainer(monkeypatch):
    monkeypatch.setattr(pdf, "MOST_EMOJI", 2)
    monkeypatch.setattr(pdf, "MOST_LINES", 2)
    word, sha256 = "x" * 300, "f" * 64
    body = mark_safe(f"<p>☺ ☺ ☹ ☹</p><p class='typed'>one\ntwo\n\nthree</p><p>{word}</p><p>{sha256}</p>")
    text = PdfReader(io.BytesIO(pdf.to_pdf("Receipt", body))).pages[0].extract_text()
    assert "☹" in pdf.unprintable(body) and "☹" not in text and "appear as boxes" in text and "<p" not in text
    assert "one ¶ two ¶ three" in text and sha256 in text and word in "".join(text.replace("\u200b", "").split())
