"""Taking the write lock. One thread of a process waits for it in the database, and the others wait their turn."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import Any

from django.db import OperationalError, connection, transaction

from records.models import WriteLock
from records.refusal import Busy
from records.turnstiles import Turnstile, in_transaction
from records.unavailable import unless_disk_is_full

_WRITERS = Turnstile(1, (OperationalError,), Busy)
_SQLITE_WRITES = ("BEGIN IMMEDIATE", "INSERT", "UPDATE", "DELETE")
_LIMITS = "SELECT set_config('lock_timeout', %s, true), set_config('idle_in_transaction_session_timeout', %s, true)"


@contextmanager
def locked() -> Iterator[None]:
    """A transaction that holds the lock."""
    with ExitStack() as held:
        with _WRITERS.turn():
            held.enter_context(transaction.atomic())
            _limit_the_session()
            WriteLock.objects.select_for_update().get_or_create(pk=1)
        yield


def _limit_the_session() -> None:
    """Has PostgreSQL end the wait just before the client would, and take the lock back from a machine that is lost."""
    if connection.vendor == "postgresql" and (seconds := connection.settings_dict.get("LONGEST_WAIT")):
        with connection.cursor() as cursor:
            cursor.execute(_LIMITS, [f"{0.9 * seconds:.3f}s", f"{5 * seconds:.3f}s"])


def in_turn(execute: Callable[..., Any], sql: str, params: Any, many: bool, context: Any) -> Any:
    """A wrapper for `connection.execute_wrapper`. On SQLite any write, even a session's, waits for the lock."""
    if connection.vendor == "sqlite" and sql.startswith(_SQLITE_WRITES):
        with _WRITERS.turn():
            return execute(sql, params, many, context)
    return execute(sql, params, many, context)


def in_passing(write: Callable[[], object]) -> None:
    """Makes a write that only notes a reading, unless the reader would have to wait for it or the disk is full."""
    if not _would_wait():
        with unless_disk_is_full():
            write()


def _would_wait() -> bool:
    if connection.vendor != "sqlite" or in_transaction():
        return False
    with closing(sqlite3.connect(connection.settings_dict["NAME"], timeout=0)) as trial:
        try:
            trial.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            return True
    return False
