"""A check as its page shows it: a table for each resource, with hours and markets that are alike in one row."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import groupby
from typing import get_args

from mpm_core.assessment.physical.offer_check import CheckedOffer, Verdict
from mpm_core.dayfolder.tables.layout import PRODUCTS
from ui.labels import market_product

WORST_FIRST = get_args(Verdict)


@dataclass(frozen=True)
class Run:
    name: str
    hours: list[int]
    offer: CheckedOffer


@dataclass(frozen=True)
class ResourceTable:
    resource: str
    runs: list[Run]
    worst: str | None  # the worst verdict on what was offered; none if nothing was
    left_mwh: dict[str, Decimal] = field(default_factory=dict)  # of a daily energy limit, by market

    @property
    def has_unchecked(self) -> bool:
        return any(run.offer.offered_mw is None and run.offer.local.verdict != "passes" for run in self.runs)


def by_resource(offers: Sequence[CheckedOffer]) -> list[ResourceTable]:
    """Puts the worst first."""
    tables = [_table(resource, list(own)) for resource, own in groupby(offers, lambda offer: offer.resource)]
    return sorted(tables, key=lambda table: (*WORST_FIRST, None).index(table.worst))


def _table(resource: str, offers: list[CheckedOffer]) -> ResourceTable:
    given = (offer for offer in offers if offer.offered_mw is not None)
    verdicts = {outcome.verdict for offer in given for outcome in (offer.local, offer.broad)}
    runs = [run for product in PRODUCTS for run in _runs([offer for offer in offers if offer.product == product])]
    left = {offer.market: offer.left_mwh for offer in offers if offer.left_mwh is not None}
    return ResourceTable(resource, runs, min(verdicts, key=WORST_FIRST.index, default=None), left)


def _runs(offers: list[CheckedOffer]) -> list[Run]:
    """`offers` are of one product, in order of hour within each market."""
    figures = defaultdict(list)
    for offer in offers:
        figures[offer.market].append(replace(offer, market="", hour=0))
    markets = {"": figures["DAM"]} if figures["DAM"] == figures["RTM"] else figures
    return [
        Run(market_product({"market": market, "product": offer.product}), [hour for hour, _ in alike], offer)
        for market, hours in markets.items()
        for offer, alike in groupby(enumerate(hours, 1), lambda pair: pair[1])
    ]
