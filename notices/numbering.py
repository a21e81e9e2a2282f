"""Numbers have no gaps and are printed in the PDF, so each notice must know its own before it is rendered.

Those being rendered at once therefore stand in line. Each counts on the number that its place implies, and is
committed in its turn. A place only saves work: the number is checked again under the write lock.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta

from django.conf import settings
from django.db import Error, connection
from django.db.models import Count, Max, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.utils import timezone

from notices.models import Notice, PlaceInLine
from records.refusal import Refused

POLL_SECONDS = 0.02


def _patience() -> timedelta:
    """For one rendering. A place whose process has died holds the others up no longer than this."""
    return timedelta(seconds=settings.MPM_LEASE_SECONDS / 3)


def next_number(series: str) -> int:
    return (Notice.objects.filter(series=series).aggregate(last=Max("sequence"))["last"] or 0) + 1


class Turn:
    """One notice's place in the line."""

    def __init__(self, place: PlaceInLine) -> None:
        self._series, self._key = place.series, place.pk

    def number(self) -> int:
        """Gives the number that will be next once those in front are issued. Ask before each rendering."""
        PlaceInLine.objects.filter(pk=self._key).update(until=timezone.now() + _patience())
        last = Notice.objects.filter(series=self._series).order_by("-sequence").values("sequence")[:1]
        # One query, since whoever is issued leaves the line at that same moment.
        return self._in_front().aggregate(taken=Count("pk") + Coalesce(Subquery(last), 0))["taken"] + 1

    def wait(self) -> None:
        ends = time.monotonic() + _patience().total_seconds()
        while self._in_front().exists() and time.monotonic() < ends:
            time.sleep(POLL_SECONDS)

    def leave(self) -> None:
        PlaceInLine.objects.filter(Q(pk=self._key) | Q(until__lt=timezone.now() - _patience())).delete()

    def _in_front(self) -> QuerySet[PlaceInLine]:
        # A transaction must not wait for others, who may be waiting for it.
        key = 0 if connection.in_atomic_block else self._key
        return PlaceInLine.objects.filter(series=self._series, pk__lt=key, until__gt=timezone.now())


@contextmanager
def in_line(series: str) -> Iterator[Turn]:
    """Joins the line. The caller leaves it in the transaction that takes the number; a failure leaves it here."""
    turn = Turn(PlaceInLine.objects.create(series=series, until=timezone.now() + _patience()))
    try:
        yield turn
    except BaseException:
        with suppress(Error, Refused):  # the database may be what failed
            turn.leave()
        raise
