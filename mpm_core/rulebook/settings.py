"""The readings of the sources that an operator may choose between."""

from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True)
class Settings:
    pool_includes_individual_failures: bool = False
    global_reserve_tolerance_floor_mw: Decimal = Decimal(0)
    multiplier_counts_each_notice: bool = False
