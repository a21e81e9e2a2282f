"""Pseudo-units' operating regions, and what the limits on their turbines leave of them (DAM 3.12.1 to 3.12.3)."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from mpm_core.dayfolder.tables.columns import MISSING, Floats, Mask
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.unit_detail_files import PSEUDO_UNITS, TURBINE_LIMITS, TURBINES
from mpm_core.simulation.dayahead.market import Market, Offers

_ROUNDING = 1e-6  # MW


@dataclass(frozen=True)
class Turbine:
    """A turbine's part in one pseudo-unit, in MW. A steam turbine has none in single-cycle mode."""

    name: str
    location: str | None
    min_load: float
    dispatchable: float


@dataclass(frozen=True)
class PseudoUnit:
    """Its regions are minimum load, dispatchable and duct firing, in that order. The last is all steam."""

    trader: int
    combustion: Turbine
    steam: Turbine
    duct: float
    is_single_cycle: bool
    has_duct_ten_minute: bool  # it may give ten-minute reserve from duct firing

    @property
    def min_load(self) -> float:
        return round(self.combustion.min_load + self.steam.min_load, 3)

    @property
    def dispatchable(self) -> float:
        return round(self.combustion.dispatchable + self.steam.dispatchable, 3)

    @property
    def steam_share_of_min_load(self) -> float:
        return self.steam.min_load / self.min_load if self.min_load else 0

    @property
    def steam_share(self) -> float:
        """Of the dispatchable region."""
        return self.steam.dispatchable / self.dispatchable if self.dispatchable else 0

    def dispatchable_at(self, turbine: Turbine, mw: Floats, *, if_no_share: float) -> Floats:
        """How much of the dispatchable region is used when one of its turbines gives these MW."""
        if not turbine.dispatchable:
            return np.full(len(mw), if_no_share)
        return (self.dispatchable * np.clip((mw - turbine.min_load) / turbine.dispatchable, 0, 1)).round(3)


@dataclass(frozen=True, eq=False)
class Regions:
    """By hour, what may be scheduled of one pseudo-unit's offer, and what must be."""

    unit: PseudoUnit
    is_available: Mask
    dispatchable: Floats
    duct: Floats
    minimum: Floats  # of its whole output

    @property
    def top_mw(self) -> Floats:
        return (self.unit.min_load + self.dispatchable + self.duct).round(3) * self.is_available

    @property
    def is_held_on(self) -> Mask:
        return self.is_available & (self.minimum > 0)

    def steam_at(self, above_min_load: Any) -> Floats:
        """The steam turbine's MW when the unit is on."""
        duct = np.maximum(above_min_load - self.dispatchable, 0)
        return np.asarray(self.unit.steam.min_load + (above_min_load - duct) * self.unit.steam_share + duct)

    @property
    def most_steam(self) -> Floats:
        return self.steam_at(self.dispatchable + self.duct) * self.is_available

    def within(self, *, is_available: Any = True, dispatchable: Any = np.inf, duct: Any = np.inf) -> "Regions":
        is_available = self.is_available & is_available
        return replace(
            self,
            is_available=is_available,
            dispatchable=np.minimum(self.dispatchable, dispatchable).round(3) * is_available,
            duct=np.clip(duct, 0, self.duct).round(3) * is_available,
        )


class _Limits(NamedTuple):
    """One turbine's MW by hour."""

    derated_to: Floats
    least: Floats
    most: Floats


def regions_of(market: Market, offers: Offers) -> list[Regions]:
    """Works out every pseudo-unit's regions. They depend on the offers, by which a steam turbine is shared."""
    rows = sorted(market.day.rows(PSEUDO_UNITS), key=lambda row: row["resource"])
    if not rows:
        return []
    turbines = {row["turbine"]: row for row in market.day.rows(TURBINES)}
    plants = defaultdict(list)
    for row in rows:
        plants[row["steam_turbine"]].append(_as_offered(_pseudo_unit(market, row, turbines), market, offers))
    limits = _limits_of(market, turbines)
    return [regions for steam, plant in plants.items() for regions in _limited(plant, limits[steam], limits)]


def available_laminations(market: Market, offers: Offers, *, from_mw: Floats, size_mw: Floats) -> tuple[Floats, Floats]:
    """Cuts each region's energy laminations to what is left of it, and closes the gap. MW are above minimum load."""
    from_mw, size_mw = from_mw.copy(), size_mw.copy()
    for regions in regions_of(market, offers):
        own = (offers.trader == regions.unit.trader) & (offers.product == 0)
        hours, ends = offers.hour[own], np.array([from_mw[own], from_mw[own] + size_mw[own]])
        duct = np.clip(ends - regions.unit.dispatchable, 0, regions.duct[hours])
        first, last = np.minimum(ends, regions.dispatchable[hours]) + duct
        from_mw[own], size_mw[own] = first, (last - first).round(3)
    return from_mw, size_mw


def _pseudo_unit(market: Market, row: Row, turbines: dict[str, Row]) -> PseudoUnit:
    def part(turbine: Row, portion: float, is_used: bool = True) -> Turbine:
        unfired_kw = round((turbine["capacity_kw"] - (turbine["duct_firing_kw"] or 0)) * portion)
        min_load, dispatchable = turbine["min_load_kw"] / 1000, (unfired_kw - turbine["min_load_kw"]) / 1000
        return Turbine(turbine["turbine"], turbine["location"], min_load * is_used, dispatchable * is_used)

    steam, is_combined = turbines[row["steam_turbine"]], not row["single_cycle"]
    return PseudoUnit(
        trader=market.trader_of[row["resource"]],
        combustion=part(turbines[row["combustion_turbine"]], 1),
        steam=part(steam, row["steam_portion"], is_combined),
        duct=round((steam["duct_firing_kw"] or 0) * row["steam_portion"]) / 1000 * is_combined,
        is_single_cycle=not is_combined,
        has_duct_ten_minute=row["duct_ten_minute"] is not False,
    )


