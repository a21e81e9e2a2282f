"""What is missing, with a gap for each resource: every place is then named, and no gap names two participants."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple, cast

import numpy as np

from mpm_core.assessment.gaps import About, Gap, gap_in, place_of
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder.tables.columns import Mask
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.mitigation.conduct import Conduct
from mpm_core.mitigation.findings import PARAMETERS, ConductFailure, offer_of

# A gap's `what`.
NO_SCREENING_PRICE = "No screening price, so only a local condition or a slower class's price could call for a test"
NO_LEVEL = "No reference level, so not tested"
NO_IMPACT_PRICES = "No simulated prices, so the impact test was not run"
NO_SCHEDULE = "No payment at reference levels, and no MW scheduled from which to work it out"
NO_COMMITMENT = "No payment at reference levels, and no hour on from which to work it out"
NO_OFFER = "No offer in any hour of a payment, so it was not tested"
NO_RESERVE_SCHEDULE = "No MW scheduled in any hour of a payment, so it was not tested under its reserve conditions"


class Lack(NamedTuple):
    resource: str
    subject: str  # a product, a commitment cost or a kind of payment
    market: str
    hours: Sequence[int]


def gaps_of(what: str, lacks: Iterable[Lack]) -> list[Gap]:
    by_resource: dict[str, dict[tuple[str, str], list[int]]] = defaultdict(lambda: defaultdict(list))
    for lack in lacks:
        by_resource[lack.resource][lack.subject, lack.market] += lack.hours
    found = []
    for resource, places in sorted(by_resource.items()):
        found += gap_in(what, {_place(resource, *place): hours for place, hours in places.items()})
    return cast("list[Gap]", found)


def _place(resource: str, subject: str, market: str) -> About:
    """A subject that is no product is marked, so that it cannot be taken for a trader's zone."""
    place = place_of(resource, subject, market)
    return place if subject in PRODUCTS else About(place, [resource], (resource, "for", subject, market))


def conduct_gaps(conduct: Conduct, lacked_by_payments: Mask) -> list[Gap]:
    """Names the missing screening prices, and the levels that an ex-ante test or that of a payment lacked."""
    prices = _lacks(conduct.fleet, conduct.screening.lacks_price, PRODUCTS)
    levels = _lacks(conduct.fleet, conduct.lacks_level | lacked_by_payments, [offer_of(name) for name in PARAMETERS])
    return [*gaps_of(NO_SCREENING_PRICE, prices), *gaps_of(NO_LEVEL, levels)]


def impact_gaps(what: str, tests: Iterable[ConductFailure]) -> list[Gap]:
    """Says what is wrong with the impact prices of these tests."""
    return gaps_of(what, (Lack(test.resource, test.product, test.market, [test.hour]) for test in tests))


def _lacks(fleet: Fleet, grid: Mask, subjects: Sequence[str]) -> Iterable[Lack]:
    hours = np.array(HOURS)
    for resource, market, subject in np.argwhere(grid.any(axis=2)).tolist():
        lacking = hours[grid[resource, market, :, subject]].tolist()
        yield Lack(fleet.resources[resource]["resource"], subjects[subject], MARKETS[market], lacking)
