"""Ramp rates that differ by output: how far a resource gets in a given time."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mpm_core.dayfolder.tables.columns import Floats
from mpm_core.dayfolder.tables.unit_detail_files import RAMP_RATES
from mpm_core.simulation.dayahead.market import Market


@dataclass(frozen=True, eq=False)
class RampCurve:
    """One direction's rates. Crossing the MW between two outputs takes the time that each band between them needs."""

    edges: Floats  # the MW above minimum load at which each band begins, from 0; the last band has no end
    rates: Floats  # MW a minute

    def above(self, mw: Any, minutes: float) -> Floats:
        """The output that lies so many minutes above this one, or below it if they are negative. It is at least 0."""
        at_edges = np.append(0, np.cumsum(np.diff(self.edges) / self.rates[:-1]))
        band = np.searchsorted(self.edges, mw, side="right") - 1
        from_zero = np.maximum(at_edges[band] + (mw - self.edges[band]) / self.rates[band] + minutes, 0)
        band = np.searchsorted(at_edges, from_zero, side="right") - 1
        return np.asarray(self.edges[band] + (from_zero - at_edges[band]) * self.rates[band])


@dataclass(frozen=True)
class RampCurves:
    up: RampCurve
    down: RampCurve


def ramp_curves_of(market: Market, min_load: Floats) -> NDArray[np.object_]:
    """Gives each trader's `RampCurves`, or None."""
    bands = defaultdict(list)
    for row in sorted(market.day.rows(RAMP_RATES), key=lambda row: row["up_to_kw"]):
        bands[market.trader_of[row["resource"]]].append(row)
    curves = np.full(len(market.names), None, object)
    for trader, rows in bands.items():
        rows = [row for row in rows if row["up_to_kw"] / 1000 > min_load[trader]] or rows[-1:]
        edges = np.array([0, *(row["up_to_kw"] / 1000 - min_load[trader] for row in rows[:-1])])
        up, down = (RampCurve(edges, np.array([row[name] for row in rows])) for name in ("ramp_up", "ramp_down"))
        curves[trader] = RampCurves(up, down)
    return curves
