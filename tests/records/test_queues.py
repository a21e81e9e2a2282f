"""A long job holds up no email."""

from datetime import timedelta

from django.utils import timezone

from accounts import alerts
from cases.assessment import assessing
from mpm_site.operations import alarms
from records import jobs, queues
from records.models import Job


def test_every_email_waits_in_the_mail_queue():
    mailers = [name for name in jobs.TASKS if name.startswith("mail_")]
    assert mailers and {queues.of(name) for name in [*mailers, "issue_receipt"]} == {queues.MAIL}


def test_mail_passes_a_long_job_and_the_alarm_rings_if_it_cannot(office, mailoutbox):
    long = jobs.enqueue(assessing.queue_outdated_days, "Long")
    alerts.tell("someone@operator.example", "News.")
    Job.objects.update(due=timezone.now() - timedelta(minutes=6))
    Job.objects.filter(pk=long.pk).update(state=Job.State.RUNNING, due=timezone.now() + timedelta(minutes=1))
    assert [alarm.rpartition(": ")[2] for alarm in alarms.ringing()] == ["emails and receipts."]
    jobs.run_due(queues.LONG)
    assert mailoutbox == []
    jobs.run_due(queues.MAIL)
    assert (len(mailoutbox), alarms.ringing()) == (1, [])
