import os
import subprocess
import time
from datetime import date, timedelta
from urllib.parse import urlsplit

import pytest
from django.db import connection, transaction

from cases.workflow import noticing
from notices import service
from records import broker, jobs, tasks
from records.models import Event, Job
from tests import scenes
from tests.conftest import needs
from tests.office import words
from tests.servers import MPM

pytestmark = pytest.mark.database


def fails():
    raise OSError("No route")


def dies():
    raise SystemExit  # as a killed worker would, it leaves the row running


def a_day_later(office, count):
    office.at(date(2026, 7, 7) + timedelta(count))


def test_a_failing_job_waits_between_tries_and_is_given_up_in_the_end(office):
    job = jobs.enqueue(fails, "Fail")
    jobs.run_due()
    office.at(date(2026, 7, 6), "10:00:29")
    jobs.run(job.pk)
    assert Job.objects.get().attempts == 1
    for day in range(8):
        a_day_later(office, day)
        jobs.run_due()
    assert Job.objects.values_list("state", "attempts", "error").get() == ("failed", 6, "OSError: No route")


def test_a_lost_job_is_taken_up_again_but_not_for_ever(office):
    jobs.enqueue(dies, "Die")
    for day in range(6):
        a_day_later(office, day)
        with pytest.raises(SystemExit):
            jobs.run_due()
        assert not jobs.due().exists()  # another worker may still be at it
    a_day_later(office, 6)
    jobs.run_due()
    assert "Die. Its worker stopped before it was done. It has been given up." in words(
        office.client(office.analyst).get("/")
    )


def test_failed_mail_reaches_the_work_list_and_can_be_tried_again(office, mailoutbox, monkeypatch):
    case, client = scenes.first_drafted(office), office.client(office.analyst)
    noticing.issue_notice(case, office.approver, case.draft_id)
    with monkeypatch.context() as patch:
        patch.setattr(service, "send_mail", lambda *_: fails())
        jobs.run_due()
    assert "Email birch@participant.example of Birch Power about a new notice. OSError" in words(client.get("/"))
    assert (office.fresh(case).state, mailoutbox) == ("representations", [])
    client.post(f"/jobs/{jobs.troubled().get().pk}/retry/")
    office.work()
    assert (len(mailoutbox), "Background work is not done" in words(client.get("/"))) == (1, False)


def test_the_sweep_sends_what_the_broker_did_not_take(committed, settings, monkeypatch):
    settings.CELERY_BROKER_URL, sent = "memory://", []
    monkeypatch.setattr(broker, "send", lambda job_id: fails())
    job = jobs.enqueue(fails, "Fail")
    monkeypatch.setattr(broker, "send", sent.append)
    monkeypatch.setattr(broker, "queue_length", lambda queue: len(sent))
    with transaction.atomic():
        jobs.enqueue(fails, "Never committed")
        transaction.set_rollback(True)
    tasks.sweep()
    tasks.sweep()  # the queue now holds it
    assert sent == [job.pk]


def test_a_celery_worker_runs_a_job(committed, settings, tmp_path):
    needs(broker_url := os.environ.get("TEST_BROKER_URL"), "Redis (TEST_BROKER_URL)")
    name = connection.settings_dict["NAME"]
    database = f"sqlite:///{name}"
    if connection.vendor == "postgresql":
        database = urlsplit(os.environ["TEST_DATABASE_URL"])._replace(path=f"/{name}").geturl()
    environment = {
        **os.environ,
        "DJANGO_SETTINGS_MODULE": "mpm_site.settings",
        "MPM_DATA_DIR": str(tmp_path),
        "DATABASE_URL": database,
        "CELERY_BROKER_URL": broker_url,
    }
    command = [MPM, "worker", "--concurrency", "1"]
    refused = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=60)
    assert "MPM_BASE_URL is not set" in refused.stderr  # or its emails would link to another site
    environment["MPM_BASE_URL"] = "http://mpm.example"
    settings.CELERY_BROKER_URL = broker_url
    job = jobs.enqueue(service.mail_pointer, "Mail", email="to@example.org", subjects=["test"], what="notice")
    with subprocess.Popen(command, env=environment) as worker:
        try:
            for _ in range(1200):
                job.refresh_from_db()
                if job.state == "done" or job.error or worker.poll() is not None:
                    break
                time.sleep(0.1)
        finally:
            worker.terminate()
    assert (job.state, job.error, Event.objects.get().verb) == ("done", "", "notice.emailed")
    assert "To: to@example.org" in next((tmp_path / "mail").iterdir()).read_text()
