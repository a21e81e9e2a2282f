"""The readings of the sources that an operator may choose between."""

from dataclasses import dataclass, fields, replace
from decimal import Decimal

from mpm_core.rulebook.rules import Rules


@dataclass(frozen=True)
class Settings:
    pool_includes_individual_failures: bool = False
    global_reserve_tolerance_floor_mw: Decimal = Decimal(0)
    multiplier_counts_each_notice: bool = False

    def under(self, rules: Rules) -> "Settings":
        """With the rulebook's reading for each that is left at its default."""
        left = (one for one in fields(self) if getattr(self, one.name) == one.default)
        return replace(self, **{one.name: one.type(rules[f"reading.{one.name}"].value) for one in left})  # type: ignore[operator]
