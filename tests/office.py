"""Drives the product through its real functions, for tests."""

import csv
import io
import re
import zipfile
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from html import unescape
from unittest import mock

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction

from accounts.models import Role, User
from cases.assessment import assessing, simulated_prices, unchanged
from cases.intake import loading
from cases.models import Case, Decision, Request
from cases.workflow import adjustments, noticing
from cases.workflow.withholding import deciding, drafting, information_requests, opening, representations, rerunning
from market import archive
from market.models import DispatchDay, Membership, Participant
from mpm_core.dayfolder import BadInput
from mpm_core.rulebook.calendar import TORONTO
from notices import letterhead
from records import clock, events, files, jobs
from records.models import Job
from records.refusal import Refused
from tests import days
from tests.replay import built_once
from tests.sessions import signed_in

START = datetime(2026, 7, 6, 10, tzinfo=TORONTO)  # a Monday


class Office:
    def __init__(self, traveller):
        self._traveller = traveller
        self._take_on_people()

    @built_once
    def _take_on_people(self):
        for role in Role:
            setattr(self, role.value, self.staff(role.value, role))
        letterhead.set_issuer(self.administrator, "Test Operator", "1 Grid Road\nToronto", "mpm@operator.example")
        self.birch, self.elm, self.cedar = (
            self.member(name, participant)
            for name, participant in (("birch", "Birch Power"), ("elm", "Elm Power"), ("cedar", "Cedar Trading"))
        )

    def staff(self, name, *roles):
        return User.objects.create_user(f"{name}@operator.example", f"The {name}", "pw", roles=roles)

    def member(self, name, participant, role="submitter"):
        with events.writing():
            user = User.objects.create_user(f"{name}@participant.example", f"{name} desk", "pw")
            held_at = Participant.objects.get_or_create(name=participant)[0]
            Membership.objects.create(user=user, participant=held_at, role=role)
        return user

    @property
    def things(self):
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}

    def move_to(self, moment):
        self._traveller.move_to(moment.astimezone(TORONTO))  # it also sets the process's time zone

    def at(self, day, clock="10:00:00"):
        self.move_to(datetime.combine(day, time.fromisoformat(clock), TORONTO))

    def client(self, user):
        return signed_in(user)

    def upload(self, folder, afresh=True):
        given = [(name, text.encode()) for name, text in folder.items()]
        upload = loading.start_upload(self.analyst, given, afresh=afresh)
        with self._once_begun(folder):
            jobs.run_due()
        upload.refresh_from_db()
        return upload

    @contextmanager
    def _once_begun(self, folder):
        """A day cannot be loaded before it begins, so the clock visits it."""
        now, named = clock.now(), re.search(r"dispatch_day = (\S+)", folder.get("day.toml", ""))
        if named and named[1] > str(now.date()):
            self.at(date.fromisoformat(named[1]))
        yield
        self.move_to(now)

    def load(self, folder=None, subject="HYDRO", history_is_complete=True):
        """Loads a day, and gives the subject's case on it."""
        upload = self.upload(folder or days.physical())
        assert upload.problems == [], upload.problems
        loading.confirm_upload(upload, self.analyst, history_is_complete)
        with self._once_begun(folder or {}):
            self.work()
        return Case.objects.filter(day=upload.dispatch_day, subject=subject).first()

    def work(self):
        jobs.run_due()
        assert not list(jobs.troubled().values_list("error", flat=True))
        assert set(Job.objects.values_list("task", flat=True)) <= set(jobs.TASKS), "a task has no stable name"

    def reassess(self):
        assessing.queue_outdated_days()
        self.work()

    def assess_again(self):
        """Every day, even with the same inputs, as a later release would."""
        with mock.patch.object(unchanged, "is_as_assessed", return_value=False):
            archive.raise_revision(DispatchDay.objects.all())
            self.work()

    def rerun(self, case):
        rerunning.start_rerun(case, self.analyst)
        self.work()
        return self.fresh(case)

    def fresh(self, case):
        return Case.objects.all().for_lists().defer(None).get(pk=case.pk)

    def opened(self, case=None):
        case = case or self.load()
        opening.open_case(case, self.analyst)
        return self.fresh(case)

    def first_drafted(self, case=None):
        case = self.opened(case)
        drafting.submit_first_notice(case, self.analyst, history_confirmed=True)
        return self.fresh(case)

    def issue(self, case, **options):
        noticing.issue_notice(case, self.approver, self.fresh(case).draft_id, **options)
        self.work()
        return self.fresh(case)

    def noticed(self, case=None):
        return self.issue(self.first_drafted(case))

    def request(self, case, value, first_hour=None, last_hour=None):
        """`value` is in kilowatts or cents."""
        scope = case.kind.scopes(case.as_noticed)[0]
        hours = {"first_hour": first_hour or scope.first_hour, "last_hour": last_hour or first_hour or scope.last_hour}
        return Request(
            target=scope.target, market=scope.market, value=value, grounds=case.kind.grounds.values[0], **hours
        )

    def represent(self, case, *requests, text="The unit was derated."):
        user = case.participant.activated_users().first()
        submission = representations.submit(case, user, text, requests, [files.store("ticket.txt", b"derate")])
        self.work()
        return submission

    def ask(self, case, due, question="Which gauge?"):
        information_requests.ask_for_information(case, self.analyst, question, due)
        return self.fresh(case)

    def act(self, user, case, slug, **data):
        """Posts one of a case's action pages, which must accept it."""
        response = self.client(user).post(f"/cases/{case.pk}/{slug}/", {"seen": self.fresh(case).version, **data})
        assert response.status_code == 302, words(response)
        self.work()
        return self.fresh(case)

    def in_review(self, case=None):
        case = case or self.noticed()
        self.at(case.representations_by + timedelta(1))
        return self.fresh(case)

    def waived(self, case):
        """Into review, without moving the clock."""
        representations.waive(case, case.participant.activated_users().first())
        return self.fresh(case)

    def decide(self, case, outcome="accepted", **granted):
        decisions = [
            Decision(request=one, outcome=outcome, reasons="Checked.", **granted) for one in case.requests.all()
        ]
        deciding.decide(case, self.analyst, decisions)
        self.work()
        return self.fresh(case)

    def filled_in(self, case, as_offered="180", reference="70"):
        """The case's blank files of prices, filled in."""
        filled = []
        request = simulated_prices.price_request(case.day_id, case)
        for name, data in request.files().items():
            rows = list(csv.DictReader(io.StringIO(data.decode())))
            if rows and "request" in rows[0]:
                text = io.StringIO()
                writer = csv.DictWriter(text, rows[0], extrasaction="ignore")
                writer.writeheader()
                writer.writerows({**row, "as_offered": as_offered, "reference": reference} for row in rows)
                filled.append((name.rpartition("/")[2], text.getvalue().encode()))
        return filled

    def upload_prices(self, case, given, **options):
        simulated_prices.upload_prices(
            simulated_prices.price_request(case.day_id, case), self.analyst, given, **options
        )
        self.work()
        return self.fresh(case)

    def second_drafted(self, case=None):
        case = case or self.in_review()
        drafting.submit_second_notice(case, self.analyst)
        return self.fresh(case)

    def charged(self, case=None):
        """From a case in review, or from nothing."""
        return self.issue(self.second_drafted(case))

    def adjusted(self, case, dollars=None, occasion="dispute"):
        amount = None if dollars is None else Decimal(dollars)
        adjustments.submit_adjustment(case, self.analyst, occasion, "Looked at again.", amount)
        return self.issue(case)

    def discontinued(self, case=None):
        case = case or self.noticed()
        drafting.submit_discontinuation(case, self.analyst, "The outage is confirmed.")
        return self.issue(case)


def refusal(action, *arguments, **options):
    """The words with which an action is refused."""
    with pytest.raises((Refused, BadInput)) as refused:
        action(*arguments, **options)
    return str(refused.value)


@contextmanager
def rolled_back():
    """Lets one set-up serve many trials."""
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def queries_of(action):
    made = []
    with connection.execute_wrapper(lambda execute, *query: made.append(query) or execute(*query)):
        action()
    return len(made)


def words(html):
    """What a reader sees of a page or a response, with its white space evened out."""
    html = html if isinstance(html, str) else html.getvalue().decode()
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


def said_in(notice):
    return words(notice.html.read().decode())


def file(name, content):
    return SimpleUploadedFile(name, content if isinstance(content, bytes) else content.encode())


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()