def _as_offered(unit: PseudoUnit, market: Market, offers: Offers) -> Regions:
    offered = offers.top_mw[:, unit.trader]
    above = np.maximum(offered - unit.min_load, 0)
    is_available = (offered >= unit.min_load) & (offered > 0)
    return Regions(
        unit,
        is_available,
        dispatchable=np.minimum(above, unit.dispatchable).round(3),
        duct=np.clip(above - unit.dispatchable, 0, unit.duct).round(3),
        minimum=market.minimum_mw[:, unit.trader],
    )


def _limits_of(market: Market, turbines: dict[str, Row]) -> dict[str, _Limits]:
    axes: Axes = {"turbine": list(turbines), "hour": market.hours}
    grids = spread([market.day.table(TURBINE_LIMITS)], TURBINE_LIMITS, axes, ["derated_to_kw", "min_kw", "max_kw"])
    derated_to, least, most = (
        np.where(kilowatts == MISSING, blank, kilowatts / 1000)
        for kilowatts, blank in zip(grids, (np.inf, 0, np.inf), strict=True)
    )
    network = market.system.network
    buses = (network.locations.get(row["location"]) for row in turbines.values())
    derated_to[[bus is not None and network.is_cut_off[bus] for bus in buses]] = 0
    return {name: _Limits(derated_to[at], least[at], most[at]) for at, name in enumerate(turbines)}


def _limited(plant: list[Regions], steam: _Limits, limits: dict[str, _Limits]) -> list[Regions]:
    """Applies the turbines' limits to the pseudo-units of one steam turbine."""
    offered_steam = np.array([regions.most_steam for regions in plant])
    plant = [_with_combustion_limits(regions, limits[regions.unit.combustion.name]) for regions in plant]
    takes_steam_minimum = np.array([one.is_held_on & (not one.unit.is_single_cycle) for one in plant])
    # A steam turbine that is held at one output is shared as its minimum is, and not by the offers.
    is_pinned = (steam.least == steam.most) & (steam.least > 0) & takes_steam_minimum.any(axis=0)

    most = np.minimum(steam.derated_to, np.where(is_pinned, np.inf, steam.most))
    all_offered = offered_steam.sum(axis=0)
    shares = offered_steam * np.minimum(most, all_offered) / np.maximum(all_offered, _ROUNDING)
    plant = [_within_steam(regions, mw) for regions, mw in zip(plant, shares, strict=True)]

    caps = np.array([regions.most_steam for regions in plant]) * takes_steam_minimum
    shares = np.transpose([_shared_equally(mw, in_hour) for mw, in_hour in zip(steam.least, caps.T, strict=True)])
    return [_with_steam_minimum(regions, mw, is_pinned) for regions, mw in zip(plant, shares, strict=True)]


def _with_combustion_limits(regions: Regions, limits: _Limits) -> Regions:
    """A de-rate leaves duct firing as it is, but a maximum rules it out."""
    unit, turbine = regions.unit, regions.unit.combustion
    most = np.minimum(limits.derated_to, limits.most)
    minimum = unit.min_load + unit.dispatchable_at(turbine, limits.least, if_no_share=0)
    return replace(regions, minimum=np.maximum(regions.minimum, minimum * (limits.least > 0))).within(
        is_available=most >= turbine.min_load,
        dispatchable=unit.dispatchable_at(turbine, most, if_no_share=np.inf),
        duct=np.where(np.isfinite(limits.most), 0, np.inf),
    )


def _within_steam(regions: Regions, mw: Floats) -> Regions:
    """Duct firing is lost first, and then the dispatchable region."""
    unit, steam = regions.unit, regions.unit.steam
    return regions.within(
        is_available=mw >= steam.min_load - _ROUNDING,
        dispatchable=unit.dispatchable_at(steam, mw, if_no_share=np.inf),
        duct=mw - steam.min_load - steam.dispatchable,
    )


def _with_steam_minimum(regions: Regions, mw: Floats, is_pinned: Mask) -> Regions:
    unit = regions.unit
    if unit.is_single_cycle:
        return regions
    duct = np.maximum(mw - regions.steam_at(regions.dispatchable), 0).round(3)
    dispatchable = np.where(duct > 0, regions.dispatchable, unit.dispatchable_at(unit.steam, mw, if_no_share=0))
    minimum = (unit.min_load + dispatchable + duct) * (mw > 0)
    is_enough = (mw > 0) & (mw >= unit.steam.min_load - _ROUNDING)
    return replace(regions, minimum=np.maximum(regions.minimum, minimum)).within(
        is_available=~is_pinned | is_enough,
        dispatchable=np.where(is_pinned & (unit.steam_share > 0), dispatchable, np.inf),
        duct=np.where(is_pinned, duct, np.inf),
    )


def _shared_equally(mw: float, caps: Floats) -> Floats:
    """What one cannot take is shared among the others."""
    shares = np.zeros(len(caps))
    for done, place in enumerate(np.argsort(caps, kind="stable")):
        shares[place] = min(caps[place], (mw - shares.sum()) / (len(caps) - done))
    return shares
