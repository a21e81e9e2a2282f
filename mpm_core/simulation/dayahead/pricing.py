"""Prices from the committed day: the cost of the next MW in each hour, counted over the whole day."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats
from mpm_core.simulation.clearing import Outcome, marginal_prices
from mpm_core.simulation.dayahead.passes import Cleared
from mpm_core.simulation.dayahead.problem import PricedLimit
from mpm_core.simulation.dayahead.search import Solution
from mpm_core.simulation.system import Limit

ByLimit = dict[tuple[str, str], float]  # by kind and name


def outcomes(cleared: Cleared) -> Iterator[Outcome]:
    """Gives each hour's prices and schedules, and what bound or was violated in it."""
    priced, problem = cleared.priced, cleared.final.problem
    # Pricing an hour may move the solver's basis, so the duals of the other limits are read first.
    others = [(other, priced.dispatch.shadow_prices(other.rows).sum()) for other in priced.problem.other_limits]
    schedules = problem.schedules(cleared.values)
    for hour, violations in enumerate(_violations(cleared)):
        prices, shadow_prices = _prices(priced, hour)
        shadow_prices |= {(other.kind, other.name): price for other, price in others if hour in other.hours}
        limits = list(shadow_prices | violations)
        yield Outcome(
            prices,
            [Limit(kind, name, np.zeros(0)) for kind, name in limits],
            shadow_prices=np.array([shadow_prices.get(limit, 0) for limit in limits]),
            violations=np.array([violations.get(limit, 0) for limit in limits]),
            schedule=schedules[hour],
        )


def _prices(solution: Solution, hour: int) -> tuple[Floats, ByLimit]:
    """Gives the price at each point, and the shadow prices of the limits that are reported under this hour."""
    market, limits = solution.problem.market, _limits(solution, hour)
    marginal_costs = partial(solution.dispatch.marginal_costs, np.array([priced.row for priced in limits]))
    prices, shadows = marginal_prices(market.system, market.ats[hour], [one.limit for one in limits], marginal_costs)
    return prices, {
        (priced.limit.kind, priced.limit.name): shadow_price
        for priced, shadow_price in zip(limits, shadows, strict=True)
        if priced.violation is not None
    }


def _violations(cleared: Cleared) -> list[ByLimit]:
    """Gives, by hour, the MW by which the schedule breaks each limit."""
    problem = cleared.final.problem
    by_hour = [
        {
            (priced.limit.kind, priced.limit.name): float(priced.violation.value(cleared.values))
            for priced in _limits(cleared.final, hour)
            if priced.violation is not None
        }
        for hour in range(len(problem.priced_limits))
    ]
    for other in problem.other_limits:
        violation = float(other.violation.value(cleared.values))
        for hour in other.hours:
            by_hour[hour][other.kind, other.name] = violation
    return by_hour


def _limits(solution: Solution, hour: int) -> list[PricedLimit]:
    """A row that was added after a dispatch was solved belongs to a path that it does not fill."""
    return [priced for priced in solution.problem.priced_limits[hour] if priced.row < solution.dispatch.row_count]
