"""Clears away what is no part of the record, so that an installation can run for years.

Never a stored file, even one that no row names: this database may be an old copy, and the file the live one's.
"""

import logging
from datetime import timedelta

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db import connection
from django.db.models import Exists, ManyToOneRel, OuterRef
from django.utils import timezone

from accounts.unsent import keeping
from records import events, jobs, leases
from records.models import Job

logger = logging.getLogger(__name__)

EVERY = timedelta(days=1)
JOBS_KEPT = timedelta(days=30)
AT_ONCE = 500


def queue_daily() -> None:
    if leases.claim("pruning", timezone.now() + EVERY):
        jobs.enqueue(prune, "Clear away old jobs and sessions")


def prune() -> None:
    counts = {"jobs": _jobs(), "sessions": _sessions(), "cache": _cache(), "unsent": keeping.forget_old()}
    logger.info("Pruned", extra={"counts": counts})


def _jobs() -> int:
    """Those that are done, and that no upload, case or anything else refers to."""
    old = Job.objects.filter(state=Job.State.DONE, due__lt=timezone.now() - JOBS_KEPT)
    for link in Job._meta.get_fields(include_hidden=True):
        if isinstance(link, ManyToOneRel):
            old = old.exclude(Exists(link.field.model._base_manager.filter(**{link.field.name: OuterRef("pk")})))
    count = 0
    while some := list(old.values_list("pk", flat=True)[:AT_ONCE]):
        with events.writing():
            count += old.filter(pk__in=some).delete()[0]
    return count


def _sessions() -> int:
    return Session.objects.filter(expire_date__lt=timezone.now()).delete()[0]


def _cache() -> int:
    """Django drops an expired entry only when it is asked for again, or when the table is full."""
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {settings.CACHES['default']['LOCATION']} WHERE expires < %s", [now])
        return int(cursor.rowcount)
