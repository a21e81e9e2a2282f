"""Spreads a long job over the workers that are free.

The job offers shares of its work as jobs of their own, and still goes through all of it itself, passing over what
others have done. So it needs no second worker, and whatever fails in a share is met again, and reported, by the job.
"""

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.utils import timezone

from records import jobs
from records.models import Job

POLL_SECONDS = 0.2


class Shares:
    """Outside a job nothing is offered, and all the work is the caller's."""

    def __init__(self) -> None:
        self._job = jobs.running()
        self._offered: list[int] = []

    def offer(self, task: Callable[..., Any], arguments: Sequence[Mapping[str, Any]]) -> None:
        """Queues a job for each set of arguments. Workers take them in this order."""
        if self._job:
            made = (Job(task=jobs.name_of(task), arguments=one, helps_id=self._job) for one in arguments)
            self._offered = [job.pk for job in Job.objects.bulk_create(made)]
            transaction.on_commit(lambda: jobs.dispatch(*self._offered))

    def take_back(self, place: int) -> bool:
        """Makes the share at this place the caller's own, unless another worker has begun it."""
        if not self._offered:
            return True
        return bool(Job.objects.filter(pk=self._offered[place], state=Job.State.QUEUED).update(state=Job.State.DONE))

    def wait(self) -> None:
        """Takes back all that nobody has begun, and waits for the rest to end."""
        offered = Job.objects.filter(pk__in=self._offered)
        offered.filter(state=Job.State.QUEUED).update(state=Job.State.DONE)
        while offered.filter(state=Job.State.RUNNING, due__gt=timezone.now()).exists():
            time.sleep(POLL_SECONDS)

    def withdraw(self) -> None:
        """A worker that is on one of them stops when it next reports."""
        if self._offered:
            Job.objects.filter(helps=self._job).delete()


@contextmanager
def shares() -> Iterator[Shares]:
    made = Shares()
    try:
        yield made
    finally:
        made.withdraw()
