"""Alarms, leases, pruning, the log and the vault."""

import json
import logging
import os
import secrets
import time
from datetime import timedelta

import pytest
from allauth.mfa.models import Authenticator
from click.testing import CliRunner
from django.contrib.sessions.models import Session

from accounts import second_factor
from market.models import Upload
from mpm_site.cli import starting
from mpm_site.cli.migrate import migrate
from mpm_site.operations import alarms, logs, pruning
from records import files, jobs, leases, vault, worker
from records.models import Job, StoredFile
from records.refusal import Refused
from tests.accounts.browser import Browser, code_for, enrolled
from tests.office import START

pytestmark = pytest.mark.database

seen = []


def nothing():
    pass


def fails():
    raise ValueError("Birch Power offered " + "$999")


def outlasts_its_lease():
    for _ in range(3):
        time.sleep(0.5)
        seen.append(jobs.due().exists())


def looks_for_a_turn():
    seen.append(leases.claim(worker.SCHEDULE, leases.end()))


def after(office, **time_gone):
    office.move_to(START + timedelta(**time_gone))


def test_a_stopped_schedule_is_mailed_once_in_six_hours_until_it_runs(
    office, settings, client, mailoutbox, monkeypatch
):
    monkeypatch.setattr(jobs, "SCHEDULE", {})
    settings.MPM_ALARM_EMAILS = ["pager@operator.example"]
    counts = []
    for minutes in (0, 5, 6, 8, 365, 367):
        after(office, minutes=minutes)
        alarms.watch()
        counts.append((len(mailoutbox), client.get("/health/jobs/").status_code))
    assert counts == [(0, 200), (0, 200), (1, 503), (1, 503), (1, 503), (2, 503)]
    assert mailoutbox[0].to == [f"{name}@operator.example" for name in ("administrator", "manager", "pager")]
    assert "Scheduled jobs have not run since 2026-07-06 10:00" in mailoutbox[0].body
    worker.keep_schedule()
    alarms.watch()
    assert (alarms.ringing(), client.get("/health/jobs/").status_code) == ([], 200)
    after(office, minutes=373)
    alarms.watch()
    assert len(mailoutbox) == 3  # a new stop is told at once


def test_a_scheduled_task_that_keeps_failing_rings_too(office, monkeypatch):
    monkeypatch.setattr(jobs, "SCHEDULE", {"fails": fails})
    for minutes, expected in ((0, []), (6, [True])):
        after(office, minutes=minutes)
        worker.keep_schedule()
        assert ["have been failing" in alarm for alarm in alarms.ringing()] == expected


def test_waiting_jobs_ring_soon_if_no_worker_is_at_work_and_later_if_they_are_behind(office):
    first, _ = jobs.enqueue(nothing, "First"), jobs.enqueue(nothing, "Second")
    after(office, minutes=6)
    assert ["No worker has taken" in alarm for alarm in alarms.ringing()] == [True]
    jobs.run(first.pk)
    assert alarms.ringing() == []
    after(office, minutes=70)
    jobs.run(jobs.enqueue(nothing, "Third").pk)
    assert ["The workers are behind" in alarm for alarm in alarms.ringing()] == [True]


def test_a_long_job_that_is_alive_keeps_its_lease(committed, settings):
    settings.MPM_LEASE_SECONDS = 1
    seen.clear()
    jobs.run(jobs.enqueue(outlasts_its_lease, "Long").pk)
    assert (seen, Job.objects.values_list("state", "attempts").get()) == ([False] * 3, ("done", 1))


def is_taken_over():
    Job.objects.update(attempts=2)
    fails()


def test_a_worker_that_was_taken_for_lost_leaves_its_successors_claim_alone(db):
    jobs.run(jobs.enqueue(is_taken_over, "Cut off").pk)
    assert Job.objects.values_list("state", "error").get() == ("running", "")


def test_two_schedulers_never_run_at_once_and_each_gets_a_turn(db, monkeypatch):
    monkeypatch.setattr(jobs, "SCHEDULE", {"looks": looks_for_a_turn})
    seen.clear()
    worker.keep_schedule()
    worker.keep_schedule()
    assert seen == [False, False]


