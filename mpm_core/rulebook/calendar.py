"""Business days in Ontario, and counting forward by a rule's period."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from dateutil.easter import easter
from dateutil.relativedelta import MO, relativedelta

from mpm_core.rulebook.rules import Rule, RuleError

TORONTO = ZoneInfo("America/Toronto")
ONE_DAY = timedelta(days=1)


def days_between(first: date, last: date) -> list[date]:
    return [first + offset * ONE_DAY for offset in range((last - first).days + 1)]


def is_weekend(day: date) -> bool:
    return day.weekday() >= 5


@cache
def ontario_holidays(year: int) -> Mapping[date, str]:
    """The weekdays on which holidays are kept: one that falls on a weekend takes the next free weekday."""
    holidays = {
        date(year, 1, 1): "New Year's Day",
        date(year, 2, 1) + relativedelta(weekday=MO(3)): "Family Day",
        easter(year) - 2 * ONE_DAY: "Good Friday",
        date(year, 5, 24) + relativedelta(weekday=MO(-1)): "Victoria Day",
        date(year, 7, 1): "Canada Day",
        date(year, 8, 1) + relativedelta(weekday=MO(1)): "Civic Holiday",
        date(year, 9, 1) + relativedelta(weekday=MO(1)): "Labour Day",
        date(year, 9, 30): "National Day for Truth and Reconciliation",
        date(year, 10, 1) + relativedelta(weekday=MO(2)): "Thanksgiving",
        date(year, 11, 11): "Remembrance Day",
        date(year, 12, 25): "Christmas Day",
        date(year, 12, 26): "Boxing Day",
    }
    kept = {day: name for day, name in holidays.items() if not is_weekend(day)}
    for day in filter(is_weekend, holidays):
        moved = day
        while is_weekend(moved) or moved in kept:
            moved += ONE_DAY
        kept[moved] = f"{holidays[day]} (observed)"
    return dict(sorted(kept.items()))


@dataclass(frozen=True)
class BusinessCalendar:
    edits: Mapping[date, str | None] = field(default_factory=dict)  # a name adds a holiday; None removes one

    def holiday(self, day: date) -> str | None:
        return self.edits.get(day, ontario_holidays(day.year).get(day))

    def is_business_day(self, day: date) -> bool:
        return not is_weekend(day) and self.holiday(day) is None

    def holidays_between(self, after: date, through: date) -> list[tuple[date, str]]:
        days = (after + offset * ONE_DAY for offset in range(1, (through - after).days + 1))
        return [(day, name) for day in days if not is_weekend(day) and (name := self.holiday(day))]

    def add_business_days(self, day: date, count: int) -> date:
        step = ONE_DAY if count > 0 else -ONE_DAY
        for _ in range(abs(count)):
            day += step
            while not self.is_business_day(day):
                day += step
        return day

    def business_day_on_or_before(self, day: date) -> date:
        return self.add_business_days(day + ONE_DAY, -1)

    def after(self, day: date, period: Rule) -> date:
        return self._shift(day, period, int(period.value))

    def before(self, day: date, period: Rule) -> date:
        return self._shift(day, period, -int(period.value))

    def _shift(self, day: date, period: Rule, count: int) -> date:
        match period.unit:
            case "business days":
                return self.add_business_days(day, count)
            case "calendar days":
                return day + count * ONE_DAY
            case "months":
                return day + relativedelta(months=count)
        raise RuleError(f"{period.key} is in {period.unit}, which is not a length of time.")
