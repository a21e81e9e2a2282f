"""The bad day on a real server: from its upload to 75 issued notices, while the crowd works."""

import re
import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

import requests

from benchmarks import crowd, days
from benchmarks.installations import Environment, databases, enter, installation
from benchmarks.timing import Figure, elsewhere
from tests import days as small_days

BATCH, PROBES = 75, 7
PAUSE_SECONDS = 20  # at most, between a person's pages; each participant still submits about once a minute
LONGEST_WAIT = 1200


class Caller:
    """A member of staff, on the API."""

    def __init__(self, address: str, token: str) -> None:
        self._api, self._session = f"{address}/api/", requests.Session()
        self._session.trust_env = False
        self._session.headers["Authorization"] = f"Bearer {token}"

    def call(self, path: str, files: Any = None, **body: Any) -> Any:
        method = "POST" if files or body else "GET"
        response = self._session.request(method, self._api + path, files=files, json=body or None, timeout=300)
        assert response.ok, (path, response.status_code, response.text[:500])
        return response.json()

    def wait(self, path: str, is_over: Callable[[Any], object]) -> Any:
        """Asks once a second, as a page does."""
        ends = time.monotonic() + LONGEST_WAIT
        while not is_over(answer := self.call(path)):
            assert time.monotonic() < ends and not (answer["job"] or {}).get("error"), answer
            time.sleep(1)
        return answer


def measure(work: Path) -> Iterator[Figure]:
    elsewhere(days.bad_day, work / "bad")
    (work / "bad/day.toml").write_text(f"dispatch_day = {datetime.now(UTC).date() - timedelta(3)}\n")
    for database in databases():
        with installation(work, database) as environment:
            people = [replace(person, pause=PAUSE_SECONDS) for person in elsewhere(crowd.prepare, environment)]
            tokens = elsewhere(_tokens, environment)
            with crowd.serving(environment, database) as address:
                analyst, approver = (Caller(address, token) for token in tokens)
                started = time.monotonic()
                with crowd.at_work(people, address):
                    drafts = _drafted(analyst, work / "bad")
                    print(f"  {database}: loaded and drafted in {time.monotonic() - started:.0f} s", flush=True)
                    batch = approver.call("batches/issue/", draft_ids=drafts[:BATCH], simulation_gap_acknowledged=True)
                    outcome = approver.wait(f"batches/issues/{batch['id']}/", lambda one: one["outcome"])["outcome"]
                    seconds = time.monotonic() - started
                what = f"Bad day with {len(people)} users, {database}"
                yield Figure(f"{what}: notices issued", sum(bool(row["notice"]) for row in outcome), at_least=BATCH)
                yield Figure(f"{what}: seconds from the upload to the last notice", round(seconds))
                yield from crowd.verdicts(what, people, environment)
                late, longest = elsewhere(_lateness, environment)
                yield Figure(f"{what}: submissions that count as late", late, at_most=0)
                yield Figure(f"{what}: the longest wait for a receipt, in seconds", longest)
                ratios = elsewhere(_probed, environment, address, tokens, drafts[BATCH:])
                for probe, ratio in ratios.items():
                    yield Figure(f"Bad day, {database}: {probe}, during a batch / on an idle server", ratio, 3)


def _tokens(environment: Environment) -> list[str]:
    enter(environment)
    from accounts.models import User
    from api import tokens

    return [
        tokens.make(User.objects.get(email=f"{who}@operator.example"), "Bench", 7) for who in ("analyst", "approver")
    ]


def _lateness(environment: Environment) -> tuple[int, float]:
    enter(environment)
    from cases.models import Submission

    times = Submission.objects.filter(receipt__isnull=False).values_list("at", "receipt__notice__issued_at")
    return Submission.objects.filter(is_late=True).count(), max((end - start).total_seconds() for start, end in times)


def _drafted(analyst: Caller, folder: Path) -> list[int]:
    """Loads the day, and drafts a first notice for each of the largest participant's hundred cases."""
    upload = analyst.call("uploads/", [("given", (path.name, path.read_bytes())) for path in folder.iterdir()])
    path = f"uploads/{upload['id']}/"
    day = analyst.wait(path, lambda one: one["state"] == "ready")["dispatch_day"]
    analyst.call(f"{path}confirm/", history_is_complete=True)
    analyst.wait(path, lambda one: one["state"] == "loaded")
    cases = analyst.call(f"cases/?q=Birch+{day}&page_size=100")["results"]
    assert len(cases) == 100, len(cases)
    for slug, values in (("open", {}), ("first-notice", {"history_confirmed": True})):
        seen = [{"case": case["id"], "seen": case["version"]} for case in cases]
        cases = analyst.call(f"batches/{slug}/", cases=seen, **values)["cases"]
    return sorted(case["draft_id"] for case in cases)


def _probed(environment: Environment, address: str, tokens: list[str], drafts: list[int]) -> dict[str, float]:
    """Times each from its request until its job is done, with nobody else on the site."""
    enter(environment)
    from accounts.models import User
    from cases.models import BatchIssue
    from records.models import Job

    analyst, approver = (Caller(address, token) for token in tokens)
    emails = iter(User.objects.filter(email__startswith="desk").values_list("email", flat=True))
    browser, forgotten = requests.Session(), f"{address}/accounts/password/reset/"
    browser.trust_env = False
    csrf = re.findall(r'name="csrfmiddlewaretoken" value="(\w+)"', browser.get(forgotten).text)[0]
    small = [("given", (name, text)) for name, text in small_days.physical().items()]
    probes = {
        "an upload's check": lambda: analyst.call("uploads/", small),
        "a password email": lambda: browser.post(
            forgotten, {"csrfmiddlewaretoken": csrf, "email": next(emails)}, allow_redirects=False
        ),
    }

    def seconds(probe: Callable[[], object]) -> float:
        newer = Job.objects.filter(pk__gt=Job.objects.latest("pk").pk, task__in=["check_upload", "mail_password_link"])
        started = time.perf_counter()
        probe()
        assert newer.exists()
        while newer.exclude(state=Job.State.DONE).exists():
            time.sleep(0.005)
        return time.perf_counter() - started

    def medians() -> dict[str, float]:
        return {name: statistics.median(seconds(probe) for _ in range(PROBES)) for name, probe in probes.items()}

    idle = medians()
    batch = approver.call("batches/issue/", draft_ids=drafts, simulation_gap_acknowledged=True)
    time.sleep(1)
    busy = medians()
    assert BatchIssue.objects.get(pk=batch["id"]).outcome is None, "the batch ended too soon to measure"
    for name in probes:
        print(f"  {name}: {idle[name] * 1000:.0f} ms idle, {busy[name] * 1000:.0f} ms during a batch")
    return {name: busy[name] / idle[name] for name in probes}
