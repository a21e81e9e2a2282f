"""Which conditions each resource meets, by the prices and constraints of one run of the market."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from mpm_core.assessment.grids import IS_ENERGY
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import Integers, Mask
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.rules import Rules


def above_price_floor(lmp: Integers, rules: Rules) -> Mask:
    return lmp > np.where(IS_ENERGY, _cents(rules, "price_floor.energy"), _cents(rules, "price_floor.reserve"))


def _cents(rules: Rules, key: str) -> int:
    return to_cents(rules[f"physical.{key}"].value)


class Conditions:
    """Rows of `conditions.csv`, and the day's areas, as grids. Pre-dispatch rows screen the real-time market."""

    def __init__(self, day: Day, fleet: Fleet, rows: Iterable[Row]) -> None:
        shape = fleet.reference.shape
        self.local: dict[str, Mask] = defaultdict(lambda: np.zeros(shape, bool))
        self.exempt, self.global_exempt = np.zeros(shape, bool), np.zeros(shape, bool)
        self.is_global = np.zeros((len(MARKETS), len(HOURS), 1), bool)
        self.intertie_congestion = np.zeros(self.is_global.shape, np.int64)
        members = defaultdict(list)
        for row in day.rows(layout.AREAS):
            members[f"{row['kind']}:{row['area']}"].append(fleet.index[row["resource"]])

        for row in rows:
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

    @cached_property
    def elsewhere(self) -> Mask:
        """Marks what meets no local condition."""
        return ~np.logical_or.reduce([np.zeros_like(self.exempt), *self.local.values()])

    def met(self, lmp: Integers, congestion: Integers, rules: Rules) -> dict[str, Mask]:
        """By condition, in order of name."""
        least = self.intertie_congestion - _cents(rules, "global_congestion")
        in_energy = self.is_global & ~self.global_exempt & (congestion >= least)
        met = {
            **self.local,
            "BCA": self.elsewhere & IS_ENERGY & (congestion > _cents(rules, "bca_congestion")),
            "GLOBAL": self.elsewhere & np.where(IS_ENERGY, in_energy, lmp > _cents(rules, "global_reserve_price")),
        }
        return dict(sorted(met.items()))
