"""Single sign-on, against a provider of the test's own on the loopback address."""

import base64
import hashlib
import json
import os
import subprocess
import sys
import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest

from accounts.models import User
from tests.accounts.browser import Browser, code_for, enrolled, verbs
from tests.office import words

SECRET = "a client secret of thirty-two bytes"
SHOW = "import json, mpm_site.settings as s; print(json.dumps(s.SOCIALACCOUNT_PROVIDERS))"


class Endpoints(BaseHTTPRequestHandler):
    def do_GET(self):
        provider = self.server
        names = ("authorization_endpoint", "token_endpoint", "userinfo_endpoint", "jwks_uri")
        discovery = {"issuer": provider.issuer, **{name: f"{provider.issuer}/{name}" for name in names}}
        discovery.pop(provider.lacks, None)
        self.answer(provider.is_up, discovery if "well-known" in self.path else provider.userinfo)

    def do_POST(self):
        provider = self.server
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        proof = base64.urlsafe_b64encode(hashlib.sha256(form["code_verifier"].encode()).digest()).decode().rstrip("=")
        token = jwt.encode({"iss": provider.issuer, "aud": "mpm", "exp": time.time() + 60, **provider.claims}, SECRET)
        is_right = (form["code"], form["client_secret"], proof) == ("granted", SECRET, provider.challenge)
        self.answer(is_right, {"access_token": "access", "id_token": token})

    def answer(self, is_right, body):
        self.send_response(200 if is_right else 400)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(body if is_right else {}).encode())

    def log_message(self, *_):
        pass


class Provider(HTTPServer):
    def visit(self, browser, email, reply=(("code", "granted"),), userinfo=None, **claims):
        self.claims = {"sub": "1", "email": email, "email_verified": True, **claims}
        self.userinfo = userinfo or self.claims
        sent_to = browser.get("/accounts/oidc/sso/?next=/days/").url
        assert sent_to.startswith(f"{self.issuer}/authorization_endpoint?")
        asked = dict(parse_qsl(urlsplit(sent_to).query))
        self.challenge = asked["code_challenge"]
        return browser.get(urlsplit(asked["redirect_uri"]).path, {"state": asked["state"], **dict(reply)}, follow=True)


@pytest.fixture(scope="module")
def running():
    with Provider(("127.0.0.1", 0), Endpoints) as server:
        server.issuer = f"http://127.0.0.1:{server.server_port}"
        given = {"ISSUER": server.issuer, "CLIENT_ID": "mpm", "CLIENT_SECRET": SECRET, "NAME": "Grid ID"}
        environment = {**os.environ, **{f"MPM_OIDC_{name}": value for name, value in given.items()}}
        server.settings = json.loads(subprocess.check_output([sys.executable, "-c", SHOW], env=environment))
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def provider(running, settings, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    settings.SOCIALACCOUNT_PROVIDERS, running.is_up = running.settings, True
    running.lacks = None
    return running


@pytest.mark.database
def test_the_provider_stands_in_for_the_password_but_not_for_the_code(office, provider):
    (_, key, _), browser = enrolled(office.analyst), Browser()
    page = browser.get("/accounts/login/?next=/days/")
    assert '<a href="/accounts/oidc/sso/?next=/days/">sign in with Grid ID' in page.text
    assert provider.issuer not in page["Content-Security-Policy"]
    assert "Enter your code" in words(provider.visit(browser, office.analyst.email.upper()))
    assert not browser.is_in
    assert browser.give_code(code_for(key)).redirect_chain[-1][0] == "/days/"
    assert verbs(office.analyst)[-2:] == ["code_accepted", "signed_in"]
    assert "Set up your second factor" in words(provider.visit(browser, office.approver.email))


def test_only_a_verified_address_of_an_activated_account_gets_in(office, provider):
    User.objects.filter(pk=office.elm.pk).update(is_active=False)
    invited, count = User.objects.create_user("invited@operator.example", "Invited"), User.objects.count()
    for email, verified in [
        ("new@operator.example", True),
        (office.elm.email, True),
        (invited.email, True),
        (office.analyst.email, False),
        (None, True),
    ]:
        browser = Browser()
        assert "no verified address" in words(provider.visit(browser, email, email_verified=verified)), email
        assert browser.get("/").url == "/accounts/login/?next=/"
    assert (User.objects.count(), verbs(office.elm)[-1]) == (count, "sign_in_failed")


@pytest.mark.parametrize(
    "wrong",
    [
        {"aud": "another client"},
        {"exp": 1},
        {"userinfo": {"sub": "another person"}},
        {"userinfo": {"name": "No subject"}},
        {"reply": {"code": "other"}},
        {"reply": {"code": "granted", "state": "other"}},
        {"reply": {"error": "access_denied"}},
    ],
    ids=str,
)
def test_a_bad_answer_signs_nobody_in(office, provider, wrong):
    assert "Single sign-on did not work" in words(provider.visit(Browser(), office.analyst.email, **wrong))
    assert verbs(office.analyst) == ["created"]


def test_a_provider_that_is_down_leaves_the_password(db, provider):
    provider.is_up = False
    assert "sign in with your password" in words(Browser().get("/accounts/oidc/sso/", follow=True))


def test_it_is_not_offered_unless_it_is_set_up(db):
    assert "oidc" not in Browser().get("/accounts/login/").text


def test_a_provider_can_be_trusted_for_addresses_that_it_does_not_mark_verified(office, provider, monkeypatch):
    monkeypatch.setitem(provider.settings["openid_connect"]["APPS"][0]["settings"], "verified_email", True)
    assert "second factor" in words(provider.visit(Browser(), office.analyst.email, email_verified=None))


@pytest.mark.database
def test_odd_requests_get_an_answer(db, provider):
    for url in ("sso", "other", "%00", "sso/callback", "other/callback", "%00/callback"):
        for method in ("get", "head", "post"):
            assert getattr(Browser(), method)(f"/accounts/oidc/{url}/").status_code in (302, 405), (method, url)


def test_the_address_may_come_in_the_id_token_or_from_userinfo_alone(office, provider):
    email = office.analyst.email
    assert "Set up your second factor" in words(provider.visit(Browser(), email, userinfo={"sub": "1"}))
    userinfo = {"sub": "1", "email": email, "email_verified": "true"}
    assert "Set up your second factor" in words(provider.visit(Browser(), None, userinfo=userinfo, email_verified=None))
    provider.lacks = "userinfo_endpoint"
    assert "Set up your second factor" in words(provider.visit(Browser(), email))


def test_one_address_being_verified_does_not_verify_another(office, provider):
    page = provider.visit(Browser(), "other@operator.example", userinfo={"sub": "1", "email": office.analyst.email})
    assert "no verified address" in words(page)


def test_trust_never_overrules_a_provider_that_calls_an_address_unverified(office, provider, monkeypatch):
    monkeypatch.setitem(provider.settings["openid_connect"]["APPS"][0]["settings"], "verified_email", True)
    email = office.analyst.email
    for said in (
        {"email_verified": False},
        {"email_verified": "false"},
        {"email_verified": False, "userinfo": {"sub": "1", "email": email}},
        {"email_verified": True, "userinfo": {"sub": "1", "email_verified": False}},
    ):
        assert "no verified address" in words(provider.visit(Browser(), email, **said)), said


def test_a_provider_that_leaves_out_an_endpoint_leaves_the_password(office, provider, caplog):
    provider.lacks = "token_endpoint"
    assert "sign in with your password" in words(Browser().get("/accounts/oidc/sso/", follow=True))
    assert "MPM_OIDC_ISSUER" in caplog.text
