"""Pseudo-units: their energy enters the network at their turbines, and duct firing may rule out fast reserve."""

import numpy as np

from mpm_core.dayfolder.tables.columns import Mask
from mpm_core.dayfolder.tables.problems import quoted, suggestion
from mpm_core.dayfolder.tables.unit_detail_files import PSEUDO_UNITS, START_PROFILES, TURBINES
from mpm_core.simulation.dayahead.choices import ROUNDING_MW, Choices
from mpm_core.simulation.dayahead.combined_cycle import PseudoUnit, Regions, regions_of
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.market import Market
from mpm_core.simulation.dayahead.operating_data import listed
from mpm_core.simulation.dayahead.parts.start_profiles import before_starts
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.network import SimulationError


def add(problem: Problem) -> None:
    """`Units` has already taken each one's minimum load, room and minimums from its regions."""
    market = problem.market
    for regions in regions_of(market, problem.offers):
        unit, trader = regions.unit, regions.unit.trader
        own_bus, combustion_bus, steam_bus = buses_of(market, unit)
        duct = _duct_firing(problem, regions, moves_flows=combustion_bus != steam_bus)
        if own_bus == combustion_bus == steam_bus:
            continue
        energy, dispatchable = problem.energy[:, trader], problem.above_min_load[:, trader] - duct
        steam = problem.states.on[:, trader] * unit.steam.min_load + dispatchable * unit.steam_share + duct
        steam += steam_before_starts(problem, unit)
        for bus, mw in ((own_bus, -energy), (combustion_bus, energy - steam), (steam_bus, steam)):
            problem.other_supply += mw.added_into(problem.other_supply.shape, np.arange(len(market.hours)), bus)


def buses_of(market: Market, unit: PseudoUnit) -> tuple[int, int, int]:
    """Finds the buses of a pseudo-unit's pricing location, its combustion turbine and its steam turbine."""
    network, resources = market.system.network, market.system.book.resources
    own = resources[unit.trader]["pricing_location"]
    for turbine in (unit.combustion, unit.steam):
        if turbine.location and turbine.location not in network.locations:
            place = f"{quoted(turbine.location)}, of {quoted(turbine.name)},"
            near = suggestion(turbine.location, network.locations)
            raise SimulationError(TURBINES.path, f"{place} is not a bus or a location of the network{near}")
    own_bus, combustion_bus, steam_bus = network.buses_at(
        [own, unit.combustion.location or own, unit.steam.location or own]
    ).tolist()
    is_shared = own in network.buses or sum(row["pricing_location"] == own for row in resources) > 1
    if is_shared and not own_bus == combustion_bus == steam_bus:
        raise SimulationError(
            PSEUDO_UNITS.path,
            f"{quoted(market.names[unit.trader])} is priced from its turbines' buses, so it needs a pricing location "
            f"of its own, but {quoted(own)} also prices a bus or another resource",
        )
    return own_bus, combustion_bus, steam_bus


def steam_before_starts(problem: Problem, unit: PseudoUnit) -> Linear:
    """By hour, the steam turbine's part of the energy while ramping to minimum load."""
    profile = problem.units.start_profile[:, unit.trader]
    given = listed(problem.market, START_PROFILES, "steam_kwh")[:, unit.trader]
    steam = np.where(np.isnan(given), profile * unit.steam_share_of_min_load, np.minimum(given, profile))
    return before_starts(problem.states.starts[:, unit.trader], steam * (not unit.is_single_cycle))


def _duct_firing(problem: Problem, regions: Regions, *, moves_flows: bool) -> Linear:
    """Gives the energy from duct firing, in the hours when it matters which region the energy comes from."""
    model, trader = problem.model, regions.unit.trader
    offered = problem.offers.largest_mw[:, trader, 1:3].sum(axis=1)
    limits_reserve: Mask = (regions.duct > 0) & (offered > 0) & (not regions.unit.has_duct_ten_minute)
    matters = limits_reserve | ((regions.duct > 0) & moves_flows)
    is_fired, duct = model.columns(matters, upper=1, whole=True), model.columns(matters)
    dispatchable = problem.above_min_load[:, trader] - duct
    model.require(duct - is_fired * regions.duct, upper=0, where=matters)
    model.require(dispatchable - is_fired * regions.dispatchable, lower=0, where=matters)

    ten_minute = (problem.reserve[0] + problem.reserve[1])[:, trader] * limits_reserve
    model.require(
        dispatchable + ten_minute - problem.states.on[:, trader] * regions.dispatchable, upper=0, where=matters
    )
    level_mw = (regions.unit.min_load + regions.dispatchable + ROUNDING_MW)[:, None]
    problem.choices.append(Choices(is_fired[:, None], np.array([trader]), level_mw))
    return duct
