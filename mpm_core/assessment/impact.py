"""The impact test and the amount of a line, for either kind of withholding."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from mpm_core.assessment.simulations import periods
from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import ZERO_DOLLARS, as_price, dollars, round_to_cent
from mpm_core.rulebook.rules import Rule

Impact = Literal["fail", "pass", "unknown"]
Status = Literal["withholding", "no_impact", "incomplete"]


@dataclass(frozen=True)
class Period:
    """A day-ahead hour, or one real-time interval."""

    interval: int | None
    as_offered: Decimal
    reference: Decimal
    margin: Decimal
    threshold: Decimal
    failed: bool
    settled: Decimal | None


@dataclass(frozen=True)
class PricedLine:
    """What a line of either kind says of its impact test and its amount."""

    market: str
    hour: int
    product: str
    impact: Impact
    impact_rule: str
    as_offered: Decimal | None  # in real time, see `periods`
    reference: Decimal | None
    engine: str | None  # none where a simulated price is missing
    periods: tuple[Period, ...]
    settled_sum: Decimal | None
    amount: Decimal | None
    chargeable: bool  # false where a first notice was issued without this line


@dataclass(frozen=True)
class PriceImpact:
    periods: tuple[Period, ...]  # empty where a simulated price is missing
    impact: Impact
    settled_sum: Decimal | None  # over the failed periods

    @property
    def as_offered(self) -> Decimal | None:
        return self.periods[0].as_offered if len(self.periods) == 1 else None

    @property
    def reference(self) -> Decimal | None:
        return self.periods[0].reference if len(self.periods) == 1 else None

    def amount(self, charged_mw: Decimal) -> Decimal | None:
        return None if self.settled_sum is None else line_amount(charged_mw, self.settled_sum, len(self.periods))


NOT_SIMULATED = PriceImpact((), "unknown", None)


def line_amount(charged_mw: Decimal, settled_sum: Decimal, periods_in_hour: int) -> Decimal:
    """Rounds once, and never goes below zero."""
    (mw, per_mw), (paid, per_paid) = charged_mw.as_integer_ratio(), settled_sum.as_integer_ratio()
    return max(ZERO_DOLLARS, round_to_cent(Fraction(mw * paid, per_mw * per_paid * periods_in_hour)))


def price_impact(market: str, pairs: Sequence[Row], settled_cents: Sequence[int], margin_rule: Rule) -> PriceImpact:
    """`pairs` and `settled_cents` have one item for each period of the hour."""
    tested = []
    for interval, pair, settled in zip(periods(market), pairs, settled_cents, strict=True):
        as_offered, reference = dollars(pair["as_offered_cents"]), dollars(pair["reference_cents"])
        margin = as_price(margin_rule.allowance(reference))
        threshold = reference + margin
        price = None if settled == MISSING else dollars(settled)
        tested.append(Period(interval, as_offered, reference, margin, threshold, as_offered > threshold, price))
    failed = [period.settled for period in tested if period.failed]
    if None in failed:
        return PriceImpact(tuple(tested), "unknown", None)
    return PriceImpact(tuple(tested), "fail" if failed else "pass", sum(filter(None, failed), ZERO_DOLLARS))


def status_of(impacts: Iterable[Impact]) -> Status:
    found = set(impacts)
    if "unknown" in found:
        return "incomplete"
    return "withholding" if "fail" in found else "no_impact"
