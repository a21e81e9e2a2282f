"""The price limits of the second screen (MM 2.12 Appendix B)."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache

import numpy as np

from mpm_core.credits.findings import Duration, Reference
from mpm_core.credits.history import PER_HOUR, History
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import Mask
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.amounts import dollars, round_to_cent
from mpm_core.rulebook.calendar import BusinessCalendar
from mpm_core.rulebook.rules import Rules


class Lacking(Exception):
    """A screen cannot be applied. The argument is a key of `LACKS`."""


class Factors:
    """The duration factors: for each reference price, a table for the day and one for a longer period."""

    def __init__(self, day: Day) -> None:
        self._tables: dict[str, dict[int, list[Row]]] = defaultdict(dict)
        for row in sorted(day.rows(files.FACTORS), key=lambda row: Decimal(row["from_hours"])):
            self._tables[row["reference"]].setdefault(row["days"], []).append(row)
        self.periods = sorted({1, *(days for tables in self._tables.values() for days in tables)})

    def tightest(self, reference: str, intervals: dict[int, int], *, is_upper: bool) -> Decimal:
        """`intervals` has the count of constrained intervals for each of `periods`."""
        tables = self._tables[reference]
        if 1 not in tables or len(tables) < 2:
            raise Lacking("factor")
        factors = []
        for days, rows in tables.items():
            if not (reached := [row for row in rows if Decimal(row["from_hours"]) * PER_HOUR <= intervals[days]]):
                raise Lacking("factor")
            factors.append(Decimal(reached[-1]["high" if is_upper else "low"]))
        return min(factors) if is_upper else max(factors)


def is_upper_limit(kind: str, constrained: str) -> bool:
    """Says whether a high price, and not a low one, raises the credit of this kind of facility."""
    return (kind in files.SUPPLIERS) == (constrained == files.ON)


def history_days(rules: Rules) -> int:
    """How far back the historical prices look."""
    return int(max(rules["credits.history.days"].value, rules["credits.history.hydro_days"].value))


def business_hours(day: Day, rules: Rules, days_back: int) -> Mask:
    """Marks the hours that have their own historical price, by days before the trade day and by hour."""
    edits = {
        row["dispatch_day"]: None if row["is_business_day"] else "Holiday" for row in day.rows(files.BUSINESS_DAYS)
    }
    calendar = BusinessCalendar(edits)
    days = [calendar.is_business_day(day.dispatch_day - timedelta(age)) for age in range(days_back + 1)]
    first, last = rules["credits.history.first_hour"].value, rules["credits.history.last_hour"].value
    return np.outer(days, [first <= hour <= last for hour in HOURS])


@dataclass
class Limits:
    """One facility's limits. Each is worked out when it is first needed, so only what is needed can be lacking."""

    facility: Row
    place: int  # in the history's grids
    history: History
    factors: Factors
    business_hours: Mask
    rules: Rules

    def __post_init__(self) -> None:
        self._historical_price = cache(self._mean_price)
        self._factor = cache(self._tightest_factor)

    def durations(self, constrained: str) -> list[Duration]:
        daily = self.history.constrained[constrained][self.place]
        return [Duration(constrained, days, int(daily[:days].sum())) for days in self.factors.periods]

    def references(self, hour: int, constrained: str, market_price: Decimal) -> list[Reference]:
        prices = {files.MARKET_PRICE: market_price}
        if (historical := self._historical_price(bool(self.business_hours[0, hour - 1]))) is not None:
            prices[files.HISTORICAL_PRICE] = historical
        return [_reference(name, price, self._factor(name, constrained)) for name, price in prices.items()]

    def _tightest_factor(self, reference: str, constrained: str) -> Decimal:
        intervals = {duration.days: duration.intervals for duration in self.durations(constrained)}
        return self.factors.tightest(reference, intervals, is_upper=is_upper_limit(self.facility["kind"], constrained))

    def _mean_price(self, in_business_hours: bool) -> Decimal | None:
        """Gives the historical price, or None where only the market price is used."""
        if self.facility["kind"] == "export" and self.facility["uncontested"]:
            return None
        is_hydro = self.facility["kind"] == "hydro"
        prefix = "credits.history.hydro_" if is_hydro else "credits.history."
        hours = self.business_hours == in_business_hours
        hours[0] = False  # the trade day itself
        hours[int(self.rules[f"{prefix}days"].value) + 1 :] = False
        scheduled = self.history.scheduled(self.place, hours)
        if scheduled.days < self.rules[f"{prefix}least_days"].value:
            return None
        if scheduled.unpriced and not is_hydro:
            raise Lacking("accepted_price")
        total = dollars(scheduled.market_cents if is_hydro else scheduled.accepted_cents)
        return round_to_cent(Fraction(total) / scheduled.intervals)


@lru_cache(maxsize=8192)  # all facilities have the same market price, and few factors
def _reference(name: str, price: Decimal, factor: Decimal) -> Reference:
    return Reference(
        name, price, factor, round_to_cent(Fraction(price) + abs(Fraction(price)) * (Fraction(factor) - 1))
    )
