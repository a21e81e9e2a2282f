"""Shows staff what has not come, while it may still be had."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from django.db.models import Max, QuerySet
from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import require
from fetching import site
from fetching.keeping import SUBJECT
from fetching.models import Report
from fetching.series import SURELY_ONLINE
from mpm_core.words import counted
from records import clock, events
from ui.formatting import long_date
from ui.todos import ToDo

NOTED = events.Verb("public_report.noted", "Marked {count:missing report} as seen")
STALLED = timedelta(days=2)


def late() -> QuerySet[Report]:
    return Report.objects.filter(is_whole=False, late_on__lte=clock.today())


def urgent() -> QuerySet[Report]:
    """The late reports that could still come, and that nobody has marked as seen. The first to leave is first."""
    return late().filter(day__gte=clock.today() - SURELY_ONLINE, is_noted=False)


def last_asked() -> datetime | None:
    at: datetime | None = Report.objects.aggregate(at=Max("asked_at"))["at"]
    return at


def note(user: User, reports: Sequence[Report]) -> None:
    """Takes them off the home page, until what they lack changes. They are still asked for."""
    require(user, Role.ANALYST)
    with events.writing():
        Report.objects.filter(pk__in=[report.pk for report in reports]).update(is_noted=True)
        named = [f"{report.series_name} {report.day}" for report in reports]
        events.record(user, NOTED, SUBJECT, count=len(named), reports=named)


def to_dos(user: User) -> Iterator[ToDo]:
    if not (site.is_set() and user.has_role(Role.ANALYST, Role.MANAGER)):
        return
    url, asked = reverse("fetching:reports"), last_asked()
    if not asked or asked < clock.now() - STALLED:
        when = f"since {long_date(asked)}" if asked else "yet"
        yield ToDo(f"The IESO's public reports have not been fetched {when}", url, is_warning=True)
    if first := urgent().first():
        text = f"Look into {counted(urgent().count(), 'missing public report')} of the IESO's, while there is time"
        yield ToDo(text, url, first.online_until, is_warning=True)
