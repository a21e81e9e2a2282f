from datetime import date

import pytest

from accounts import deputies
from accounts.models import Role
from cases.evidence import verifying
from cases.models import Case
from cases.workflow import adjustments, amending, casework, noticing
from cases.workflow.withholding import drafting
from records import events
from tests import days, scenes
from tests.api.callers import Callers
from tests.office import file, refusal, words


def filled(page):
    """What a browser would send of the page's form, untouched."""
    return {field.name: field.value() for field in page.context["form"] if field.value() not in (None, False)}


def headlines(user):
    return list(user.news.filter(is_read=False).values_list("headline", flat=True))


def test_an_amended_draft_keeps_what_was_typed_and_the_old_one_cannot_be_issued(office):
    case, client = office.opened(scenes.loaded(office)), office.client(office.analyst)
    typed = {"reasons": "Our own words.", "attention": "Counsel", "comment": "Ready.", "history_confirmed": "on"}
    case = office.act(office.analyst, case, "first-notice", enclosures=file("log.txt", "x"), **typed)
    old, url = case.draft, f"/cases/{case.pk}/first-notice/?amend"
    assert all(url in client.get(page).text for page in (case.get_absolute_url(), f"/cases/{case.pk}/draft/"))

    page = client.get(url)
    assert "Amend the first notice" in words(page)
    assert "Tick the box to confirm" in words(client.post(url, filled(page)))
    assert "history" in refusal(amending.amend, page.context["page"], case, office.analyst, history_confirmed=False)
    assert office.fresh(case).draft == old  # a refused amendment leaves the draft in place

    assert client.post(url, filled(page) | {"history_confirmed": "on", "reasons": "Better words."}).status_code == 302
    Callers(office).analyst.act(case, "first-notice", amend=True, history_confirmed=True, comment="Now ready.")
    new = office.fresh(case).draft
    assert (new.content["reasons"], new.content["attention"], new.comment) == ("Better words.", "Counsel", "Now ready.")
    assert new.content["enclosures"] == old.content["enclosures"] != []
    assert "has been replaced" in refusal(noticing.issue_notice, case, office.approver, old.pk)
    assert headlines(office.approver) == ["A draft needs your approval"]

    page = client.get(url)
    casework.withdraw_draft(case, office.analyst)
    assert (office.fresh(case).state, headlines(office.approver)) == ("open", [])
    assert filled(client.get(f"/cases/{case.pk}/first-notice/"))["reasons"] == "Better words."
    page = client.post(url, filled(page) | {"history_confirmed": "on", "reasons": "Typed meanwhile."})
    assert "Withdrew the first notice" in words(page)
    assert client.post(url, filled(page)).status_code == 302
    assert office.fresh(case).draft.content["reasons"] == "Typed meanwhile."


def test_having_a_colleague_amend_a_draft_does_not_let_its_author_approve_it(office):
    case = office.opened(scenes.loaded(office))
    both, api = office.staff("both", Role.ANALYST, Role.APPROVER), Callers(office)
    drafting.submit_first_notice(case, both, history_confirmed=True)
    assert "of another kind" in str(api.analyst.act(case, "dismiss", 409, amend=True, reason="No."))
    for _ in range(2):
        api.analyst.act(case, "first-notice", amend=True, history_confirmed=True)
    assert "amends one that you submitted" in refusal(noticing.issue_notice, case, both, office.fresh(case).draft_id)
    assert headlines(both) == ["Your draft was amended"]
    assert office.client(both).get("/").context["rows"] == []


def test_an_adjustment_is_amended_on_its_own_page_and_a_batch_keeps_each_amount(office):
    case = scenes.charged(office)
    adjustments.submit_adjustment(case, office.analyst, "dispute", "Looked again.", 500, "See the letter.")
    client, batch = office.client(office.analyst), f"/batches/{case.participant_id}/"
    assert "Amend the adjustment" in words(client.get(batch))
    chosen = f"{case.pk}:{office.fresh(case).version}"
    client.post(f"{batch}act/?action=amend:adjustment", {"cases": chosen, "occasion": "dispute", "reasons": "Settled."})
    draft = office.fresh(case).draft
    assert (draft.amount_cents, draft.content["reasons"], draft.comment) == (500_00, "Settled.", "See the letter.")
    assert Callers(office).analyst.get(f"cases/{case.pk}/draft/")["action"] == "adjustment"


