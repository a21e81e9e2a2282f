"""Real `mpm` processes on the test's database and files."""

import json
import os
import re
import signal
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from datetime import datetime, time
from http.client import HTTPConnection

import requests
import time_machine
from django.conf import settings
from django.utils import timezone

from mpm_core.rulebook.calendar import TORONTO
from records.models import Job
from tests.faults.waiting import PATIENCE, until

CSRF = "c" * 32


class Process:
    def __init__(self, pid, log):
        self.pid, self._log, self.has_ended = pid, log, False

    def output(self):
        return self._log.read_text() if self._log.exists() else ""

    def says(self, pattern):
        until(lambda: re.search(f"{pattern}|Exited with", self.output()), f"{self._log.stem} to say {pattern!r}")
        found = re.search(pattern, self.output())
        assert found, self.output()
        return found

    def kill(self):
        if not self.has_ended:
            self.has_ended = True
            with suppress(ProcessLookupError):
                os.killpg(self.pid, signal.SIGKILL)


class Installation:
    lease_seconds = settings.MPM_LEASE_SECONDS  # a test that kills shortens it; a slow machine could outlast it

    def __init__(self, office, launcher, orders, mail):
        self.office, self.mail, self.broker, self.processes = office, mail, None, []
        self._launcher, self._orders, self.browsers = launcher, orders, ThreadPoolExecutor()
        self._ahead = timezone.now().timestamp() - time_machine.escape_hatch.time.time()
        self._write("clock", timezone.now().isoformat())

    def _write(self, name, text):
        (self._orders / "new").write_text(text)
        (self._orders / "new").replace(self._orders / name)

    def at(self, day, clock):
        """Sets the product's clock in every process. Jobs and sessions do not notice."""
        self._write("clock", datetime.combine(day, time.fromisoformat(clock), TORONTO).isoformat())

    def start(self, *arguments, **other_settings):
        name = f"{arguments[0]}-{len(self.processes)}"
        changed = {
            "CELERY_BROKER_URL": self.broker.url if self.broker else "",
            "MPM_LEASE_SECONDS": self.lease_seconds,
            "EMAIL_BACKEND": "django.core.mail.backends.smtp.EmailBackend",
            "EMAIL_HOST": "127.0.0.1",
            "EMAIL_PORT": self.mail.port,
            **other_settings,
        }
        order = {"name": name, "arguments": arguments, "orders": str(self._orders), "ahead": self._ahead}
        print(json.dumps({**order, "changed_settings": changed}), file=self._launcher.stdin, flush=True)
        self.processes.append(Process(int(self._launcher.stdout.readline()), self._orders / f"{name}.log"))
        return self.processes[-1]

    def server(self, *options, **other_settings):
        return self.start("serve", "--port", "0", *options, **other_settings)

    def worker(self):
        return self.start("worker", "--concurrency", "1")

    def post(self, server, user, path, data=None, files=None):
        """As the user's browser would. Gives the future of the page that it ends on."""
        return self.post_later(server, user, path, data, files)()

    def post_later(self, server, user, path, data=None, files=None):
        """Signs in now, which is a write, and gives the function that posts."""
        address = server.says(r"ready at (\S+)/")[1]
        browser = requests.Session()
        browser.trust_env = False
        session = self.office.client(user).cookies[settings.SESSION_COOKIE_NAME].value
        browser.cookies.update({settings.SESSION_COOKIE_NAME: session, settings.CSRF_COOKIE_NAME: CSRF})

        def send():
            with browser:
                form = {**(data or {}), "csrfmiddlewaretoken": CSRF}
                return browser.post(address + path, form, files=files, timeout=PATIENCE)

        return lambda: self.browsers.submit(send)

    def caller(self, server, user):
        """Signs in now. Gives a function that sends a request at once, and gives a wait for its answer."""
        address = server.says(r"ready at http://(\S+)/")[1]
        session = self.office.client(user).cookies[settings.SESSION_COOKIE_NAME].value
        cookies = f"{settings.SESSION_COOKIE_NAME}={session}; {settings.CSRF_COOKIE_NAME}={CSRF}"
        usual = {"Cookie": cookies, "X-CSRFToken": CSRF, "Content-Type": "application/x-www-form-urlencoded"}

        def send(path, body=None, headers=None):
            link = HTTPConnection(address, timeout=PATIENCE)
            link.request("POST" if body else "GET", path, body, usual | (headers or {}))

            def answer():
                with closing(link):
                    response = link.getresponse()
                    return response.status, response.read().decode()

            return answer

        return send

    @contextmanager
    def holding(self, point, after=0, fail=False):
        """Each process makes `after` calls, and waits at the next until this ends. Gives a wait for their arrival."""
        order = {"id": uuid.uuid4().hex, "after": after, "fail": fail}
        self._write(f"{point}.order", json.dumps(order))
        try:
            yield lambda count=1: until(lambda: len(list(self._orders.glob(f"{order['id']}.*"))) >= count, point)
        finally:
            (self._orders / f"{point}.order").unlink()

    def failing(self, point, after=0):
        return self.holding(point, after, fail=True)

    def goes_idle(self):
        until(lambda: not Job.objects.exclude(state=Job.State.DONE).exists(), "the jobs to be done")

    def settles(self):
        """Every job gets done, and `mpm verify` passes."""
        self.goes_idle()
        verify = self.start("verify")
        assert verify.says(r"Exited with (\d)")[1] == "0", verify.output()
        assert "Nothing differs." in verify.output()
        verify.has_ended = True  # and its number may be given out again
