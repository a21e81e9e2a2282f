"""Market data that waits for someone, on the home page."""

from collections.abc import Iterator
from pathlib import PurePath

from django.urls import reverse

from accounts.models import Role, User
from cases.intake import day_statuses
from market.models import Upload
from ui.formatting import long_date
from ui.todos import ToDo

MOST_UPLOADS = 20


def to_dos(user: User) -> Iterator[ToDo]:
    if user.has_role(Role.ANALYST):
        yield from _refused()
        yield from _unconfirmed(user)
    if user.has_role(Role.ANALYST, Role.MANAGER):
        yield from _lapsing()


def _refused() -> Iterator[ToDo]:
    unseen = (
        day_statuses.unresolved_uploads().exclude(route=Upload.Route.PERSON).defer("preview").order_by("dispatch_day")
    )
    for upload in unseen[:MOST_UPLOADS]:
        day = f" for {long_date(upload.dispatch_day)}" if upload.dispatch_day else ""
        first, more = upload.problems[0], len(upload.problems) - 1
        where = f" in “{PurePath(upload.source).name}”" if upload.source and not day else ""
        why = f"{first['file']}: {first['message'].partition('. ')[0]}" + (f" (and {more:,} more)" if more else "")
        text = f"Files{day}{where} from {upload.get_route_display().lower()} were refused. {why}"
        yield ToDo(text, upload.get_absolute_url(), is_warning=True)


def _unconfirmed(user: User) -> Iterator[ToDo]:
    for upload in Upload.objects.filter(by=user, state=Upload.State.READY).order_by("pk")[:MOST_UPLOADS]:
        yield ToDo(f"Load or discard your upload for {long_date(str(upload.dispatch_day))}", upload.get_absolute_url())


def _lapsing() -> Iterator[ToDo]:
    """Findings are on the work list already."""
    lapsing = day_statuses.about_to_lapse()
    for why in day_statuses.WHY_UNTESTED.values():
        if untested := [status for status in lapsing if status.why_untested == why]:
            day, more = untested[0].day, len(untested) - 1
            text = f"{long_date(day)} {why}, and is about to lapse" + (f", with {more} more like it" if more else "")
            url = reverse("cases:calendar", args=[day.year, day.month]) if more else reverse("cases:day", args=[day])
            yield ToDo(text, url, untested[0].lapses, is_warning=True)
