"""Price-responsive loads and hourly demand response: loads that bid, but that each pass treats in its own way."""

from dataclasses import replace

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Mask, sums
from mpm_core.dayfolder.tables.trade_and_price_files import DEMAND_RESPONSE, PRICE_RESPONSIVE
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.problem import Problem


def add(problem: Problem) -> None:
    """What a price-responsive load bids at the price cap is firm, and is always scheduled."""
    market, offers = problem.market, problem.offers
    if not (is_responsive := loads_of_kind(market, PRICE_RESPONSIVE)).any():
        return
    is_firm = is_responsive[offers.trader] & (offers.product == 0) & (offers.price >= market.option("energy_cap"))
    firm_mw = market.totals(offers, offers.size_mw * is_firm)
    problem.model.require(problem.energy, lower=firm_mw, where=firm_mw > 0)


def loads_of_kind(market: Market, kind: str) -> Mask:
    """Marks the traders that `demand_response.csv` gives this kind."""
    listed = [market.trader_of[row["resource"]] for row in market.day.rows(DEMAND_RESPONSE) if row["kind"] == kind]
    return np.isin(np.arange(len(market.names)), listed)


def without_price_responsive(market: Market, offers: Offers) -> Offers:
    """The reliability pass does not schedule these loads, because its demand takes them in."""
    return replace(offers, size_mw=offers.size_mw * ~loads_of_kind(market, PRICE_RESPONSIVE)[offers.trader])


def reliability_demand(market: Market, first_energy: Floats) -> Floats:
    """Gives the peaks by hour and bus.

    A peak includes the price-responsive loads. In an hour that is given none, they take what the first pass gave them.
    """
    system, loads = market.system, loads_of_kind(market, PRICE_RESPONSIVE)
    peaks = np.array([system.peak_demand(at) for at in market.ats])
    for hour, at in enumerate(market.ats):
        if not system.has_peak(at):
            peaks[hour] += sums(system.trader_points[loads, 0], first_energy[hour, loads], peaks.shape[1])
    return peaks
