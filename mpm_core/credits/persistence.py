"""Whether a facility in a watch zone was constrained off persistently, and for significant credits (MM 2.12 F.2)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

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
    today = _period(history, facility, 1)
    longer = {name: _period(history, facility, days) for name, days in zip(LONGER, lengths, strict=True)}
    unbroken = _longest_run(off_today)

    def value(key: str) -> Decimal:
        return rules[f"credits.watch.{key}"].value

    def long_enough(share: Decimal) -> list[bool]:
        """The day's two tests are one period, and its least credits are never reduced."""
        needed = share * PER_HOUR
        in_a_day = unbroken >= needed * value("day.unbroken") or today.intervals >= needed * value("day.hours")
        others = (period.intervals >= needed * value(f"{name}.hours") for name, period in longer.items())
        return [in_a_day and today.credits >= value("day.persistent_credits"), *others]

    def is_mostly_off(days: int) -> bool:
        off, scheduled = (int(grid[facility, :days].sum()) for grid in (history.off_kw, history.market_kw))
        return scheduled > 0 and off * 100 >= scheduled * value("energy_share")

    near = value("near_share") / 100
    persistent = any(long_enough(Decimal(1))) or sum(long_enough(near)) >= 2 or any(map(is_mostly_off, lengths))

    meets_day = today.credits >= value("day.credits")
    meets_longer = any(period.credits > value(f"{name}.credits") for name, period in longer.items())
    periods = {"day": today, **longer}
    nears_two = sum(period.credits >= near * value(f"{name}.credits") for name, period in periods.items()) >= 2
    significant = (meets_day or meets_longer or nears_two) and today.credits >= value("day.least_credits")
    return Event(persistent, significant, list(periods.values()), unbroken)


def _longest_run(numbers: Iterable[int]) -> int:
    """Counts the most that are consecutive."""
    ending_at: dict[int, int] = {}
    for number in sorted(numbers):
        ending_at[number] = ending_at.get(number - 1, 0) + 1
    return max(ending_at.values(), default=0)


def _period(history: History, facility: int, days: int) -> Period:
    grids = (history.constrained[OFF], history.off_cents, history.off_kw, history.market_kw)
    intervals, cents, off_kw, market_kw = (int(grid[facility, :days].sum()) for grid in grids)
    return Period(days, intervals, dollars(cents), megawatts(off_kw // PER_HOUR), megawatts(market_kw // PER_HOUR))
