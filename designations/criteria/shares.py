"""One control entity's share of an intertie's day-ahead schedules (detailed design 3.12.5)."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction

import numpy as np
import pyarrow as pa

from designations.criteria.hours import any_met
from mpm_core.dayfolder.tables.columns import MISSING, grouped, integers, rows_with
from mpm_core.dayfolder.tables.layout import DIRECTIONS, ENERGY
from mpm_core.rulebook.rules import Rule

Place = tuple[str | None, str]  # a zone, or none for resources of no known zone; and a direction


@dataclass
class Schedules:
    """Adds up a window, one day at a time."""

    kilowatts: dict[Place, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))  # by control entity
    unmeasured: Counter[Place] = field(default_factory=Counter)  # rows that give no MW
    unplaced: set[str] = field(default_factory=set)
    unknown_days: list[date] = field(default_factory=list)

    def add(self, history: pa.Table, zones: Mapping[str, str], entities: Mapping[str, str]) -> None:
        """`zones` is by resource, and `entities` by participant, both as on that day."""
        history = rows_with(rows_with(history, "market", ["DAM"]), "product", [ENERGY])
        if not len(history):
            return
        firsts, group = grouped(history, ["participant", "resource", "direction"])
        scheduled, totals = integers(history["scheduled_kw"]), np.zeros(len(firsts), np.int64)
        np.add.at(totals, group, np.where(scheduled == MISSING, 0, scheduled))
        blanks = np.bincount(group[scheduled == MISSING], minlength=len(firsts))
        for row, total, blank in zip(history.take(firsts).to_pylist(), totals.tolist(), blanks.tolist(), strict=True):
            place = zones.get(row["resource"]), row["direction"]
            self.kilowatts[place][entities.get(row["participant"], row["participant"])] += total
            self.unmeasured[place] += blank
            if place[0] is None:
                self.unplaced.add(row["resource"])

    @property
    def unmeasured_rows(self) -> int:
        return self.unmeasured.total()

    @property
    def unplaced_names(self) -> list[str]:
        return sorted(self.unplaced)

    def is_met(self, zone: str, direction: str, least: Rule) -> bool | None:
        """None if what is not known could decide it."""
        if self.unknown_days or self.unmeasured[zone, direction] or self.unmeasured[None, direction]:
            return None
        ours, unplaced = self.kilowatts[zone, direction], self.kilowatts[None, direction].total()
        largest, whole = max(ours.values(), default=0), ours.total() + unplaced
        needed = Fraction(least.value) / 100 * whole
        if not whole or largest + unplaced < needed:
            return False
        return True if largest >= needed else None

    def is_met_either_way(self, zone: str, least: Rule) -> bool | None:
        return any_met(self.is_met(zone, direction, least) for direction in DIRECTIONS)
