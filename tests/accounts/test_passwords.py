from datetime import timedelta

import pytest
from django.db import connection

from accounts.models import User
from market.models import Participant
from records import clock
from records.models import Event, Job
from tests.accounts.browser import PASSWORD, Browser, link_in, verbs
from tests.office import words

ENDED = "has been used or has expired"


def forget(email, **options):
    return Browser(**options).post("/accounts/password/reset/", {"email": email}, follow=True)


@pytest.mark.database
def test_an_invited_person_is_activated_by_a_link_that_works_once(office, mailoutbox):
    birch, browser = Participant.objects.get(name="Birch Power"), Browser()
    new = {"name": "Ada", "email": "Ada@Birch.example", "is_active": "on", "submits_for": birch.pk}
    office.client(office.administrator).post("/people/new/", new)
    office.work()
    ada, (mail,) = User.objects.get(email="ada@birch.example"), mailoutbox
    assert "too short" in words(browser.choose_password(link_in(mail), "pylons"))
    assert ada not in birch.activated_users()
    assert "Your password is set" in words(browser.choose_password(link_in(mail)))
    assert ada in birch.activated_users()
    assert ENDED in words(Browser().choose_password(link_in(mail), "another long password"))
    assert "is wrong" in words(browser.give_password(ada, "another long password"))
    browser.give_password(User(email="ADA@birch.example"), PASSWORD)
    browser.set_up()
    assert browser.get("/").url == "/portal/"
    assert verbs(ada)[:6] == ["created", "access_set", "link_sent", "password_set", "sign_in_failed", "signed_in"]
    assert link_in(mail).split("/")[-2] not in str([*Job.objects.values(), *Event.objects.values()])


def test_a_forgotten_password_tells_nobody_who_has_an_account(office, mailoutbox):
    User.objects.filter(pk=office.elm.pk).update(is_active=False)
    pages = {words(forget(email)) for email in ("Birch@participant.example", office.elm.email, "no@one.example")}
    assert (len(pages), mailoutbox) == (1, [])
    office.work()
    assert [mail.to for mail in mailoutbox] == [[office.birch.email]]


def test_a_link_expires_and_never_signs_anyone_in(office, mailoutbox):
    forget(office.birch.email)
    forget(office.elm.email)
    office.work()
    browser, before = Browser(), office.client(office.birch)
    forget(office.birch.email)  # signing in ended the first
    office.work()
    assert ENDED in words(browser.choose_password(link_in(mailoutbox[0])))
    assert "Your password is set" in words(browser.choose_password(link_in(mailoutbox[2])))
    assert (browser.get("/").url, before.get("/").url) == ("/accounts/login/?next=/",) * 2
    office.at(clock.today() + timedelta(3), "10:00:01")
    assert ENDED in words(browser.choose_password(link_in(mailoutbox[1])))


def test_changing_a_password_takes_the_old_one_and_ends_other_sessions(office, mailoutbox):
    here, there = office.client(office.analyst), office.client(office.analyst)
    new = {"password1": PASSWORD, "password2": PASSWORD}
    assert "not your current password" in words(here.post("/accounts/password/", {**new, "oldpassword": "x"}))
    assert "is changed" in words(here.post("/accounts/password/", {**new, "oldpassword": "pw"}, follow=True))
    assert (here.get("/").status_code, there.get("/").status_code) == (200, 302)
    office.work()
    assert (verbs(office.analyst)[-1], "password was changed" in mailoutbox[0].body) == ("password_set", True)


@pytest.mark.database
def test_wrong_passwords_are_limited_whatever_the_client_or_host_and_counted_in_the_database(office):
    for number in range(5):
        Browser(REMOTE_ADDR=f"192.0.2.{number}", HTTP_HOST=f"localhost:{8000 + number}").give_password(office.elm, "x")
    assert "too many wrong tries" in words(Browser().give_password(office.elm))
    assert verbs(office.elm) == ["created", *["sign_in_failed"] * 5]
    assert "second factor" in words(Browser().give_password(office.birch))
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM accounts_cache")
    assert "second factor" in words(Browser().give_password(office.elm))


def test_one_client_is_limited_across_addresses_and_unknown_ones_stay_out_of_the_log(office):
    pages = [words(Browser().give_password(User(email=f"typo{number}@x.example"))) for number in range(11)]
    assert ["too many wrong tries" in page for page in pages] == [False] * 10 + [True]
    failures = Event.objects.filter(verb="user.sign_in_failed")
    assert (failures.count(), "typo" in str(list(failures.values()))) == (10, False)


def test_asking_for_links_is_limited(office, mailoutbox):
    for email in (office.birch.email, "no@one.example"):
        assert [forget(email, REMOTE_ADDR=f"192.0.2.{n}").status_code for n in range(4)] == [200, 200, 200, 429]
    office.work()
    assert len(mailoutbox) == 3


def test_signing_in_leads_on_only_within_the_site(office, settings):
    settings.MPM_DEMO = True
    for wanted, reached in (("/days/", "/days/"), ("https://elsewhere.example/", "/")):
        form = {"login": office.analyst.email, "password": "pw", "next": wanted}
        assert Browser().post("/accounts/login/", form).url == reached


def test_a_new_password_signs_in_however_many_wrong_ones_went_before(office, mailoutbox):
    browser = Browser()
    pages = [words(browser.give_password(office.elm, "wrong")) for _ in range(6)]
    assert "too many wrong tries" in pages[-1]
    forget(office.elm.email)
    office.work()
    browser.choose_password(link_in(mailoutbox[0]))
    assert "Set up your second factor" in words(browser.give_password(office.elm, PASSWORD))


def test_the_proxys_header_may_be_absent_or_a_list(office, settings, caplog):
    settings.ALLAUTH_TRUSTED_CLIENT_IP_HEADER = "X-Forwarded-For"
    for given in ("192.0.2.1", "192.0.2.1, 192.0.2.2", "192.0.2.1,[2001:db8::1]:443"):
        assert "second factor" in words(Browser(HTTP_X_FORWARDED_FOR=given).give_password(office.elm))
    assert "MPM_CLIENT_IP_HEADER" not in caplog.text
    for browser in (Browser(), Browser(HTTP_X_FORWARDED_FOR="unknown")):
        assert "second factor" in words(browser.give_password(office.elm))
    assert "MPM_CLIENT_IP_HEADER" in caplog.text
    assert "Check your email" in words(forget(office.elm.email))


def test_of_a_list_of_addresses_only_the_one_that_the_proxy_added_counts(office, settings):
    settings.ALLAUTH_TRUSTED_CLIENT_IP_HEADER = "X-Forwarded-For"
    for number in range(10):
        browser = Browser(HTTP_X_FORWARDED_FOR=f"198.51.100.{number}, 192.0.2.1")
        browser.give_password(User(email=f"typo{number}@x.example"))
    assert "too many wrong tries" in words(Browser(HTTP_X_FORWARDED_FOR="192.0.2.1").give_password(office.elm))
    assert "second factor" in words(Browser(HTTP_X_FORWARDED_FOR="192.0.2.2").give_password(office.elm))
