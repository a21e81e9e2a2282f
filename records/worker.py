"""With no broker, a thread of the server works through the jobs."""

import logging
import threading
import time

from django.conf import settings
from django.db import close_old_connections

from records import jobs

logger = logging.getLogger(__name__)

POLL_SECONDS = 5
SCHEDULE_SECONDS = 60


def start_unless_brokered() -> None:
    if not settings.CELERY_BROKER_URL:
        threading.Thread(target=_work, name="jobs", daemon=True).start()


def _work() -> None:
    next_schedule = 0.0
    while True:
        jobs.queued.clear()
        try:
            if time.monotonic() >= next_schedule:
                next_schedule = time.monotonic() + SCHEDULE_SECONDS
                jobs.run_schedule()
            jobs.run_due()
        except Exception:
            logger.exception("The job table could not be read.")
        close_old_connections()
        jobs.queued.wait(POLL_SECONDS)
