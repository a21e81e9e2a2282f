"""What the intertie tests found, with every figure needed to explain it. A finding holds one participant's data."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from mpm_core.assessment.caveats import Constraint, SimulationGap
from mpm_core.assessment.higher_of import HourCharge
from mpm_core.assessment.impact import Impact, PricedLine, Status

Basis = Literal["granted", "mean", "border_price"]


@dataclass(frozen=True)
class Level:
    """An intertie reference level, and how it was reached."""

    price: Decimal | None  # none where the border price is needed and not known
    basis: Basis
    window_starts: date
    window_ends: date
    days_counted: int
    days_needed: int
    price_count: int
    price_sum: Decimal
    border_price: Decimal | None
    missing_days: tuple[date, ...]  # of the window, with unknown schedules; none where the level was granted


@dataclass(frozen=True)
class Lamination:
    from_mw: Decimal
    to_mw: Decimal
    price: Decimal
    tested: bool
    failed: bool


@dataclass(frozen=True)
class CurveTest:
    """One offer or bid, tested against its reference level."""

    market: str
    hour: int
    resource: str
    zone: str
    direction: str
    product: str
    reference_level: Decimal
    level: Level
    margin: Decimal
    limit: Decimal  # the level plus the margin
    conduct_rule: str
    floor_rule: str | None  # the make-whole test has no floor
    laminations: tuple[Lamination, ...]
    failed_mw: Decimal


@dataclass(frozen=True)
class Line(PricedLine, CurveTest):
    screening_price: Decimal | None
    screening_congestion: Decimal | None
    screening_border_price: Decimal | None
    screening_rule: str


@dataclass(frozen=True)
class MakeWhole:
    market: str
    hour: int
    resource: str
    zone: str
    kind: str
    tested_for: Literal["tested_hour", "reserve_payment"]
    screening_rule: str
    offers: tuple[CurveTest, ...]  # the import offers that failed
    actual: Decimal
    reference: Decimal | None
    threshold: Decimal | None
    impact: Impact
    impact_rule: str
    amount: Decimal | None
    chargeable: bool


@dataclass(frozen=True)
class IntertieFinding:
    participant: str
    status: Status
    price_charge: Decimal | None
    make_whole_charge: Decimal | None
    charge: Decimal | None
    charge_before_cap: Decimal | None  # set where the first notice's estimate, or `decided_amount`, lowered it
    decided_amount: Decimal | None
    lines: list[Line]
    make_whole: list[MakeWhole]
    hours: list[HourCharge]
    warnings: list[str]
    constraints: list[Constraint]
    simulation_gaps: list[SimulationGap]
    ceiling: Decimal | None = None  # `charge` if all that is unknown fails; none where a settled price is missing
