"""Nothing that a participant types or attaches is lost, to a colleague, a waiver or a refusal."""

from cases.models import Submission
from cases.workflow.withholding import line_sheets
from portal.models import Reply
from records import events
from tests import scenes
from tests.accounts.forms import Form
from tests.cases.test_batches import filled_in
from tests.office import file, words
from tests.portal.desk import Desk, JointDesk, row, two_notices

UNSENT = "that has not been submitted. It will not be considered."
LONG = "Twenty characters.. " * 1099 + "And here is the end."


def colleague(office):
    return office.member("colleague", "Birch Power")


def three_files():
    return [file("a.txt", "a"), file("run.exe", "x"), file("b.pdf", "b")]


def names(attachments):
    return sorted(one.name for one in attachments.all())


def asked_for():
    return sorted(Submission.objects.get().requests.values_list("first_hour", "value"))


def sheet(desk, **cells):
    return filled_in(desk.client.get(f"{desk.url}lines.csv"), lambda _: cells)


def test_two_colleagues_who_save_one_draft_are_told_and_lose_nothing(office, desk):
    desk.post("save", "Our case.")
    other = Desk(office, desk.case, colleague(office))
    ours, theirs = desk.form(), other.form()
    ours.send(desk.client, {"then": "save", "text": "Our case.\r\nThe river was low.", **row(last_hour="18")})
    typed = {"text": "Our case.\r\nIt was hot.", "attachments": file("a.txt", "a"), **row(first_hour="19", value="77")}
    page = theirs.send(other.client, {"then": "check", **typed})
    assert "birch desk saved this draft while you were working on it" in words(page)

    checking = Form(page, "text").send(other.client, {"then": "check"})
    assert "saved this draft" not in words(checking)
    other.submit()
    assert " ".join(Submission.objects.get().text.split()) == "Our case. The river was low. It was hot."
    assert (asked_for(), names(Submission.objects.get().attachments)) == ([(18, 80_500), (19, 77_000)], ["a.txt"])


def test_colleagues_who_both_start_a_draft_must_choose_between_their_values(office, desk):
    other = Desk(office, desk.case, colleague(office))
    ours, theirs = desk.form(), other.form()
    ours.send(desk.client, {"then": "save", "text": "Low water.", **row()})
    page = theirs.send(other.client, {"then": "save", "text": "Heat.", **row(value="77")})
    assert [Form(page, "text")[f"r{at}-value"] for at in (0, 1)] == ["80.5", "77"]
    assert "cover the same hours" in words(Form(page, "text").send(other.client, {"then": "check"}))


def test_saving_twice_is_no_conflict_and_what_is_deleted_stays_deleted(desk):
    form, typed = desk.form(), {"then": "save", "text": "One.\r\nTwo.", **row()}
    assert not any("while you were working" in words(form.send(desk.client, typed)) for _ in range(2))
    desk.form().send(desk.client, {"then": "save", "text": "One.", **row(value="", grounds="")})
    assert Reply.objects.get().typed == {"text": "One."}


def test_what_was_typed_while_a_colleague_submitted_becomes_a_new_draft(office, desk):
    desk.post("save")
    form = desk.form()
    Desk(office, desk.case, colleague(office)).submit()
    page = form.send(desk.client, {"then": "save", "text": "Low water, and ice."})
    assert "has been submitted. What you typed is kept" in words(page)
    assert Form(page, "text")["text"] == "Low water, and ice."


def test_two_colleagues_who_save_one_joint_draft_lose_nothing_and_waive_only_if_both_meant_to(office):
    first, second = two_notices(office)
    desk, other = JointDesk(office, office.birch), JointDesk(office, colleague(office))
    ours, theirs = desk.form(), other.form()
    typed = {"text": "Low water.", "cases": first.pk, "save": "", "sheet": sheet(desk, value="80", grounds="water")}
    ours.send(desk.client, typed)
    typed = {"text": "Heat.", "cases": second.pk, "waive": "on", "sheet": sheet(desk, value="77", grounds="water")}
    page = theirs.send(other.client, typed)
    form, draft = Form(page, "text"), Reply.objects.get()
    assert "birch desk saved this draft" in words(page)
    assert (form["text"].split(), len(form.values["cases"])) == (["Low", "water.", "Heat."], 2)
    assert "waive" not in form.values
    assert "it is now among the attachments" in words(page)
    for kept, value in ((draft.sheet, b",77,"), (draft.attachments.get(), b",80,")):
        url = f"{desk.url}reply/files/{kept.pk}/"
        assert url in page.text and value in other.client.get(url).getvalue()


def test_a_waiver_warns_of_every_draft_that_it_would_make_late(office):
    case = two_notices(office)[0]
    desk, joint = Desk(office, case, office.birch), JointDesk(office, office.birch)
    assert UNSENT not in words(joint.post(waive="on"))
    assert f"a draft for several notices {UNSENT}" in desk.page("waive/")
    assert "A draft for several notices was saved" in desk.page()
    desk.post("save")
    assert f"a draft on {case.reference} {UNSENT}" in words(joint.post(waive="on"))
    assert UNSENT not in words(joint.post(waive=""))
    joint.post(cases=case.pk + 1, save="")
    assert "several notices" not in desk.page("waive/")


