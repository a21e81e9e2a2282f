"""Where the market's own mitigation and this calculation disagree."""

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_OFFERS
from mpm_core.dayfolder.tables.offers_used import with_offers_used
from mpm_core.mitigation.books import Book
from mpm_core.mitigation.conduct import Conduct
from mpm_core.mitigation.curves import joined, pairs_of
from mpm_core.mitigation.findings import COMMITMENT_COSTS, PARAMETERS, Difference
from mpm_core.mitigation.impact import key_of_pair
from mpm_core.rulebook.amounts import dollars


def differences(conduct: Conduct, calculated: Day) -> list[Difference]:
    """Compares the offers as the day's own `mitigated_*` files leave them, and as those of `calculated` do."""
    names = list(conduct.fleet.index)
    theirs = Book.of_offers(with_offers_used(conduct.day), names)
    ours = Book.of_offers(with_offers_used(calculated), names)
    books = conduct.parameters.offers, theirs, ours
    replaced_by_either = [*conduct.day.rows(MITIGATED_OFFERS), *calculated.rows(MITIGATED_OFFERS)]
    found = []
    for key in set(map(key_of_pair, replaced_by_either)):
        submitted, by_market, by_us = (joined(book.steps(conduct.place_of(*key))) for book in books)
        if by_market != by_us:
            found.append(Difference(*key, pairs_of(submitted), pairs_of(by_market), pairs_of(by_us)))
    for resource, market, hour, cost in np.argwhere(theirs.costs != ours.costs).tolist():
        amounts = (dollars(book.costs[resource, market, hour, cost]) for book in books)
        found.append(Difference(MARKETS[market], HOURS[hour], names[resource], COMMITMENT_COSTS[cost], *amounts))
    return sorted(found, key=lambda row: (row.market, row.hour, row.resource, PARAMETERS.index(row.parameter)))
