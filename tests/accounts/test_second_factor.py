import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Barrier
from types import SimpleNamespace

import pytest
from click.testing import CliRunner
from django.apps import apps
from django.db import connection
from django.urls import get_resolver

from accounts import invitations, second_factor
from accounts.models import User
from accounts.views import double_clicks
from mpm_site.cli import main, starting
from records import events
from records.clock import today
from tests.accounts.browser import PASSWORD, Browser, code_for, enrolled, key_on, recovery_codes_on, verbs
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
    assert (browser.is_in, elsewhere.get("/").status_code) == (True, 200)
    key, codes = browser.set_up()
    assert (browser.is_in, elsewhere.get("/").url) == (True, "/accounts/login/?next=/")
    assert (len(codes), set(codes) & set(recovery_codes_on(renewed))) == (10, set())
    assert verbs(office.analyst)[-1] == "second_factor_replaced"
    assert browser.get("/accounts/second-factor/").url == "/accounts/"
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


@pytest.mark.database
def test_odd_input_is_only_a_wrong_code_or_a_dead_link(office):
    browser, _, _ = enrolled(office.analyst)
    browser.give_password(office.analyst)
    for odd in ("é١٢٣٤٥", "\0", "9" * 5000, "-"):
        assert "There is a problem" in words(browser.give_code(odd))
        assert "There is a problem" in words(Browser().give_password(User(email=odd), odd))
        assert "has expired" in words(Browser().get(f"/accounts/password/{odd}/{odd}/"))
        assert "has ended" in words(Browser().get(f"/portal/colleagues/join/{odd}/"))


def test_a_move_to_a_new_phone_that_is_abandoned_leaves_the_old_one(office):
    browser, old_key, codes = enrolled(office.analyst)
    new_key = key_on(browser.post("/accounts/second-factor/replace/", {"code": codes[0]}, follow=True))
    other = Browser()
    assert "Enter your code" in words(other.give_password(office.analyst))
    assert "Work list" in words(other.give_code(code_for(old_key)))
    assert other.get("/accounts/second-factor/").url == "/accounts/"

    office.at(today(), "10:15:01")
    for _ in range(2):
        assert "Nothing was changed" in words(browser.post("/accounts/second-factor/", {"code": code_for(new_key)}))
    other.give_password(office.analyst)
    assert "Work list" in words(other.give_code(codes[1]))


def test_reloading_the_set_up_shows_the_same_key(office):
    browser = Browser()
    key = key_on(browser.give_password(office.analyst))
    assert key_on(browser.get("/accounts/second-factor/")) == key
    assert key_on(browser.post("/accounts/second-factor/", {"code": "wrong"})) == key
    assert key_on(Browser().give_password(office.analyst)) != key
    browser.post("/accounts/second-factor/", {"code": code_for(key)})
    assert browser.is_in


def double_click(browser, url, code):
    """The browser drops the first answer, with its cookies."""
    twin = Browser()
    twin.cookies["sessionid"] = browser.cookies["sessionid"].value
    twin.post(url, {"code": code}, follow=True)
    return browser.post(url, {"code": code}, follow=True)


def test_a_double_click_acts_once_and_still_shows_the_recovery_codes(office):
    browser = Browser()
    key = key_on(browser.give_password(office.analyst))
    first = recovery_codes_on(double_click(browser, "/accounts/second-factor/", code_for(key)))
    renewed = recovery_codes_on(double_click(browser, "/accounts/recovery-codes/renew/", first[0]))
    key = key_on(double_click(browser, "/accounts/second-factor/replace/", renewed[0]))
    code = code_for(key)
    last = recovery_codes_on(double_click(browser, "/accounts/second-factor/", code))
    assert (len({*first, *renewed, *last}), last) == (30, second_factor.unused_recovery_codes(office.analyst))
    assert verbs(office.analyst)[2:] == ["second_factor_set_up", "recovery_codes_renewed", "second_factor_replaced"]

    assert recovery_codes_on(browser.post("/accounts/second-factor/", {"code": "other"})) == []
    office.at(today(), "10:01:00")
    assert recovery_codes_on(browser.post("/accounts/second-factor/", {"code": code})) == []


def test_a_second_click_that_waits_for_the_first_shows_the_codes(committed, monkeypatch):
    user = User.objects.create_user("ada@operator.example", "Ada", "pw")
    browser, both_have_arrived, writing = Browser(), Barrier(2, timeout=60), events.writing
    code = code_for(key_on(browser.give_password(user)))

    def wait_and_write():
        both_have_arrived.wait()
        return writing()

    def click(_):
        twin = Browser()
        twin.cookies["sessionid"] = browser.cookies["sessionid"].value
        with closing(connection):
            return twin.post("/accounts/second-factor/", {"code": code})

    monkeypatch.setattr(double_clicks, "events", SimpleNamespace(writing=wait_and_write))
    with ThreadPoolExecutor(2) as pool:
        second, first = sorted(pool.map(click, range(2)), key=lambda answer: answer.status_code)
    assert (first.url, len(recovery_codes_on(second))) == ("/accounts/recovery-codes/", 10)
    assert (browser.is_in, verbs(user).count("second_factor_set_up")) == (True, 1)


def test_wrong_codes_for_a_lost_app_do_not_lock_out_the_next(office):
    browser, _, _ = enrolled(office.analyst)
    browser.give_password(office.analyst)
    pages = [words(browser.give_code("wrong")) for _ in range(6)]
    assert "too many wrong tries" in pages[-1]
    second_factor.reset(office.administrator, office.analyst, "She rang.")
    browser, _, codes = enrolled(office.analyst)
    browser.give_password(office.analyst)
    assert "Work list" in words(browser.give_code(codes[0]))


def test_a_new_password_does_not_lift_the_limit_on_codes(office):
    browser, key, _ = enrolled(office.analyst)
    browser.give_password(office.analyst)
    for _ in range(5):
        browser.give_code("wrong")
    browser.choose_password(invitations.password_path(User.objects.get(pk=office.analyst.pk)))
    browser.give_password(office.analyst, PASSWORD)
    assert "too many wrong tries" in words(browser.give_code(code_for(key)))
