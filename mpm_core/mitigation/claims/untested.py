"""Picks, from the gaps of a mitigation, those that leave a claim's amount unknown."""

from collections.abc import Iterable, Sequence

import numpy as np

from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PRODUCTS
from mpm_core.mitigation.claims.energy import Place
from mpm_core.mitigation.findings import SPEED_NO_LOAD, START_UP
from mpm_core.mitigation.gaps import NO_SCREENING_PRICE
from mpm_core.mitigation.screening import screen
from mpm_core.rulebook.rules import Rules


def energy_gaps(gaps: Iterable[Gap], day: Day, rules: Rules, resource: str, at_stake: set[Place]) -> list[Gap]:
    """Picks the gaps that kept the resource's energy offer from being tested in any hour that is at stake."""
    found = []
    for gap in gaps:
        places = _places(gap, resource, ENERGY) & at_stake
        if places and gap.what == NO_SCREENING_PRICE:
            places -= _under_local_condition(day, rules, resource)  # it displaces any that the price could have shown
        if places:
            found.append(gap)
    return found


def commitment_gaps(gaps: Iterable[Gap], before: Sequence[Gap], resource: str, at_stake: set[Place]) -> list[Gap]:
    """Picks the gaps that kept a commitment cost from being tested again, in an hour in which it was tested before."""
    untested_before = {
        cost: {place for gap in before for place in _places(gap, resource, cost)} for cost in (START_UP, SPEED_NO_LOAD)
    }
    return [
        gap
        for gap in gaps
        if any(_places(gap, resource, cost) & (at_stake - places) for cost, places in untested_before.items())
    ]


def _places(gap: Gap, resource: str, parameter: str) -> set[Place]:
    named = (where for where in gap.places if where.name == resource and parameter in (where.product, *where.details))
    return {(where.market, hour) for where in named for hour in where.hours}


def _under_local_condition(day: Day, rules: Rules, resource: str) -> set[Place]:
    fleet = day.derived(Fleet)
    tests = screen(day, fleet, rules).tests
    local = (met for condition, met in tests.items() if condition.startswith(("NCA:", "DCA:")))
    grids = (met[fleet.index[resource], :, :, PRODUCTS.index(ENERGY)] for met in local)
    return {(MARKETS[market], HOURS[hour]) for grid in grids for market, hour in np.argwhere(grid)}
