"""Shares MW pro rata between equal offers, or equal bids (day-ahead engine design 3.4.1.4)."""

from typing import NamedTuple

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers
from mpm_core.simulation.solver import AT_BOUND, NO_MOVEMENT, Programme


class Offered(NamedTuple):
    """Laminations, as columns of a programme."""

    columns: Integers
    size_mw: Floats
    terms: Floats  # a row for each; equal offers have the same row


def pro_rata(solved: Programme, offered: Offered) -> Floats:
    """Gives the columns' values in the cheapest solution that fills equal laminations most evenly.

    In each group of equals, the largest share that any is filled to is made as small as it can be. Those that cannot
    go below it are then settled, and the same is done for the rest. So a limit on one leaves the others pro rata.
    """
    cheapest = solved.cheapest_solutions()
    can_move = (cheapest.lower < cheapest.upper)[offered.columns]
    _, equals, counts = np.unique(offered.terms[can_move], axis=0, return_inverse=True, return_counts=True)
    is_tied = counts[equals] > 1
    if not is_tied.any():
        return solved.values
    columns, size_mw = offered.columns[can_move][is_tied], offered.size_mw[can_move][is_tied]
    _, group = np.unique(equals[is_tied], return_inverse=True)
    width, count, groups = len(solved.values), len(columns), group.max() + 1

    programme = Programme(np.zeros(width), cheapest.lower, cheapest.upper)
    programme.add_columns(np.ones(groups), np.zeros(groups), np.ones(groups) * np.inf)  # each group's largest share
    programme.add_rows(len(cheapest.row_lower), *cheapest.entries)
    # Each lamination has a row that holds it once it is settled, and one that keeps it within that share until then.
    programme.add_rows(count, np.arange(count), columns, np.ones(count))
    with_share, weights = np.column_stack([columns, width + group]), np.column_stack([np.ones(count), -size_mw])
    programme.add_rows(count, np.arange(count).repeat(2), with_share.ravel(), weights.ravel())

    is_open, values = np.ones(count, bool), solved.values
    while is_open.any():
        least, most = (np.where(is_open, free, values[columns]) for free in (-np.inf, np.inf))
        programme.solve(
            np.concatenate([cheapest.row_lower, least, np.full(count, -np.inf)]),
            np.concatenate([cheapest.row_upper, most, np.where(is_open, 0, np.inf)]),
        )
        values = programme.values
        sets_share = abs(programme.row_duals()[-count:]) * size_mw > NO_MOVEMENT
        is_open &= ~sets_share & (values[width + group] * size_mw > AT_BOUND)
    return values[:width]
