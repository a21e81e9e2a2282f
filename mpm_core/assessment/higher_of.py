"""Each hour is charged in one market only: once for energy, and once for reserve."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, Protocol

from mpm_core.dayfolder.tables.layout import ENERGY
from mpm_core.rulebook.amounts import ZERO_DOLLARS

Service = Literal["energy", "reserve"]


class HasAmount(Protocol):
    """A line, or anything else with an amount for one product, market and hour."""

    @property
    def market(self) -> str: ...

    @property
    def hour(self) -> int: ...

    @property
    def product(self) -> str: ...

    @property
    def amount(self) -> Decimal | None: ...


@dataclass(frozen=True)
class HourCharge:
    hour: int
    service: str
    day_ahead: Decimal
    real_time: Decimal
    market: str
    amount: Decimal


def service_of(product: str) -> Service:
    return "energy" if product == ENERGY else "reserve"


def higher_of(lines: Iterable[HasAmount]) -> list[HourCharge]:
    totals: dict[tuple[int, str], dict[str, Decimal]] = defaultdict(lambda: {"DAM": ZERO_DOLLARS, "RTM": ZERO_DOLLARS})
    for line in lines:
        if line.amount:
            totals[line.hour, service_of(line.product)][line.market] += line.amount
    charges = []
    for (hour, service), total in sorted(totals.items()):
        market = "RTM" if total["RTM"] > total["DAM"] else "DAM"
        charges.append(HourCharge(hour, service, total["DAM"], total["RTM"], market, total[market]))
    return charges
