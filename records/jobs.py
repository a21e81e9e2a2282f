"""Background work. A job is a row, written in the transaction that needs it, so none can be lost with a broker.

A task may run more than once, and must be idempotent. Jobs keep real time even where the demo's clock is moved.
"""

import logging
import threading
from collections.abc import Callable
from contextvars import ContextVar
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from records import events
from records.models import Job

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 6
FIRST_RETRY = timedelta(seconds=30)
LOST_AFTER = timedelta(minutes=15)
RETRIED = events.Verb("job.retried", "Retried a failed job: {description}")

queued = threading.Event()  # wakes this process's worker
_running: ContextVar[int | None] = ContextVar("running", default=None)


def enqueue(task: Callable[..., Any], description: str, /, **arguments: Any) -> Job:
    path = f"{task.__module__}.{task.__name__}"
    job = Job.objects.create(task=path, description=description, arguments=arguments)
    transaction.on_commit(lambda: dispatch(job.pk))
    return job


def pending(task: Callable[..., Any]) -> QuerySet[Job]:
    return Job.objects.filter(task=f"{task.__module__}.{task.__name__}").exclude(state=Job.State.DONE)


def dispatch(job_id: int) -> None:
    if not settings.CELERY_BROKER_URL:
        queued.set()
        return
    from records import tasks

    try:
        tasks.send(job_id)
    except Exception:
        logger.warning("The broker did not take job %s; the next sweep will send it again.", job_id, exc_info=True)


def due() -> QuerySet[Job]:
    """Waiting jobs, and running ones whose worker has not been heard from."""
    return Job.objects.filter(state__in=[Job.State.QUEUED, Job.State.RUNNING], due__lte=timezone.now()).order_by("pk")


def run(job_id: int) -> None:
    claim = {"state": Job.State.RUNNING, "attempts": F("attempts") + 1, "due": timezone.now() + LOST_AFTER}
    if not due().filter(pk=job_id).update(**claim):
        return
    job = Job.objects.get(pk=job_id)
    if job.attempts > MOST_ATTEMPTS:  # one that kills its worker never gets to report a failure
        Job.objects.filter(pk=job_id).update(state=Job.State.FAILED, error="Its worker stopped before it was done.")
        return
    token = _running.set(job_id)
    try:
        import_string(job.task)(**job.arguments)
    except Exception as error:
        logger.exception("Job %s failed: %s", job.pk, job.description)
        job.state = Job.State.QUEUED if job.attempts < MOST_ATTEMPTS else Job.State.FAILED
        job.due = timezone.now() + FIRST_RETRY * 4 ** min(job.attempts - 1, MOST_ATTEMPTS)
        job.error = f"{type(error).__name__}: {error}"
    else:
        job.state, job.error = Job.State.DONE, ""
    finally:
        _running.reset(token)
    job.save()


def report(progress: str) -> None:
    """Tells whoever is watching how far the running job has come, and the sweep that it is not lost."""
    if job_id := _running.get():
        Job.objects.filter(pk=job_id).update(progress=progress[:200], due=timezone.now() + LOST_AFTER)


def run_due() -> None:
    while job := due().first():
        run(job.pk)


def run_schedule() -> None:
    for path in settings.MPM_SCHEDULE:
        try:
            import_string(path)()
        except Exception:
            logger.exception("The scheduled task %s failed.", path)


def troubled() -> QuerySet[Job]:
    return Job.objects.exclude(state=Job.State.DONE).exclude(error="").order_by("pk")


def retry(job: Job, actor: events.Actor) -> None:
    with events.writing():
        waiting = troubled().filter(pk=job.pk).exclude(state=Job.State.RUNNING)
        if waiting.update(state=Job.State.QUEUED, attempts=0, due=timezone.now()):
            events.record(actor, RETRIED, job, description=job.description)
            transaction.on_commit(lambda: dispatch(job.pk))
