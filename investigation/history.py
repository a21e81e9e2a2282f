"""A resource's offers against its reference quantity, day by day and hour by hour."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from itertools import product

import numpy as np

from investigation.grids import Grids, Outcome, known, unpack
from investigation.models import ResourceDay
from investigation.windows import DayState
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import dollars, megawatts, round_to_cent
from referencequantities.outages import NOTHING_OUT, ONE_HOUR, Out, worst
from referencequantities.registers import APPROVED

ONE_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Series:
    """A market and product in which the resource has an offer or a reference quantity."""

    market: str
    product: str
    failed_hours: int


@dataclass(frozen=True)
class Hour:
    hour: int
    offered_mw: Decimal | None
    reference_mw: Decimal | None
    shortfall_mw: Decimal | None
    lmp: Decimal | None
    condition: str | None
    outcome: Outcome
    unavailable_mw: Decimal
    tickets: tuple[str, ...]

    @property
    def has_failed(self) -> bool:
        return self.outcome >= Outcome.NO_IMPACT


@dataclass(frozen=True)
class DaySummary:
    day: date
    state: DayState
    compared_hours: int  # in which both the offer and the reference quantity are known
    short_hours: list[int]
    short_mwh: Decimal | None
    peak_short_mw: Decimal | None
    peak_lmp: Decimal | None
    tested_hours: list[int]
    failed_hours: list[int]
    outage_hours: list[int]


@dataclass(frozen=True)
class Conduct:
    """How short the resource was over some hours, of those in which that is known."""

    hours: int
    short_hours: int
    short_mwh: Decimal
    mean_short_mw: Decimal | None
    percent_short: Decimal | None  # of the reference quantity
    mean_lmp: Decimal | None


@dataclass(frozen=True)
class Comparison:
    constrained: Conduct
    other: Conduct
    unknown: Conduct  # the hours that may have been either


def conduct_in(grids: Grids, hours: Mask) -> Conduct:
    chosen = grids.at(hours & grids.is_compared)
    count, short, reference = len(chosen.offered), int(chosen.shortfall.sum()), int(chosen.reference.sum())
    prices = chosen.lmp[chosen.lmp != MISSING]
    return Conduct(
        hours=count,
        short_hours=int((chosen.shortfall > 0).sum()),
        short_mwh=megawatts(short),
        mean_short_mw=round_to_cent(Fraction(short, 1000 * count)) if count else None,
        percent_short=round_to_cent(Fraction(100 * short, reference)) if reference else None,
        mean_lmp=round_to_cent(Fraction(int(prices.sum()), 100 * len(prices))) if len(prices) else None,
    )


class History:
    """One market and product on consecutive days. Unless they are chosen, it takes those that failed most."""

    def __init__(
        self, resource: str, days: Sequence[date], tickets: Sequence[Row], market: str = "", product: str = ""
    ) -> None:
        self.days, self._tickets = days, tickets
        held = ResourceDay.objects.filter(resource=resource, day__range=(days[0], days[-1]))
        self.rows = {row.day: row for row in held}
        every = unpack([self.rows[day].grids if day in self.rows else None for day in days])
        self.series = _series_in(every)
        fitting = (one for one in self.series if market in ("", one.market) and product in ("", one.product))
        usual = max(fitting, key=lambda one: one.failed_hours, default=Series(MARKETS[0], PRODUCTS[0], 0))
        self.market, self.product = market or usual.market, product or usual.product
        self.grids = every.at(MARKETS.index(self.market), PRODUCTS.index(self.product))  # by day and hour

    @cached_property
    def outages(self) -> list[Sequence[Out]]:
        counting = [row for row in self._tickets if row["status"] == APPROVED and row["market"] in (None, self.market)]
        return [_out_on(day, counting) for day in self.days]

    @cached_property
    def has_outage(self) -> Mask:
        return np.array([[out.kilowatts > 0 for out in hours] for hours in self.outages])

    def comparison(self) -> Comparison:
        grids = self.grids
        kinds = (grids.is_constrained, grids.outcome == Outcome.UNCONSTRAINED, grids.outcome == Outcome.UNKNOWN)
        return Comparison(*(conduct_in(grids, hours) for hours in kinds))

    def summaries(self, states: Sequence[DayState]) -> list[DaySummary]:
        grids, shortfall = self.grids, self.grids.shortfall
        compared = grids.is_compared.sum(axis=1)
        totals = np.where(compared, shortfall.sum(axis=1, where=grids.is_compared), MISSING)
        columns = (
            *(self.days, states, compared.tolist(), _hours(shortfall > 0)),
            *(_in_mw(totals), _in_mw(shortfall.max(axis=1)), _in_dollars(grids.lmp.max(axis=1))),
            *(_hours(grids.is_tested), _hours(grids.has_failed), _hours(self.has_outage)),
        )
        return [DaySummary(*figures) for figures in zip(*columns, strict=True)]

    def hours(self, day: date) -> list[Hour]:
        at = self.days.index(day)
        grids, outages = self.grids.at(at), self.outages[at]
        columns = (
            *(HOURS, _in_mw(grids.offered), _in_mw(grids.reference), _in_mw(grids.shortfall), _in_dollars(grids.lmp)),
            [None if place == MISSING else self.rows[day].conditions[place] for place in grids.condition.tolist()],
            [Outcome(known(outcome) or Outcome.UNKNOWN) for outcome in grids.outcome],
            *([megawatts(out.kilowatts) for out in outages], [out.tickets for out in outages]),
        )
        return [Hour(*figures) for figures in zip(*columns, strict=True)]


def _series_in(every: Grids) -> list[Series]:
    """In a market for which no day has offers, a reference quantity alone is nothing to show."""
    return [
        Series(market, name, int(grids.has_failed.sum()))
        for (p, name), (m, market) in product(enumerate(PRODUCTS), enumerate(MARKETS))
        if ((grids := every.at(m, p)).offered != MISSING).any()
    ]


def _out_on(day: date, tickets: Sequence[Row]) -> Sequence[Out]:
    starts = datetime.combine(day, time(), MARKET_TIME)
    ends = starts + ONE_DAY
    if not (rows := [row for row in tickets if row["start"] < ends and (row["end"] or ends) > starts]):
        return NOTHING_OUT
    if all(row["start"] <= starts and (row["end"] or ends) >= ends for row in rows):
        return [worst(rows, starts)] * len(HOURS)
    return [worst(rows, starts + (hour - 1) * ONE_HOUR) for hour in HOURS]


def _hours(mask: Mask) -> list[list[int]]:
    return [[hour for hour, holds in enumerate(day, 1) if holds] for day in mask.tolist()]


def _in_mw(kilowatts: Integers) -> list[Decimal | None]:
    return [None if value == MISSING else megawatts(value) for value in kilowatts.tolist()]


def _in_dollars(cents: Integers) -> list[Decimal | None]:
    return [None if value == MISSING else dollars(value) for value in cents.tolist()]
