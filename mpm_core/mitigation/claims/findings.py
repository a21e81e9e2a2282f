"""What the three assessors find, with every figure that explains it. Amounts are dollars and MW."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from mpm_core.assessment.physical.findings import Persistence
from mpm_core.dayfolder.tables.day import Row
from mpm_core.mitigation.findings import Breach, PaymentTest
from mpm_core.rulebook.amounts import ZERO_DOLLARS

Status = Literal["amount_due", "nothing_due", "lacks_data"]


@dataclass(frozen=True)
class Portion:
    """Scheduled MW over which the offer, both levels and the LMP are flat."""

    intervals: tuple[int, ...]  # all twelve, day-ahead
    from_mw: Decimal
    to_mw: Decimal
    offered: Decimal  # as submitted
    level_used: Decimal
    new_level: Decimal
    lmp: Decimal
    rate: Decimal  # for each MWh


@dataclass(frozen=True)
class NewLevel:
    up_to_mw: Decimal
    price: Decimal
    arithmetic: str | None


@dataclass(frozen=True)
class Line:
    """One market's hour. Its amount is the sum of its portions, rounded once; none if a level or a price is missing."""

    market: str
    hour: int
    levels: tuple[NewLevel, ...]
    portions: tuple[Portion, ...]
    amount: Decimal | None


@dataclass(frozen=True)
class FailedLine(Line):
    """An hour whose energy offer fails conduct at the cheaper fuel's levels."""

    conditions: tuple[str, ...]
    breaches: tuple[Breach, ...]


@dataclass(frozen=True)
class DearerHour:
    market: str
    hour: int
    fuel: str
    cheaper_fuel: str | None


@dataclass(frozen=True)
class RetestedPayment:
    """A make-whole payment that fails conduct at the cheaper fuel's levels."""

    payment: PaymentTest
    adjusted_already: Decimal | None  # by the test at the levels that were used
    amount: Decimal | None  # what is taken off besides


@dataclass(frozen=True)
class ResourceFinding:
    resource: str
    participant: str
    control_entity: str
    status: Status
    charge: Decimal | None  # negative for a credit
    warnings: tuple[str, ...]  # why it is not known


@dataclass(frozen=True)
class MakeWholeFinding(ResourceFinding):
    payments: tuple[PaymentTest, ...]  # those that fail impact, or may


@dataclass(frozen=True)
class DearerFuelFinding(ResourceFinding):
    dearer_hours: tuple[DearerHour, ...]
    energy: tuple[FailedLine, ...]
    base_charge: Decimal | None
    multiplier: int
    persistence: Persistence
    retests: tuple[RetestedPayment, ...]
    payments_charge: Decimal | None


@dataclass(frozen=True)
class CostRecoveryFinding(ResourceFinding):
    energy: tuple[Line, ...]
    credit: Decimal | None


def total(amounts: Iterable[Decimal | None]) -> Decimal | None:
    """Adds up amounts. The sum is unknown if any of them is."""
    listed = list(amounts)
    return None if None in listed else sum(filter(None, listed), ZERO_DOLLARS)


def outcome(resource: Row, charge: Decimal | None, gaps: Iterable[str]) -> dict[str, Any]:
    """Gives the fields that every finding has. `resource` is its row of `resources.csv`."""
    return {
        **{name: resource[name] for name in ("resource", "participant", "control_entity")},
        "status": "lacks_data" if charge is None else "amount_due" if charge else "nothing_due",
        "charge": charge,
        "warnings": tuple(gaps) if charge is None else (),
    }
