"""What is typed outlives the sign-in. These browsers check CSRF tokens, and send only what a page holds."""

import re
from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session

from accounts import second_factor
from accounts.models import UnsentForm
from accounts.unsent import keeping, stamps
from cases.workflow.withholding import opening
from intertie import schedules
from market.people import save_person
from mpm_site.operations import pruning
from portal.models import Reply
from records import clock
from records.models import Event
from records.refusal import Doubted
from tests import scenes
from tests.accounts.browser import PASSWORD, Browser, code_for, enrolled, key_on
from tests.accounts.forms import Form
from tests.kept_pages import TEMPLATES
from tests.office import file, words

TEXT = '\nThe unit tripped.\n\n</textarea><script>"Côté" & {{ 5 }} < 6 \\1 🙂'
BACK = "What you typed is back in the form"


class Person:
    """Someone who has an authenticator app, signed in at a browser."""

    def __init__(self, user, browser=None):
        self.user, self.codes = user, enrolled(user)[2]
        self.browser = browser or Browser(enforce_csrf_checks=True)
        self.sign_in()

    def sign_in(self, page=None):
        page = page or self.browser.get("/accounts/login/")
        page = Form(page, "login").send(self.browser, {"login": self.user.email, "password": "pw"})
        return Form(page, "code").send(self.browser, {"code": self.codes.pop()})

    def open(self, url, having):
        return Form(self.browser.get(url), having)

    def time_out(self):
        del self.browser.cookies["sessionid"]

    def send_too_late(self, form, typed):
        """Gives the page that signing in again leads to."""
        self.time_out()
        return self.sign_in(form.send(self.browser, typed))


@pytest.fixture
def case(office):
    return scenes.noticed(office)


@pytest.fixture
def reply(case):
    return f"/portal/cases/{case.pk}/reply/"


@pytest.mark.database
def test_a_reply_typed_while_the_sign_in_expires_comes_back_unsent(office, case, reply):
    birch = Person(office.birch)
    form = birch.open(reply, "text")
    office.at(clock.today(), "22:00:01")
    grounds = case.kind.grounds.values[1]
    typed = {"text": TEXT, "r0-value": "95", "r0-grounds": grounds}
    asked = form.send(birch.browser, {**typed, "attachments": file("ticket.txt", "derate"), "then": "save"})
    assert ("What you typed is kept" in words(asked), "tripped" in asked.text) == (True, False)

    page = birch.sign_in(asked)
    assert BACK in words(page)
    assert "Choose them again: ticket.txt" in words(page)
    assert "<script>" not in page.text
    for shown in (page, birch.browser.get(reply)):
        assert {name: Form(shown, "text")[name] for name in typed} == typed
    assert not Reply.objects.exists()

    saved = Form(page, "text").send(birch.browser, {"then": "save"})
    assert ("Your draft is saved" in words(saved), BACK in words(saved)) == (True, False)
    assert (Reply.objects.get().typed["text"], UnsentForm.objects.count()) == (TEXT, 0)


def test_requests_that_were_added_to_the_form_come_back_too(office, case):
    analyst = Person(office.analyst)
    form = analyst.open(f"/cases/{case.pk}/letter/", "text")
    for number in range(2):
        form = Form(form.send(analyst.browser, {f"r{number}-value": f"9{number}", "add": ""}), "text")
    page = analyst.send_too_late(form, {"r2-value": "92", "r2-explanation": "Ice.", "received_on": "2026-07-06"})
    back = Form(page, "text")
    assert [back[f"r{number}-value"] for number in range(3)] == ["90", "91", "92"]
    assert (back["r1-explanation"], back["r2-explanation"], back["received_on"]) == ("", "Ice.", "2026-07-06")
    assert re.findall(r"<legend>(Request \d)", page.text) == ["Request 1", "Request 2", "Request 3"]
    assert 'for="id_r2-value"' in page.text
    assert "no longer has a place" not in words(page)


def test_signing_in_again_in_another_tab_loses_nothing_and_sends_nothing(office, case):
    analyst = Person(office.analyst)
    before = analyst.browser.get(case.get_absolute_url())
    analyst.sign_in()
    page = Form(before, "text").send(analyst.browser, {"text": TEXT})
    assert (Form(page, "text")["text"], case.notes.count()) == (TEXT, 0)
    assert re.search(r'<details open="">\s*<summary>Add a note', page.text)
    assert page.text.count("<svg") == before.text.count("<svg") > 0
    Form(page, "text").send(analyst.browser)
    assert case.notes.get().text == TEXT.strip()


