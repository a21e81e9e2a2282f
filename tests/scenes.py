"""Set-ups that many tests share. The first test does the work; the others get its rows in their own transaction."""

from copy import deepcopy
from functools import wraps
from pathlib import Path

from django.apps import apps
from django.core import mail
from django.core.files.storage import default_storage
from django.db import connection, transaction
from django.utils import timezone

from records.models import StoredFile


def built_once(build):
    """For a fixture or function of an untouched office. Its stored files and emails come back with its rows."""
    built = {}

    @wraps(build)
    def scene(office, *arguments):
        outbox = getattr(mail, "outbox", [])  # the benchmarks have none
        if arguments not in built:
            before, sent = _rows(), len(outbox)
            value = build(office, *arguments)
            stored = StoredFile.objects.exclude(pk__in=before[StoredFile])
            files = {Path(default_storage.path(one.path)): one.read() for one in stored}
            things = deepcopy((value, office.things))
            built[arguments] = _changes(before, _rows()), files, outbox[sent:], timezone.now(), things
            return value
        changes, files, emails, moment, things = built[arguments]
        _replay(changes)
        for path, data in files.items():  # an earlier test may have damaged them
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(data)
        outbox += emails
        office.move_to(moment)
        value, things = deepcopy(things)
        vars(office).update(things)
        return value

    return scene


def usual_start(*folders):
    """For a method of the office. As a test's first act, with no argument or one of `folders`, it is `built_once`."""

    def decorate(method):
        first_act = built_once(lambda office, at: method(office, folders[at]) if at >= 0 else method(office))

        @wraps(method)
        def act(office, given=None, *more, **options):
            if more or options or (given is not None and given not in folders) or not office.is_untouched():
                return method(office, given, *more, **options)
            return first_act(office, -1 if given is None else folders.index(given))

        return act

    return decorate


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


def _replay(changes):
    with transaction.atomic(), connection.cursor() as cursor:
        for model, (removed, added) in changes.items():
            table, columns = model._meta.db_table, _columns(model)
            for key, *_ in removed:
                cursor.execute(f"DELETE FROM {table} WHERE {columns[0]} = %s", [key])
            places = ", ".join(["%s"] * len(columns))
            cursor.executemany(f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({places})", added)
