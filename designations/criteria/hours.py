"""Counting binding hours. An hour is bound, free or unknown, and an unknown one never passes for a free one."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache, reduce
from operator import or_
from typing import NamedTuple

from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.rules import Rule

DAY = len(HOURS)
WHOLE_DAY = 2**DAY - 1
POSITIVE, NEGATIVE, EITHER = "positive", "negative", "either"
_CUT_SHORT = re.compile(r"~[0-9]*$")

Constraints = Mapping[str, str]  # each one's name, and the sign of its shadow price when it binds inbound


def hour_number(day: date, hour: int = 1) -> int:
    """Market hours, numbered through the years."""
    return day.toordinal() * DAY + hour - 1


def day_and_hour(number: int) -> tuple[date, int]:
    return date.fromordinal(number // DAY), number % DAY + 1


def hour_at(moment: datetime) -> int:
    local = moment.astimezone(MARKET_TIME)
    return hour_number(local.date(), local.hour + 1)


def start_of(number: int) -> datetime:
    day, hour = day_and_hour(number)
    return datetime.combine(day, time(hour - 1), MARKET_TIME)


def hours_in(bits: int) -> list[int]:
    """A set of a day's hours is held as bits, with hour 1 the lowest."""
    return [hour for hour in HOURS if bits >> hour - 1 & 1]


def hour_bit(hour: int) -> int:
    return 1 << hour - 1


def first_hours(count: int) -> int:
    return (1 << count) - 1


def union(sets_of_hours: Iterable[int]) -> int:
    return reduce(or_, sets_of_hours, 0)


class DayHours(NamedTuple):
    bound: int = 0
    unknown: int = WHOLE_DAY


Record = Mapping[date, DayHours]  # an area's or a constraint's. A day that is absent is unknown


@dataclass
class Bindings:
    """A day of one market's shadow prices, reduced to the hours in which each constraint had one, by its sign."""

    hours_covered: int = DAY  # how many hours are known
    positive: dict[str, int] = field(default_factory=dict)
    negative: dict[str, int] = field(default_factory=dict)
    blank: dict[str, int] = field(default_factory=dict)
    covered: int = 0  # which those are. If it is not given, they are the day's first

    def __post_init__(self) -> None:
        self.cover(0 if self.covered else first_hours(self.hours_covered))
        self.positive, self.negative, self.blank = (_by_matched_name(by_name.items()) for by_name in self._signs)

    @property
    def _signs(self) -> tuple[dict[str, int], ...]:
        return self.positive, self.negative, self.blank

    @property
    def bound(self) -> int:
        """The hours in which any constraint bound."""
        return union([*self.positive.values(), *self.negative.values()])

    @property
    def hours(self) -> int:
        """The hours of which it says anything. A constraint may be known to have bound in an unfinished one."""
        return self.covered | self.bound | union(self.blank.values())

    def cover(self, hours: int) -> None:
        self.covered |= hours
        self.hours_covered = self.covered.bit_count()

    def add(self, constraint: str, hour: int, sign: int | None) -> None:
        if sign != 0:
            by_name = self.blank if sign is None else self.positive if sign > 0 else self.negative
            key = matched(constraint)
            by_name[key] = by_name.get(key, 0) | hour_bit(hour)

    def names(self) -> set[str]:
        return self.positive.keys() | self.negative.keys()

    def of(self, constraints: Constraints) -> DayHours:
        """An hour counts once, however many constraints bind in it and for however few intervals."""
        if not constraints:
            return DayHours()  # an area whose constraints nobody has named is not thereby free
        bound, unknown = 0, WHOLE_DAY & ~self.covered
        for name, inbound in constraints.items():
            key = matched(name)
            bound |= self.positive.get(key, 0) if inbound != NEGATIVE else 0
            bound |= self.negative.get(key, 0) if inbound != POSITIVE else 0
            unknown |= self.blank.get(key, 0)
        return DayHours(bound, unknown & ~bound)

    def only(self, hours: int) -> "Bindings":
        """The same, with every other hour unknown."""
        positive, negative, blank = (
            {name: bits & hours for name, bits in by_name.items() if bits & hours} for by_name in self._signs
        )
        return Bindings(0, positive, negative, blank, self.covered & hours)

    @classmethod
    def joined(cls, parts: Iterable["Bindings"]) -> "Bindings":
        whole = cls(0)
        for part in parts:
            whole.cover(part.covered)
            for ours, theirs in zip(whole._signs, part._signs, strict=True):
                ours.update({name: ours.get(name, 0) | bits for name, bits in theirs.items()})
        return whole


def _by_matched_name(named_hours: Iterable[tuple[str, int]]) -> dict[str, int]:
    """A stored day may hold one constraint under several names."""
    by_name: dict[str, int] = {}
    for name, hours in named_hours:
        key = matched(name)
        by_name[key] = by_name.get(key, 0) | hours
    return by_name


@lru_cache(maxsize=16_384)  # a year's days then share one copy of each name
def matched(constraint: str) -> str:
    """The form in which names are compared: the reports pad them, and people type them in any case.

    The reports also cut a long name short and end it in `~N`, with an N that changes by day and market.
    """
    return _CUT_SHORT.sub("~", " ".join(constraint.upper().split()))


def is_cut_short(constraint: str) -> bool:
    return matched(constraint).endswith("~")


@dataclass(frozen=True)
class Frequency:
    market: str
    window: range  # of hour numbers
    binding: int
    unknown: int
    limit: Decimal  # the criterion is met above this many hours

    @classmethod
    def of(cls, market: str, record: Record, window: range, share: Rule) -> "Frequency":
        return cls(market, window, *count(record, window), share.allowance(Decimal(len(window))))

    @property
    def is_met(self) -> bool | None:
        """None if the unknown hours could decide it."""
        if self.binding > self.limit:
            return True
        return None if self.binding + self.unknown > self.limit else False


def count(record: Record, window: range) -> tuple[int, int]:
    """The binding hours, and the unknown ones."""
    binding = unknown = 0
    for start in range(window.start - window.start % DAY, window.stop, DAY):
        inside = (1 << min(window.stop - start, DAY)) - (1 << max(window.start - start, 0))
        hours = record.get(day_and_hour(start)[0], DayHours())
        binding += (hours.bound & inside).bit_count()
        unknown += (hours.unknown & inside).bit_count()
    return binding, unknown


def any_met(verdicts: Iterable[bool | None]) -> bool | None:
    found = set(verdicts)
    return True if True in found else None if None in found else False
