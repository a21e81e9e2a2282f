"""What is not known about a day's conditions, and the offers that this leaves in doubt."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from mpm_core.assessment import extent
from mpm_core.assessment.gaps import Gap, GapPlace, may_concern
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import Mask
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, PRODUCTS, RESERVES
from mpm_core.rulebook.rules import Rules

_MARKETS = {"": [0, 1], "DAM": [0], "PD": [1], "RTM": [1]}  # their places on the axis of a fleet's grids
_NO_RESERVE_LIMITS = "No conditions.csv, so the minimums and maximums of the reserve areas are not known."


@dataclass(frozen=True)
class Doubts:
    """Gaps that `assess` cannot see, because it takes a condition that is not stated for one that did not hold."""

    conditions: Sequence[str] = ()  # each is about energy, unless its places name a product
    zones: Sequence[str] = ()  # why it is not known which interties were uncompetitive


def doubts_of_folder(day: Day, rules: Rules) -> Doubts:
    """Gives the doubts of a day that was read from files: all of its conditions, if it has no file of them."""
    if layout.CONDITIONS.name in day.tables:
        return Doubts()
    areas = {row["area"] for row in day.rows(layout.AREAS) if row["kind"] == "RESERVE"}
    return Doubts([*extent.unscreened(day, rules), about_areas(day, _NO_RESERVE_LIMITS, areas)])


def about_areas(day: Day, sentence: str, areas: Collection[str]) -> Gap:
    """Makes a gap that covers the members of these areas all day, in the products that each area is for."""
    places = [
        GapPlace(row["area"], frozenset([row["resource"]]), "", product, (), HOURS)
        for row in day.rows(layout.AREAS)
        if row["area"] in areas
        for product in (RESERVES if row["kind"] == "RESERVE" else [ENERGY])
    ]
    return Gap(sentence, (subject for place in places for subject in place.subjects), places=places)


def covered_by(gap: str, fleet: Fleet) -> Mask:
    """Marks what a gap in the conditions covers. One that has no places covers the whole day of whom it may concern."""
    covered = np.zeros(fleet.reference.shape, bool)
    if not (isinstance(gap, Gap) and gap.places):
        covered[[at for name, at in fleet.index.items() if may_concern(gap, name)], :, :, 0] = True
        return covered
    for place in gap.places:
        resources = [
            fleet.index[name] for name in (place.subjects if place.name else fleet.index) if name in fleet.index
        ]
        hours = [hour - 1 for hour in place.hours]
        covered[np.ix_(resources, _MARKETS[place.market], hours, [PRODUCTS.index(place.product or ENERGY)])] = True
    return covered
