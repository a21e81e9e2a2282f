"""The dispatch days that a manager's summary covers: a usual period, or any two dates."""

from collections.abc import Callable
from datetime import date, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta
from django import forms

from market import rules
from mpm_core.rulebook.calendar import ONE_DAY
from records import clock
from reports.management.filters import Filters
from ui.forms import DateField

Span = tuple[date, date]  # both days are included
USUAL = "90-days"


def _last_days(count: int) -> Callable[[date], Span]:
    return lambda today: (today - timedelta(count), today - ONE_DAY)


def _last_whole(months: int) -> Callable[[date], Span]:
    def span(today: date) -> Span:
        following = today.replace(month=today.month - (today.month - 1) % months, day=1)
        return following - relativedelta(months=months), following - ONE_DAY

    return span


PERIODS = {
    "30-days": ("Last 30 days", _last_days(30)),
    USUAL: ("Last 90 days", _last_days(90)),
    "month": ("Last month", _last_whole(1)),
    "quarter": ("Last quarter", _last_whole(3)),
    "365-days": ("Last 365 days", _last_days(365)),
}


class PeriodForm(Filters):
    period = forms.ChoiceField(choices=[(key, label) for key, (label, _) in PERIODS.items()], required=False)
    start = DateField(label="Dispatch days from", required=False)
    end = DateField(label="Dispatch days to", required=False)

    def clean(self) -> dict[str, Any]:
        start, end, today = self.cleaned_data.get("start"), self.cleaned_data.get("end"), clock.today()
        for name, day in (("start", start), ("end", end)):
            if day and day > today:
                self.add_error(name, "That day has not come yet.")
        if self.errors:
            return self.cleaned_data
        if end and not start:
            self.add_error("start", "Give the first day too.")
        elif start and self.cleaned_data["period"]:
            self.add_error("start", "Give either a usual period or dates, and not both.")
        elif start and end and end < start:
            self.add_error("end", "The period ends before it starts.")
        return self.cleaned_data

    @property
    def usual(self) -> str:
        """Gives the key of the usual period that is chosen, or nothing if dates were given."""
        return "" if self.data.get("start") or self.data.get("end") else self.data.get("period") or USUAL

    def span(self) -> Span:
        """Gives the first and the last day. A first day alone runs to yesterday."""
        today = clock.today()
        if start := self.cleaned_data["start"]:
            return start, self.cleaned_data["end"] or max(start, today - ONE_DAY)
        first, last = PERIODS[self.usual][1](today)
        return max(first, rules.rulebook().starts), last
