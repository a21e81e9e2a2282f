"""What the review finds. Its JSON is a public interface: add keys, never change them."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

EXCLUDED, WITHIN_LIMIT, COMPETITIVE = "excluded", "within_limit", "competitive"  # stopped by each screen in turn
ADJUSTED, UNKNOWN = "adjusted", "unknown"

# What a line that is unknown may lack, and what a gap calls it.
LACKS = {
    "offer": "No offer or bid for all the constrained MW",
    "factor": "No duration factor for the constrained hours",
    "accepted_price": "An earlier interval has no accepted price, so there is no historical price",
    "replacement": "No replacement price, which a persistent and significant event needs",
    "competitors": "No row of competitors",
}


@dataclass(frozen=True)
class Reference:
    """A reference price, with the factor that the facility's constrained hours give it."""

    name: str  # market or historical
    price: Decimal
    factor: Decimal
    limit: Decimal


@dataclass(frozen=True)
class Step:
    """Constrained MW that were offered or bid at one price."""

    mw: Decimal
    price: Decimal


@dataclass(kw_only=True, slots=True)
class Line:
    """Constrained intervals of one hour that have the same figures. Credits and amounts are for each interval."""

    hour: int
    intervals: Sequence[int]
    constrained: str  # on or off
    market_mw: Decimal
    dispatch_mw: Decimal
    market_price: Decimal
    credit: Decimal
    cause: str | None
    price: Decimal | None  # the investigated price
    outcome: str = UNKNOWN
    why: str = ""  # if excluded: cause, credit, price or day_total. If unknown: a key of `LACKS`
    limit: Decimal | None = None
    references: Sequence[Reference] = ()  # behind the limit; none for a replacement price
    agreed: Decimal | None = None  # the price that took the limit's place in the amount
    steps: Sequence[Step] = ()  # those priced beyond it
    amount: Decimal | None = None


@dataclass(frozen=True)
class Period:
    """What was constrained off in the days that end with the trade day."""

    days: int
    intervals: int
    credits: Decimal
    constrained_mwh: Decimal  # to the kWh, for showing
    scheduled_mwh: Decimal


@dataclass(frozen=True)
class Duration:
    """The intervals constrained in one direction, in the days that end with the trade day."""

    constrained: str
    days: int
    intervals: int


@dataclass(frozen=True, kw_only=True)
class FacilityReview:
    facility: str
    participant: str
    kind: str
    watch_zone: bool
    uncontested: bool
    persistent: bool
    significant: bool
    periods: Sequence[Period]  # in a watch zone only
    unbroken_intervals: int  # the longest run constrained off on the day; likewise
    durations: Sequence[Duration]  # those that choose the factors
    has_history: bool
    credits: Decimal  # net, for the whole day
    calculated: Decimal | None  # the sum of the lines
    agreed_amount: Decimal | None
    adjustment: Decimal | None
    lines: Sequence[Line]
