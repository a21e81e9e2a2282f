import re

from click.testing import CliRunner
from django.apps import apps
from django.urls import get_resolver

from accounts.models import User
from mpm_site.cli import main, starting
from records import events
from records.clock import today
from tests.accounts.browser import Browser, code_for, enrolled, verbs
from tests.office import words
from tests.site.test_access import routes


def test_a_password_alone_reaches_only_the_set_up(office):
    browser, stranger = Browser(), Browser()
    assert "Set up your second factor" in words(browser.give_password(office.analyst))
    fillers = {"date": "2026-06-10", "month": "2026-06"}
    for route in set(routes(get_resolver().url_patterns)) - {"accounts/logout/", "accounts/second-factor/"}:
        url = "/" + re.sub(r"<(\w+)[^>]*>", lambda found: fillers.get(found[1], "1"), route)
        if "schema" in url:
            continue  # open to all, and slow to make
        found, without = browser.get(url), stranger.get(url)
        if without.get("Location", "").startswith("/accounts/login/?next="):
            assert found.url == "/accounts/second-factor/", url
        else:
            assert found.status_code == without.status_code, url
    assert browser.get("/api/cases/").status_code == 401
    assert words(browser.get("/public/")) == words(stranger.get("/public/"))
    assert browser.post("/days/uploads/new/").url == "/accounts/second-factor/"
    browser.post("/accounts/logout/")
    assert verbs(office.analyst)[-1] == "signed_out"


def test_setting_it_up_takes_a_right_code_and_shows_the_recovery_codes_once(office, mailoutbox):
    browser, other = Browser(), Browser()
    browser.give_password(office.analyst)
    other.give_password(office.analyst)
    assert "Incorrect code" in words(browser.post("/accounts/second-factor/", {"code": "wrong"}))
    assert not browser.is_in
    _, codes = browser.set_up()
    assert (len(set(codes)), browser.is_in) == (10, True)
    assert codes[0] not in browser.get("/accounts/recovery-codes/").text
    assert "10 recovery codes left" in words(browser.get("/accounts/"))
    assert other.get("/accounts/second-factor/").url == "/accounts/login/"
    office.work()
    assert [(mail.to, "second factor was set up" in mail.body) for mail in mailoutbox] == [
        ([office.analyst.email], True)
    ]


def test_signing_in_takes_a_code_and_each_works_once(office):
    _, key, codes = enrolled(office.analyst)
    for code in (code_for(key), codes[0]):
        first, second = Browser(), Browser()
        assert "Enter your code" in words(first.give_password(office.analyst))
        assert (first.is_in, first.get("/api/cases/").status_code) == (False, 401)
        assert "Enter your code" in words(first.post("/accounts/login/code/", follow=True))
        assert "Work list" in words(first.give_code(code))
        second.give_password(office.analyst)
        assert "Incorrect code" in words(second.give_code(code))
        assert not second.is_in
    assert verbs(office.analyst)[2:] == ["second_factor_set_up", *["code_accepted", "signed_in", "code_refused"] * 2]


def test_one_persons_code_does_not_carry_over_to_the_next_in_that_browser(office):
    browser, _, _ = enrolled(office.analyst)
    assert "Set up your second factor" in words(browser.give_password(office.approver))
    assert "Enter your code" in words(browser.give_password(office.analyst))


def test_wrong_codes_are_limited_across_sessions(office):
    _, key, _ = enrolled(office.analyst)
    for number in range(6):
        browser = Browser(REMOTE_ADDR=f"192.0.2.{number}")
        browser.give_password(office.analyst)
        page = browser.give_code("wrong" if number < 5 else code_for(key))
    assert ("too many wrong tries" in words(page), browser.is_in) == (True, False)
    office.at(today(), "10:15:01")
    browser.give_password(office.analyst)
    browser.give_code(code_for(key))
    assert browser.is_in


