"""Intertie reference levels: a granted value, the mean of recent scheduled prices, or the border price."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction

import numpy as np

from mpm_core.assessment.intertie.findings import Basis, Level
from mpm_core.assessment.intertie.screening import ZonePrices
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import day_number, grouped, integers, rows_of, rows_where, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import dollars, round_to_cent
from mpm_core.rulebook.calendar import ONE_DAY, BusinessCalendar
from mpm_core.rulebook.rules import Rulebook, Rules, standard_rulebook

SERIES = ("participant", "resource", "direction", "product")


@dataclass(frozen=True)
class ScheduledPrice:
    market: str
    hour: int
    price: Decimal


@dataclass(frozen=True)
class ScheduledDay:
    day: date
    prices: tuple[ScheduledPrice, ...]


@dataclass(frozen=True)
class LevelExplanation:
    level: Level
    days: tuple[ScheduledDay, ...]


class Levels:
    def __init__(self, day: Day, rules: Rules) -> None:
        self._starts = BusinessCalendar().before(rules.day, rules["intertie.level.window"])
        self._ends = rules.day - ONE_DAY
        self._days_needed = int(rules["intertie.level.days"].value)
        self._granted = Lookup(layout.INTERTIE_REFERENCE_LEVELS, day.rows(layout.INTERTIE_REFERENCE_LEVELS))
        missing = {row["dispatch_day"] for row in day.rows(layout.INTERTIE_HISTORY_MISSING)}
        self._missing = tuple(sorted(one for one in missing if self._starts <= one <= self._ends))
        history = day.table(layout.INTERTIE_HISTORY)
        days = integers(history["dispatch_day"])
        self.window = rows_where(history, (days >= day_number(self._starts)) & (days <= day_number(self._ends)))
        self._totals = self._sum_up()

    def level(self, key: Row, border_price: Decimal | None) -> Level:
        """`key` names a series, a market and an hour."""
        days, count, cents = self._totals.get(tuple(key[name] for name in SERIES), (0, 0, 0))
        basis: Basis = "border_price"
        price, missing_days = border_price, self._missing
        if granted := self._granted.find(key):
            basis, price, missing_days = "granted", dollars(granted["price_cents"]), ()
        elif count and days >= self._days_needed:
            basis, price = "mean", round_to_cent(Fraction(cents, 100 * count))
        return Level(
            price=price,
            basis=basis,
            window_starts=self._starts,
            window_ends=self._ends,
            days_counted=days,
            days_needed=self._days_needed,
            price_count=count,
            price_sum=dollars(cents),
            border_price=border_price,
            missing_days=missing_days,
        )

    def _sum_up(self) -> dict[tuple[str, ...], tuple[int, int, int]]:
        """For each series: its distinct days, and the count and sum of its prices."""
        firsts, series = grouped(self.window, SERIES)
        scheduled = np.zeros((len(firsts), (self._ends - self._starts).days + 1), bool)
        scheduled[series, integers(self.window["dispatch_day"]) - day_number(self._starts)] = True
        cents = np.zeros(len(firsts), np.int64)
        np.add.at(cents, series, integers(self.window["price_cents"]))
        names = (tuple(row.values()) for row in rows_of(self.window.select(SERIES).take(firsts)))
        totals = zip(scheduled.sum(axis=1).tolist(), np.bincount(series).tolist(), cents.tolist(), strict=True)
        return dict(zip(names, totals, strict=True))


def levels_of(day: Day, keys: Sequence[Row], rulebook: Rulebook) -> list[Decimal | None]:
    """The level for each series, market and hour. None where it is a border price that is not known."""
    levels, prices = Levels(day, rulebook.on(day.dispatch_day)), day.derived(ZonePrices)
    offers = rows_with(day.table(layout.INTERTIE_OFFERS), "resource", [key["resource"] for key in keys])
    zones = dict(zip(offers["resource"].to_pylist(), offers["zone"].to_pylist(), strict=True))
    found = []
    for key in keys:
        zone = zones.get(key["resource"])
        border_price = prices.price(prices.border_price, {**key, "zone": zone}) if zone in prices.index else None
        found.append(levels.level(key, border_price).price)
    return found


def explain_level(
    day: Day,
    participant: str,
    resource: str,
    direction: str,
    product: str,
    rulebook: Rulebook | None = None,
    *,
    market: str | None = None,
    hour: int | None = None,
    zone: str | None = None,
) -> LevelExplanation:
    """One level, with the days and prices counted. The day needs to hold no more than its intertie history.

    `market` and `hour` find a grant that is for them alone; with `zone`, they find the border price.
    """
    series = dict(zip(SERIES, (participant, resource, direction, product), strict=True))
    key = {**series, "market": market, "hour": hour, "zone": zone}
    levels = Levels(day, (rulebook or standard_rulebook()).on(day.dispatch_day))
    prices = day.derived(ZonePrices)
    border_price = prices.price(prices.border_price, key) if market and hour and zone in prices.index else None
    counted = levels.window
    for name, value in series.items():
        counted = rows_with(counted, name, [value])
    by_day = defaultdict(list)
    for row in sorted(rows_of(counted), key=lambda row: (row["market"], row["hour"], row["price_cents"])):
        by_day[row["dispatch_day"]].append(ScheduledPrice(row["market"], row["hour"], dollars(row["price_cents"])))
    days = tuple(ScheduledDay(one, tuple(by_day[one])) for one in sorted(by_day))
    return LevelExplanation(levels.level(key, border_price), days)
