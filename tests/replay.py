"""Builds a set-up once in each process. Later tests get a copy of its rows, in their own transaction.

Building every set-up anew makes the tests that use them take twice as long.
"""

from copy import deepcopy
from dataclasses import dataclass
from datetime import datetime
from functools import wraps
from pathlib import Path

from django.apps import apps
from django.core import mail
from django.core.files.storage import default_storage
from django.db import connection, transaction
from django.utils import timezone

from records.models import Event, StoredFile


@dataclass
class Recording:
    """What a set-up started from, and all that it left."""

    start: tuple
    rows: dict  # by model: those removed and those added
    files: dict
    emails: list
    moment: datetime
    results: tuple  # its value, and the office's attributes


def built_once(build):
    """For a fixture or function of the office that is a test's first act, before any change to code or settings."""
    recordings = {}

    @wraps(build)
    def scene(office, *arguments):
        if arguments not in recordings:
            value, recordings[arguments] = _record(office, lambda: build(office, *arguments))
            return value
        assert _start() == recordings[arguments].start, f"`{build.__name__}` must be a test's first act"
        return _replay(office, recordings[arguments])

    return scene


def _start():
    return Event.objects.count(), timezone.now()


def _outbox():
    return getattr(mail, "outbox", [])  # the benchmarks have none


def _record(office, build):
    start, before, sent = _start(), _rows(), len(_outbox())
    value = build()
    stored = StoredFile.objects.exclude(pk__in=before[StoredFile])
    files = {path: path.read_bytes() for path in (Path(default_storage.path(one.path)) for one in stored)}
    results = deepcopy((value, office.things))
    return value, Recording(start, _changes(before, _rows()), files, _outbox()[sent:], timezone.now(), results)


def _replay(office, recording):
    _write(recording.rows)
    for path, data in recording.files.items():  # an earlier test may have damaged them
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(data)
    _outbox().extend(recording.emails)
    office.move_to(recording.moment)
    value, things = deepcopy(recording.results)
    vars(office).update(things)
    return value


def _columns(model):
    """The key comes first."""
    return [connection.ops.quote_name(one.column) for one in dict.fromkeys([model._meta.pk, *model._meta.local_fields])]


def _rows():
    with connection.cursor() as cursor:
        found = {}
        for model in apps.get_models(include_auto_created=True):
            cursor.execute(f"SELECT {', '.join(_columns(model))} FROM {model._meta.db_table}")
            found[model] = {row[0]: row for row in cursor.fetchall()}
    return found


def _changes(before, after):
    def only_in(one, other):
        return [row for key, row in one.items() if other.get(key) != row]

    return {
        model: (only_in(before[model], after[model]), only_in(after[model], before[model]))
        for model in after
        if before[model] != after[model]
    }


def _write(changes):
    with transaction.atomic(), connection.cursor() as cursor:
        for model, (removed, added) in changes.items():
            table, columns = model._meta.db_table, _columns(model)
            for key, *_ in removed:
                cursor.execute(f"DELETE FROM {table} WHERE {columns[0]} = %s", [key])
            places = ", ".join(["%s"] * len(columns))
            cursor.executemany(f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({places})", added)
