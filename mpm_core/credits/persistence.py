"""Whether a facility in a watch zone was constrained off persistently, and for significant credits (MM 2.12 F.2)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from mpm_core.credits.findings import Period
from mpm_core.credits.history import PER_HOUR, History
from mpm_core.dayfolder.tables.credit_files import OFF
from mpm_core.rulebook.amounts import dollars, megawatts
from mpm_core.rulebook.rules import Rules

LONGER = ("short", "medium", "long")  # the periods besides the trade day itself


@dataclass(frozen=True)
class Event:
    persistent: bool = False
    significant: bool = False
    periods: Sequence[Period] = ()
    unbroken_intervals: int = 0

    @property
    def is_both(self) -> bool:
        return self.persistent and self.significant


def period_lengths(rules: Rules) -> list[int]:
    return [int(rules[f"credits.watch.{period}.days"].value) for period in LONGER]


def constrained_off_event(history: History, facility: int, off_today: Iterable[int], rules: Rules) -> Event:
    """`off_today` numbers the day's constrained-off intervals from its start."""
    lengths = period_lengths(rules)
    today, *longer = (_period(history, facility, days) for days in (1, *lengths))
    runs = groupby(enumerate(sorted(off_today)), lambda pair: pair[1] - pair[0])
    unbroken = max((len(list(run)) for _, run in runs), default=0)

    def value(key: str) -> Decimal:
        return rules[f"credits.watch.{key}"].value

    def long_enough(share: Decimal) -> list[bool]:
        """The day's two tests are one period, and its least credits are never reduced."""
        needed = share * PER_HOUR
        in_a_day = unbroken >= needed * value("day.unbroken") or today.intervals >= needed * value("day.hours")
        others = (one.intervals >= needed * value(f"{name}.hours") for name, one in zip(LONGER, longer, strict=True))
        return [in_a_day and today.credits >= value("day.persistent_credits"), *others]

    def is_mostly_off(days: int) -> bool:
        off, scheduled = (int(grid[facility, :days].sum()) for grid in (history.off_kw, history.market_kw))
        return scheduled > 0 and off * 100 >= scheduled * value("energy_share")

    near = value("near_share") / 100
    persistent = any(long_enough(Decimal(1))) or sum(long_enough(near)) >= 2 or any(map(is_mostly_off, lengths))

    on_the_day = today.credits, value("day.credits")
    over_longer = [(one.credits, value(f"{name}.credits")) for name, one in zip(LONGER, longer, strict=True)]
    meets_one = on_the_day[0] >= on_the_day[1] or any(paid > threshold for paid, threshold in over_longer)
    nears_two = sum(paid >= near * threshold for paid, threshold in (on_the_day, *over_longer)) >= 2
    significant = (meets_one or nears_two) and today.credits >= value("day.least_credits")
    return Event(persistent, significant, [today, *longer], unbroken)


def _period(history: History, facility: int, days: int) -> Period:
    grids = (history.constrained[OFF], history.off_cents, history.off_kw, history.market_kw)
    intervals, cents, off_kw, market_kw = (int(grid[facility, :days].sum()) for grid in grids)
    return Period(days, intervals, dollars(cents), megawatts(off_kw // PER_HOUR), megawatts(market_kw // PER_HOUR))
