"""Prices from the committed day: the cost of the next MW in each hour, counted over the whole day."""

from functools import partial

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats
from mpm_core.simulation.clearing import Outcome, marginal_prices
from mpm_core.simulation.dayahead.search import Solution
from mpm_core.simulation.system import Limit


def outcomes(solution: Solution) -> list[Outcome]:
    """Gives each hour's prices and schedules, and what bound or was violated in it."""
    problem, dispatch, market = solution.problem, solution.dispatch, solution.problem.market
    reported: list[list[tuple[Limit, float, float]]] = [[] for _ in market.hours]
    for other in problem.other_limits:
        shadow_price = dispatch.shadow_prices(other.rows).sum()
        row = Limit(other.kind, other.name, np.zeros(0)), shadow_price, float(other.violation.value(dispatch.values))
        for hour in other.hours:
            reported[hour].append(row)

    found = []
    schedules: Floats = solution.schedules
    for hour, at in enumerate(market.ats):
        # A row that was added after this dispatch was solved belongs to a path that it does not fill.
        limits = [priced for priced in problem.priced_limits[hour] if priced.row < dispatch.row_count]
        marginal_costs = partial(dispatch.marginal_costs, np.array([priced.row for priced in limits]))
        prices, shadow_prices = marginal_prices(market.system, at, [priced.limit for priced in limits], marginal_costs)
        in_hour = [
            (priced.limit, shadow_price, float(priced.violation.value(dispatch.values)))
            for priced, shadow_price in zip(limits, shadow_prices, strict=True)
            if priced.violation is not None
        ]
        listed, shadows, violations = zip(*in_hour, *reported[hour], strict=True)
        found.append(Outcome(prices, list(listed), np.array(shadows), np.array(violations), schedules[hour]))
    return found
