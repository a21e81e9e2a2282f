import pytest

from cases.models import Case
from cases.workflow import casework
from cases.workflow.withholding import drafting
from notices.models import Notice
from portal import replies
from tests import days, scenes
from tests.office import words


def portal_pages(client, case):
    pages = ["", "deadlines.ics", *(f"cases/{case.pk}/{page}" for page in ("", "reply/", "reply/check/", "waive/"))]
    return [client.get(f"/portal/{page}", follow=True) for page in pages]


@pytest.mark.parametrize(
    ("folder", "subject", "rival", "value", "marks"),
    [
        (days.pooled(), "HYDRO", "SECRET-GT", 99_000, ["SECRET-GT", "Elm Power", "92.223", "7.777", "2,099.79"]),
        (days.intertie(), "Cedar Trading", "Elm Power", 200_00, ["Elm Power", "777.77", "33.333", "161.61"]),
    ],
    ids=["pool", "shared intertie"],
)
def test_a_competitors_values_appear_nowhere(office, mailoutbox, folder, subject, rival, value, marks):
    case = office.noticed(office.load(folder, subject))
    theirs = office.noticed(Case.objects.get(subject=rival))
    assert all(mark in theirs.first_notice.html.read().decode() for mark in marks)  # so these are the right marks
    user = case.participant.activated_users().get()
    client = office.client(user)
    replies.save(case, user, {"text": "Unsent."})
    seen = [page.getvalue().decode() for page in portal_pages(client, case)]
    office.represent(case, office.request(case, value))
    case = office.decide(office.waived(case))
    office.charged(office.upload_prices(case, office.filled_in(case, "180" if subject == "HYDRO" else "500", "70")))
    seen += [page.getvalue().decode() for page in portal_pages(client, case)]
    notices = Notice.objects.visible_to(user)
    assert [notice.kind for notice in notices] == ["first", "receipt", "second"]
    for notice in notices:
        seen += [client.get(f"/notices/{notice.number}{end}").getvalue().decode() for end in ("/", ".pdf")]
        seen.append(str(notice.content))
    mails = [mail.subject + mail.body for mail in mailoutbox if mail.recipients() == [user.email]]
    assert len(mails) == 4  # two notices, a receipt and a waiver
    assert [mark for mark in [*marks, theirs.reference] for text in seen + mails if mark in text] == []
    assert not [word for word in (subject, "$", "June", case.reference) for mail in mails if word in mail]


@pytest.mark.parametrize(("holder", "totals"), [("Elm Power", False), ("Birch Power", True)])
def test_a_pools_totals_are_shown_only_if_every_member_is_the_recipients(office, holder, totals):
    folder = days.pooled(resources=days.pooled()["resources.csv"].replace("Elm Power", holder))
    letter = words(office.noticed(office.load(folder)).first_notice.html.read().decode())
    assert ("Market control entity test" in letter, "13.777 MW short of 200" in letter) == (True, totals)


def test_the_portal_looks_the_same_whatever_staff_are_doing(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 85_000))
    client = office.client(office.birch)

    def looks():
        return [words(page) for page in portal_pages(client, case)]

    before = looks()
    drafting.submit_discontinuation(case, office.analyst, "An outage.", "Between us.")
    assert looks() == before
    casework.return_draft(case, office.approver, "Not yet.")
    case = office.waived(case)
    before = looks()
    casework.add_note(case, office.analyst, "Internal.")
    case = office.decide(case)
    office.second_drafted(office.upload_prices(case, office.filled_in(case)))
    assert looks() == before


def test_staff_learn_nothing_of_an_unsent_reply(office):
    case, client = scenes.noticed(office), office.client(office.analyst)
    before = words(client.get(case.get_absolute_url()))
    reply = replies.save(case, office.birch, {"text": "UNSENT"}, [("UNSENT.txt", b"x")])
    assert (
        office.client(office.birch).get(f"/portal/cases/{case.pk}/files/{reply.attachments.get().pk}/").getvalue()
        == b"x"
    )
    assert words(client.get(case.get_absolute_url())) == before
    assert "UNSENT" not in office.client(office.auditor).get("/log/").text


@pytest.mark.database
def test_one_person_may_act_for_several_participants(office):
    cases = [office.noticed(scenes.pooled(office)), office.noticed(Case.objects.get(subject="SECRET-GT"))]
    office.birch.memberships.create(participant=cases[1].participant, role="viewer")
    client = office.client(office.birch)
    assert {one.case for one in client.get("/portal/").context["standings"]} == set(cases)
    assert [client.get(f"/portal/cases/{case.pk}/reply/").status_code for case in cases] == [200, 404]
