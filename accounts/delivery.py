"""What became of an email. A job sends it later, so a page must look before it says that one was sent."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.conf import settings

from records import jobs
from records.models import Job


@dataclass(frozen=True)
class Delivery:
    sent_at: datetime | None = None  # when the mail server took it
    trouble: str = ""  # a sentence for whoever asked for the email


def latest(task: Callable[..., Any], argument: str) -> dict[int, Delivery]:
    """Of the last email that `task` was to send, for each value of its `argument`. Old ones have been pruned."""
    queued = Job.objects.filter(task=jobs.name_of(task)).order_by("pk")
    return {job.arguments[argument]: _delivery(job) for job in queued}


def _delivery(job: Job) -> Delivery:
    """The mail server's own words are left out: staff see them on their home page."""
    if job.state == Job.State.FAILED:
        return Delivery(trouble="The mail server did not take it. Check the address, and send it again.")
    if job.error:
        return Delivery(trouble="The mail server did not take it. It will be tried again.")
    if job.state != Job.State.DONE:
        return Delivery()
    if settings.EMAIL_BACKEND.endswith("filebased.EmailBackend"):
        return Delivery(trouble="No mail server is set up, so it was saved on the server as a file.")
    return Delivery(sent_at=job.tried_at or job.due)
