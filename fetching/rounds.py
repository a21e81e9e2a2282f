"""Which reports are asked for when, by `mpm fetch` and by the schedule."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from django.db.models import F, Q, QuerySet
from django.utils import timezone

from fetching import handing_on, site
from fetching.keeping import Visit
from fetching.models import Report
from fetching.series import PERHAPS_ONLINE, SERIES, SURELY_ONLINE
from market import rules
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.rulebook.calendar import ONE_DAY
from records import clock, events, jobs, leases
from records.models import Job

EVERY = timedelta(hours=1)
AGAIN_IF_LACKING = timedelta(hours=6)
AGAIN_IF_RECENT = timedelta(days=1)
AGAIN = timedelta(days=7)
RECENT = timedelta(days=14)
MOST_PROBLEMS = 10


@dataclass(frozen=True)
class Outcome:
    new: int
    revised: int
    job: Job | None  # that loads the prices into their day


def last_ended() -> date:
    """A day's reports grow until its hour 24 ends, which in summer is at 01:00 by Toronto's clock."""
    return clock.now().astimezone(MARKET_TIME).date() - ONE_DAY


def last_days(count: int = PERHAPS_ONLINE.days) -> list[date]:
    """Oldest first, up to the last that has ended."""
    days = (last_ended() - timedelta(back) for back in reversed(range(count)))
    starts = rules.rulebook().starts
    return [day for day in days if day >= starts]


def expected(days: Iterable[date]) -> QuerySet[Report]:
    """Those days' reports that should have been published by now."""
    days, today = list(days), clock.today()
    known = set(Report.objects.filter(day__in=days).values_list("day", "series_name"))
    new = [
        Report(day=day, series_name=series.name, late_on=day + series.lag + ONE_DAY)
        for day in days
        for series in SERIES.values()
        if series.is_published_for(day) and day + series.lag <= today and (day, series.name) not in known
    ]
    Report.objects.bulk_create(new, ignore_conflicts=True)
    return Report.objects.filter(day__in=days)


def fetch(source: site.Site, reports: Sequence[Report]) -> Outcome:
    """Fetches reports of one day, until the site seems to be down."""
    visits = []
    for report in reports:
        if source.is_down:
            break
        jobs.report(f"{report.series.title} for {report.day}")
        # First, so that a report which breaks the job is not the next one again.
        Report.objects.filter(pk=report.pk).update(asked_at=clock.now())
        visit = Visit(source, report)
        visits.append((visit, visit.ask()))
    unread, job = handing_on.hand_on([visit.report for visit, _ in visits])
    for visit, missing in visits:
        _settle(visit.report, missing, [*visit.problems.values(), *unread[visit.report]][:MOST_PROBLEMS])
    return Outcome(sum(visit.new for visit, _ in visits), sum(visit.revised for visit, _ in visits), job)


def _settle(report: Report, missing: str, problems: list[str]) -> None:
    same = Report.objects.filter(pk=report.pk)
    if (missing, problems) != (report.missing, report.problems):
        same.update(is_noted=False)
    same.update(missing=missing, problems=problems, is_whole=not (missing or problems))
    report.refresh_from_db()


def queue_hourly() -> None:
    if site.is_set() and leases.claim("fetching", timezone.now() + EVERY):
        with events.writing():
            if not jobs.pending(fetch_next).exclude(state=Job.State.FAILED).exists():
                _queue()


def fetch_next() -> None:
    """Takes one day and queues itself again, so that other work has its turn during a backlog."""
    if not (site.is_set() and (first := (due := _due()).first())):
        return
    with site.Site() as source:
        fetch(source, list(due.filter(day=first.day)))
    if not source.is_down and due.exists():
        _queue()


def _queue() -> None:
    jobs.enqueue(fetch_next, "Fetch the IESO's public reports")


def _due() -> QuerySet[Report]:
    """Whatever has waited longest comes first."""
    now, today = clock.now(), clock.today()
    due = (
        Q(asked_at=None)
        | Q(asked_at__lte=now - AGAIN_IF_LACKING, is_whole=False, day__gte=today - SURELY_ONLINE)
        | Q(asked_at__lte=now - AGAIN_IF_RECENT, day__gte=today - RECENT)
        | Q(asked_at__lte=now - AGAIN)
    )
    return expected(last_days()).filter(due).order_by(F("asked_at").asc(nulls_first=True), "day", "pk")
