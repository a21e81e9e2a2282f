"""Hydro cascades: the water that makes energy upstream must make energy downstream, some hours later."""

from collections import defaultdict

import numpy as np

from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.tables.unit_detail_files import CASCADES, DOWNSTREAM, UPSTREAM
from mpm_core.simulation.dayahead.problem import OtherLimit, Problem
from mpm_core.simulation.network import SimulationError


def add(problem: Problem) -> None:
    """Yesterday's water is not known, so the first hours downstream are free. So are the last upstream."""
    market, cascades = problem.market, defaultdict(list)
    for row in sorted(market.day.rows(CASCADES), key=lambda row: (row["cascade"], row["resource"])):
        cascades[row["cascade"]].append(row)
    for name, rows in cascades.items():
        sides = [
            [market.trader_of[row["resource"]] for row in rows if row["side"] == side]
            for side in (UPSTREAM, DOWNSTREAM)
        ]
        if not all(sides):
            raise SimulationError(CASCADES.path, f"{quoted(name)} needs a resource of this day on each side")
        upstream, downstream = (problem.energy[:, traders].sum(1) for traders in sides)
        lag, ratio = rows[0]["lag_hours"], rows[0]["mwh_ratio"]
        is_linked = np.arange(len(market.hours)) >= lag
        linked = problem.model.prefer(
            downstream - upstream.earlier(lag) * ratio,
            lower=0,
            upper=0,
            penalty=market.option("cascade_price"),
            where=is_linked,
        )
        for hour in np.flatnonzero(is_linked).tolist():
            limit = OtherLimit("cascade", name, range(hour, hour + 1), linked.rows[[hour]], linked.violation[hour])
            problem.other_limits.append(limit)
