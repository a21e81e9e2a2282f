"""A server works on a few requests at once, each in a seat. One that waits for others stands, and so delays nobody.

A seat comes with a connection to the database, so the server's many threads need only a few.
"""

import queue
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.backends.base.base import BaseDatabaseWrapper

from records.refusal import Busy

MOST_STANDING = 64


def threads_for(seats: int) -> int:
    """A server needs this many, for some to be left for health checks when all the other places are taken."""
    return 2 * seats + MOST_STANDING


class Seats:
    def __init__(self, count: int) -> None:
        self._free: queue.LifoQueue[BaseDatabaseWrapper] = queue.LifoQueue()
        for _ in range(count):
            self._free.put(_new_connection())
        self._door = threading.Lock()  # new requests queue here, so that one that has stood is seated before them
        self._standing = threading.Semaphore(MOST_STANDING)

    @contextmanager
    def taken(self) -> Iterator[None]:
        if not self._door.acquire(timeout=settings.MPM_DATABASE_SECONDS):
            raise Busy
        try:
            connections[DEFAULT_DB_ALIAS] = seat = self._free.get()
        finally:
            self._door.release()
        token = VISIT.set(Visit(self))
        try:
            seat.close_if_unusable_or_obsolete()  # as Django does for a thread's own, before and after
            yield
            seat.close_if_unusable_or_obsolete()
        finally:
            VISIT.reset(token)
            del connections[DEFAULT_DB_ALIAS]
            self._free.put(seat)

    @contextmanager
    def standing(self) -> Iterator[bool]:
        """Gives the request's seat to another meanwhile. Gives False if there is no room to stand."""
        if not self._standing.acquire(blocking=False):
            yield False
            return
        if connection.vendor == "postgresql":  # which allows only so many; the next query connects again
            connection.close()
        self._free.put(_new_connection())
        try:
            yield True
        finally:
            self._free.get().close()  # the request keeps the connection that it came with
            self._standing.release()


@dataclass
class Visit:
    """The request that this thread is working on."""

    seats: Seats
    given_up_on: set[object] = field(default_factory=set)  # what it will not wait for a second time


VISIT: ContextVar[Visit | None] = ContextVar("visit", default=None)


def _new_connection() -> BaseDatabaseWrapper:
    made: BaseDatabaseWrapper = connections.create_connection(DEFAULT_DB_ALIAS)
    made.inc_thread_sharing()
    return made