def test_renewing_the_codes_and_replacing_the_app_each_take_a_code(office):
    browser, old_key, old_codes = enrolled(office.analyst)
    elsewhere = office.client(office.analyst)
    for url in ("/accounts/recovery-codes/renew/", "/accounts/second-factor/replace/"):
        assert "Incorrect code" in words(browser.post(url, {"code": "wrong"}))
    renewed = browser.post("/accounts/recovery-codes/renew/", {"code": old_codes[0]}, follow=True)
    assert "Incorrect code" in words(browser.post("/accounts/second-factor/replace/", {"code": old_codes[1]}))
    browser.post("/accounts/second-factor/replace/", {"code": re.search(r"<samp>(\d+)", renewed.text)[1]})
    assert (browser.is_in, elsewhere.get("/").url) == (False, "/accounts/login/?next=/")
    key, _ = browser.set_up()
    browser.give_password(office.analyst)
    assert "Incorrect code" in words(browser.give_code(code_for(old_key)))
    assert "Work list" in words(browser.give_code(code_for(key)))
    assert "recovery_codes_renewed" in verbs(office.analyst)


def test_an_administrator_resets_anothers_and_they_are_told(office, mailoutbox):
    browser, _, _ = enrolled(office.approver)
    admin, _, _ = enrolled(office.administrator)

    def reset(user, reason="She rang."):
        return words(admin.post(f"/accounts/second-factor/reset/{user.pk}/", {"reason": reason}, follow=True))

    assert "cannot reset your own" in reset(office.administrator)
    assert "has no second factor" in reset(office.analyst)
    assert ("required" in reset(office.approver, ""), browser.is_in) == (True, True)
    reset(office.approver)
    office.work()
    event = events.history(office.approver).last()
    assert (event.verb, event.actor_id, event.reason) == (
        "user.second_factor_reset",
        office.administrator.pk,
        "She rang.",
    )
    assert mailoutbox[-1].to == [office.approver.email]
    assert "The administrator reset your second factor" in mailoutbox[-1].body
    assert not browser.is_in
    assert "Set up your second factor" in words(browser.give_password(office.approver))


def test_the_last_administrator_is_let_back_in_from_the_server(office, monkeypatch):
    def reset(email):
        return CliRunner().invoke(main, ["reset-second-factor", email, "--reason", "Lost"])

    monkeypatch.setattr(starting, "open_installation", lambda folder: None)
    enrolled(office.administrator)
    assert reset(office.administrator.email).exit_code == 0
    assert "Set up your second factor" in words(Browser().give_password(office.administrator))
    for email, said in (("nobody@operator.example", "no account"), (office.analyst.email, "no second factor")):
        refused = reset(email)
        assert (refused.exit_code, said in refused.output) == (1, True)


def test_only_a_demo_does_without(office, settings):
    settings.MPM_DEMO, browser = True, Browser()
    User.objects.filter(pk=office.analyst.pk).update(email="analyst@demo.example")
    browser.post("/demo/become/", {"role": "analyst"})
    assert browser.is_in
    settings.MPM_DEMO = False
    assert not browser.is_in


def test_there_is_no_admin_site_and_no_signing_up(office):
    assert not apps.is_installed("django.contrib.admin")
    for page in ("admin", "admin/login", "accounts/signup", "accounts/3rdparty/signup", "accounts/email"):
        for client in (Browser(), office.client(office.administrator)):
            assert client.get(f"/{page}/").status_code == client.post(f"/{page}/").status_code == 404


def test_odd_input_is_only_a_wrong_code_or_a_dead_link(office):
    browser, _, _ = enrolled(office.analyst)
    browser.give_password(office.analyst)
    for odd in ("é١٢٣٤٥", "\0", "9" * 5000, "-"):
        assert "There is a problem" in words(browser.give_code(odd))
        assert "There is a problem" in words(Browser().give_password(User(email=odd), odd))
        assert "has expired" in words(Browser().get(f"/accounts/password/{odd}/{odd}/"))
        assert "has ended" in words(Browser().get(f"/portal/colleagues/join/{odd}/"))
