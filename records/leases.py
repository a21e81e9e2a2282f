"""A claim on a row ends at its `due`. The holder keeps putting that off, so a claim soon dies with its process."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.db import Error, connection
from django.db.models import QuerySet
from django.utils import timezone

from records.models import Routine

logger = logging.getLogger(__name__)

RENEWALS = 4  # in the length of a lease, so that a few can be late


def end() -> datetime:
    """When a lease that is taken now runs out."""
    return timezone.now() + timedelta(seconds=settings.MPM_LEASE_SECONDS)


def claim(name: str, until: datetime) -> bool:
    """Of all the processes that ask for a routine that is due, one gets it."""
    if Routine.objects.get_or_create(name=name)[0].due > timezone.now():
        return False  # without writing
    return bool(Routine.objects.filter(name=name, due__lte=timezone.now()).update(due=until))


@contextmanager
def renewing(claimed: QuerySet[Any]) -> Iterator[None]:
    if connection.in_atomic_block:  # nobody else can see the claim, nor could another thread renew it
        yield
        return
    over = threading.Event()

    def renew() -> None:
        while not over.wait(settings.MPM_LEASE_SECONDS / RENEWALS):
            try:
                claimed.update(due=end())
            except Error:
                logger.warning("A lease could not be renewed.", exc_info=True)
            finally:
                connection.close()

    renewer = threading.Thread(target=renew, name="lease", daemon=True)
    renewer.start()
    try:
        yield
    finally:
        over.set()
        renewer.join()
