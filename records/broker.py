"""Sends jobs' numbers to the Celery workers."""

from collections.abc import Iterator
from contextlib import contextmanager

from celery import Celery
from django.conf import settings

from records import queues
from records.models import Job

QUEUE = "mpm"  # of long jobs
NAMES = {queue: QUEUE if queue == queues.LONG else f"{QUEUE}.{queue}" for queue in queues.QUEUES}
TASK = "records.tasks.run_job"  # messages that are already queued hold this name
BROKER_TIMEOUT = 2  # seconds; a user is waiting, and the sweep covers for a broker that is down
# A worker polls Redis every second or so, so a longer silence means that the connection has died, as in a failover.
WORKER_OPTIONS = {
    "socket_timeout": 15,
    "socket_connect_timeout": 5,
    "socket_keepalive": True,
    "health_check_interval": 10,
}


def address() -> dict[str, str]:
    """Celery's settings. For its `broker_url` it would take the environment's, without our check of certificates."""
    return dict.fromkeys(("broker_read_url", "broker_write_url"), settings.CELERY_BROKER_URL)


def send(*job_ids: int) -> None:
    with _client() as client:
        for job_id, task in Job.objects.filter(pk__in=job_ids).order_by("pk").values_list("pk", "task"):
            client.send_task(TASK, [job_id], queue=NAMES[queues.of(task)], retry=False)


def queue_length(queue: str = queues.LONG) -> int:
    with _client() as client, client.connection_for_write() as broker:
        return int(broker.default_channel.queue_declare(NAMES[queue], durable=True, auto_delete=False).message_count)


@contextmanager
def _client() -> Iterator[Celery]:
    options = {"socket_timeout": BROKER_TIMEOUT, "socket_connect_timeout": BROKER_TIMEOUT, "max_retries": 0}
    with Celery(set_as_current=False, fixups=[]) as client:
        client.conf.update(broker_transport_options=options, **address())
        yield client
