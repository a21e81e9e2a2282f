"""What the conduct and impact tests found, with every figure that explains it. Amounts are dollars and MW."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from mpm_core.assessment.higher_of import Service
from mpm_core.assessment.impact import Impact
from mpm_core.dayfolder.tables.layout import ENERGY, PRODUCTS

# An offer for a product is a parameter named as the product. A non-quick-start unit also has these three.
MIN_LOAD, START_UP, SPEED_NO_LOAD = "MIN_LOAD", "START_UP", "SPEED_NO_LOAD"
COMMITMENT_COSTS = (START_UP, SPEED_NO_LOAD)
PARAMETERS = (*PRODUCTS, MIN_LOAD, *COMMITMENT_COSTS)  # the last axis of a grid of parameters


def offer_of(parameter: str) -> str:
    """Names the offer that a parameter is all or a part of: a product, or a commitment cost."""
    return ENERGY if parameter == MIN_LOAD else parameter


@dataclass(frozen=True)
class Breach:
    """A lamination, or a commitment cost, that was offered above its conduct threshold."""

    from_mw: Decimal | None  # none for a commitment cost
    to_mw: Decimal | None
    offered: Decimal
    level: Decimal  # for a lamination, at its last MW
    threshold: Decimal  # the most that passes: the level plus what the rule allows
    rule: str  # its key in the result's `rules`


@dataclass(frozen=True)
class FailedParameter:
    hour: int  # that of the offer, which may be earlier than that of the test
    parameter: str
    breaches: tuple[Breach, ...]  # by rising quantity; a commitment cost has one


@dataclass(frozen=True)
class ConductFailure:
    """A test in which at least one parameter failed conduct."""

    market: str
    hour: int
    resource: str
    product: str
    condition: str
    participant: str
    failed: tuple[FailedParameter, ...]


@dataclass(frozen=True)
class OfferTest(ConductFailure):
    """A conduct failure, with its impact test and the outcome. Without simulated prices, its prices are none."""

    impact: Impact
    as_offered: Decimal | None
    reference: Decimal | None
    margin: Decimal | None  # impact fails if `as_offered` is above `reference` plus this
    impact_rule: str
    engine: str | None  # where the two prices came from
    mitigated: bool
    mitigated_for: Literal["impact", "area"] | None  # its own impact, or that of another test in its area


class Pair(NamedTuple):
    price: Decimal
    quantity_mw: Decimal  # cumulative


@dataclass(frozen=True)
class MitigatedOffer:
    """A whole curve as mitigation leaves it. Equal neighbours are joined in all three curves."""

    market: str
    hour: int
    resource: str
    product: str
    pairs: tuple[Pair, ...]
    submitted: tuple[Pair, ...]
    level: tuple[Pair, ...]  # past its end, its last price continues
    parameters: tuple[str, ...]  # those that were replaced


@dataclass(frozen=True)
class MitigatedCommitmentOffer:
    """Both commitment costs of an hour, as mitigation leaves them."""

    market: str
    hour: int
    resource: str
    start_up: Decimal
    speed_no_load: Decimal
    submitted_start_up: Decimal
    submitted_speed_no_load: Decimal
    parameters: tuple[str, ...]  # those that were replaced


@dataclass(frozen=True)
class Difference:
    """A curve, or a commitment cost, that the market left otherwise than this calculation does."""

    market: str
    hour: int
    resource: str
    parameter: str  # a product, `START_UP` or `SPEED_NO_LOAD`
    submitted: tuple[Pair, ...] | Decimal
    by_market: tuple[Pair, ...] | Decimal
    calculated: tuple[Pair, ...] | Decimal


@dataclass(frozen=True)
class PaymentCondition:
    """One reason why a make-whole payment is tested."""

    condition: str  # as a test names it; or `RELIABILITY`, or a bare `NCA`, which only a ground adds
    service: Service
    ground: str | None  # one of the payment's grounds, or `reserve_scheduled`; none if the resource met the condition
    hours: tuple[int, ...]  # in which the resource met it; empty for a ground


@dataclass(frozen=True)
class SavedLamination:
    """Scheduled MW over which both the offer and the level are flat, and the level is the lower."""

    from_mw: Decimal
    to_mw: Decimal
    offered: Decimal
    level: Decimal
    twelfths: int  # of the hour, for which these MW were scheduled


@dataclass(frozen=True)
class Saving:
    """What replacing one failed parameter takes off a payment."""

    hour: int
    parameter: str
    laminations: tuple[SavedLamination, ...]  # empty for a commitment cost
    is_incurred: bool  # whether any of its MW were scheduled, the unit was on, or the unit started
    amount: Decimal  # to five decimals: only the payment at reference levels is rounded to the cent


@dataclass(frozen=True)
class PaymentTest:
    """A make-whole payment that failed conduct."""

    market: str
    resource: str
    kind: str
    first_hour: int
    last_hour: int
    participant: str
    actual: Decimal
    grounds: tuple[str, ...]
    conditions: tuple[PaymentCondition, ...]
    failed: tuple[FailedParameter, ...]
    is_reference_given: bool
    savings: tuple[Saving, ...]  # one for each of `failed`; empty if the reference is given or unknown
    reference: Decimal | None  # the payment at reference levels
    margin: Decimal | None  # impact fails if `actual` is above `reference` plus this
    impact_rule: str
    impact: Impact
    amount: Decimal | None
