"""Celery's way in to the jobs. A message carries only a job's number, so one that comes twice does no harm."""

from collections.abc import Iterator
from contextlib import contextmanager

from celery import Celery, shared_task
from django.conf import settings

from records import jobs

QUEUE = "mpm"
BROKER_TIMEOUT = 2  # seconds; a user is waiting, and the sweep covers for a broker that is down


@shared_task
def run_job(job_id: int) -> None:
    jobs.run(job_id)


def sweep() -> None:
    """Sends the jobs that are due, unless the queue is long enough to hold them all: it must not grow without end."""
    due = list(jobs.due().values_list("pk", flat=True))
    if due and queue_length() < len(due):
        send(*due)


def send(*job_ids: int) -> None:
    with _client() as client:
        for job_id in job_ids:
            client.send_task(f"{__name__}.run_job", [job_id], queue=QUEUE, retry=False)


def queue_length() -> int:
    with _client() as client, client.connection_for_write() as broker:
        return int(broker.default_channel.queue_declare(QUEUE, durable=True, auto_delete=False).message_count)


@contextmanager
def _client() -> Iterator[Celery]:
    options = {"socket_timeout": BROKER_TIMEOUT, "socket_connect_timeout": BROKER_TIMEOUT, "max_retries": 0}
    with Celery(broker=settings.CELERY_BROKER_URL, set_as_current=False, fixups=[]) as client:
        client.conf.broker_transport_options = options
        yield client
