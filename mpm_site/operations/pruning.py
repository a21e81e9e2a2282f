"""Clears away what is no part of the record, so that an installation can run for years."""

import logging
import re
from datetime import timedelta

from django.conf import settings
from django.contrib.sessions.models import Session
from django.core.files.storage import default_storage
from django.db import connection
from django.db.models import Exists, ManyToOneRel, OuterRef
from django.utils import timezone

from records import events, jobs, leases, storage
from records.models import Job, StoredFile

logger = logging.getLogger(__name__)

EVERY = timedelta(days=1)
JOBS_KEPT = timedelta(days=30)
STAGED_FILES_KEPT = timedelta(days=7)
AT_ONCE = 500
STAGED_PATH = re.compile(r"[0-9a-f]{2}/[0-9a-f]{32}")


def queue_daily() -> None:
    if leases.claim("pruning", timezone.now() + EVERY):
        jobs.enqueue(prune, "Clear away old jobs, sessions and unused files")


def prune() -> None:
    counts = {"jobs": _jobs(), "sessions": _sessions(), "cache": _cache(), "files": _files()}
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


def _files() -> int:
    """Those that were written for a transaction that never committed."""
    before = timezone.now() - STAGED_FILES_KEPT
    old = {path for path, written in storage.contents() if written < before and STAGED_PATH.fullmatch(path)}
    orphans = old.difference(StoredFile.objects.values_list("path", flat=True).iterator())
    if len(orphans) > len(old) / 2:
        logger.error("Most old files are unknown to this database, so none was deleted. Is the storage another's?")
        return 0
    for path in orphans:
        default_storage.delete(path)
    return len(orphans)
