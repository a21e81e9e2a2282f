from datetime import date

import pytest

from cases.evidence import verifying
from cases.workflow.withholding import drafting
from notices import wording
from notices.models import Notice, Wording
from notices.wording import PASSAGES
from tests import days, scenes
from tests.office import refusal, words


def reword(office, key, text, seen=None):
    wording.reword(office.administrator, PASSAGES[key], text, "Counsel's advice.", seen)


def html_of(notice):
    return notice.html.read().decode()


def test_a_draft_is_issued_in_the_words_that_its_approver_read(office):
    case = scenes.first_drafted(office)
    reword(office, "first_next", "We decide {case} by {decision_by}.")
    assert "We decide" not in words(office.client(office.approver).get(f"/cases/{case.pk}/draft/"))
    case = office.issue(case)
    issued = html_of(case.first_notice)
    assert "We will consider what you submit" in issued and "We decide" not in issued

    drafting.submit_correction(case, office.analyst, "The wording was out of date.")
    assert f"We decide {case.reference} by 18 November 2026." in html_of(office.issue(case).current_notice)
    assert (html_of(Notice.objects.first()), verifying.problems()) == (issued, [])


def test_every_placeholder_is_filled_in_every_real_notice_and_text_stays_text(office):
    for key, passage in PASSAGES.items():
        reword(office, key, f"<i>{key}</i> & '%s'\n" + " ".join(f"{{{name}}}" for name in passage.allows))
    case = office.noticed()
    office.represent(case)
    office.adjusted(office.charged(office.waived(case)), "100")
    office.discontinued(office.noticed(office.load(days.intertie(date(2026, 6, 29)), "Cedar Trading")))
    every = "".join(map(html_of, Notice.objects.all()))
    assert [
        key for key in PASSAGES if f"&lt;i&gt;{key}&lt;/i&gt; &amp; &#x27;%s&#x27;<br>Birch Power" not in every
    ] == [
        "discontinuation_outcome"  # which went to Cedar
    ]
    assert "discontinuation_outcome" in every and "{" not in every and "<i>" not in every
    assert "30 June 2026 N-000001 of 6 July 2026 10 business days" in every


def test_wording_that_cannot_be_used_is_refused(office):
    for key, text, said in [
        ("first_next", "We will decide soon.", "add {decision_by}"),
        ("closing", "Yours, {decision_by}", "{decision_by} is not a placeholder"),
        ("closing", "Yours, {issuer.name}", "is not a placeholder"),
        ("closing", "Yours, {issuer", "has no partner"),
        ("closing", "{{issuer}}", "has no partner"),
        ("closing", "", "cannot be left out"),
        ("closing", "x" * 1501, "may have 1,500"),
        ("closing", "Yours truly,", "already in use"),
    ]:
        assert said in refusal(reword, office, key, text)
    assert not Wording.objects.exists()
    reword(office, "closing", "Sincerely,", seen=0)
    assert "changed it meanwhile" in refusal(reword, office, "closing", "Regards,", seen=0)


@pytest.mark.database
def test_a_passage_is_previewed_saved_and_restored(office):
    admin = office.client(office.administrator)
    for key, passage in PASSAGES.items():
        text = "Shown to " + " ".join(f"{{{name}}}" for name in passage.allows)
        page = words(admin.post(f"/wording/{key}/", {"text": text, "preview": ""}))
        assert "Shown to Example Power Test Operator" in page and "Not saved yet" in page
    assert not Wording.objects.exists()
    assert "Kept {nonsense}" in words(admin.post("/wording/closing/", {"text": "Kept {nonsense}", "reason": "Why"}))
    for text in ("Sincerely,\r\nand so on", "Yours truly,"):
        admin.post("/wording/closing/", {"text": text, "reason": "House style"})
    assert list(Wording.objects.values_list("text", flat=True)) == ["Sincerely,\nand so on", None]
    history = words(office.client(office.auditor).get("/wording/closing/"))
    assert "House style Back to the standard wording." in history and "House style Sincerely, and so on" in history
