"""Writes that wait for the write lock: see `bulk`. Outside bulk work, the functions here just write."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from django.conf import settings
from django.db import connection, models, transaction

from records.models import Event
from records.vouching import seals
from records.vouching.seals import Table

M = TypeVar("M", bound=models.Model)
T = TypeVar("T")
Key = tuple[Table, Any]


@dataclass(frozen=True)
class Row:
    """A row as it was last saved."""

    instance: models.Model
    is_new: bool
    values: dict[str, Any]  # by column, as the database takes them


class Prepared:
    """All that a piece of bulk work is to write."""

    def __init__(self, size: int) -> None:
        """`size` is about how many rows a table may gain."""
        self.rows: dict[Key, Row] = {}
        self.events: list[tuple[Event, dict[Key, str]]] = []  # each with the seals of the rows that it vouches for
        self.unlogged: dict[Key, str] = {}  # saved since the last event
        self.calls: dict[Callable[[list[Any]], None], list[Any]] = defaultdict(list)
        self._size = max(size, 1)
        self._numbers: dict[Table, list[int]] = defaultdict(list)

    def save(self, instance: models.Model) -> None:
        table, is_new = type(instance), instance._state.adding
        is_vouched_for = table._meta.db_table not in settings.MPM_UNVOUCHED_TABLES
        if instance.pk is None and is_vouched_for:  # its number is part of its seal
            instance.pk = self._number(table)
        instance._state.adding, instance._state.db = False, connection.alias
        key = table, instance.pk or object()
        is_new = is_new or (key in self.rows and self.rows[key].is_new)
        # A column that is not sealed can change with no event, so what was read of it may be out of date.
        fields: Any = table._meta.concrete_fields if is_new else seals.sealed_fields(table)
        written = (field for field in fields if not field.primary_key or (is_new and instance.pk))
        values = {field.column: _for_database(instance, field) for field in written}
        self.rows[key] = Row(instance, is_new, values)
        if is_vouched_for:
            self.unlogged[key] = seals.of_instance(instance)

    def unsave(self) -> None:
        """Makes the new rows unsaved again, since the caller may hold them and try once more."""
        for row in self.rows.values():
            if row.is_new:
                row.instance.pk, row.instance._state.adding = None, True

    def log(self, event: Event) -> Event:
        self.events.append((event, self.unlogged))
        self.unlogged = {}
        return event

    def reserve(self, table: Table, count: int) -> None:
        if count:
            self._numbers[table] += _reserved(table, count)

    def _number(self, table: Table) -> int:
        if not self._numbers[table]:
            self.reserve(table, self._size)
        return self._numbers[table].pop(0)


_current: ContextVar[Prepared | None] = ContextVar("prepared", default=None)


def current() -> Prepared | None:
    return _current.get()


@contextmanager
def preparing(work: Prepared) -> Iterator[None]:
    token = _current.set(work)
    try:
        yield
    finally:
        _current.reset(token)


def save(instance: M) -> M:
    """Saves a row. In bulk work, queries do not find it yet: read it back with `fresh`."""
    if work := current():
        work.save(instance)
    else:
        instance.save()
    return instance


def fresh(table: type[M], key: int) -> M:
    """Reads a row as it now stands, counting what this bulk work has saved."""
    if (work := current()) and (row := work.rows.get((table, key))):
        return cast(M, row.instance)
    return table._default_manager.get(pk=key)


def expect(table: Table, count: int) -> None:
    """Says how many rows the table will gain, so that no number is skipped."""
    if work := current():
        work.reserve(table, count)


def for_all(write: Callable[[list[T]], None], items: Iterable[T]) -> None:
    """Calls `write` on the items. In bulk work it is called once, under the lock, on all that it was given."""
    if not (listed := list(items)):
        return
    if work := current():
        work.calls[write] += listed
    else:
        write(listed)


def last(write: Callable[[], object]) -> None:
    """Makes any other write. In bulk work it waits for the lock, and follows the rest."""
    for_all(_call, [write])


def _call(writes: list[Callable[[], object]]) -> None:
    for write in writes:
        write()


def _for_database(instance: models.Model, field: Any) -> Any:
    value = getattr(instance, field.attname)
    if isinstance(field, models.JSONField) and value is not None:
        # Now, since psycopg would leave it until the row is written.
        return json.dumps(value, cls=field.encoder, separators=(",", ":"))
    return field.get_db_prep_save(value, connection)


def _reserved(table: Table, count: int) -> list[int]:
    """Takes the table's next numbers, so that no other row can get them."""
    name = table._meta.db_table
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT nextval(pg_get_serial_sequence(%s, 'id')) FROM generate_series(1, %s)", [name, count]
            )
            return sorted(number for (number,) in cursor.fetchall())
        cursor.execute("SELECT MAX(seq) FROM sqlite_sequence WHERE name = %s", [name])
        last = cursor.fetchone()[0] or 0
        cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [name])
        cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [name, last + count])
    return list(range(last + 1, last + count + 1))
