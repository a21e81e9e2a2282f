"""Celery's way in to the jobs. A message carries only a job's number."""

from celery import Celery, shared_task
from django.conf import settings

from records import jobs

BROKER_TIMEOUT = 2  # seconds; a user is waiting, and the sweep covers for a broker that is down


@shared_task
def run_job(job_id: int) -> None:
    jobs.run(job_id)


@shared_task
def sweep() -> None:
    jobs.run_schedule()
    for job_id in jobs.due().values_list("pk", flat=True):
        jobs.dispatch(job_id)


def send(job_id: int) -> None:
    options = {"socket_timeout": BROKER_TIMEOUT, "socket_connect_timeout": BROKER_TIMEOUT, "max_retries": 0}
    with Celery(broker=settings.CELERY_BROKER_URL, set_as_current=False, fixups=[]) as sender:
        sender.conf.broker_transport_options = options
        sender.send_task(f"{__name__}.run_job", [job_id], retry=False)
