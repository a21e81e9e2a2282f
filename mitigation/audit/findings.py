"""What the audit keeps of one resource's day. Amounts are dollars and MW."""

from dataclasses import dataclass
from decimal import Decimal

from mpm_core.assessment.impact import Impact
from mpm_core.mitigation.findings import Pair, offer_of

Value = tuple[Pair, ...] | Decimal  # a curve, with equal neighbours joined; or a commitment cost


@dataclass(frozen=True)
class Excess:
    """A lamination, or a commitment cost, that was offered above its conduct threshold."""

    condition: str
    parameter: str
    from_mw: Decimal | None  # none for a commitment cost
    to_mw: Decimal | None
    offered: Decimal
    level: Decimal
    threshold: Decimal
    allowance: str  # the rule's wording: what may be added to the level


@dataclass(frozen=True)
class Offer:
    """An offer that failed conduct or was replaced, over the hours in which all of this is the same."""

    market: str
    hours: tuple[int, ...]
    parameter: str  # a product, `START_UP` or `SPEED_NO_LOAD`
    submitted: Value
    level: Value | None
    calculated: Value
    by_market: Value | None  # none if the day does not say what the market did
    excesses: tuple[Excess, ...]

    @property
    def used(self) -> Value:
        return self.calculated if self.by_market is None else self.by_market

    @property
    def was_replaced(self) -> bool:
        return self.used != self.submitted

    @property
    def is_mitigated(self) -> bool:
        """By this calculation."""
        return self.calculated != self.submitted

    @property
    def differs(self) -> bool:
        return self.used != self.calculated


@dataclass(frozen=True)
class Failed:
    parameter: str
    hours: tuple[int, ...]


@dataclass(frozen=True)
class HourTest:
    """A test with a conduct failure. Without simulated prices, its prices are none."""

    market: str
    hour: int
    product: str
    condition: str
    failed: tuple[Failed, ...]
    as_offered: Decimal | None
    reference: Decimal | None
    margin: Decimal | None
    engine: str | None
    impact: Impact
    mitigated_for: str | None  # `impact`, or `area` for another test's impact
    is_undecided: bool  # an unknown impact, its own or another's in its area, could still have it mitigated


@dataclass(frozen=True)
class Payment:
    """A make-whole payment that failed conduct."""

    market: str
    kind: str
    hours: tuple[int, ...]
    conditions: tuple[str, ...]
    failed: tuple[Failed, ...]
    actual: Decimal
    reference: Decimal | None
    margin: Decimal | None
    impact: Impact
    amount: Decimal | None


@dataclass(frozen=True)
class Findings:
    offers: tuple[Offer, ...]
    tests: tuple[HourTest, ...]
    payments: tuple[Payment, ...]

    @property
    def replaced(self) -> list[Offer]:
        return [offer for offer in self.offers if offer.was_replaced]

    @property
    def differences(self) -> list[Offer]:
        return [offer for offer in self.offers if offer.differs]

    @property
    def failed_payments(self) -> list[Payment]:
        return [payment for payment in self.payments if payment.impact == "fail"]

    @property
    def undecided(self) -> list[Offer]:
        """Lists those that are not mitigated here, but may be once an unknown impact is known."""
        waiting = {
            (test.market, hour, offer_of(failed.parameter))
            for test in self.tests
            if test.is_undecided
            for failed in test.failed
            for hour in failed.hours
        }
        return [
            offer
            for offer in self.offers
            if not offer.is_mitigated and any((offer.market, hour, offer.parameter) in waiting for hour in offer.hours)
        ]

    def hours_replaced(self, market: str) -> list[int]:
        return sorted({hour for offer in self.replaced if offer.market == market for hour in offer.hours})
