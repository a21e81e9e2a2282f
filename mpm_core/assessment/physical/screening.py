"""Who is tested, and under which conditions."""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from mpm_core.assessment.gaps import gap, gap_in
from mpm_core.assessment.grids import IS_ENERGY
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import to_cents, to_kilowatts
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


def scope_of(condition: str) -> str:
    """Local conditions name an area, and have the stricter thresholds."""
    return "local" if ":" in condition else "broad"


def screen(day: Day, fleet: Fleet, rules: Rules) -> Screening:
    grid = _Conditions(day, fleet)
    entity_capacity = np.zeros(len(fleet.resources), np.int64)
    np.add.at(entity_capacity, fleet.entity, fleet.capacity)
    large = entity_capacity[fleet.entity] >= to_kilowatts(rules["physical.entity_capacity"].value)
    for at, resource in enumerate(fleet.resources):
        if attested := fleet.attested.entities.get(resource["control_entity"]):
            large[at] = attested["large_enough"]

    def cents(key: str) -> int:
        return to_cents(rules[f"physical.{key}"].value)

    floor = np.where(IS_ENERGY, cents("price_floor.energy"), cents("price_floor.reserve"))
    above_floor = fleet.lmp > floor
    eligible = large[:, None, None, None] & fleet.hour_has_offers & above_floor & ~grid.exempt
    elsewhere = ~np.logical_or.reduce([np.zeros_like(eligible), *grid.local.values()])
    serves_load = ~grid.global_exempt & (fleet.congestion >= grid.intertie_congestion - cents("global_congestion"))
    met = {
        **grid.local,
        "BCA": elsewhere & IS_ENERGY & (fleet.congestion > cents("bca_congestion")),
        "GLOBAL": elsewhere
        & np.where(IS_ENERGY, grid.is_global & serves_load, fleet.lmp > cents("global_reserve_price")),
    }
    has_reference, has_price = fleet.reference != MISSING, fleet.lmp != MISSING
    tested = {condition: eligible & has_reference & met[condition] for condition in sorted(met)}

    unpriced = ~has_price | (IS_ENERGY & elsewhere & (fleet.congestion == MISSING))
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
    return Screening(tested, gaps, eligible, dict(sorted(met.items())), checks)


class _Conditions:
    """`conditions.csv` and `areas.csv` as grids. Pre-dispatch rows screen the real-time market."""

    def __init__(self, day: Day, fleet: Fleet) -> None:
        shape = fleet.reference.shape
        self.local: dict[str, Mask] = defaultdict(lambda: np.zeros(shape, bool))
        self.exempt, self.global_exempt = np.zeros(shape, bool), np.zeros(shape, bool)
        self.is_global = np.zeros((len(MARKETS), len(HOURS), 1), bool)
        self.intertie_congestion = np.zeros(self.is_global.shape, np.int64)
        members = defaultdict(list)
        for row in day.rows(layout.AREAS):
            members[f"{row['kind']}:{row['area']}"].append(fleet.index[row["resource"]])

        for row in day.rows(layout.CONDITIONS):
            market, hour = int(row["market"] == "PD"), row["hour"] - 1
            classes = PRODUCTS.index(row["product"]) if row["product"] else slice(1, None)
            reserve_area = f"RESERVE:{row['area']}"
            match row["condition"]:
                case "binding":
                    for area in members.keys() & {f"NCA:{row['area']}", f"DCA:{row['area']}"}:
                        self.local[area][members[area], market, hour, 0] = True
                case "reserve_min":
                    self.local[reserve_area][members[reserve_area], market, hour, classes] = True
                case "reserve_max":
                    self.exempt[members[reserve_area], market, hour, classes] = True
                case "exempt":
                    self.exempt[fleet.index[row["resource"]], market, hour] = True
                case "global_exempt":
                    self.global_exempt[fleet.index[row["resource"]], market, hour] = True
                case "global":
                    self.is_global[market, hour] = True
                    self.intertie_congestion[market, hour] = row["value_cents"]
