"""The rulebook and the business calendar as this installation has them."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from functools import cache
from itertools import takewhile
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from accounts.models import Role, User
from accounts.roles import require
from market.models import HolidayEdit, Policy, RuleChange, RuleDecision, RulesConfirmation
from mpm_core.rulebook.calendar import BusinessCalendar, is_weekend, ontario_holidays
from mpm_core.rulebook.deadlines import Deadline, Timeline, as_period
from mpm_core.rulebook.rules import Rule, Rulebook, standard_rulebook
from mpm_core.rulebook.terms import TOPICS, Topic, topic_of
from records import clock, events, features
from records.plugins import Hook
from records.refusal import Refused
from records.remembering import remembered
from ui.formatting import weekday_date

HOLIDAY_ADDED = events.Verb("holiday.added", "Made {day} a holiday: {name}")
HOLIDAY_REMOVED = events.Verb("holiday.removed", "Made {day} a business day")
POLICY_SET = events.Verb("policy.set", "Set whether notices may rest on built-in prices: {notices_on_built_in_prices}")
ENGINE_ALLOWED = events.Verb("policy.engine_allowed", "Allowed notices to rest on the day-ahead engine")
ENGINE_BARRED = events.Verb("policy.engine_barred", "Stopped notices from resting on the day-ahead engine")
CONFIRMED = events.Verb("rules.confirmed", "Confirmed the deadlines and thresholds against {source}")

HOLIDAY_EDITED: Hook[[date], None] = Hook()  # under the write lock

CONFIRMERS = (Role.ADMINISTRATOR, Role.MANAGER)
Respond = Callable[[HttpRequest], HttpResponse]


@cache  # building this query takes many times longer than running it, and every action runs it
def _approved_in_sql() -> tuple[str, Any]:
    return RuleChange.objects.approved().query.sql_with_params()


@remembered(RuleChange, RuleDecision)
def _stored() -> Rulebook:
    approved = RuleChange.objects.raw(*_approved_in_sql())
    return standard_rulebook().amended(rule for change in approved for rule in change.rules)


_source: ContextVar[Callable[[], Rulebook]] = ContextVar("rulebook", default=_stored)


def rulebook() -> Rulebook:
    """The standard values and the approved changes. No process keeps them, so outside a page it costs a query."""
    return _source.get()()


@contextmanager
def _taken_from(source: Callable[[], Rulebook]) -> Iterator[None]:
    token = _source.set(source)
    try:
        yield
    finally:
        _source.reset(token)


@contextmanager
def supposing(entries: Iterable[Rule]) -> Iterator[None]:
    """For a trial: within it, everything reads the rulebook as if these were approved. Store nothing there."""
    supposed = rulebook().amended(entries)
    with _taken_from(lambda: supposed):
        yield


@contextmanager
def read_once() -> Iterator[None]:
    """Reads the rulebook once for all that is done within it. No change can be approved unnoticed meanwhile."""
    with events.writing(), _taken_from(cache(_source.get())):
        yield


def read_once_a_page(respond: Respond) -> Respond:
    """Middleware. A request that acts reads the rulebook afresh, so that it is current under the write lock."""

    def middleware(request: HttpRequest) -> HttpResponse:
        with _taken_from(cache(_stored) if request.method in ("GET", "HEAD") else _stored):
            return respond(request)

    return middleware


def comparison(change: RuleChange) -> list[tuple[Rule, Rule, date | None]]:
    """For each value: the one that it replaces, itself, and the day from which a later one holds."""
    earlier = takewhile(lambda one: one != change, RuleChange.objects.approved())
    before = standard_rulebook().amended(rule for one in earlier for rule in one.rules).on(change.starts)
    return [(before[rule.key], rule, rulebook().until(rule)) for rule in change.rules]


def shown_on(day: date) -> list[Rule]:
    """Lists the values in force, without those of a feature that is off."""
    topics = features.shown(TOPICS)
    return [rule for rule in rulebook().on(day).all() if topic_of(rule.key) in topics]


def by_topic() -> dict[Topic, list[tuple[Rule, list[Rule]]]]:
    """Each rule's value today, with its values on other days."""
    dated: dict[str, dict[date, Rule]] = defaultdict(dict)
    for rule in rulebook().entries:
        dated[rule.key][rule.starts] = rule
    topics: dict[Topic, list[tuple[Rule, list[Rule]]]] = {topic: [] for topic in features.shown(TOPICS)}
    for rule in shown_on(clock.today()):
        others = [one for starts, one in sorted(dated[rule.key].items()) if starts != rule.starts]
        topics[topic_of(rule.key)].append((rule, others))
    return topics


