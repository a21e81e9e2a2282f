"""Celery's way in to the jobs. A message carries only a job's number, so one that comes twice does no harm."""

from typing import TYPE_CHECKING

from celery import shared_task

from mpm_core.moved import former_names
from records import broker, jobs, queues
from records.models import Job


@shared_task(name=broker.TASK)
def run_job(job_id: int) -> None:
    """A worker helps with another job only when no whole job is waiting for it. The sweep sends the share again."""
    is_share = Job.objects.filter(pk=job_id, helps__isnull=False).exists()
    whole = jobs.due().filter(queues.holding(queues.LONG), helps=None).first() if is_share else None
    jobs.run(whole.pk if whole else job_id)


def sweep() -> None:
    """Sends the jobs that are due, unless their queue is long enough to hold them all: it must not grow without end."""
    for queue in queues.QUEUES:
        due = list(jobs.due().filter(queues.holding(queue)).values_list("pk", flat=True))
        if due and broker.queue_length(queue) < len(due):
            broker.send(*due)


if not TYPE_CHECKING:
    __getattr__ = former_names(__name__)
