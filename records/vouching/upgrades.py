"""Migrations change rows with no event, so the log vouches for all that it finds once they have run.

What already differed is logged before they start. An upgrade therefore hides nothing.
"""

from collections.abc import Iterator
from typing import Any

from django.apps import apps as current_apps
from django.apps.registry import Apps

from records import events
from records.models import Event
from records.vouching import comparing

STARTED = events.Verb("log.upgrade_started", "Started an upgrade of the database")
VOUCHED = events.Verb("log.vouched", "Vouched for {count:row} as the upgrade left them")
SUBJECT = "upgrades"


def before_migrating(apps: Apps, plan: list[Any], **_: Any) -> None:
    """`apps` has the tables as they are now. A release that kept no seals leaves nothing to compare them with."""
    if plan and _keeps_seals(apps) and _has_vouched() and not _is_under_way():
        with events.writing():
            events.record(None, STARTED, SUBJECT, differences=list(comparing.differences(comparing.logged(), apps)))


def after_migrating(apps: Apps = current_apps, **_: Any) -> None:
    if not _keeps_seals(apps) or (_has_vouched() and not _is_under_way()):
        return
    rows = comparing.unlogged(comparing.logged(), apps)
    if rows or _is_under_way():
        events.record_rows(VOUCHED, SUBJECT, rows)


def found_earlier() -> Iterator[str]:
    for event in Event.objects.filter(subject=SUBJECT, verb=STARTED):
        for difference in event.data["differences"]:
            yield f"{difference} The upgrade at event {event.number} found it so."


def _keeps_seals(apps: Apps) -> bool:
    log = apps.all_models["records"].get("event")
    return log is not None and hasattr(log, "rows")


def _has_vouched() -> bool:
    return Event.objects.filter(rows__isnull=False).exists()


def _is_under_way() -> bool:
    """It stays so if a migration fails, until the upgrade is run again and ends."""
    return Event.objects.filter(subject=SUBJECT).values_list("verb", flat=True).last() == STARTED
