"""What the physical withholding tests found, with every figure needed to explain it."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import ClassVar

from mpm_core.assessment.caveats import Constraint, SimulationGap
from mpm_core.assessment.higher_of import HourCharge
from mpm_core.assessment.impact import PricedLine, Status


@dataclass(frozen=True)
class Pool:
    members: tuple[str, ...]
    participants: tuple[str, ...]
    reference_mw: Decimal
    shortfall_mw: Decimal
    tolerance_mw: Decimal
    rule: str


@dataclass(frozen=True)
class AttestedPool:
    """A pool that is said to have failed. Its members are not in the folder."""

    rule: str
    attested: bool = True


@dataclass(frozen=True)
class ConductFailure:
    condition: str
    tolerance_mw: Decimal  # of the resource test, under `rule`
    rule: str
    pool: Pool | AttestedPool | None  # set where the resource passed alone and failed with its pool


@dataclass(frozen=True)
class EnergyLimit:
    """How a failed hour's shortfall is cut to the energy that the resource had left in that market."""

    daily_mwh: Decimal
    offered_mwh: Decimal  # in all the day's hours
    left_mwh: Decimal
    available_mwh: Decimal  # what remains of that after the failed hours that come first
    uncut_mw: Decimal  # the shortfall that the conduct test saw

    @property
    def shortfall_mw(self) -> Decimal:
        return min(self.uncut_mw, self.available_mwh)


@dataclass(frozen=True)
class CommitmentRun:
    """What the pre-dispatch run that could last have committed a unit showed for one hour and product."""

    lead_hours: int
    screening_price: Decimal
    conditions: tuple[str, ...]  # those that it met


@dataclass(frozen=True)
class Line(PricedLine):
    LEFT_OUT_IF_NONE: ClassVar = ("energy_limit", "commitment_run")  # so other resources' results are as they were

    condition: str
    reference_mw: Decimal
    offered_mw: Decimal
    shortfall_mw: Decimal
    screening_price: Decimal
    screening_congestion: Decimal | None
    reserve_offers_mw: dict[str, Decimal]  # the classes added up to `offered_mw`, before any cap
    conduct: ConductFailure
    reference_by_condition: dict[str, Decimal | None]  # summed over the hour; the lowest is judged
    energy_limit: EnergyLimit | None = None
    commitment_run: CommitmentRun | None = None


@dataclass(frozen=True)
class EarlierNotice:
    dispatch_day: date
    second_notice_date: date
    resource: str | None


@dataclass(frozen=True)
class Persistence:
    multiplier: int
    instances: int | None  # none where the multiplier is attested
    window_starts: date
    notices: tuple[EarlierNotice, ...]


@dataclass(frozen=True)
class Profile:
    """One market and product through the day: each list has an item for each hour."""

    market: str
    product: str
    reference_mw: list[Decimal | None]
    offered_mw: list[Decimal | None]
    tolerance_mw: list[Decimal | None]  # the strictest that applied; none in an hour that was not tested
    settled: list[Decimal | None]  # in real time, the mean of a whole hour


@dataclass(frozen=True)
class PhysicalFinding:
    resource: str
    participant: str
    control_entity: str
    status: Status
    base_charge: Decimal | None
    multiplier: int
    charge: Decimal | None
    charge_before_cap: Decimal | None  # set where the first notice's estimate, or `decided_amount`, lowered it
    decided_amount: Decimal | None
    attested: list[str]  # the facts that were taken on the issuer's word
    lines: list[Line]
    hours: list[HourCharge]
    persistence: Persistence
    profiles: list[Profile]
    warnings: list[str]
    constraints: list[Constraint]
    simulation_gaps: list[SimulationGap]
    ceiling: Decimal | None = None  # the most that `charge` can turn out to be; none where a settled price is missing
