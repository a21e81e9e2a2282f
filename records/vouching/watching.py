"""Notes which rows the holder of the write lock changes.

It reads the statements on their way to the database, as Django's signals miss `update` and `bulk_create`.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from django.apps import apps
from django.db import connection
from django.db.models import AutoField, Q
from django.db.models.expressions import RawSQL

from records.vouching import seals
from records.vouching.seals import Changes, Seals, Table

WRITE = re.compile(r'(INSERT|UPDATE|DELETE)(?: OR IGNORE)?(?: INTO| FROM)? "(\w+)"')
_SAVEPOINT = re.compile(r"(ROLLBACK TO )?SAVEPOINT (.+)")


@cache
def _tables() -> dict[str, Table]:
    return seals.tables(apps)


@dataclass(frozen=True)
class _Touched:
    """What a table held before it was written to."""

    before: Seals  # of the rows that were then changed or removed
    added: Q | None = None  # finds the rows that were added since


class Watch:
    """A wrapper for `connection.execute_wrapper`."""

    def __init__(self) -> None:
        self._touched: dict[str, _Touched] = {}
        self.is_paused = False
        self._savepoints: dict[str, dict[str, _Touched]] = {}

    def __call__(self, execute: Callable[..., Any], sql: str, params: Any, many: bool, context: Any) -> Any:
        if (write := WRITE.match(sql)) and write[2] in _tables() and not self.is_paused:
            self._note(write[1], write[2], sql, params)
        elif savepoint := _SAVEPOINT.match(sql):
            # An event that is rolled back leaves the rows before it to be vouched for again.
            if savepoint[1]:
                self._touched = dict(self._savepoints[savepoint[2]])
            else:
                self._savepoints[savepoint[2]] = dict(self._touched)
        return execute(sql, params, many, context)

    def take(self) -> Changes:
        """What has changed since it was last asked."""
        touched, self._touched = self._touched, {}
        found = {name: seals.changes(one.before, _now(_tables()[name], one)) for name, one in touched.items()}
        return {name: rows for name, rows in found.items() if rows}

    def _note(self, verb: str, name: str, sql: str, params: Sequence[Any] | None) -> None:
        table, touched = _tables()[name], self._touched.get(name, _Touched({}))
        if verb == "INSERT":
            self._touched[name] = replace(touched, added=touched.added or _not_yet_there(table))
            return
        reached = _reached_by(table, sql, params or ())
        before = seals.of(table, reached & ~touched.added if touched.added else reached)
        self._touched[name] = replace(touched, before=before | touched.before)


def _not_yet_there(table: Table) -> Q:
    if not isinstance(table._meta.pk, AutoField):
        return ~Q(pk__in=list(table._base_manager.order_by().values_list("pk", flat=True)))
    with connection.cursor() as cursor:
        cursor.execute(f'SELECT MAX("{table._meta.pk.column}") FROM "{table._meta.db_table}"')
        return Q(pk__gt=cursor.fetchone()[0] or 0)


def _reached_by(table: Table, sql: str, params: Sequence[Any]) -> Q:
    """The rows that an UPDATE or a DELETE is about to reach: those that meet its own WHERE, not a subquery's."""
    for where in re.finditer(" WHERE ", sql):
        head = sql[: where.start()]
        if head.count("(") == head.count(")"):
            select = f'SELECT "{table._meta.pk.column}" FROM "{table._meta.db_table}"{sql[where.start() :]}'
            return Q(pk__in=RawSQL(select, params[head.count("%s") :]))
    return Q()


def _now(table: Table, touched: _Touched) -> Seals:
    added = seals.of(table, touched.added) if touched.added else {}
    return added | seals.of_keys(table, list(touched.before))
