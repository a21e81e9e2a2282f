"""Who is tested, and under which conditions."""

from dataclasses import dataclass, field

import numpy as np

from mpm_core.assessment.gaps import gap, gap_in
from mpm_core.assessment.grids import IS_ENERGY
from mpm_core.assessment.physical.commitments import Commitments, screen_commitments
from mpm_core.assessment.physical.conditions import Conditions, above_price_floor
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from mpm_core.rulebook.amounts import to_kilowatts
from mpm_core.rulebook.rules import Rules


@dataclass(frozen=True)
class Checks:
    """The checks that a screening is made of, kept so that it can be explained. Each is a grid of the fleet's shape."""

    entity_capacity: Integers  # in kilowatts, and by resource alone
    is_large: Mask  # by resource alone
    above_price_floor: Mask
    exempt: Mask
    is_global: Mask  # by market and hour alone: global market power in energy holds
    intertie_congestion: Integers  # likewise: that of the reference interties
    global_exempt: Mask
    unpriced: Mask  # a price that the screening needs is missing
    lacks_data: Mask  # what the gaps name: it might have been tested, with the data


@dataclass(frozen=True)
class Screening:
    tested: dict[str, Mask]  # by condition, in order of name
    gaps: list[str]
    eligible: Mask = field(default_factory=lambda: np.zeros((), bool))  # tested, if it meets a condition
    met: dict[str, Mask] = field(default_factory=dict)  # by condition, whatever else keeps a resource from being tested
    checks: Checks | None = None  # `screen` always gives them
    commitments: Commitments = field(default_factory=Commitments)


def scope_of(condition: str) -> str:
    """Local conditions name an area, and have the stricter thresholds."""
    return "local" if ":" in condition else "broad"


def screen(day: Day, fleet: Fleet, rules: Rules) -> Screening:
    grid = Conditions(day, fleet, day.rows(layout.CONDITIONS))
    entity_capacity = np.zeros(len(fleet.resources), np.int64)
    np.add.at(entity_capacity, fleet.entity, fleet.capacity)
    large = entity_capacity[fleet.entity] >= to_kilowatts(rules["physical.entity_capacity"].value)
    for at, resource in enumerate(fleet.resources):
        if attested := fleet.attested.entities.get(resource["control_entity"]):
            large[at] = attested["large_enough"]

    above_floor = above_price_floor(fleet.lmp, rules)
    met, commitments = grid.met(fleet.lmp, fleet.congestion, rules), screen_commitments(day, fleet, rules)
    eligible = large[:, None, None, None] & fleet.hour_has_offers & above_floor & ~(grid.exempt | commitments.missed)
    has_reference, has_price = fleet.reference != MISSING, fleet.lmp != MISSING
    tested = {condition: eligible & has_reference & met[condition] for condition in met}

    unpriced = ~has_price | (IS_ENERGY & grid.elsewhere & (fleet.congestion == MISSING))
    unoffered = has_price.any(axis=(0, 3)) & ~fleet.hour_has_offers[0, :, :, 0]
    is_expected = fleet.has_offer | has_reference
    lacks_price = unpriced & fleet.hour_has_offers & is_expected
    lacks_reference = eligible & fleet.has_offer & ~has_reference & np.logical_or.reduce(list(met.values()))
    gaps = [
        *gap("No offers at all, so nothing was tested", [(MARKETS[m], HOURS[h]) for m, h in np.argwhere(unoffered)]),
        *gap_in("No screening price, so not tested", fleet.places(lacks_price)),
        *gap_in("No reference quantity, so not tested", fleet.places(lacks_reference)),
    ]
    checks = Checks(
        entity_capacity=entity_capacity[fleet.entity],
        is_large=large,
        above_price_floor=above_floor,
        exempt=grid.exempt,
        is_global=grid.is_global[..., 0],
        intertie_congestion=grid.intertie_congestion[..., 0],
        global_exempt=grid.global_exempt,
        unpriced=unpriced,
        lacks_data=lacks_price | lacks_reference | (unoffered[..., None] & is_expected),
    )
    return Screening(tested, gaps, eligible, met, checks, commitments)
