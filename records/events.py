"""The hash-chained log of everything that anyone does."""

import json
import string
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from datetime import UTC, date
from functools import wraps
from typing import Any, ParamSpec, Protocol, TypeVar

from django.core.serializers.json import DjangoJSONEncoder
from django.db import connection, models, transaction

from mpm_core.hashing import fingerprint
from mpm_core.words import counted
from records import clock, locking, prepared
from records.models import Event
from records.vouching.seals import Changes
from records.vouching.watching import Watch

P = ParamSpec("P")
T = TypeVar("T")

GENESIS = "0" * 64
_wordings: dict[str, str] = {}
_watch: ContextVar[Watch | None] = ContextVar("watch", default=None)  # set while the write lock is held


class Actor(Protocol):
    @property
    def pk(self) -> Any: ...


class Verb(str):
    """What was done. The log stores the name; the wording, a template over the event's data, may change."""

    def __new__(cls, name: str, wording: str) -> "Verb":
        _wordings[name] = wording
        return super().__new__(cls, name)


ROWS_CHANGED = Verb("log.rows_changed", "Finished a piece of work that changed {count:row}")


@contextmanager
def writing() -> Iterator[None]:
    """A transaction that holds the one write lock, so keep slow work outside it.

    The chain orders all writes anyway. Taking its lock first means that PostgreSQL behaves as SQLite does,
    and that no two writers can deadlock. All that it does happens at one moment: that of taking the lock.
    The log vouches for every row that is written within it.
    """
    if prepared.current():  # the lock is taken when that work is written
        yield
        return
    if holds_the_lock():
        with clock.arriving(), transaction.atomic():
            yield
        return
    with clock.arriving(), locking.locked():
        token = _watch.set(watch := Watch())
        try:
            with clock.paused(), connection.execute_wrapper(watch):
                yield
                if not connection.needs_rollback and (rows := watch.take()):
                    record_rows(ROWS_CHANGED, "rows", rows)
        finally:
            _watch.reset(token)


def holds_the_lock() -> bool:
    return _watch.get() is not None


def needs_lock(function: Callable[P, T]) -> Callable[P, T]:
    """Makes a function fail, before it does anything, unless its caller is within `writing()`.

    It is for one that acts on what its caller read. One that can take the lock itself is decorated `@writing()`.
    """

    @wraps(function)
    def checked(*arguments: P.args, **options: P.kwargs) -> T:
        if not (holds_the_lock() or prepared.current()):
            raise RuntimeError(f"{function.__qualname__} needs the write lock: call it within events.writing().")
        return function(*arguments, **options)

    return checked


def subject_of(thing: models.Model) -> str:
    return f"{thing._meta.model_name}:{thing.pk}"


def record(actor: Actor | None, verb: Verb, subject: models.Model | str, /, reason: str = "", **data: Any) -> Event:
    """Logs what was done. Call it after the writes, so that this event is the one that vouches for them."""
    event = Event(
        actor_id=actor.pk if actor else None,
        actor_name=str(actor or ""),
        verb=str(verb),
        subject=subject if isinstance(subject, str) else subject_of(subject),
        data=json.loads(json.dumps(data, cls=DjangoJSONEncoder)),
        reason=reason,
    )
    if work := prepared.current():
        return work.log(event)
    with writing():
        watch = _watch.get()
        append([(event, watch.take() if watch else {})])
    return event


def record_rows(verb: Verb, subject: str, rows: Changes) -> Event:
    """Vouches for rows that came with no event of their own."""
    event = Event(verb=str(verb), subject=subject, data={"count": sum(map(len, rows.values()))})
    with writing():
        append([(event, rows)])
    return event


@needs_lock
def append(logged: Sequence[tuple[Event, Changes]]) -> None:
    """Adds events to the chain, each with the rows that it vouches for."""
    number, previous = Event.objects.values_list("number", "hash").last() or (0, GENESIS)
    for place, (event, rows) in enumerate(logged, number + 1):
        event.number, event.previous_hash, event.at, event.rows = place, previous, clock.now(), rows or None
        event.hash = previous = _hash(event)
    Event.objects.bulk_create(event for event, _ in logged)


@contextmanager
def unwatched() -> Iterator[None]:
    """For writes under the lock whose seals the caller has worked out, and will `append`."""
    watch = _watch.get()
    assert watch
    watch.is_paused = True
    try:
        yield
    finally:
        watch.is_paused = False


def history(thing: models.Model) -> models.QuerySet[Event]:
    return Event.objects.filter(subject=subject_of(thing))


class _Prose(string.Formatter):
    """Writes an event's data as a person would. `{count:case}` gives "1 case" or "2 cases"."""

    def format_field(self, value: Any, noun: str) -> str:
        if noun:
            return counted(value, noun)
        if isinstance(value, bool):
            return "yes" if value else "no"
        with suppress(TypeError, ValueError):
            if (day := date.fromisoformat(value)).isoformat() == value:
                return f"{day.day} {day:%B %Y}"
        return str(value)


def wording(event: Event) -> str:
    return _Prose().vformat(_wordings[event.verb], (), event.data) if event.verb in _wordings else event.verb


def first_break() -> int | None:
    """The number of the first event that was changed or removed, if any was."""
    previous = GENESIS
    for number, event in enumerate(Event.objects.defer(None).iterator(100), 1):
        if event.number != number or event.previous_hash != previous or event.hash != _hash(event):
            return number
        previous = event.hash
    return None


def _hash(event: Event) -> str:
    at = event.at.astimezone(UTC).isoformat(timespec="microseconds")
    what = [event.actor_id, event.actor_name, event.verb, event.subject, event.data, event.reason]
    rows = [event.rows] if event.rows else []  # an event with none hashes as it did in release 0.1.0
    return fingerprint([event.previous_hash, event.number, at, *what, *rows])
