"""Dates and times as people write them. The order of day and month is settled by the rest of the file, or refused."""

import re
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone

MARKET_TIME = timezone(timedelta(hours=-5), "EST")

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_ORDERS = ("ymd", "dmy", "mdy")
_PART = r"(\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?"
_DAY = re.compile(
    rf"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?{_PART}[-/., ]{{1,2}}{_PART}[-/., ]{{1,2}}{_PART}"
    r"|(\d{4})(\d\d)(\d\d)",
    re.ASCII | re.IGNORECASE,
)
_CLOCK = re.compile(
    r"(?:T|,? +)(?P<hour>\d\d?):(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d)(?:\.\d{1,9})?)?"
    r" ?(?:(?P<half>[AP])\.?M\.?)? ?(?P<zone>EST|EDT|UTC|Z|[+-][01]\d(?::?[0-5]\d)?)?\Z",
    re.ASCII | re.IGNORECASE,
)
_SERIAL = re.compile(r"[4-6]\d{4}([.,]\d+)?")
_ZONES = {"EST": "-0500", "EDT": "-0400", "UTC": "+0000", "Z": "+0000"}
_LONGEST = 80


def read_date(text: str) -> date:
    day, clock = _split(text)
    if clock and _since_midnight(clock):
        raise ValueError("has a time of day; give the date alone")
    return _day(day)


def read_moment(text: str) -> datetime:
    """In market time, which is Eastern Standard Time all year, unless the text names another zone."""
    day, clock = _split(text)
    moment = datetime.combine(_day(day, "2026-06-30 14:30"), time(), MARKET_TIME)
    if not date(1, 1, 3) < moment.date() < date(9999, 12, 29):  # it must exist in every time zone
        raise ValueError("is too far from the present")
    if not clock:
        return moment
    zone = (clock["zone"] or "EST").upper()
    offset = datetime.strptime(_ZONES.get(zone, zone).ljust(5, "0"), "%z").utcoffset() or timedelta()
    return moment + _since_midnight(clock) - offset + MARKET_TIME.utcoffset(None)


def settler(texts: Iterable[str]) -> Callable[[str], str] | None:
    """What rewrites a file's dates year first, in the one order that fits them all. None if they are so already."""
    others = (_split(text.strip())[0] for text in texts if not text[:4].isdigit())
    if not (fitting := [set(readings) for day in others if (readings := _readings(day)) and not _is_worded(day)]):
        return None
    orders = set.intersection(*fitting)

    def settle(text: str) -> str:
        day, clock = _split(text)
        found = {one for order, one in _readings(day).items() if order in orders}
        return f"{found.pop()}{clock[0] if clock else ''}" if len(found) == 1 and not _is_worded(day) else text

    return settle


def _split(text: str) -> tuple[str, re.Match[str] | None]:
    text = " ".join(text[:_LONGEST].split())
    clock = _CLOCK.search(text)
    return text[: clock.start()] if clock else text, clock


def _since_midnight(clock: re.Match[str]) -> timedelta:
    hour, minute, second = (int(clock[name] or 0) for name in ("hour", "minute", "second"))
    if (hour, minute, second) > (24, 0, 0) or (clock["half"] and not 1 <= hour <= 12):
        raise ValueError("has no such time of day")
    if clock["half"]:
        hour = hour % 12 + 12 * (clock["half"].upper() == "P")
    return timedelta(hours=hour, minutes=minute, seconds=second)


def _day(text: str, example: str = "2026-06-30") -> date:
    days = sorted(set(_readings(text).values()))
    if len(days) > 1:
        raise ValueError(f"is ambiguous: it could be {_in_words(days)}. Write the year first, as in {example}")
    if not days and _DAY.fullmatch(text):
        raise ValueError("is not a day of the calendar")
    if not days and _SERIAL.fullmatch(text):
        raise ValueError("is not a date, but may be a spreadsheet's number for one; format the column as dates")
    if not days:
        raise ValueError(f"is not a date; write the year first, as in {example}")
    return days[0]


def _in_words(days: Collection[date]) -> str:
    return " or ".join(f"{day.day} {_MONTHS[day.month - 1].title()} {day.year}" for day in days)


def _is_worded(day: str) -> bool:
    return any(map(str.isalpha, day))


def _readings(text: str) -> dict[str, date]:
    """The day that the text is in each order that fits it."""
    parts = [part for part in match.groups() if part] if (match := _DAY.fullmatch(text)) else []
    found = {}
    for order in _ORDERS if parts else ():
        year, month, day = (parts[order.index(letter)] for letter in "ymd")
        # 30-Jun-26 is a spreadsheet's own form, and never has the year first.
        if len(day) <= 2 and (len(year) == 4 or (len(year) == 2 and (month.isdigit() or order != "ymd"))):
            with suppress(ValueError):
                found[order] = date(int(year) + 2000 * (len(year) == 2), _month(month), int(day))
    return found


def _month(text: str) -> int:
    return next((at for at, name in enumerate(_MONTHS, 1) if name.startswith(text.casefold())), 0) or int(text)
