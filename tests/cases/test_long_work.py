"""Long work spreads over the workers, says how far it is, and can be cancelled."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from cases.assessment import assessing, simulating, what_ifs
from cases.evidence import verifying
from cases.intake import loading
from cases.models import Assessment, BatchIssue, Case, State
from cases.workflow import batches
from mpm_core.simulation.hourly import HourlyEngine
from notices import pdf
from notices.models import Notice, PlaceInLine
from records import jobs, queues, sharing, tasks
from records.models import Job
from tests import days, scenes
from tests.cases.test_bulk import act, five_open
from tests.office import refusal, words


def started(office):
    act(office, "first-notice", five_open(office), history_confirmed=True)
    office.work()
    return batches.start_issuing(office.approver, list(Case.objects.values_list("draft", flat=True)))


def while_rendering(monkeypatch, action):
    rendered, render = [], pdf.to_pdf

    def to_pdf(title, body):
        rendered.append(title.split()[-1])
        action(len(rendered))
        return render(title, body)

    monkeypatch.setattr(pdf, "to_pdf", to_pdf)
    return rendered


def test_two_workers_share_a_batch_and_render_each_notice_once(committed, office, monkeypatch, mailoutbox):
    batch, both = started(office), Barrier(2)
    rendered = while_rendering(monkeypatch, lambda count: count <= 2 and both.wait(60))

    def worker(_):
        while not BatchIssue.objects.filter(outcome__isnull=False).exists():
            jobs.run_due(queues.LONG)
        connection.close()

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(worker, range(2)))
    office.work()
    batch.refresh_from_db()
    assert sorted(row["notice"] for row in batch.outcome) == sorted(rendered) == [f"N-00000{n}" for n in range(1, 6)]
    assert [email.to for email in mailoutbox].count([office.birch.email]) == 1
    assert not PlaceInLine.objects.exists() and not Job.objects.filter(helps__isnull=False).exists()
    assert verifying.problems() == []


def test_a_share_that_fails_is_done_by_the_batch(office, monkeypatch):
    batch, offer = started(office), sharing.Shares.offer
    while_rendering(monkeypatch, lambda count: 1 / (count - 1))

    def offer_and_help(shares, *work):
        offer(shares, *work)
        tasks.run_job(Job.objects.latest("pk").pk)

    monkeypatch.setattr(sharing.Shares, "offer", offer_and_help)
    office.work()
    batch.refresh_from_db()
    assert [row["notice"] for row in batch.outcome] == [f"N-00000{n}" for n in range(1, 6)]


def test_a_batch_that_is_stopped_keeps_what_was_issued_and_tells_the_participant(office, monkeypatch, mailoutbox):
    batch, approver = started(office), office.client(office.approver)
    page, seen = f"/batches/issued/{batch.pk}/", []

    def stop_at_the_second(count):
        if count == 2:
            seen.append(words(approver.get(page)))
            assert approver.post(f"/jobs/{batch.job_id}/cancel/", {"then": page}).url == page
            seen.append(words(approver.get(page)))

    while_rendering(monkeypatch, stop_at_the_second)
    office.work()
    assert "1 of 5 issued" in seen[0] and "Stop issuing" in seen[0] and "Stopping" in seen[1]
    after = words(approver.get(page))
    assert "2 issued, and 3 not" in after and after.count("The approver cancelled the batch") == 3
    assert Case.objects.filter(stored_state=State.FIRST_TO_APPROVE).count() == 3
    assert [email.to for email in mailoutbox].count([office.birch.email]) == 1
    assert "cannot be cancelled" in refusal(jobs.cancel, batch.job, office.approver)


def test_a_batch_that_is_cancelled_while_it_waits_issues_nothing(office):
    batch = started(office)
    jobs.cancel(batch.job, office.manager)
    office.work()
    batch.refresh_from_db()
    assert not Notice.objects.exists() and all(row["refusal"] for row in batch.outcome)


def test_an_email_cannot_be_cancelled(office):
    started(office)
    assert "cannot be cancelled" in refusal(jobs.cancel, Job.objects.get(task="mail_news"), office.analyst)


def test_a_what_if_that_is_cancelled_says_so_and_troubles_nobody(office):
    case = scenes.noticed(office)
    trial = what_ifs.ask(case, office.analyst, case.kind.scopes(case.as_noticed)[0], None)
    jobs.cancel(trial.job, office.analyst)
    office.work()
    assert "Cancelled by The analyst." in words(office.client(office.analyst).get(f"/cases/{case.pk}/what-if/"))


@pytest.fixture
def to_simulate(office):
    """A day with a network is archived in the queue of uploads, and waits in the long one to be assessed."""
    folder = days.networked()
    for name, text in folder.items():  # a second hour, so that there is progress to report before the end
        folder[name] += "".join(row.replace(",18,", ",19,") for row in text.splitlines(True) if ",18," in row)
    upload = office.upload(folder)
    loading.confirm_upload(upload, office.analyst)
    jobs.run_due(queues.UPLOADS)
    upload.refresh_from_db()
    assert upload.job == assessing.job_of(days.DAY) and not Assessment.objects.exists()
    return upload


def test_a_day_whose_simulation_is_cancelled_is_not_forgotten(office, to_simulate, monkeypatch):
    analyst, clear = office.client(office.analyst), HourlyEngine.clear
    with monkeypatch.context() as patch:
        patch.setattr(HourlyEngine, "clear", lambda *given: cancel_once(to_simulate.job, office) or clear(*given))
        jobs.run_due()
    assessing.queue_outdated_days()
    jobs.run_due()
    assert not Assessment.objects.exists()
    assert "Cancelled by The analyst. It still has to be done." in words(analyst.get("/"))
    assert "Start it again" in words(analyst.get(to_simulate.get_absolute_url()))
    analyst.post(f"/jobs/{to_simulate.job_id}/retry/")
    assert "It failed" not in words(analyst.get(to_simulate.get_absolute_url()))
    office.work()
    assert Case.objects.get().finding.charge_cents


def cancel_once(job, office):
    if jobs.can_be_cancelled(Job.objects.get(pk=job.pk)):
        jobs.cancel(job, office.analyst)


def test_runs_that_another_worker_solved_are_not_solved_again(office, to_simulate, monkeypatch):
    solvers, clear, offer = [], HourlyEngine.clear, sharing.Shares.offer

    def offer_and_help(shares, *work):
        offer(shares, *work)
        jobs.run_due()

    monkeypatch.setattr(simulating, "ALONE_SECONDS", 0)
    monkeypatch.setattr(sharing.Shares, "offer", offer_and_help)
    monkeypatch.setattr(HourlyEngine, "clear", lambda *given: solvers.append(jobs.running()) or clear(*given))
    office.work()
    as_offered, reference = solvers
    assert as_offered == to_simulate.job_id != reference
    assert Case.objects.get().finding.charge_cents and not Job.objects.filter(helps__isnull=False).exists()