@pytest.mark.database
def test_a_case_is_handed_over_by_its_analyst_or_their_deputy(office):
    case = office.opened(scenes.loaded(office))
    second, third = office.staff("second", Role.ANALYST), office.staff("third", Role.ANALYST)
    assert "The case is with The analyst" in refusal(casework.hand_over, case, second, second, "Mine.")
    assert "not an analyst" in refusal(casework.hand_over, case, office.analyst, office.approver, "Yours.")
    assert "Give a note" in refusal(casework.hand_over, case, office.analyst, second, " ")
    deputies.arrange(office.analyst, office.analyst, second, date(2026, 7, 6), date(2026, 7, 6))
    case = office.act(second, case, "hand-over", assignee=third.pk, note="Ring <b>the desk</b>.")
    assert (case.assignee, headlines(third)) == (third, ["A case was handed over to you"])
    shown = words(office.client(third).get(case.get_absolute_url()))
    assert "The second handed this case over to The third Ring <b>the desk</b>." in shown
    assert verifying.problems() == []


def test_people_are_told_of_each_turn_with_nothing_confidential_and_once_for_a_batch(office, mailoutbox):
    case = scenes.pooled(office)

    def mailed():
        office.work()
        sent = [mail for mail in mailoutbox if "/accounts/news/" in mail.body]
        assert not [word for mail in sent for word in ("HYDRO", "SECRET", "Birch", "$") if word in str(mail.message())]
        mailoutbox.clear()
        return sorted((mail.to[0].partition("@")[0], mail.subject) for mail in sent)

    named = [{"case": one.pk, "seen": one.version} for one in Case.objects.all()]
    Callers(office).manager.post("batches/assign/", cases=named, assignee=office.analyst.pk)
    assert (office.analyst.news.count(), mailed()) == (2, [("analyst", "A case was assigned to you")])
    office.first_drafted(case)
    assert mailed() == [("approver", "A draft needs your approval")]
    casework.return_draft(case, office.approver, "SECRET reasons.")
    assert mailed() == [("analyst", "A draft was returned")]
    drafting.submit_first_notice(case, office.analyst, history_confirmed=True)
    case = office.issue(case)
    assert mailed() == []  # it was issued before the email left
    office.represent(case)
    assert mailed() == [("analyst", "A submission has arrived")]
    drafting.submit_discontinuation(case, office.analyst, "An outage.")
    office.represent(case, text="More.")
    assert headlines(office.analyst) == ["A draft was voided", "A submission has arrived", "A case was assigned to you"]
    assert headlines(office.approver) == []


def test_the_analyst_is_told_when_a_new_assessment_voids_a_draft(office):
    case = scenes.first_drafted(office)
    office.load(days.offering(75, 80))
    assert events.history(case).last().verb == "case.draft_voided"
    assert (headlines(office.analyst), headlines(office.approver)) == (["A draft was voided"], [])


def test_an_approver_who_read_the_old_dismissal_cannot_confirm_the_new_by_trying_again(office):
    case, client = scenes.intertie(office), office.client(office.approver)
    case = office.act(office.analyst, case, "dismiss", reason="A typing error.", category="data")
    Callers(office).analyst.act(case, "dismiss", amend=True, reason="Another error.")
    page = client.post(f"/cases/{case.pk}/confirm-dismissal/", {"seen": case.version})
    assert "Read the draft as it now stands" in words(page)
    client.post(f"/cases/{case.pk}/confirm-dismissal/", filled(page))
    assert (office.fresh(case).state, case.dismissals.last().category) == ("dismissal_to_approve", "data")