def confirmation() -> RulesConfirmation | None:
    """The latest word that the deadlines and thresholds agree with the market rules in force."""
    return RulesConfirmation.objects.select_related("by").last()


def confirm(user: User, source: str) -> None:
    require(user, *CONFIRMERS)
    with events.writing():
        RulesConfirmation.objects.create(by=user, at=clock.now(), source=source)
        values = {rule.key: rule.wording for rule in shown_on(clock.today())}
        events.record(user, CONFIRMED, "rules", source=source, values=values)


@remembered(HolidayEdit)
def calendar() -> BusinessCalendar:
    return BusinessCalendar({edit.day: edit.name or None for edit in HolidayEdit.objects.all()})


def timeline(dispatch_day: date, business_days: BusinessCalendar | None = None) -> Timeline:
    return Timeline(rulebook().on(dispatch_day), business_days or calendar())


def count_from(start: date, rule: str, dispatch_day: date) -> Deadline:
    """Counts the period of the rule with this key from `start`, at its length on the dispatch day."""
    limits = timeline(dispatch_day)
    return limits.recount(as_period(limits.rules[rule]), start)


def add_holiday(user: User, day: date, name: str) -> None:
    require(user, Role.ADMINISTRATOR)
    if is_weekend(day):
        raise Refused(f"{weekday_date(day)} is not a business day anyway. Enter the weekday on which it is kept.")
    with events.writing():
        if held := calendar().holiday(day):
            raise Refused(f"{weekday_date(day)} is already a holiday: {held}. To rename it, remove it first.")
        HolidayEdit.objects.update_or_create(day=day, defaults={"name": name})
        events.record(user, HOLIDAY_ADDED, "holidays", day=day, name=name)
        HOLIDAY_EDITED(day)


def remove_holiday(user: User, day: date) -> bool:
    """False if the day was no holiday."""
    require(user, Role.ADMINISTRATOR)
    with events.writing():
        if calendar().holiday(day):
            HolidayEdit.objects.filter(day=day).delete()
            if day in ontario_holidays(day.year):
                HolidayEdit.objects.create(day=day)
            events.record(user, HOLIDAY_REMOVED, "holidays", day=day)
            HOLIDAY_EDITED(day)
            return True
    return False


def day_ahead_engine_allowed() -> bool:
    """Says whether a notice may rest on the day-ahead engine. Allowing the hourly simulator does not allow that."""
    policy = Policy.objects.last()
    return policy.notices_on_day_ahead_engine if policy else settings.MPM_DEMO


def built_in_prices_allowed() -> bool:
    """Says whether a notice may rest on the hourly simulator."""
    policy = Policy.objects.last()
    return policy.notices_on_built_in_prices if policy else settings.MPM_DEMO


def set_policy(
    user: User, notices_on_built_in_prices: bool, reason: str, *, notices_on_day_ahead_engine: bool | None = None
) -> None:
    """Without `notices_on_day_ahead_engine`, that permission stays as it is."""
    require(user, Role.ADMINISTRATOR)
    with events.writing():
        before = day_ahead_engine_allowed()
        allowed = before if notices_on_day_ahead_engine is None else notices_on_day_ahead_engine
        policy = Policy.objects.create(
            notices_on_built_in_prices=notices_on_built_in_prices, notices_on_day_ahead_engine=allowed
        )
        if allowed != before:
            events.record(user, ENGINE_ALLOWED if allowed else ENGINE_BARRED, policy, reason)
        events.record(user, POLICY_SET, policy, reason, notices_on_built_in_prices=notices_on_built_in_prices)
