"""A resource's registered costs, and the prices of a day that they are worked out at."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

THERMAL_STATES = ("hot", "warm", "cold")
HOURS_IN_A_DAY = 24


@dataclass(frozen=True)
class EnergyCost:
    up_to_mw: Decimal
    heat_rate: Decimal  # incremental, in GJ/MWh
    maintenance: Decimal
    gross_revenue_charge: Decimal


@dataclass(frozen=True)
class NoLoadCost:
    heat: Decimal  # GJ/h
    maintenance: Decimal


@dataclass(frozen=True)
class StartCost:
    fuel: Decimal  # GJ
    compressor_percent: Decimal
    electricity_mwh: Decimal
    electricity_price: Decimal
    maintenance: Decimal


@dataclass(frozen=True)
class CostSet:
    """The costs of running on one fuel in one mode."""

    fuel: str  # blank if it burns none
    mode: str  # blank if it has only one
    fuel_index: str  # the series that prices its fuel
    service_adder: Decimal
    performance_factor: Decimal
    emission_rate: Decimal  # t/GJ
    has_opportunity_cost: bool
    energy: tuple[EnergyCost, ...]
    no_load: NoLoadCost | None
    starts: Mapping[str, StartCost]  # by thermal state
    reserve: Mapping[str, tuple[tuple[Decimal, Decimal], ...]]  # by class: cumulative MW, and the cost up to it
    min_load_mw: Decimal
    min_run_hours: int
    average_over_hours: int | None  # only a unit with no offer guarantee has it

    def hours_spilt(self, hour: int) -> int:
        """How much of a minimum run that starts in this hour falls in the next day."""
        return max(0, self.min_run_hours - (HOURS_IN_A_DAY + 1 - hour))


@dataclass(frozen=True)
class Costs:
    sets: tuple[CostSet, ...]
    usual_mode: str

    @property
    def fuels(self) -> list[str]:
        return sorted({one.fuel for one in self.sets if one.fuel})

    @property
    def modes(self) -> list[str]:
        return sorted({one.mode for one in self.sets if one.mode})

    def may_start_late(self, hour: int) -> bool:
        """In all other hours, the same prices give the same levels."""
        return any(one.hours_spilt(hour) for one in self.sets)


@dataclass(frozen=True)
class Prices:
    """Those of one market and hour. One that is absent is missing, and never zero."""

    fuel: Mapping[str, Decimal] = field(default_factory=dict)  # $/GJ, by index
    carbon: Decimal | None = None  # $/t
    opportunity: Decimal | None = None  # $/MWh
    approved: Mapping[str, Decimal] = field(default_factory=dict)  # $/GJ, by fuel, since two may share an index

    def of_fuel(self, costs: CostSet) -> Decimal | None:
        """A price that was approved stands in for that of the index, unless the index turns out to be higher."""
        given = (self.fuel.get(costs.fuel_index), self.approved.get(costs.fuel))
        return max((price for price in given if price is not None), default=None)
