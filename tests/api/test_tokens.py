import base64
import re
from datetime import date

import pytest
from django.db.models import F
from django.test import Client

from accounts.models import User
from api.models import Token
from api.throttling import Throttle
from records.models import Event
from tests.api.callers import Caller
from tests.office import rolled_back, words


def status(secret, **headers):
    return Client().get("/api/me/", headers={"Authorization": f"Bearer {secret}", **headers}).status_code


def made(client):
    return re.search(r"mpm_[\w-]{43}", client.post("/api/tokens/", {"name": "Loader", "days": 7}).text)[0]


@pytest.mark.database
def test_a_token_is_shown_once_kept_hashed_and_revoked(api, office, mailoutbox):
    client = office.client(office.birch)
    secret = made(client)
    assert status(secret) == 200
    page = words(client.get("/api/tokens/"))
    assert "Loader" in page and "last used" in page
    office.work()
    assert [(mail.to, "API token" in mail.body) for mail in mailoutbox] == [([office.birch.email], True)]
    assert secret[4:] not in str([page, list(Token.objects.values()), list(Event.objects.values()), mailoutbox[0].body])
    for _ in range(2):
        client.post(f"/api/tokens/{Token.objects.get().pk}/revoke/")
    assert status(secret) == 401
    assert [e.verb for e in Event.objects.filter(verb__startswith="token.")] == ["token.made", "token.revoked"]
    assert "Select a valid choice" in words(client.post("/api/tokens/", {"name": "For ever", "days": 9999}))


def test_a_token_ends_with_its_time_or_its_users_access(api, office):
    secret = made(office.client(office.analyst))
    for change in ({"is_active": False}, {"access_stamp": F("access_stamp") + 1}):
        with rolled_back():
            User.objects.filter(pk=office.analyst.pk).update(**change)
            assert status(secret) == 401
    office.at(date(2026, 7, 13), "09:59:59")
    assert status(secret) == 200
    office.at(date(2026, 7, 13), "10:00:00")
    assert status(secret) == 401


def test_a_token_has_only_the_roles_that_its_user_has_now(api, office):
    api.analyst.get("cases/")
    office.analyst.staff_roles.all().delete()
    api.analyst.get("cases/", 404)


def test_the_api_takes_only_tokens_and_the_pages_take_none(api, office):
    response = office.client(office.analyst).get("/api/me/")
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")
    password = base64.b64encode(f"{office.analyst.email}:pw".encode()).decode()
    assert status("", Authorization=f"Basic {password}") == status("mpm_wrong") == status("") == 401
    for page in ("/", "/api/tokens/", "/api/docs/"):
        assert Client(headers=api.analyst.headers).get(page).url.startswith("/accounts/login/")


def test_each_user_has_one_allowance_and_the_public_has_its_own(api, office, monkeypatch):
    monkeypatch.setattr(Throttle, "THROTTLE_RATES", {"user": "2/minute"})
    for caller, path in ((api.analyst, "me/"), (api.anonymous, "public/reports/")):
        assert [caller.client.get(f"/api/{path}").status_code for _ in range(3)] == [200, 200, 429]
    assert Caller(office.analyst).client.get("/api/me/")["Retry-After"] == "60"
    api.approver.get("me/")
    office.at(date(2026, 7, 6), "10:01:01")
    api.analyst.get("me/")
