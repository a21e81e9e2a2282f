"""The trade day's own rows: its constrained intervals, and what the other files say of each."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from mpm_core.credits.findings import Step
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import MISSING, integers, rows_where, values_of
from mpm_core.dayfolder.tables.curves import curves_of
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS
from mpm_core.rulebook.amounts import dollars, megawatts

_COLUMNS = ("facility", "hour", "market_kw", "dispatch_kw", "market_price_cents", "credit_cents", "cause", "needed_kw")


class Stretch(NamedTuple):
    """Constrained intervals of one facility and hour that have the same figures."""

    facility: str
    hour: int
    market_kw: int
    dispatch_kw: int
    market_cents: int
    credit_cents: int
    cause: str | None
    needed_kw: int | None
    intervals: Sequence[int]

    @property
    def constrained(self) -> str:
        return files.ON if self.dispatch_kw > self.market_kw else files.OFF


class TradeDay:
    def __init__(self, day: Day) -> None:
        intervals = day.table(files.INTERVALS)
        own = rows_where(intervals, pc.equal(intervals["dispatch_day"], day.dispatch_day).to_numpy())
        self.stretches: dict[str, list[Stretch]] = defaultdict(list)
        for stretch in sorted(_stretches(own), key=lambda one: (one.hour, one.intervals[0])):
            self.stretches[stretch.facility].append(stretch)
        self.agreed_amounts = {row["facility"]: dollars(row["amount_cents"]) for row in day.rows(files.AGREED_AMOUNTS)}
        curves = curves_of(day.table(files.FACILITY_OFFERS), files.FACILITY_OFFERS)
        self._curves = {(curve.key["facility"], curve.key["hour"]): curve.steps for curve in curves}
        self._prices = {
            (row["facility"], row["constrained"], row["hour"]): row for row in day.rows(files.REVIEW_PRICES)
        }
        self._attested = {
            (row["facility"], row["hour"], row["interval"]): row["competitive"]
            for row in day.rows(files.ATTESTED_COMPETITION)
        }
        self._competitors: dict[tuple[str, str, int | None], dict[str, Decimal]] = defaultdict(dict)
        for row in day.rows(files.COMPETITORS):
            effective_kw = row["available_kw"] * Decimal(row["effectiveness"])
            self._competitors[row["facility"], row["constrained"], row["hour"]][row["participant"]] = effective_kw

    def constrained_steps(self, stretch: Stretch) -> list[Step]:
        """Cuts the curve to the constrained MW, by rising quantity. There are none unless it covers them all."""
        curve = self._curves.get((stretch.facility, stretch.hour))
        low, high = sorted((stretch.market_kw, stretch.dispatch_kw))
        if not curve or curve[-1].to_kw < high:
            return []
        sizes = ((min(step.to_kw, high) - max(step.from_kw, low), step.cents) for step in curve)
        return [Step(megawatts(kilowatts), dollars(cents)) for kilowatts, cents in sizes if kilowatts > 0]

    def review_prices(self, stretch: Stretch) -> tuple[Decimal | None, Decimal | None]:
        """Gives the replacement price and the agreed price. An hour's own row wins whole."""
        whose = stretch.facility, stretch.constrained
        row = self._prices.get((*whose, stretch.hour)) or self._prices.get((*whose, None)) or {}
        replacement, agreed = row.get("replacement_cents"), row.get("agreed_cents")
        return None if replacement is None else dollars(replacement), None if agreed is None else dollars(agreed)

    def competitors(self, stretch: Stretch) -> dict[str, Decimal]:
        """Gives each participant's effective kW. Its row for the hour wins over its row for the day."""
        whose = stretch.facility, stretch.constrained
        return self._competitors[*whose, None] | self._competitors[*whose, stretch.hour]

    def attested_competition(self, stretch: Stretch) -> bool | None:
        return self._attested.get((stretch.facility, stretch.hour, stretch.intervals[0]))


def _stretches(table: pa.Table) -> Iterator[Stretch]:
    """A row for a whole hour stands for the intervals that have no row of their own, constrained or not."""
    interval = integers(table["interval"])
    hours = integers(table["facility"]) * len(HOURS) + integers(table["hour"]) - 1  # numbers each facility's hours
    bits = np.where(interval == MISSING, 0, 1 << np.maximum(interval, 0))  # a set of intervals, as a number
    named = np.zeros(hours.max(initial=0) + 1, np.int64)
    np.bitwise_or.at(named, hours, bits)
    bits = np.where(interval == MISSING, ~named[hours], bits)

    is_constrained = integers(table["market_kw"]) != integers(table["dispatch_kw"])
    constrained = rows_where(table, is_constrained)
    alike: dict[tuple[object, ...], int] = defaultdict(int)
    figures = zip(*(values_of(constrained[name]) for name in _COLUMNS), strict=True)
    for row, its_bits in zip(figures, bits[is_constrained].tolist(), strict=True):
        alike[row] |= its_bits
    return (Stretch._make((*row, _intervals(held))) for row, held in alike.items() if _intervals(held))


@cache
def _intervals(bits: int) -> tuple[int, ...]:
    return tuple(interval for interval in INTERVALS if bits >> interval & 1)