def test_pruning_takes_only_what_is_old_and_no_part_of_the_record(office, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    office.load()
    office.client(office.analyst)
    done, failed = jobs.enqueue(nothing, "Done"), jobs.enqueue(fails, "Failed")
    jobs.run_due()
    unknown = files.stage("Stored by a later copy of the database", b"1")
    os.utime(tmp_path / unknown.path, (0, 0))
    after(office, days=31)
    session = office.client(office.analyst).session.session_key
    pruning.queue_daily()
    pruning.queue_daily()
    jobs.run(jobs.pending(pruning.prune).get().pk)
    kept = set(Job.objects.values_list("pk", flat=True))
    assert (done.pk in kept, {failed.pk, Upload.objects.get().job_id} <= kept) == (False, True)
    assert list(Session.objects.values_list("pk", flat=True)) == [session]
    left = {path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*") if path.is_file()}
    assert left == {*StoredFile.objects.values_list("path", flat=True), unknown.path}


def test_a_machine_that_cannot_see_the_files_is_not_ready(db, settings, client, tmp_path):
    files.store("one.txt", b"1")
    assert client.get("/health/ready/").json() == {"status": "ok", "database": "ok", "storage": "ok"}
    settings.MEDIA_ROOT = tmp_path
    assert client.get("/health/ready/").json() == {"status": "failing", "database": "ok", "storage": "failing"}


def test_the_log_says_where_a_job_failed_but_names_nobody_and_quotes_nothing(office, caplog):
    caplog.set_level(logging.INFO, "mpm_site")
    job = jobs.enqueue(fails, "Email birch@participant.example of Birch Power")
    jobs.run_due()
    office.client(office.analyst).get("/?q=Birch")
    logging.getLogger("library").error("Could not reach %s after %d tries", "birch@participant.example", 3)
    logging.getLogger("library").error("Invalid request from ip=192.0.2.1: GET /birch/")
    text = [logs.Formatter().format(record) for record in caplog.records]
    failure, request, library, filled_in = map(json.loads, text)
    assert (failure["job"], failure["errors"][0]["type"]) == (job.pk, "builtins.ValueError")
    assert failure["errors"][0]["at"][-1] == f"{__file__}:{fails.__code__.co_firstlineno + 1}"
    assert (request["route"], request["user"], request["status"]) == ("/", office.analyst.pk, 200)
    assert library["message"] == "Could not reach … after 3 tries"
    assert filled_in["message"] == "Invalid request from …"
    assert not [word for word in ("birch", "$999", "operator.example") if word in "".join(text).lower()]


def test_second_factors_are_encrypted_and_outlive_a_change_of_secret_key(office, settings):
    _, key, _ = enrolled(office.analyst)
    assert key not in str(list(Authenticator.objects.values("data")))
    old, settings.SECRET_KEY, settings.MPM_OLD_SECRET_KEYS = settings.SECRET_KEY, secrets.token_urlsafe(48), []
    with pytest.raises(Refused, match="not this installation's"):
        vault.rewrap()
    settings.MPM_OLD_SECRET_KEYS = [old]
    vault.rewrap()
    settings.MPM_OLD_SECRET_KEYS = []
    after(office, minutes=5)
    browser = Browser()
    browser.give_password(office.analyst)
    browser.give_code(code_for(key))
    assert browser.is_in


def test_a_lost_key_costs_the_second_factors_and_nothing_else(office, settings, monkeypatch):
    monkeypatch.setattr(starting, "start", lambda folder: None)
    monkeypatch.setattr("mpm_site.operations.schema.migrate", lambda: None)
    enrolled(office.analyst)
    assert "no second factor was reset" in CliRunner().invoke(migrate, ["--lost-key"]).output
    assert second_factor.is_set_up(office.analyst)
    settings.SECRET_KEY, settings.MPM_OLD_SECRET_KEYS = secrets.token_urlsafe(48), []
    assert CliRunner().invoke(migrate, ["--lost-key"]).exit_code == 0
    assert not second_factor.is_set_up(office.analyst)
    assert enrolled(office.analyst)[0].is_in
