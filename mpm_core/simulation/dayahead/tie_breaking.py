"""Breaks ties in a day that has been committed. Neither its cost nor its prices change."""

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, sums
from mpm_core.simulation.dayahead.grid import Grid
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.dayahead.search import Solution
from mpm_core.simulation.ties import Offered


def with_ties_broken(solution: Solution, grid: Grid) -> Floats:
    """Gives the value of each of the model's columns. Sharing MW out may fill a path that was not being watched."""
    offered = _offered(solution.problem)
    while True:
        solution.dispatch.solve()
        values = solution.dispatch.pro_rata(offered)
        if not grid.watch_full_paths(values):
            return values


def _offered(problem: Problem) -> Offered:
    """Equal laminations have the same hour, product, side and price. Virtual ones tie with all others."""
    offers, virtuals = problem.offers, problem.market.virtuals
    is_bid = problem.market.buys[offers.trader] & (offers.product == 0)
    real_terms = np.column_stack([offers.hour, offers.product, is_bid, offers.price])
    virtual_terms = np.column_stack([virtuals.hour, np.zeros(len(virtuals.hour)), virtuals.sign < 0, virtuals.price])
    real, virtual = problem.laminations, problem.virtual_laminations
    columns = np.append(real.columns, virtual.columns)
    terms = np.vstack([real_terms[real.cells], virtual_terms[virtual.cells]])
    return Offered(columns, problem.model.upper[columns], terms)


def evenly_traded(market: Market, offers: Offers, energy: Floats) -> Floats:
    """Shares out the MW at which equal imports, and equal exports, are held at each zone.

    Only those that are alike in every way can be swapped without changing the cost: so not a wheel's,
    nor those of an importer that also offers reserve.
    """
    is_plain = market.is_intertie & ~offers.has_reserve & ~market.is_wheeled
    plain = np.flatnonzero(is_plain[offers.hour, offers.trader])
    hour, trader, size_mw = offers.hour[plain], offers.trader[plain], offers.size_mw[plain]
    filled_mw = np.clip(energy[hour, trader] - offers.from_mw[plain], 0, size_mw)
    terms = np.column_stack([hour, market.system.trader_points[trader, 0], market.buys[trader], offers.price[plain]])
    _, equals = np.unique(terms, axis=0, return_inverse=True)
    shares = sums(equals, filled_mw) / sums(equals, size_mw)
    evened = energy.copy()
    np.add.at(evened, (hour, trader), shares[equals] * size_mw - filled_mw)
    return evened
