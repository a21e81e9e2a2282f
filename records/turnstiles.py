"""Lets only a few of a process's threads at a time call on something that may keep them waiting."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar

from django.conf import settings
from django.db import connection

from records.seats import VISIT

SEATED_SECONDS = 0.1  # a longer wait is spent standing


class Turnstile:
    def __init__(self, width: int, time_outs: tuple[type[Exception], ...], refusal: Callable[[], Exception]) -> None:
        """When a call ends in one of the `time_outs`, those who wait behind it get the `refusal` at once."""
        self._places, self._time_outs, self._refusal = threading.Semaphore(width), time_outs, refusal
        self._timed_out_at = 0.0
        self._is_through: ContextVar[bool] = ContextVar("is_through", default=False)

    @contextmanager
    def turn(self) -> Iterator[None]:
        if self._is_through.get() or in_transaction():  # those in front may be waiting for this very transaction
            yield
            return
        visit = VISIT.get()
        if (visit and self in visit.given_up_on) or not self._enter():
            self._give_up()
            raise self._refusal()
        token = self._is_through.set(True)
        try:
            yield
        except self._time_outs:
            self._timed_out_at = time.monotonic()
            self._give_up()
            raise
        finally:
            self._is_through.reset(token)
            self._places.release()

    def _enter(self) -> bool:
        came_at = time.monotonic()
        if not self._places.acquire(timeout=SEATED_SECONDS):
            visit = VISIT.get()
            with visit.seats.standing() if visit else nullcontext(True) as may_wait:
                if not (may_wait and self._places.acquire(timeout=settings.MPM_DATABASE_SECONDS)):
                    return False
        if self._timed_out_at > came_at:
            self._places.release()
            return False
        return True

    def _give_up(self) -> None:
        if visit := VISIT.get():
            visit.given_up_on.add(self)


def in_transaction() -> bool:
    """Asks the driver, since a snapshot is begun without Django's knowing."""
    if not (session := connection.connection):
        return False
    if connection.vendor == "sqlite":
        return bool(session.in_transaction)
    return connection.in_atomic_block or session.info.transaction_status.name == "INTRANS"