def test_ticks_come_back_as_they_were_left(office):
    admin = Person(office.administrator)
    form = admin.open(f"/people/{office.analyst.pk}/", "name")
    del form.values["is_active"]
    back = Form(admin.send_too_late(form, {"roles": ["approver", "auditor"]}), "name")
    assert (back.values["roles"], "is_active" in back.values) == (["approver", "auditor"], False)


def test_text_waits_through_the_set_up_of_a_second_factor(office, reply):
    birch = Person(office.birch)
    form = birch.open(reply, "text")
    second_factor.reset(office.administrator, office.birch, "She rang.")
    birch.time_out()
    credentials = {"login": office.birch.email, "password": "pw"}
    birch.open("/accounts/login/", "login").send(birch.browser, credentials)
    set_up = form.send(birch.browser, {"text": TEXT})
    for page in (set_up, birch.browser.get("/public/"), birch.browser.get("/no-such-page/")):
        assert "tripped" not in page.text
    codes = Form(set_up, "code").send(birch.browser, {"code": code_for(key_on(set_up))})
    assert f'href="{reply}">Go back to the form' in codes.text
    assert birch.open(reply, "text")["text"] == TEXT


def test_text_is_kept_while_the_sign_in_waits_for_its_code(office, reply):
    birch = Person(office.birch)
    form = birch.open(reply, "text")
    birch.open("/accounts/login/", "login").send(birch.browser, {"login": office.birch.email, "password": "pw"})
    assert Form(birch.sign_in(form.send(birch.browser, {"text": TEXT})), "text")["text"] == TEXT


def test_nobody_else_who_signs_in_at_that_browser_sees_it(office, reply):
    birch = Person(office.birch)
    form = birch.open(reply, "text")
    colleague = Person(office.member("other", "Birch Power"), birch.browser)
    refused = form.send(birch.browser, {"text": "First secret"})
    assert (refused.status_code, "opened under another account" in words(refused)) == (403, True)
    page = colleague.send_too_late(form, {"text": "Second secret"})
    assert (Form(page, "text")["text"], "secret" in page.text + refused.text) == ("", False)

    numbers = list(UnsentForm.objects.values_list("pk", flat=True))
    token = {"csrfmiddlewaretoken": Form(page, "text")["csrfmiddlewaretoken"]}
    birch.browser.post(f"/accounts/unsent/{numbers[0]}/discard/", token)
    Form(page, "text").send(birch.browser, {stamps.SOURCE_FIELD: numbers[1], "then": "save"})
    birch.sign_in()
    page = birch.browser.get(reply)
    assert (Form(page, "text")["text"], "First secret" in words(page)) == ("Second secret", True)


def test_a_change_made_meanwhile_is_still_noticed(office):
    case, analyst = scenes.loaded(office), Person(office.analyst)
    form = analyst.open(f"/cases/{case.pk}/dismiss/", "reason")
    opening.open_case(case, office.analyst)
    assert analyst.open(form.address, "reason")["seen"] != form["seen"]
    back = Form(analyst.send_too_late(form, {"reason": "An outage.", "seen": "99"}), "reason")
    assert (back.values["seen"], back["reason"]) == ([form["seen"]], "An outage.")


@pytest.mark.database
def test_a_form_that_has_gone_gives_the_text_to_copy_until_it_is_discarded(office, reply):
    birch = Person(office.birch)
    form = birch.open(reply, "text")
    office.birch.memberships.update(role="viewer")
    page = birch.send_too_late(form, {"text": "It trip\0ped."})
    assert (page.status_code, "Your representations It tripped." in words(page)) == (404, True)
    home = birch.browser.get("/portal/")
    assert "Make representations" in words(home)
    page = Form(home, "then").send(birch.browser)
    assert (page.wsgi_request.path, "tripped" in page.text, UnsentForm.objects.count()) == ("/portal/", False, 0)


def test_a_choice_that_is_no_longer_offered_is_named(office):
    admin = Person(office.administrator)
    page = admin.send_too_late(admin.open("/people/new/", "name"), {"name": "Ada", "roles": ["analyst", "oracle"]})
    assert "no longer has a place for this: Roles oracle" in words(page)


def test_a_form_that_expires_twice_is_kept_once(office, reply):
    birch = Person(office.birch)
    form = birch.open(reply, "text")
    birch.time_out()
    form.send(birch.browser, {"text": "One"})
    page = birch.sign_in(form.send(birch.browser, {"text": "One"}))
    assert UnsentForm.objects.count() == 1
    page = birch.send_too_late(Form(page, "text"), {"text": "One, two"})
    assert UnsentForm.objects.get().typed["text"] == ["One, two"]
    Form(page, "text").send(birch.browser, {"then": "save"})
    assert not UnsentForm.objects.exists()


