"""The rulebook and the business calendar as this installation has them."""

from datetime import date

from django.conf import settings

from accounts.models import Role, User
from accounts.roles import require
from market.models import HolidayEdit, Policy
from mpm_core.rulebook.calendar import BusinessCalendar, is_weekend, ontario_holidays
from mpm_core.rulebook.deadlines import Timeline
from mpm_core.rulebook.rules import Rulebook, standard_rulebook
from records import events
from records.formatting import weekday_date
from records.refusal import Refused

HOLIDAY_ADDED = events.Verb("holiday.added", "Made {day} a holiday: {name}")
HOLIDAY_REMOVED = events.Verb("holiday.removed", "Made {day} a business day")
POLICY_SET = events.Verb("policy.set", "Set whether notices may rest on built-in prices: {notices_on_built_in_prices}")


def rulebook() -> Rulebook:
    return standard_rulebook()


def calendar() -> BusinessCalendar:
    return BusinessCalendar({edit.day: edit.name or None for edit in HolidayEdit.objects.all()})


def timeline(dispatch_day: date, business_days: BusinessCalendar | None = None) -> Timeline:
    return Timeline(rulebook().on(dispatch_day), business_days or calendar())


def add_holiday(user: User, day: date, name: str) -> None:
    require(user, Role.ADMINISTRATOR)
    if is_weekend(day):
        raise Refused(f"{weekday_date(day)} is not a business day anyway. Enter the weekday on which it is kept.")
    with events.writing():
        HolidayEdit.objects.update_or_create(day=day, defaults={"name": name})
        events.record(user, HOLIDAY_ADDED, "holidays", day=day, name=name)


def remove_holiday(user: User, day: date) -> None:
    require(user, Role.ADMINISTRATOR)
    with events.writing():
        if calendar().holiday(day):
            HolidayEdit.objects.filter(day=day).delete()
            if day in ontario_holidays(day.year):
                HolidayEdit.objects.create(day=day)
            events.record(user, HOLIDAY_REMOVED, "holidays", day=day)


def built_in_prices_allowed() -> bool:
    policy = Policy.objects.last()
    return policy.notices_on_built_in_prices if policy else settings.MPM_DEMO


def set_policy(user: User, notices_on_built_in_prices: bool, reason: str) -> None:
    require(user, Role.ADMINISTRATOR)
    with events.writing():
        policy = Policy.objects.create(notices_on_built_in_prices=notices_on_built_in_prices)
        events.record(user, POLICY_SET, policy, reason, notices_on_built_in_prices=notices_on_built_in_prices)