def test_too_long_a_text_is_refused_with_the_limit_and_never_cut(office):
    case = two_notices(office)[0]
    desk, joint = Desk(office, case, office.birch), JointDesk(office, office.birch)
    for url in (desk.url, joint.url):
        blank = desk.client.get(f"{url}reply/")
        assert "Up to 20,000 characters" in words(blank) and "maxlength" not in blank.text
        for button in ({"then": "save", "save": ""}, {"then": "check"}):
            page = Form(desk.client.get(f"{url}reply/"), "text").send(desk.client, {"text": LONG, **button})
            assert "the limit is 20,000 characters, and it has 22000" in words(page)
            assert Form(page, "text")["text"] == Form(desk.client.get(f"{url}reply/"), "text")["text"] == LONG
        assert "Submit representations" not in words(desk.client.get(f"{url}reply/check/", follow=True))


def test_a_bad_file_does_not_take_the_good_ones_with_it(office):
    case = two_notices(office)[0]
    desk, joint = Desk(office, case, office.birch), JointDesk(office, office.birch)
    assert "run.exe is not one of the accepted types" in words(desk.post(attachments=three_files()))
    desk.reply()
    assert "run.exe is not one of the accepted types" in words(joint.post(attachments=three_files()))
    joint.submit(joint.post())
    assert [names(one.attachments) for one in Submission.objects.all()] == [["a.txt", "b.pdf"]] * 2


def test_a_form_with_no_draft_keeps_its_text_and_good_files_through_each_refusal(office):
    case, client = scenes.charged(office), office.client(office.birch)
    page = client.post(f"/portal/cases/{case.pk}/disagree/", {"text": "Too high.", "attachments": three_files()})
    page = Form(page, "text").send(client, {"text": LONG, "attachments": file("c.txt", "c")})
    form = Form(page, "text")
    assert (form["text"], len(form.values["attachments_kept"])) == (LONG, 3)
    form.send(client, {"text": "Too high.", "attachments_kept": form.values["attachments_kept"][1:]})
    kept = Submission.objects.get().attachments.order_by("name")
    assert [(one.name, one.read()) for one in kept] == [("b.pdf", b"b"), ("c.txt", b"c")]


def test_a_corrected_file_of_values_replaces_the_last_and_leaves_what_was_typed(desk):
    def upload(rows, **typed):
        values = file("values.csv", f"market,hour,value,grounds\n{rows}")
        return desk.form().send(desk.client, {"then": "save", "text": "Low.", "values": values, **typed})

    upload("DAM,18,8,water\nDAM,20,8,water\n", **row(first_hour="19"))
    assert "is blank" in words(upload("DAM,18,,water\n")) and desk.form()["r2-value"] == "8"
    upload("DAM,18,82,water\n")
    desk.submit()
    assert asked_for() == [(18, 82_000), (19, 80_500)]


def test_a_value_typed_over_the_one_that_was_used_is_refused_by_its_row(office):
    two_notices(office)
    desk = JointDesk(office, office.birch)

    def slip(line):
        return {"value_used": "80"} if line["hour"] == "19" else {"value": "80", "grounds": "water"}

    page = words(desk.post(sheet=filled_in(desk.client.get(f"{desk.url}lines.csv"), slip)))
    said = "column value_used: '80' is not the 90 that was used"
    assert [number for number in range(2, 6) if f"row {number}, {said}" in page] == [3, 5]
    desk.submit(desk.post(sheet=sheet(desk, value_used="90.0", value="80", grounds="water")))
    assert asked_for() == [(18, 80_000)] * 2


def test_a_joint_replys_spreadsheet_is_read_before_the_write_lock_is_taken(office, monkeypatch):
    two_notices(office)
    desk, read, locked = JointDesk(office, office.birch), line_sheets.read_sheet, set()
    monkeypatch.setattr(line_sheets, "read_sheet", lambda *a, **k: locked.add(events.holds_the_lock()) or read(*a, **k))
    desk.submit(desk.post(sheet=sheet(desk, value="80", grounds="water")))
    assert (locked, asked_for()) == ({False}, [(18, 80_000)] * 2)


def test_a_joint_receipt_leads_back_to_each_of_its_cases(office):
    cases, desk = two_notices(office), JointDesk(office, office.birch)
    desk.submit(desk.post())
    office.work()
    for client, prefix in ((desk.client, "/portal"), (office.client(office.analyst), "")):
        page = client.get("/notices/R-000001/")
        assert all(f'<a href="{prefix}/cases/{case.pk}/">{case.reference}</a>' in page.text for case in cases)
        assert "Back to the case" not in page.text
