"""How large a finding is, in the few figures that a list shows and sorts by."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from mpm_core.rulebook.amounts import megawatts, to_cents, to_kilowatts

LONGEST_CONDITIONS = 600  # characters, so that the column fits an index


class FailedOffer(NamedTuple):
    market: str
    hour: int
    product: str
    short_mw: str
    conditions: Iterable[str]
    lmp: str | None  # of the hour, as it settled


@dataclass(frozen=True)
class Size:
    """Its fields are columns of `Case`. None is for a kind that has no such figure, or a price that is missing."""

    peak_kw: int | None = None
    short_kwh: int | None = None
    failed_hours: int | None = None
    peak_lmp_cents: int | None = None
    conditions: str = ""  # one a line, the one with the most MWh first

    @property
    def peak_mw(self) -> Decimal | None:
        return None if self.peak_kw is None else megawatts(self.peak_kw)

    @property
    def short_mwh(self) -> Decimal | None:
        return None if self.short_kwh is None else megawatts(self.short_kwh)

    @property
    def each_condition(self) -> list[str]:
        return self.conditions.splitlines()


def size_of(offers: Iterable[FailedOffer]) -> Size:
    """Counts each hour once, at its largest market and product: the same MW are offered in all of them."""
    kilowatts, by_condition, prices = Counter[tuple[int, str, str]](), Counter[str](), []
    for offer in offers:
        short = to_kilowatts(offer.short_mw)
        kilowatts[offer.hour, offer.market, offer.product] += short
        by_condition.update(dict.fromkeys(offer.conditions, short))
        if offer.lmp is not None:
            prices.append(to_cents(Decimal(offer.lmp)))
    by_hour: dict[int, int] = {}
    for (hour, _, _), short in kilowatts.items():
        by_hour[hour] = max(short, by_hour.get(hour, 0))
    conditions = sorted(by_condition, key=lambda name: (-by_condition[name], name))
    while len("\n".join(conditions)) > LONGEST_CONDITIONS:
        conditions.pop()
    return Size(
        peak_kw=max(by_hour.values(), default=0),
        short_kwh=sum(by_hour.values()),
        failed_hours=len(by_hour),
        peak_lmp_cents=max(prices, default=None),
        conditions="\n".join(conditions),
    )


def size_of_days(sizes: Sequence[Size]) -> Size:
    """Measures several days together."""

    def figures(name: str) -> list[int]:
        return [figure for size in sizes if (figure := getattr(size, name)) is not None]

    in_order = sorted(sizes, key=lambda size: size.conditions)
    return Size(
        peak_kw=max(figures("peak_kw"), default=None),
        short_kwh=sum(figures("short_kwh")) if figures("short_kwh") else None,
        failed_hours=sum(figures("failed_hours")) if figures("failed_hours") else None,
        peak_lmp_cents=max(figures("peak_lmp_cents"), default=None),
        conditions="\n".join(dict.fromkeys(name for size in in_order for name in size.each_condition)),
    )
