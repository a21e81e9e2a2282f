"""The limit on how far net imports, over all zones, may change from one hour to the next."""

import numpy as np

from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.dayfolder.tables.day_ahead_files import INTERCHANGE
from mpm_core.dayfolder.tables.dense_grids import spread
from mpm_core.simulation.dayahead.problem import PricedLimit, Problem
from mpm_core.simulation.system import Limit

NET_INTERCHANGE = "Net interchange"


def add(problem: Problem) -> None:
    """An hour's limit bears on the zones' prices in that hour, and the other way in the hour before."""
    market, system = problem.market, problem.market.system
    values = ["max_rise_kw", "max_fall_kw"]
    rise_kw, fall_kw = spread([market.day.table(INTERCHANGE)], INTERCHANGE, {"hour": market.hours}, values)
    is_limited = rise_kw != MISSING
    initial_kw = market.given("initial_net_import_kw")
    is_limited[0] &= initial_kw is not None
    if not is_limited.any():
        return
    net_imports = (problem.energy * (market.supply_signs * market.is_intertie)).sum(1)
    in_first_hour = np.arange(len(market.hours)) == 0
    change = net_imports - net_imports.earlier() - in_first_hour * float(initial_kw or 0) / 1000
    at_zones = np.zeros(system.points)
    at_zones[system.zone_energy] = 1
    price = market.option("interchange_price")
    for kind, sign, limit_kw in (("interchange_rise", 1, rise_kw), ("interchange_fall", -1, fall_kw)):
        limited = problem.model.prefer(change * sign, upper=limit_kw / 1000, penalty=price, where=is_limited)
        for hour in np.flatnonzero(is_limited).tolist():
            row, into = int(limited.rows[hour]), Limit(kind, NET_INTERCHANGE, sign * at_zones)
            problem.priced_limits[hour].append(PricedLimit(into, row, limited.violation[hour]))
            if hour:
                out_of = Limit(kind, into.name, -into.weights)
                problem.priced_limits[hour - 1].append(PricedLimit(out_of, row, None))
