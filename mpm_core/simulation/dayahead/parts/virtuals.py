"""Virtual offers and bids: energy sold or bought at a pricing zone, and spread over its buses."""

import numpy as np

from mpm_core.dayfolder.tables.columns import sums
from mpm_core.simulation.dayahead.problem import Problem


def add(problem: Problem) -> None:
    """They stand for no real supply or demand, so the reliability pass leaves them out."""
    virtuals, model = problem.market.virtuals, problem.model
    if problem.terms.is_reliability or not virtuals.trades:
        return
    scheduled = model.columns(virtuals.size_mw > 0, upper=virtuals.size_mw, cost=virtuals.sign * virtuals.price)
    problem.virtual_laminations = scheduled

    # One column for a zone's net sale keeps a limit's row from having a term for every lamination at every bus.
    shape, cell = virtuals.shares.shape[:2], (virtuals.hour, virtuals.zone)
    most_mw = sums(np.ravel_multi_index(cell, shape), virtuals.size_mw, int(np.prod(shape))).reshape(shape)
    net_sale = model.columns(most_mw > 0, lower=-most_mw, upper=most_mw)
    model.require((scheduled * virtuals.sign).added_into(shape, *cell) - net_sale, lower=0, upper=0, where=most_mw > 0)
    hours, zones, buses = np.nonzero(virtuals.shares)
    at_buses = net_sale[hours, zones] * virtuals.shares[hours, zones, buses]
    problem.other_supply += at_buses.added_into(problem.other_supply.shape, hours, buses)
