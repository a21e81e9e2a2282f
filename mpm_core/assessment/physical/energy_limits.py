"""Daily energy limits: a resource cannot have withheld more energy than it had left."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from mpm_core.assessment.gaps import gap
from mpm_core.assessment.physical.findings import EnergyLimit, Line
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import megawatts


def share_out(fleet: Fleet, failed: Iterable[Place]) -> dict[Place, EnergyLimit]:
    """Gives what a resource had left in a market to its failed hours there: the dearest first, then the earliest."""
    limited = defaultdict(list)
    for place in failed:
        if place[0] in fleet.daily_kwh and PRODUCTS[place[3]] == ENERGY:
            limited[place[:2]].append(place)
    limits = {}
    for (resource, market), places in limited.items():
        left = available = fleet.left_kwh(resource, market)
        for place in sorted(places, key=lambda place: (-fleet.lmp.item(place), place[2])):
            shortfall = fleet.reference.item(place) - fleet.offered.item(place)
            limits[place] = EnergyLimit(
                daily_mwh=megawatts(fleet.daily_kwh[resource]),
                offered_mwh=megawatts(fleet.offered_kwh(resource, market)),
                left_mwh=megawatts(left),
                available_mwh=megawatts(available),
                uncut_mw=megawatts(shortfall),
            )
            available = max(available - shortfall, 0)
    return limits


def uncounted_hours(fleet: Fleet, lines: Sequence[Line]) -> list[str]:
    """A warning where the day lacks some hours' offers, since the resource may have had less left than it seems."""
    markets = {line.market for line in lines if line.energy_limit}
    lacking = np.argwhere(~fleet.hour_has_offers[0, :, :, 0]).tolist() if markets else []
    return gap(
        "The day has nobody's offers in some hours, so none there is counted against the daily energy limit",
        ((MARKETS[market], HOURS[hour]) for market, hour in lacking if MARKETS[market] in markets),
    )
