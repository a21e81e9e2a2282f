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
from mpm_core.dayfolder.tables.columns import MISSING, Mask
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
        return [self._summary(at, state) for at, state in enumerate(states)]

    def _summary(self, at: int, state: DayState) -> DaySummary:
        grids = self.grids.at(at)
        shortfall, is_compared = grids.shortfall, grids.is_compared
        return DaySummary(
            day=self.days[at],
            state=state,
            compared_hours=int(is_compared.sum()),
            short_hours=_hours(shortfall > 0),
            short_mwh=_in_mw(shortfall[is_compared].sum()) if is_compared.any() else None,
            peak_short_mw=_in_mw(shortfall.max()),
            peak_lmp=_in_dollars(grids.lmp.max()),
            tested_hours=_hours(grids.is_tested),
            failed_hours=_hours(grids.has_failed),
            outage_hours=_hours(self.has_outage[at]),
        )

    def hours(self, day: date) -> list[Hour]:
        place = self.days.index(day)
        grids = self.grids.at(place)
        shortfall = grids.shortfall
        return [
            Hour(
                hour=HOURS[at],
                offered_mw=_in_mw(grids.offered[at]),
                reference_mw=_in_mw(grids.reference[at]),
                shortfall_mw=_in_mw(shortfall[at]),
                lmp=_in_dollars(grids.lmp[at]),
                condition=None if grids.condition[at] == MISSING else self.rows[day].conditions[grids.condition[at]],
                outcome=Outcome(known(grids.outcome[at]) or Outcome.UNKNOWN),
                unavailable_mw=megawatts(out.kilowatts),
                tickets=out.tickets,
            )
            for at, out in enumerate(self.outages[place])
        ]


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


def _hours(mask: Mask) -> list[int]:
    return [hour for hour, holds in zip(HOURS, mask.tolist(), strict=True) if holds]


def _in_mw(kilowatts: int) -> Decimal | None:
    return None if kilowatts == MISSING else megawatts(int(kilowatts))


def _in_dollars(cents: int) -> Decimal | None:
    return None if cents == MISSING else dollars(int(cents))
