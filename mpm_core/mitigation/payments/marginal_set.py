"""The levels that test the payments of a unit with no offer guarantee (detailed design, "Average Cost Resource")."""

from collections.abc import Sequence

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import MISSING, distinct
from mpm_core.dayfolder.tables.layout import ENERGY, PRODUCTS
from mpm_core.dayfolder.tables.mitigation_files import MARGINAL_COMMITMENT_LEVELS, MARGINAL_LEVELS, MARGINAL_SET
from mpm_core.mitigation.books import Book
from mpm_core.mitigation.payments.payment import Payment

HELD_ON_BY_HAND = "reliability"  # the ground


def with_two_sets(day: Day) -> set[str]:
    """Finds the resources whose usual levels are at average cost."""
    return {name for file in MARGINAL_SET for name in distinct(day.table(file)["resource"])}


def levels_for_payments(usual: Book, day: Day, resources: Sequence[str], payments: Sequence[Payment]) -> Book:
    """Gives such a unit its set at marginal cost, except in the hours in which the operator held it on by hand.

    The average set never stands in for a marginal level that is missing. Reserve may have just the one level.
    """
    if not (units := with_two_sets(day)):
        return usual
    is_marginal = np.zeros(usual.costs.shape[:3], bool)
    is_marginal[[name in units for name in resources]] = True
    for payment in payments:
        if HELD_ON_BY_HAND in payment.grounds:
            is_marginal[payment.span] = False
    marginal = Book(day, resources, curves=MARGINAL_LEVELS, costs=MARGINAL_COMMITMENT_LEVELS)
    has_second_level = (marginal.curve_at != MISSING) | (np.array(PRODUCTS) == ENERGY)
    return usual.replaced(marginal, curves=is_marginal[..., None] & has_second_level, costs=is_marginal)
