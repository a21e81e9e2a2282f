"""The check of prices as its page shows it: a table for each resource, with markets that are alike in one row."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import get_args

from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.mitigation.price_check import CheckedPrice, PriceVerdict

WORST_FIRST = get_args(PriceVerdict)


@dataclass(frozen=True)
class PriceTable:
    resource: str
    rows: list[CheckedPrice]  # a blank market is both
    worst: PriceVerdict

    @property
    def has_offers(self) -> bool:
        return self.worst != "not_checked"


def by_resource(prices: Sequence[CheckedPrice]) -> list[PriceTable]:
    """Puts the worst first."""
    tables = [_table(resource, list(own)) for resource, own in groupby(prices, lambda price: price.resource)]
    return sorted(tables, key=lambda table: WORST_FIRST.index(table.worst))


def counts(prices: Sequence[CheckedPrice]) -> dict[str, Counter[str]]:
    """Counts the hourly prices with each verdict, under a local and a broad condition."""
    return {
        "local": Counter(price.local.verdict for price in prices for _ in price.hours),
        "broad": Counter(price.broad.verdict for price in prices for _ in price.hours),
    }


def _table(resource: str, prices: list[CheckedPrice]) -> PriceTable:
    markets = Counter(replace(price, market="") for price in prices)
    either = ((price, replace(price, market="")) for price in prices)
    rows = dict.fromkeys(both if markets[both] == len(MARKETS) else price for price, both in either)
    verdicts = (outcome.verdict for price in prices for outcome in (price.local, price.broad))
    given_first = sorted(rows, key=lambda price: price.offered is None)
    return PriceTable(resource, given_first, min(verdicts, key=WORST_FIRST.index))
