"""Offers and bids: what each lamination, start and hour on costs, and how much of each may be scheduled."""

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats
from mpm_core.dayfolder.tables.day_ahead_files import ENERGY_LIMITS
from mpm_core.dayfolder.tables.trade_and_price_files import HOURLY
from mpm_core.simulation.dayahead.combined_cycle import available_laminations
from mpm_core.simulation.dayahead.parts.demand_response import loads_of_kind
from mpm_core.simulation.dayahead.parts.ramping import hold_within_run
from mpm_core.simulation.dayahead.problem import Problem

PRICING_SLACK_MW = 1e-4  # less than any lamination, and more than the solver takes for being on a bound


def add(problem: Problem) -> None:
    """A unit's MW up to its minimum load are not laminations: they come with being on."""
    offers, units, market, model = problem.offers, problem.units, problem.market, problem.model
    cell, is_energy = (offers.hour, offers.trader), offers.product == 0
    min_load = units.min_load[offers.trader] * is_energy
    below_min_load = np.clip(min_load - offers.from_mw, 0, offers.size_mw)
    size_mw = (offers.size_mw - below_min_load).round(3)
    from_mw = np.maximum(offers.from_mw - min_load, 0)
    from_mw, size_mw = available_laminations(market, offers, from_mw=from_mw, size_mw=size_mw)

    hourly_cost = market.totals(offers, below_min_load * offers.price) + offers.speed_no_load
    model.charge((problem.states.on * hourly_cost + problem.states.starts * offers.start_up) * units.is_committed)

    # A resource's minimum takes its best laminations.
    least = np.clip(units.least[cell] - from_mw, 0, size_mw) * is_energy
    sign = np.where(market.buys[offers.trader] & is_energy, -1, 1)
    labels = market.labels_of(cell, offers.from_mw, offers.product)
    scheduled = model.columns(size_mw > 0, lower=least, upper=size_mw, cost=sign * _prices(problem), labels=labels)
    problem.laminations = scheduled
    problem.above_min_load = (scheduled * is_energy).added_into(market.shape, *cell)
    problem.energy += problem.above_min_load
    for speed in range(len(problem.reserve)):
        problem.reserve[speed] = (scheduled * (offers.product == 1 + speed)).added_into(market.shape, *cell)

    # Holding each lamination by itself, and not only their sum, makes the relaxation far tighter.
    held = np.flatnonzero(units.is_committed[offers.trader] & is_energy & (size_mw > 0))
    hold_within_run(
        problem, scheduled[held], (offers.hour[held], offers.trader[held]), from_mw=from_mw[held], size_mw=size_mw[held]
    )
    _keep_trades(problem)


def _prices(problem: Problem) -> Floats:
    """In the reliability pass, only interties, hourly demand response and energy with a maximum keep their prices."""
    offers, market = problem.offers, problem.market
    if not problem.terms.is_reliability:
        return offers.price
    keeps_price = market.is_intertie | loads_of_kind(market, HOURLY)
    limited = [row["resource"] for row in market.day.rows(ENERGY_LIMITS) if row["max_kwh"] is not None]
    keeps_price[[market.trader_of[name] for name in limited]] = True
    token = market.option("reliability_price")
    return np.where(keeps_price[offers.trader], offers.price, np.minimum(offers.price, token))


def _keep_trades(problem: Problem) -> None:
    """In pricing the holds are a little slack, so that a marginal trade can still set a price (DAM 3.8.2.3)."""
    if (traded := problem.terms.traded) is None:
        return
    market, slack = problem.market, PRICING_SLACK_MW if problem.terms.is_pricing else 0
    lower = np.where(market.buys, -np.inf, traded - slack)
    upper = np.where(market.buys, traded + slack, np.inf)
    problem.model.require(problem.energy, lower=lower, upper=upper, where=market.is_intertie & ~market.is_wheeled)
