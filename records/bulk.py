"""Does work on many rows, all or none of it, while holding the write lock only to write them.

The work runs outside the lock, as it would within it, but what it saves and logs is held back (`records.prepared`).
Under the lock, the log then shows whether anything that it relied on has changed. If so, it is prepared again.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import nullcontext
from typing import Any, TypeVar

from django.db import connection, transaction

from records import clock, events, prepared
from records.models import AppendOnly, Event, StoredFile
from records.prepared import Key, Prepared, Row
from records.remembering import remembering
from records.vouching import seals
from records.vouching.seals import NO_ROW, Changes, Table
from records.vouching.watching import WRITE

T = TypeVar("T")

PREPARATIONS = 3  # after these it is done under the lock, so that it cannot be overtaken for ever
_READ = re.compile(r'(?:FROM|JOIN) "(\w+)"')


class _MustWrite(Exception):
    """The work makes a write that cannot be held back."""


class _Overtaken(Exception):
    pass


def run(work: Callable[[], T], size: int, standing: Callable[[], Hashable] = tuple) -> T:
    """Calls `work`, perhaps more than once, and writes what the last call saved.

    The work is overtaken by an event on one of its own subjects, and by any change to a table that it read, except in
    an event on another subject of the same kind, such as another case. `standing` gives what such events can change.
    `size` is about how many rows a table may gain.
    """
    if events.holds_the_lock() or prepared.current():
        return work()
    with clock.arriving():
        for _ in range(PREPARATIONS):
            made = Prepared(size)
            try:
                return _prepare_and_write(made, work, standing)
            except (_Overtaken, _MustWrite) as failure:
                made.unsave()
                if isinstance(failure, _MustWrite):
                    break
        with events.writing():
            return work()


def _prepare_and_write(made: Prepared, work: Callable[[], T], standing: Callable[[], Hashable]) -> T:
    since = Event.objects.values_list("number", flat=True).last() or 0
    before, read = (clock.today(), standing()), set()

    def only_reading(execute: Callable[..., Any], sql: str, params: Any, many: bool, context: Any) -> Any:
        if (write := WRITE.match(sql)) and write[2] != StoredFile._meta.db_table:
            raise _MustWrite
        read.update(_READ.findall(sql))
        return execute(sql, params, many, context)

    # The savepoint lets a caller's transaction go on after a write that was stopped.
    with (
        transaction.atomic() if connection.in_atomic_block else nullcontext(),
        prepared.preparing(made),
        clock.paused(),
        remembering(),
        connection.execute_wrapper(only_reading),
    ):
        outcome = work()

    # PostgreSQL is slow to take in large documents, but can do so before the lock. Nobody sees them until the commit.
    is_early = connection.vendor == "postgresql"
    early = {key for key, row in made.rows.items() if is_early and row.is_new and _cannot_clash(key[0])}
    with transaction.atomic() if early else nullcontext():
        _write(row for key, row in made.rows.items() if key in early)
        with events.writing():
            if (clock.today(), standing()) != before or _is_overtaken(made, since, read):
                raise _Overtaken
            logged = list(_with_changes(made))
            with events.unwatched():
                _write(row for key, row in made.rows.items() if key not in early)
            events.append(logged)
            for write, items in made.calls.items():
                write(items)
    return outcome


def _cannot_clash(table: Table) -> bool:
    """Says whether a new row can be added without regard to those that others are adding."""
    unique = [field for field in table._meta.concrete_fields if field.unique and not field.primary_key]
    return issubclass(table, AppendOnly) and not unique and not table._meta.constraints


def _is_overtaken(made: Prepared, since: int, read: set[str]) -> bool:
    own = {event.subject for event, _ in made.events}
    kinds = {subject.partition(":")[0] for subject in own}
    later = Event.objects.filter(number__gt=since, rows__isnull=False).values_list("subject", "rows")
    return any(
        subject in own or (subject.partition(":")[0] not in kinds and not read.isdisjoint(rows or ()))
        for subject, rows in later
    )


def _with_changes(made: Prepared) -> Iterator[tuple[Event, Changes]]:
    """Gives each event with the seals of its rows, before and after."""
    if made.unlogged:
        made.log(Event(verb=str(events.ROWS_CHANGED), subject="rows", data={"count": len(made.unlogged)}))
    held = _present_seals(key for key, row in made.rows.items() if not row.is_new)
    for event, saved in made.events:
        changes: Changes = defaultdict(dict)
        for (table, key), seal in saved.items():
            if (before := held.get((table, key), NO_ROW)) != seal:
                changes[table._meta.db_table][str(key)] = [before, seal]
        held |= saved
        yield event, dict(changes)


def _present_seals(keys: Iterable[Key]) -> dict[Key, str]:
    by_table = defaultdict(list)
    for table, key in keys:
        by_table[table].append(key)
    return {
        (table, table._meta.pk.to_python(key)): seal
        for table, listed in by_table.items()
        for key, seal in seals.of_keys(table, listed).items()
    }


def _write(rows: Iterable[Row]) -> None:
    """One statement for each table. Foreign keys are checked at the commit, so the order does not matter."""
    by_statement: dict[tuple[Table, bool, tuple[str, ...]], list[list[Any]]] = defaultdict(list)
    for row in rows:
        values = [*row.values.values(), *(() if row.is_new else [row.instance.pk])]
        by_statement[type(row.instance), row.is_new, tuple(row.values)].append(values)
    with connection.cursor() as cursor:
        for (table, is_new, columns), listed in by_statement.items():
            name, quoted = f'"{table._meta.db_table}"', [f'"{column}"' for column in columns]
            if is_new:
                sql = f"INSERT INTO {name} ({', '.join(quoted)}) VALUES ({', '.join(['%s'] * len(columns))})"
            else:
                changes = ", ".join(f"{column} = %s" for column in quoted)
                sql = f'UPDATE {name} SET {changes} WHERE "{table._meta.pk.column}" = %s'
            cursor.executemany(sql, listed)
