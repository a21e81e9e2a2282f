"""Publishes the demo's public reports for past months."""

from datetime import timedelta

from demo import cast
from records import clock
from reports.models import ReportDraft
from reports.public.publishing import publish


def publish_back_number(draft_id: int) -> None:
    """A job, so that the demo is ready without waiting for a year of reports' PDFs."""
    if draft := ReportDraft.objects.waiting().filter(pk=draft_id).first():
        with clock.stopped_at(draft.at + timedelta(minutes=30)):
            publish(draft, cast.user("manager"))