def test_passwords_and_codes_are_never_kept(office):
    analyst = Person(office.analyst)
    for url, typed in {
        "/accounts/password/": {"oldpassword": "pw", "password1": PASSWORD, "password2": PASSWORD},
        "/accounts/recovery-codes/renew/": {"code": "12345678"},
        "/accounts/second-factor/replace/": {"code": "12345678"},
        "/accounts/login/": {"login": PASSWORD, "password": PASSWORD},
    }.items():
        form = analyst.open(url, next(iter(typed)))
        analyst.sign_in()
        assert "nothing was done" in words(form.send(analyst.browser, typed))
    assert not UnsentForm.objects.exists()


def test_a_button_pressed_too_late_leads_back_to_its_page_and_does_nothing(office):
    admin = Person(office.administrator)
    page = admin.browser.get("/holidays/")
    form = Form(page, "name")
    form.address = re.search(r'action="(/holidays/[^"]+/remove/)"', page.text)[1]
    form.values = {stamps.FIELD: re.search(r'/remove/">\s*<input[^>]*value="([^"]+)', page.text)[1]}
    admin.time_out()
    asked = form.send(admin.browser)
    assert "nothing was done" in words(asked)
    assert words(admin.sign_in(asked)) == words(page)


@pytest.mark.database
def test_strangers_store_nothing_and_one_person_only_so_much(office, reply):
    birch, stranger = Person(office.birch), Browser()
    form = birch.open(reply, "text")
    before = (Session.objects.count(), Event.objects.count())
    for stamp in ("", "made:up", form[stamps.FIELD][:-1]):
        assert "Sign in" in words(form.send(stranger, {"text": "Spam", stamps.FIELD: stamp}))
    assert not UnsentForm.objects.exists()
    for number in range(keeping.MOST_FOR_ONE_PERSON + 2):
        form.send(stranger, {"text": number, "unlisted": "Spam"})
    assert (UnsentForm.objects.count(), "Spam" in str(UnsentForm.objects.values())) == (10, False)
    assert (Session.objects.count(), Event.objects.count()) == before

    office.at(clock.today() + timedelta(14), "10:00:01")
    assert "Not sent" not in words(birch.sign_in())
    pruning.prune()
    form.send(stranger, {"text": "Too old"})
    assert not UnsentForm.objects.exists()


def test_it_does_not_pass_to_an_accounts_new_address(office):
    form, stranger = Person(office.analyst).open("/api/tokens/", "name"), Browser()
    form.send(stranger, {"name": "Before"})
    assert UnsentForm.objects.exists()
    save_person(office.administrator, office.analyst, email="new@operator.example", name="New", roles=["analyst"])
    form.send(stranger, {"name": "After"})
    assert not UnsentForm.objects.exists()


def test_every_form_that_posts_is_written_so_that_it_gets_a_stamp():
    for template in TEMPLATES.rglob("*.html"):
        text = template.read_text()
        assert text.count("{% csrf_token %}") == len(stamps._FORM.findall(text)), template


def test_a_batchs_form_comes_back_with_its_cases_even_after_a_refusal(office):
    case, analyst = scenes.loaded(office), Person(office.analyst)
    form = analyst.open(f"/batches/{case.participant_id}/act/?action=dismiss&cases={case.pk}", "reason")
    refused = Form(form.send(analyst.browser), "reason")
    back = Form(analyst.send_too_late(refused, {"reason": "An outage.", "category": "outage"}), "reason")
    assert (back["reason"], back.values["cases"]) == ("An outage.", form.values["cases"])
    assert "done for 1 case" in words(back.send(analyst.browser))


def test_an_import_that_was_asking_for_a_confirmation_comes_back_as_its_first_step(office, monkeypatch):
    def doubt(*_, **__):
        raise Doubted("It drops schedules.")

    monkeypatch.setattr(schedules, "import_history", doubt)
    analyst, typed = Person(office.analyst), {"first": "2026-06-01", "last": "2026-06-09"}
    form = analyst.open("/interties/schedules/import/", "file")
    asking = form.send(analyst.browser, {**typed, "file": file("june.csv", "x")})
    page = analyst.send_too_late(Form(asking, "held"), {})
    back = Form(page, "file")
    assert ({name: back[name] for name in typed}, "held" in back.values) == (typed, False)
    assert "Choose them again: june.csv" in words(page)
