"""The loops that keep background work going: in `mpm beat`, or with no broker in threads of the server."""

import logging
import sys
import threading
import time
from collections.abc import Callable
from functools import partial, update_wrapper
from typing import NoReturn

from django.conf import settings
from django.db import close_old_connections
from django.utils import timezone

from records import jobs, leases
from records.models import Routine
from records.stack import with_room

logger = logging.getLogger(__name__)

SCHEDULE = "schedule"
POLL_SECONDS = 2
# After each query, a request waits this long for a thread that is laying out a PDF. Python's own is five times as long.
SWITCH_SECONDS = 0.001


def start_unless_brokered() -> None:
    if not settings.CELERY_BROKER_URL:
        sys.setswitchinterval(SWITCH_SECONDS)
        for queue, waker in jobs.WAKERS.items():
            in_background(update_wrapper(partial(jobs.run_due, queue), jobs.run_due), POLL_SECONDS, woken_by=waker)
        in_background(keep_schedule, settings.MPM_SCHEDULE_SECONDS)


def beat() -> NoReturn:
    """The schedule runs here, not in a worker, so that it waits neither behind a long queue nor for the broker."""
    from records import tasks

    in_background(tasks.sweep, POLL_SECONDS)
    repeat(keep_schedule, settings.MPM_SCHEDULE_SECONDS)


def keep_schedule() -> None:
    """Every scheduler gets its turn, since each may watch a folder of its own, but never two at once."""
    while not leases.claim(SCHEDULE, leases.end()):
        time.sleep(POLL_SECONDS)
    routine = Routine.objects.filter(name=SCHEDULE)
    with leases.renewing(routine):
        failed = jobs.run_schedule()
    outcome = {} if failed else {"succeeded_at": timezone.now()}
    routine.update(due=timezone.now(), error=", ".join(failed), **outcome)


def in_background(
    step: Callable[[], None], seconds: float, woken_by: threading.Event | None = None, *, at_once: bool = True
) -> None:
    thread = threading.Timer(0 if at_once else seconds, with_room, (repeat, step, seconds, woken_by))
    thread.name, thread.daemon = step.__name__, True
    thread.start()


def repeat(step: Callable[[], None], seconds: float, woken_by: threading.Event | None = None) -> NoReturn:
    woken_by = woken_by or threading.Event()
    while True:
        woken_by.clear()
        try:
            step()
        except Exception:
            logger.exception("A background loop failed, and will go round again", extra={"task": step.__name__})
        close_old_connections()
        woken_by.wait(seconds)
