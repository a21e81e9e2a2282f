"""50 people use a real server for a minute. Half submit representations; one issues a notice of 192 lines."""

import math
import re
import statistics
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from itertools import count
from pathlib import Path
from random import Random

import requests

from benchmarks.installations import Environment, databases, enter, installation, staffed
from benchmarks.notice import EVERY_LINE, withholding
from benchmarks.timing import Figure, elsewhere
from tests import days, servers

SECONDS = 60
PAUSE_SECONDS = 6  # at most, between one page and the next
DRAIN_SECONDS = 120
PARTICIPANTS, STAFF = 25, 24
SERVERS = {"SQLite": (), "PostgreSQL": ("--workers", "2")}


@dataclass
class Person:
    act: Callable[["Person", str], None]
    session_key: str
    case: int
    address: str = ""
    pause: float = PAUSE_SECONDS
    is_leaving: bool = False
    seconds: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    accepted: list[str] = field(default_factory=list)

    def visit(self, address: str, ends: float) -> None:
        self.address, self.random, self.browser = address, Random(self.session_key), requests.Session()
        self.browser.trust_env = False
        self.browser.cookies.set("sessionid", self.session_key)
        for turn in count():
            if self.is_leaving or time.monotonic() > ends:
                return
            try:
                self.act(self, f"Text {turn} from {self.session_key}.")
            except (requests.RequestException, AssertionError) as error:
                self.errors.append(repr(error))

    def open(self, path: str, form: dict[str, str] | None = None, sees: str = "", files: object = None) -> str:
        time.sleep(self.random.uniform(0, self.pause))
        started = time.perf_counter()
        method = "GET" if form is None else "POST"
        response = self.browser.request(method, self.address + path, data=form, files=files, timeout=300)
        self.seconds.append(time.perf_counter() - started)
        assert response.status_code == 200 and sees in response.text, (method, path, response.status_code, sees)
        return response.text


def _hidden(page: str) -> dict[str, str]:
    return dict(re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', page))


def represent(person: Person, text: str) -> None:
    case = f"/portal/cases/{person.case}/"
    person.open("/portal/", sees=case)
    form = {**_hidden(person.open(f"{case}reply/")), "then": "check", "text": text}
    checking = person.open(f"{case}reply/", form, text, {"attachments": ("log.txt", text.encode())})
    person.open(f"{case}reply/check/", _hidden(checking), "Your representations are submitted")
    person.accepted.append(text)


def take_notes(person: Person, text: str) -> None:
    case = f"/cases/{person.case}/"
    person.open("/?view=all", sees="Work list")
    person.open(person.random.choice(["/?q=firm", "/reports/caseload/", "/reports/deadlines/", "/batches/"]))
    person.open(case, {**_hidden(person.open(case)), "text": text}, "The note is added")
    person.accepted.append(text)


def approve(person: Person, text: str) -> None:
    if person.seconds:
        return take_notes(person, text)
    draft = f"/cases/{person.case}/draft/"
    person.open(draft, _hidden(person.open(draft)), "The notice is issued")
    person.seconds.pop()  # the others' waits are what is measured


def measure(work: Path) -> Iterator[Figure]:
    for database in databases():
        with installation(work, database) as environment:
            people = elsewhere(prepare, environment)
            with serving(environment, database) as address:
                with at_work(people, address):
                    time.sleep(SECONDS)
                yield from verdicts(f"{len(people)} users for a minute, {database}", people, environment)


def serving(environment: Environment, database: str) -> AbstractContextManager[str]:
    folder = Path(environment["MPM_DATA_DIR"])
    return servers.serving(folder, "serve", *SERVERS[database], **environment, MPM_LOG_LEVEL="WARNING")


@contextmanager
def at_work(people: list[Person], address: str) -> Iterator[None]:
    """Has them all use the site until the block ends, and each then finish what it was doing."""
    with ThreadPoolExecutor(len(people)) as threads:
        visits = [threads.submit(person.visit, address, math.inf) for person in people]
        try:
            yield
        finally:
            for person in people:
                person.is_leaving = True
    for visit in visits:
        visit.result()


def verdicts(what: str, people: list[Person], environment: Environment) -> Iterator[Figure]:
    """The server must still be running, so that it can issue the last receipts."""
    held, unreceipted = elsewhere(_held, environment)
    verified = servers.run(Path(environment["MPM_DATA_DIR"]), "verify", **environment)
    accepted = Counter(text for person in people for text in person.accepted)
    seconds = [one for person in people for one in person.seconds]
    errors = [error for person in people for error in person.errors]
    errors += [verified.stdout + verified.stderr] if verified.returncode else []
    print(f"  {what}: {len(seconds):,} pages, {accepted.total()} submissions and notes", *errors, sep="\n  ")
    yield Figure(f"{what}: errors", len(errors), at_most=0)
    wrong = (accepted - held).total() + (held - accepted).total() + unreceipted
    yield Figure(f"{what}: submissions lost, doubled or without a receipt", wrong, at_most=0)
    yield Figure(f"{what}: seconds within which 19 pages of 20 came", statistics.quantiles(seconds, n=20)[-1])


def prepare(environment: Environment) -> list[Person]:
    now = datetime.now(UTC)
    with staffed(environment) as office:
        from cases.models import Case

        def person(act: Callable[[Person, str], None], user: object, case: Case) -> Person:
            return Person(act, office.client(user).session.session_key, case.pk)

        office.move_to(now)
        day = now.date() - timedelta(10)
        longest = office.first_drafted(office.load(withholding(day - timedelta(1), EVERY_LINE)))
        office.load(_a_unit_each(day))
        cases = list(Case.objects.filter(day=day))
        members = [office.member(f"desk{case.pk}", case.participant.name) for case in cases]
        for case in cases:
            office.noticed(case)
        return [
            *(person(represent, member, case) for member, case in zip(members, cases, strict=True)),
            *(person(take_notes, office.staff(f"analyst{case.pk}", "analyst"), case) for case in cases[:STAFF]),
            person(approve, office.approver, longest),
        ]


def _a_unit_each(day: date) -> dict[str, str]:
    def for_each_firm(text: str) -> str:
        header, rows = text.split("\n", 1)
        copies = (rows.replace("HYDRO", f"UNIT-{n}").replace("Birch", f"Firm {n}") for n in range(PARTICIPANTS))
        return f"{header}\n{''.join(copies)}"

    return {name: for_each_firm(text) if "HYDRO" in text else text for name, text in days.physical(day).items()}


def _held(environment: Environment) -> tuple[Counter[str], int]:
    """The texts on record, and the submissions that have no receipt once the server has caught up."""
    enter(environment)
    from cases.models import Note, Submission

    unreceipted, ends = Submission.objects.filter(receipt=None), time.monotonic() + DRAIN_SECONDS
    while unreceipted.exists() and time.monotonic() < ends:
        time.sleep(0.5)
    texts = (text for model in (Submission, Note) for text in model.objects.values_list("text", flat=True))
    return Counter(texts), unreceipted.count()
