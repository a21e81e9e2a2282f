"""The 90 days that a history shows, and what is held of each."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import groupby

from django.db import models

from investigation.models import DayDigest
from market.models import DispatchDay
from mpm_core.rulebook.calendar import days_between
from mpm_core.rulebook.rules import standard_rulebook
from records import clock

DAYS = 90


class DayState(models.TextChoices):
    NOT_LOADED = "not_loaded", "Not loaded"
    WAITING = "waiting", "Being worked out"
    ABSENT = "absent", "Not in the day's data"
    KNOWN = "known"


@dataclass(frozen=True)
class Window:
    last: date

    @property
    def first(self) -> date:
        return self.last - timedelta(DAYS - 1)

    @cached_property
    def days(self) -> list[date]:
        return days_between(self.first, self.last)

    @property
    def earlier(self) -> date | None:
        """Gives the last day of the window before it, if the rules had started by then."""
        return self.first - timedelta(1) if self.first > standard_rulebook().starts else None

    @property
    def later(self) -> date | None:
        return min(self.last + timedelta(DAYS), latest) if self.last < (latest := last_loaded()) else None

    def states(self, held: set[date]) -> list[DayState]:
        """Says of each day why it is not among those `held`."""
        span = (self.first, self.last)
        states = dict.fromkeys(
            DispatchDay.objects.filter(date__range=span).values_list("pk", flat=True), DayState.WAITING
        )
        states |= dict.fromkeys(DayDigest.objects.filter(day__range=span).values_list("pk", flat=True), DayState.ABSENT)
        return [DayState.KNOWN if day in held else states.get(day, DayState.NOT_LOADED) for day in self.days]


def last_loaded() -> date:
    return DispatchDay.objects.values_list("date", flat=True).last() or clock.today()


def ending_for(day: date) -> date:
    """Gives the last day of a window that shows this day: the latest, or else one with the day in its middle."""
    latest = last_loaded()
    return max(latest, day) if (latest - day).days < DAYS else day + timedelta(DAYS // 2)


def unknown_runs(days: Iterable[tuple[date, DayState]]) -> list[tuple[DayState, date, date]]:
    """Gives the state, the first day and the last of each run of days of which nothing is known."""
    runs = ((state, [day for day, _ in run]) for state, run in groupby(days, key=lambda pair: pair[1]))
    return [(state, run[0], run[-1]) for state, run in runs if state != DayState.KNOWN]
