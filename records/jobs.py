"""Background work. A job is a row, written in the transaction that needs it, so none can be lost with a broker.

A task may run more than once, and must be idempotent. Jobs keep real time even where the demo's clock is moved.
"""

import logging
import threading
import time
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import close_old_connections, connection, transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from records import events, leases, queues
from records.models import Job
from records.plugins import Registry
from records.refusal import Refused

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 6
FIRST_RETRY = timedelta(seconds=30)
RETRIED = events.Verb("job.retried", "Retried a failed job: {description}")
CANCELLED = events.Verb("job.cancelled", "Cancelled a job: {description}")


class Cancelled(Exception):
    """Raised by `report`, in a job that is to stop."""


@dataclass(frozen=True)
class Cancelling:
    """What it means to cancel one task's job."""

    wind_up: Callable[[Job], None] | None = None  # called under the write lock, once the job has stopped
    is_still_needed: bool = False  # it then stays among the `troubled`, until somebody starts it again


# A queued job holds its task's name and arguments. A function may move, but those must stay as they are.
TASKS: Registry[Callable[..., Any]] = Registry()
# Routines that run in turn every minute or so. Each must be quick, and queue a job for anything slow.
SCHEDULE: Registry[Callable[[], object]] = Registry()
CANCELLABLE: Registry[Cancelling] = Registry()  # by the name in `TASKS`; a running job stops when it next reports

queued = threading.Event()  # wakes this process's worker for long jobs
WAKERS = {queue: queued if queue == queues.LONG else threading.Event() for queue in queues.QUEUES}
_running: ContextVar[int | None] = ContextVar("running", default=None)


def name_of(task: Callable[..., Any]) -> str:
    """The name under which a task's jobs are stored. One that is not registered in `TASKS` goes by its path."""
    path = f"{task.__module__}.{task.__name__}"
    return next((name for name, registered in TASKS.items() if registered is task), path)


def enqueue(task: Callable[..., Any], description: str, /, **arguments: Any) -> Job:
    job = Job.objects.create(task=name_of(task), description=description, arguments=arguments)
    transaction.on_commit(lambda: dispatch(job.pk))
    return job


def pending(task: Callable[..., Any]) -> QuerySet[Job]:
    return Job.objects.filter(task=name_of(task)).exclude(state=Job.State.DONE)


def keep_queued(task: Callable[..., Any], description: str, inputs: str, /, **arguments: Any) -> Job:
    """Gives the pending job with these arguments, and queues one if there is none.

    `inputs` stands for what the task will read. A job that has failed on other inputs starts afresh, since they may
    have been the cause. One that has failed on these is left, or it would be tried for ever.
    """
    same = pending(task).filter(**{f"arguments__{name}": value for name, value in arguments.items()})
    with events.writing():
        if not (job := same.first()):
            job = enqueue(task, description, **arguments)
            same.update(inputs=inputs)
        elif job.error and job.inputs != inputs:
            _start_afresh(job, inputs=inputs, error="")
    return job


def _start_afresh(job: Job, **changes: Any) -> bool:
    """Queues a troubled job again, with all its attempts before it. False if it is running, or is done."""
    waiting = troubled().filter(pk=job.pk).exclude(state=Job.State.RUNNING)
    if not waiting.update(state=Job.State.QUEUED, attempts=0, due=timezone.now(), cancelled_by="", **changes):
        return False
    transaction.on_commit(lambda: dispatch(job.pk))
    return True


def dispatch(job_id: int, *more: int) -> None:
    if not settings.CELERY_BROKER_URL:
        for waker in WAKERS.values():
            waker.set()
        return
    from records import broker  # Celery is slow to import, and is needed only with a broker

    try:
        broker.send(job_id, *more)
    except Exception:
        logger.warning("The broker did not take job %s; the next sweep will send it again.", job_id, exc_info=True)


def due() -> QuerySet[Job]:
    """Waiting jobs, and running ones whose worker has not been heard from. Shares of another job come last."""
    waiting = Job.objects.filter(state__in=[Job.State.QUEUED, Job.State.RUNNING], due__lte=timezone.now())
    return waiting.order_by(F("helps").asc(nulls_first=True), "pk")


def running() -> int | None:
    """The number of the job that this thread is working on."""
    return _running.get()


