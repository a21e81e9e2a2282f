"""Reserve loading points: below one, a supplier can give only part of that class, in proportion to its energy."""

import numpy as np

from mpm_core.dayfolder.tables.layout import RESERVES
from mpm_core.dayfolder.tables.unit_detail_files import LOADING_POINTS
from mpm_core.simulation.dayahead.operating_data import hourly_mw
from mpm_core.simulation.dayahead.problem import Problem

_MINUTES = {"10S": 10, "30R": 30}


def add(problem: Problem) -> None:
    if not len(problem.market.day.table(LOADING_POINTS)):
        return
    for product, minutes in _MINUTES.items():
        speed = RESERVES.index(product)
        loading_point = hourly_mw(problem.market, LOADING_POINTS, "loading_point_kw", product=product)
        full = np.minimum(problem.offers.largest_mw[:, :, 1 + speed], minutes * problem.units.reserve_ramp)
        applies = (loading_point > 0) & (full > 0)
        per_mw = np.divide(full, loading_point, out=np.zeros(full.shape), where=applies)
        problem.model.require(problem.reserve[speed] - problem.energy * per_mw, upper=0, where=applies)
