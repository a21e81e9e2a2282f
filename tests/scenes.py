"""Set-ups that many tests share. The first test does the work; the others get its rows in their own transaction."""

from copy import deepcopy
from functools import wraps

from django.apps import apps
from django.db import connection, transaction
from django.utils import timezone


def built_once(build):
    """For a fixture or function of an untouched office. The tests that use it must leave its stored files alone."""
    built = {}

    @wraps(build)
    def scene(office, *arguments):
        if arguments not in built:
            before = _rows()
            value = build(office, *arguments)
            built[arguments] = _changes(before, _rows()), timezone.now(), deepcopy((value, office.things))
            return value
        changes, moment, things = built[arguments]
        _replay(changes)
        office.move_to(moment)
        value, things = deepcopy(things)
        vars(office).update(things)
        return value

    return scene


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
