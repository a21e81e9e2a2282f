"""Daily limits on the energy of one resource, or of several that share it."""

import numpy as np

from mpm_core.dayfolder.tables.day_ahead_files import ENERGY_LIMITS
from mpm_core.simulation.dayahead.problem import OtherLimit, Problem


def add(problem: Problem) -> None:
    """In each hour, the energy so far must leave enough to give that hour's reserve, were it called on."""
    market, model = problem.market, problem.model
    rows = sorted(market.day.rows(ENERGY_LIMITS), key=lambda row: (row["limit"], row["resource"]))
    if not rows:
        return
    limits = {row["limit"]: row for row in rows}
    numbers = {name: number for number, name in enumerate(limits)}
    members = [market.trader_of[row["resource"]] for row in rows]
    hours, shape = np.arange(len(market.hours))[:, None], (len(market.hours), len(limits))
    place = hours, np.array([numbers[row["limit"]] for row in rows])
    most = np.array([np.inf if row["max_kwh"] is None else row["max_kwh"] / 1000 for row in limits.values()])
    least = np.array([row["min_kwh"] / 1000 if row["min_kwh"] else -np.inf for row in limits.values()])

    ten_minute = (problem.reserve[0] + problem.reserve[1]) * market.option("ten_minute_mwh")
    set_aside = (ten_minute + problem.reserve[2] * market.option("thirty_minute_mwh"))[:, members]
    set_aside = set_aside.added_into(shape, *place)
    energy = problem.energy[:, members].added_into(shape, *place)
    so_far = sum((energy.earlier(back) for back in range(1, len(hours))), energy)

    # Energy only adds up, so an hour before the last matters only if it has reserve.
    matters = np.broadcast_to(hours == len(hours) - 1, shape).copy()
    matters.ravel()[set_aside.cells] = True
    price = market.option("energy_limit_price")
    excess = model.columns(np.isfinite(most), cost=price)  # one for the day
    in_each_hour = excess[np.broadcast_to(np.arange(len(limits)), shape)]
    upper_rows = model.require(so_far + set_aside - in_each_hour, upper=most, where=matters, priced=True)
    lower = model.prefer(energy.sum(0), lower=least, penalty=price)

    all_day = range(len(hours))
    for number, name in enumerate(limits):
        if np.isfinite(most[number]):
            rows_above = upper_rows[matters[:, number], number]
            problem.other_limits.append(OtherLimit("energy_max", name, all_day, rows_above, excess[number]))
        if np.isfinite(least[number]):
            below = OtherLimit("energy_min", name, all_day, lower.rows[[number]], lower.violation[number])
            problem.other_limits.append(below)
