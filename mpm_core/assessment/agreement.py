"""How nearly a run's day-ahead prices agree with those at which the market settled."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pyarrow as pa

from mpm_core.assessment.grids import hourly_prices
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, distinct
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, PRODUCTS
from mpm_core.rulebook.amounts import dollars, round_to_cent
from mpm_core.rulebook.rules import Rule


@dataclass(frozen=True)
class Pair:
    location: str
    hour: int
    product: str
    simulated_cents: int
    settled_cents: int

    @property
    def distance_cents(self) -> int:
        return abs(self.simulated_cents - self.settled_cents)


@dataclass(frozen=True)
class Agreement:
    """Totals over some pairs of prices. They add up over hours and days, and give no mean where there is no pair."""

    count: int = 0
    within: int = 0  # how many are within the tolerance
    simulated_cents: int = 0
    settled_cents: int = 0
    distance_cents: int = 0

    @classmethod
    def of(cls, pairs: Sequence[Pair], tolerance: Rule) -> "Agreement":
        near = (dollars(pair.distance_cents) <= tolerance.allowance(dollars(pair.settled_cents)) for pair in pairs)
        return cls(
            count=len(pairs),
            within=sum(near),
            simulated_cents=sum(pair.simulated_cents for pair in pairs),
            settled_cents=sum(pair.settled_cents for pair in pairs),
            distance_cents=sum(pair.distance_cents for pair in pairs),
        )

    @classmethod
    def total(cls, parts: Iterable["Agreement"]) -> "Agreement":
        return cls(*map(sum, zip(*(vars(part).values() for part in parts), strict=True)))

    @property
    def percent_within(self) -> Decimal | None:
        """Rounds down to a tenth, so that 100 means every one."""
        return Decimal(1000 * self.within // self.count).scaleb(-1) if self.count else None

    @property
    def mean_simulated(self) -> Decimal | None:
        return self._mean(self.simulated_cents)

    @property
    def mean_settled(self) -> Decimal | None:
        return self._mean(self.settled_cents)

    @property
    def mean_distance(self) -> Decimal | None:
        return self._mean(self.distance_cents)

    def _mean(self, cents: int) -> Decimal | None:
        return round_to_cent(Fraction(cents, 100 * self.count)) if self.count else None


@dataclass(frozen=True)
class DayAgreement:
    energy_by_hour: list[Agreement]
    reserve: Agreement
    furthest: Pair | None  # of the energy prices; none where all agree to the cent


def agreement(day: Day, simulated: pa.Table, tolerance: Rule) -> DayAgreement:
    """Compares a run's prices with the day's, wherever a resource or an intertie has both."""
    pairs = _pairs(day, simulated)
    by_hour: dict[int, list[Pair]] = {hour: [] for hour in HOURS}
    for pair in pairs:
        if pair.product == ENERGY:
            by_hour[pair.hour].append(pair)
    apart = (pair for pair in pairs if pair.product == ENERGY and pair.distance_cents)
    return DayAgreement(
        energy_by_hour=[Agreement.of(in_hour, tolerance) for in_hour in by_hour.values()],
        reserve=Agreement.of([pair for pair in pairs if pair.product != ENERGY], tolerance),
        furthest=max(apart, key=lambda pair: pair.distance_cents, default=None),
    )


def _pairs(day: Day, simulated: pa.Table) -> list[Pair]:
    tables = (day.table(layout.RESOURCES), day.table(layout.INTERTIE_ZONES))
    locations = sorted({location for table in tables for location in distinct(table["pricing_location"])})
    as_run = Day(day.dispatch_day, tables={layout.PRICES.name: simulated.select(layout.PRICES.schema.names)})
    ours, settled = (hourly_prices(one, locations, ["lmp_cents"])[0][:, 0] for one in (as_run, day))
    return [
        Pair(
            location=locations[location],
            hour=HOURS[hour],
            product=PRODUCTS[product],
            simulated_cents=ours.item(location, hour, product),
            settled_cents=settled.item(location, hour, product),
        )
        for location, hour, product in np.argwhere((ours != MISSING) & (settled != MISSING)).tolist()
    ]
