"""The calendar of dispatch days: what is missing, partly loaded, loaded, assessed and about to lapse."""

from calendar import SUNDAY, Calendar
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from django.db import models
from django.db.models import Count, Exists, Min, OuterRef, Q, QuerySet

from cases.models import Assessment, Case
from cases.models.states import BEFORE_NOTICE
from market import coverage, rules
from market.models import DayVersion, DispatchDay, Upload
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.calendar import days_between
from mpm_core.rulebook.deadlines import Timeline
from records import clock
from ui.formatting import SOON_DAYS

_LIMIT = "limit.first_notice"
_MARGIN = timedelta(SOON_DAYS)  # a limit may be carried past weekends and holidays


class Stage(models.TextChoices):
    AHEAD = "ahead", "Not due yet"  # or before the rules start
    MISSING = "missing"
    PARTLY_LOADED = "partly_loaded", "Partly loaded"
    LOADED = "loaded"  # and waiting to be assessed
    ASSESSED = "assessed"


WHY_UNTESTED = {
    Stage.PARTLY_LOADED: "is only partly loaded",
    Stage.MISSING: "was never loaded",
    Stage.LOADED: "is not assessed yet",
    Stage.ASSESSED: "has gaps in its data",
}


@dataclass(frozen=True)
class Status:
    day: date
    stage: Stage
    markets: list[str]  # those with offers
    lacks: list[str]
    has_gaps: bool
    findings: int
    refused: int  # uploads that nobody has dealt with
    first_notice_by: date | None  # while anything of the day may still need one
    act_by: date | None  # the last business day within that limit, until it has gone: as a case counts down

    @property
    def lapses(self) -> date | None:
        due = self.act_by
        return due if due and 0 <= (due - clock.today()).days <= SOON_DAYS else None

    @property
    def is_untested(self) -> bool:
        """In whole or in part."""
        return self.stage != Stage.AHEAD and (self.stage != Stage.ASSESSED or self.has_gaps)

    @property
    def why_untested(self) -> str:
        """Words that follow the day's date."""
        return WHY_UNTESTED[self.stage] if self.is_untested else ""

    @property
    def label(self) -> str:
        return "Not fully tested" if self.stage == Stage.ASSESSED and self.has_gaps else str(self.stage.label)


def statuses(first: date, last: date) -> list[Status]:
    span = {"day__gte": first, "day__lte": last}
    newer = DayVersion.objects.filter(day=OuterRef("day"), number__gt=OuterRef("number"))
    hours = dict(DayVersion.objects.filter(~Exists(newer), **span).values_list("day", "hours"))
    assessed = Assessment.objects.filter(revision=models.F("day__revision"), **span)
    gaps = dict(assessed.values_list("day", "gaps"))
    by_day = Case.objects.filter(first_notice_by__isnull=False, **span).values("day")
    summaries = by_day.annotate(findings=Count("pk"), due=Min("first_notice_by", filter=Q(state__in=BEFORE_NOTICE)))
    found = {row["day"]: (row["findings"], row["due"]) for row in summaries}
    bad = unresolved_uploads().filter(dispatch_day__range=(first, last)).values_list("dispatch_day")
    refused = dict(bad.annotate(Count("pk")).order_by())
    today, calendar, rulebook = clock.today(), rules.calendar(), rules.rulebook()
    untimed = set() if all(hours.values()) else set(_with_only_a_supplement().values_list("day", flat=True))

    def status(day: date) -> Status:
        findings, due = found.get(day, (0, None))
        lacks = coverage.lacks(hours.get(day, {}))
        if day not in hours:
            stage = Stage.MISSING if rulebook.starts <= day < today else Stage.AHEAD
        else:
            stage = Stage.PARTLY_LOADED if lacks else Stage.ASSESSED if day in gaps else Stage.LOADED
        is_untested = stage != Stage.AHEAD and (stage != Stage.ASSESSED or gaps[day])
        if is_untested and day not in untimed:  # what was never tested lapses too
            limit = Timeline(rulebook.on(day), calendar).first_notice().ends
            due = min(limit, due or limit)
        markets = coverage.markets_offered(hours.get(day, {}))
        last = due and calendar.business_day_on_or_before(due)
        act_by = last if last and today <= last else due
        return Status(day, stage, markets, lacks, bool(gaps.get(day)), findings, refused.get(day, 0), due, act_by)

    return [status(day) for day in days_between(first, last)]


def unresolved_uploads() -> QuerySet[Upload]:
    """Refused ones. Someone who sent bad files was told so, and is done with them once the day has loaded since."""
    loaded_since = Upload.objects.filter(
        dispatch_day=OuterRef("dispatch_day"),
        pk__gt=OuterRef("pk"),
        state__in=[Upload.State.ASSESSING, Upload.State.LOADED],
    )
    refused = Upload.objects.filter(state=Upload.State.REFUSED)
    return refused.filter(~Q(route=Upload.Route.PERSON) | ~Exists(loaded_since))


def oldest_in_time() -> date:
    """About the earliest day on which a first notice can still be issued."""
    return min(_oldest_under_each_limit())


def _with_only_a_supplement() -> QuerySet[DayVersion]:
    """Such a day is no day of this market, so no deadline for a first notice runs from it."""
    marks = [file.name for supplement in layout.SUPPLEMENTS.values() for file in supplement.marks]
    return DayVersion.objects.filter(hours={}, tables__name__in=marks)


def first_day() -> date | None:
    """Finds the first dispatch day that was loaded."""
    days = DispatchDay.objects.exclude(pk__in=_with_only_a_supplement().values("day"))
    return days.values_list("date", flat=True).first()


def about_to_lapse() -> list[Status]:
    """The soonest first. Days before the first that was loaded were someone else's."""
    if not (first := first_day()):
        return []
    spans = ((oldest - _MARGIN, oldest + 2 * _MARGIN) for oldest in _oldest_under_each_limit())
    near = {one.day: one for span in spans for one in statuses(*span) if one.day >= first and one.lapses}
    return sorted(near.values(), key=lambda one: (one.lapses, one.day))


def _oldest_under_each_limit() -> Iterator[date]:
    """A day keeps the limit that was in force on it, so after a change two runs of days can lapse together."""
    today, calendar, rulebook = clock.today(), rules.calendar(), rules.rulebook()
    for starts in {rule.starts for rule in rulebook.entries if rule.key == _LIMIT}:
        limit = rulebook.on(starts)[_LIMIT]
        if (oldest := max(starts, calendar.before(today, limit))) < (rulebook.until(limit) or date.max):
            yield oldest


def weeks(year: int, month: int) -> list[list[Status | None]]:
    grid = Calendar(SUNDAY).monthdatescalendar(year, month)
    days = [day for week in grid for day in week if day.month == month]
    known = {status.day: status for status in statuses(days[0], days[-1])}
    return [[known.get(day) for day in week] for week in grid]
