"""Someone at the sign-in pages, with an authenticator app."""

import base64
import re
import time

from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.test import Client

from records import events

PASSWORD = "seven tall pylons"


def code_for(key):
    return TOTP(base64.b32decode(key), 6, SHA1(), 30).generate(int(time.time())).decode()


def link_in(mail):
    return re.search(r"http://[^/]+(/\S+)", mail.body)[1]


def key_on(page):
    return re.search(r"<code>(\w+)", page.text)[1]


def recovery_codes_on(page):
    return re.findall(r"<samp>(\d+)", page.text)


def verbs(user):
    return [event.verb.partition(".")[2] for event in events.history(user)]


class Browser(Client):
    def give_password(self, user, password="pw", **options):
        return self.post("/accounts/login/", {"login": user.email, "password": password}, follow=True, **options)

    def give_code(self, code):
        return self.post("/accounts/login/code/", {"code": code}, follow=True)

    def set_up(self):
        """Gives the app's key and the recovery codes."""
        key = key_on(self.get("/accounts/second-factor/"))
        page = self.post("/accounts/second-factor/", {"code": code_for(key)}, follow=True)
        return key, recovery_codes_on(page)

    def choose_password(self, link, password=PASSWORD):
        form = self.get(link, follow=True).request["PATH_INFO"]
        return self.post(form, {"password1": password, "password2": password}, follow=True)

    @property
    def is_in(self):
        return self.get("/accounts/password/").status_code == 200


def enrolled(user):
    browser = Browser()
    browser.give_password(user)
    return browser, *browser.set_up()
