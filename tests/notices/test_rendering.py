"""Nobody waits for somebody else's PDF."""

from concurrent.futures import ThreadPoolExecutor

import weasyprint
from django.db import connection

from notices import pdf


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
