"""Notices that background work has stopped. The web server does the watching, so this needs no scheduler or worker."""

import logging
from datetime import datetime, timedelta

from django.conf import settings
from django.core.mail import send_mail
from django.db.models import Min, Q
from django.template.loader import render_to_string
from django.utils import timezone

from accounts.models import Role, User
from records import jobs, leases, queues, worker
from records.models import Job, Routine

logger = logging.getLogger(__name__)

ALARM = "alarm"
MISSED_RUNS = 5
# For a queue that is moving. Loading a year of days fills the other two for a while.
LONGEST_WAITS = {
    queues.MAIL: timedelta(minutes=15),
    queues.UPLOADS: timedelta(hours=1),
    queues.LONG: timedelta(hours=1),
}
MAIL_EVERY = timedelta(hours=6)
TOLD = (Role.ADMINISTRATOR, Role.MANAGER)


def ringing() -> list[str]:
    """A sentence for each thing that has stopped."""
    now = timezone.now()
    since = now - timedelta(seconds=MISSED_RUNS * settings.MPM_SCHEDULE_SECONDS)
    found = []
    if late := Routine.objects.filter(name=worker.SCHEDULE, succeeded_at__lt=since).first():
        trouble = "have been failing" if late.error else "have not run"
        found.append(f"Scheduled jobs {trouble} since {_when(late.succeeded_at)}, so reminders may not be sent.")
    overdue = jobs.due().filter(due__lt=since, helps=None)
    waiting = overdue.values_list("task").annotate(oldest=Min("due")).order_by("-oldest")
    at_work = Q(state=Job.State.RUNNING, due__gt=now) | Q(tried_at__gte=since)
    for queue, oldest in {queues.of(task): oldest for task, oldest in waiting}.items():
        if not Job.objects.filter(at_work, queues.holding(queue)).exists():
            found.append(f"No worker has taken the jobs waiting since {_when(oldest)}: {queues.HOLDS[queue]}.")
        elif now - oldest > LONGEST_WAITS[queue]:
            found.append(f"The workers are behind. Jobs have waited since {_when(oldest)}: {queues.HOLDS[queue]}.")
    return found


def _when(moment: datetime) -> str:
    return f"{timezone.localtime(moment):%Y-%m-%d %H:%M %Z}"


def watch() -> None:
    """Mail goes straight out, as a job would wait with the rest. Of several servers, one sends it."""
    Routine.objects.get_or_create(name=worker.SCHEDULE)  # so that a scheduler that never started is missed too
    alarm = Routine.objects.filter(name=ALARM)
    if not (found := ringing()):
        if alarm.exists():
            alarm.delete()
        return
    logger.error("Background work has stopped", extra={"alarms": found})
    if leases.claim(ALARM, leases.end()):  # if the mail fails, the lease runs out and it is tried again
        told = User.objects.filter(is_active=True, staff_roles__role__in=TOLD).values_list("email", flat=True)
        body = render_to_string("operations/alarm.txt", {"alarms": found, "site": settings.MPM_BASE_URL})
        send_mail("Urgent: background work has stopped", body, None, sorted({*told, *settings.MPM_ALARM_EMAILS}))
        alarm.update(due=timezone.now() + MAIL_EVERY)
