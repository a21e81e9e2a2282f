"""Reads the network's registers as they stand, or as they would after a change."""

from collections.abc import Iterable, Sequence
from datetime import date

from market.registry.changes import Plan
from market.registry.register import STARTS, Register, catalogue, rows_of
from mpm_core.dayfolder.tables import day_ahead_files, layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout

# The files of a day that a register can stand in for. Each comes after those whose names it uses.
FILES = (
    *(day_ahead_files.UNITS, day_ahead_files.ENERGY_LIMITS),
    *(layout.BRANCHES, day_ahead_files.CONTINGENCIES, layout.LOCATIONS, layout.INTERTIES),
    *(layout.CONSTRAINTS, layout.SHIFT_FACTORS, layout.LOSS_FACTORS, layout.RESERVE, day_ahead_files.INTERCHANGE),
)


def register_name(file: Layout) -> str:
    """Designations have a register of shift factors too, by resource."""
    return "bus_shift_factors" if file is layout.SHIFT_FACTORS else file.name


def register_of(file: Layout) -> Register:
    return catalogue()[register_name(file)]


class Standing:
    """One reading of the registers of some files, with any `plans` taken as applied."""

    def __init__(self, files: Iterable[Layout] = (*FILES, layout.SIMULATOR), plans: Sequence[Plan] = ()) -> None:
        self._registers = {file.name: register_of(file) for file in files}
        self._rows = rows_of(self._registers.values())
        for plan in plans:
            if plan.register in self._rows:
                self._rows[plan.register] = _after(plan, self._rows[plan.register])

    def on(self, file: Layout, day: date) -> list[Row]:
        register = self._registers[file.name]
        return register.in_force(self._rows[register], day)


def _after(plan: Plan, rows: list[Row]) -> list[Row]:
    replaced = {row["entry"] for row in (*plan.removed, *(before for before, _ in plan.changed))}
    kept = [row for row in rows if row["entry"] not in replaced]
    return sorted([*kept, *plan.written], key=lambda row: row[STARTS.name] or date.min)