def run(job_id: int) -> None:
    if not due().filter(pk=job_id).update(state=Job.State.RUNNING, attempts=F("attempts") + 1, due=leases.end()):
        return
    if not (job := Job.objects.filter(pk=job_id).first()):
        return  # a share that has just been withdrawn
    # A worker that was cut off, and taken for lost, must not overwrite what its successor has written.
    attempt = Job.objects.filter(pk=job_id, state=Job.State.RUNNING, attempts=job.attempts)
    if job.cancelled_by:
        return _stop(attempt)
    if job.attempts > MOST_ATTEMPTS:  # one that kills its worker never gets to report a failure
        attempt.update(state=Job.State.FAILED, error="Its worker stopped before it was done.")
        return
    with leases.renewing(attempt):
        error = _attempt(job)
    now = timezone.now()
    if not error or job.helps_id:
        attempt.update(state=Job.State.DONE, error="", tried_at=now)
        return
    if not connection.in_atomic_block:
        close_old_connections()  # the failure may have been the connection's
    if attempt.exclude(cancelled_by="").exists():
        return _stop(attempt)
    state = Job.State.QUEUED if job.attempts < MOST_ATTEMPTS else Job.State.FAILED
    attempt.update(state=state, error=error, tried_at=now, due=now + FIRST_RETRY * 4 ** (job.attempts - 1))


def _attempt(job: Job) -> str:
    """Gives what went wrong, if anything. The description and the arguments name people, so the log has neither."""
    token, started = _running.set(job.pk), time.monotonic()
    facts = {"job": job.pk, "task": job.task, "attempt": job.attempts}
    try:
        task = TASKS.get(job.task) or import_string(job.task)
        task(**job.arguments)
    except Cancelled:
        logger.info("Job cancelled", extra=facts)
        return "Cancelled."
    except Exception as error:
        logger.exception("Job failed", extra=facts)
        return f"{type(error).__name__}: {error}".replace("\0", "")
    finally:
        _running.reset(token)
    logger.info("Job done", extra={**facts, "ms": round((time.monotonic() - started) * 1000)})
    return ""


def report(progress: str) -> None:
    """Tells whoever is watching how far the running job has come. This is also where a cancelled job stops."""
    if (job_id := running()) and not Job.objects.filter(pk=job_id, cancelled_by="").update(progress=progress[:200]):
        raise Cancelled


def run_due(queue: str | None = None) -> None:
    while job := (due().filter(queues.holding(queue)) if queue else due()).first():
        run(job.pk)


def run_schedule() -> list[str]:
    """Runs every scheduled routine, and gives the names of those that failed."""
    failed = []
    for name, routine in SCHEDULE.items():
        try:
            routine()
        except Exception:
            logger.exception("Scheduled task failed", extra={"task": name})
            failed.append(name)
    return failed


def troubled() -> QuerySet[Job]:
    failed = Job.objects.exclude(state=Job.State.DONE).exclude(error="")
    needed = [task for task, cancelling in CANCELLABLE.items() if cancelling.is_still_needed]
    return failed.filter(Q(cancelled_by="") | Q(task__in=needed), helps=None).order_by("pk")


def retry(job: Job, actor: events.Actor) -> None:
    with events.writing():
        if _start_afresh(job, error="" if job.cancelled_by else job.error):  # being cancelled is no failure
            events.record(actor, RETRIED, job, description=job.description)


def can_be_cancelled(job: Job) -> bool:
    return job.task in CANCELLABLE and job.state != Job.State.DONE and not job.cancelled_by


def cancel(job: Job, actor: events.Actor) -> None:
    """Stops a waiting job at once, and asks a running one to stop. What it has already done stays done."""
    with events.writing():
        same = Job.objects.filter(pk=job.pk)
        if not can_be_cancelled(same.select_for_update().get()):
            raise Refused("This work cannot be cancelled: it is over, or is already stopping.")
        Job.objects.filter(Q(pk=job.pk) | Q(helps=job)).update(cancelled_by=str(actor))
        events.record(actor, CANCELLED, job, description=job.description)
        _stop(same.exclude(state=Job.State.RUNNING))


def _stop(cancelled: QuerySet[Job]) -> None:
    with events.writing():
        if job := cancelled.first():
            cancelled.update(state=Job.State.FAILED, error=f"Cancelled by {job.cancelled_by}.", tried_at=timezone.now())
            if wind_up := CANCELLABLE.get(job.task, Cancelling()).wind_up:
                wind_up(job)
