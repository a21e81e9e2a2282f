"""Saves one piece of work from asking the database the same thing again and again.

Nothing is remembered outside `remembering()`. Within it, this connection's own writes are seen at once, but another's
may not be. So use it only for work that holds the write lock, or that finds out afterwards whether it was overtaken.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, ParamSpec, TypeVar, cast

from django.db import connection, models

from records.vouching.watching import WRITE

P = ParamSpec("P")
T = TypeVar("T")


class _Memory:
    """Holds the answers. As a wrapper for `connection.execute_wrapper`, it forgets those that a statement outdates."""

    def __init__(self) -> None:
        self.by_tables: dict[frozenset[str], dict[Hashable, Any]] = defaultdict(dict)

    def __call__(self, execute: Callable[..., Any], sql: str, params: Any, many: bool, context: Any) -> Any:
        if write := WRITE.match(sql):
            for tables in [tables for tables in self.by_tables if write[2] in tables]:
                del self.by_tables[tables]
        elif not sql.startswith(("SELECT", "SAVEPOINT", "RELEASE")) and " sqlite_sequence " not in sql:
            self.by_tables.clear()  # such as a rollback to a savepoint
        return execute(sql, params, many, context)


_memory: ContextVar[_Memory | None] = ContextVar("memory", default=None)


@contextmanager
def remembering() -> Iterator[None]:
    """Has every `remembered` function keep its answers until the block ends."""
    if _memory.get():
        yield
        return
    token = _memory.set(memory := _Memory())
    try:
        with connection.execute_wrapper(memory):
            yield
    finally:
        _memory.reset(token)


def remembered(*read: type[models.Model]) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Marks a function whose answer depends only on its arguments and these models. Callers must not alter it."""
    tables = frozenset(model._meta.db_table for model in read)

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        @wraps(function)
        def recall(*arguments: P.args, **options: P.kwargs) -> T:
            if not (memory := _memory.get()):
                return function(*arguments, **options)
            answers, key = memory.by_tables[tables], (function, arguments, *options.items())
            if key not in answers:
                answers[key] = function(*arguments, **options)
            return cast(T, answers[key])

        return recall

    return decorate
