"""A day's power system, as the limits that each hour's schedule must keep to."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Floats, Integers, Mask, distinct, positions, sums
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS, MARKETS, RESERVES
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.tables.trade_and_price_files import WHEELS
from mpm_core.dayfolder.tables.wheels import leg_of, wheels_in
from mpm_core.rulebook.rules import Rules
from mpm_core.simulation.network import Network, SimulationError, hourly
from mpm_core.simulation.offers import Laminations, OfferBook
from mpm_core.simulation.pricing_zones import PricingZones

At = tuple[int, int]  # a market and an hour, as an index into the grids


@dataclass(frozen=True)
class Limit:
    """Bounds on a weighted sum of the net MW supplied at each point."""

    kind: str
    name: str
    weights: Floats
    lower: float = -np.inf
    upper: float = np.inf
    penalty: float | None = None  # the cost of each MW beyond it; without one it is never violated
    path: str | None = None  # the branch or constraint that it limits, whether before a contingency or after


class System:
    """A *point* is one product at one place, and has a price. In order: energy at each bus and at each zone; then
    the three reserve classes at each resource location, at each zone, and system-wide."""

    def __init__(self, day: Day, rules: Rules) -> None:
        options = next(iter(day.rows(layout.SIMULATOR)), {})
        self.network = network = Network(
            day, options.get("reference_bus"), allows_islands=bool(options.get("allow_islands"))
        )
        self.pricing_zones = PricingZones(day, network)
        self.breaks_ties = bool(options.get("tie_breaking"))
        self.book = book = OfferBook(day)
        self._imbalance_price, self._overload_price, self._shortage_price = (
            float(rules[f"simulator.{name}"].value) if (cents := options.get(f"{name}_cents")) is None else cents / 100
            for name in ("imbalance_price", "overload_price", "reserve_shortage_price")
        )
        self.zones = sorted({*distinct(day.table(layout.INTERTIES)["zone"]), *book.zones})
        location_of = {row["resource"]: row["pricing_location"] for row in book.resources}
        self.sites = sorted(set(location_of.values()))

        self.zone_energy = len(network.buses) + np.arange(len(self.zones))
        self.energy_points = len(network.buses) + len(self.zones)
        places = len(self.sites) + len(self.zones) + 1
        self.points = self.energy_points + places * len(RESERVES)
        self._reserve = np.arange(self.energy_points, self.points).reshape(places, len(RESERVES))
        self.site_reserve, self.zone_reserve, (self.system_reserve,) = np.split(self._reserve, [len(self.sites), -1])
        site = {name: at for at, name in enumerate(self.sites)}
        sites, zones = [site[name] for name in location_of.values()], [self.zones.index(name) for name in book.zones]
        energy = np.append(network.buses_at(location_of.values()), self.zone_energy[zones])
        self.trader_points = np.column_stack([energy, np.vstack([self.site_reserve[sites], self.zone_reserve[zones]])])

        self._area_sites: dict[str | None, list[int]] = {
            area: [] for area in distinct(day.table(layout.RESERVE)["area"])
        }
        for row in day.rows(layout.AREAS):
            if row["kind"] == "RESERVE" and row["area"] in self._area_sites:
                self._area_sites[row["area"]].append(site[location_of[row["resource"]]])
        self._area_sites[None] = list(range(places))
        self._read_hours(day)
        self.wheels = self._read_wheels(day)

    def _read_wheels(self, day: Day) -> dict[At, list[tuple[int, int]]]:
        """Lists each hour's wheels, as the trader that imports and the one that exports."""
        rows, wheels = day.rows(WHEELS), defaultdict(list)
        traders = {leg_of(trader): number for number, trader in enumerate(self.book.traders) if "zone" in trader}
        for market, hour, _, legs in wheels_in(rows):
            by_direction = {rows[leg]["direction"]: traders.get(leg_of(rows[leg])) for leg in legs}
            imports, exports = by_direction.get("import"), by_direction.get("export")
            if imports is not None and exports is not None:  # the file's check refuses one that has offers but no pair
                wheels[MARKETS.index(market), HOURS.index(hour)].append((imports, exports))
        return dict(wheels)

    def _read_hours(self, day: Day) -> None:
        """Grids that start with the market and the hour."""
        hours: Axes = {"market": MARKETS, "hour": HOURS}
        locations = distinct(day.table(layout.DEMAND)["location"])
        self._demand_buses = self.network.buses_at(locations)
        # No row names interval 0, so only rows with a blank reach it: it stands for the day-ahead hour.
        axes = {**hours, "interval": (0, *INTERVALS), "location": locations}
        demand = day.table(layout.DEMAND)
        (self._demand,) = spread([demand], layout.DEMAND, axes, ["demand_kw"])
        self._peaks = np.full_like(self._demand[:, :, 0], MISSING)
        if "peak_kw" in demand.column_names:
            self._peaks = spread([demand], layout.DEMAND, {**axes, "interval": (0,)}, ["peak_kw"])[0][:, :, 0]

        axes = {**hours, "area": list(self._area_sites), "product": RESERVES}
        values = ["product", "min_kw", "max_kw", "shortage_price_cents"]
        self._requirements = np.stack(spread([day.table(layout.RESERVE)], layout.RESERVE, axes, values), axis=-1)
        self.has_reserve = (self._requirements[..., 0] != MISSING).any(axis=(2, 3))

        ties = day.table(layout.INTERTIES)
        buses = distinct(ties["bus"])
        numbers = np.array(self.network.numbers(buses), np.int64)[positions(ties["bus"], buses)]
        values = ["number", "import_limit_kw", "export_limit_kw"]
        grids = spread(
            [ties.append_column("number", [numbers])], layout.INTERTIES, {**hours, "zone": self.zones}, values
        )
        self.is_connected = grids[0] != MISSING
        self.zone_bus, self.import_kw, self.export_kw = (np.maximum(grid, 0) for grid in grids)
        is_reached = ~self.network.is_cut_off[self.zone_bus]
        self.import_kw, self.export_kw = self.import_kw * is_reached, self.export_kw * is_reached

        names = [row["resource"] for row in self.book.resources]
        minimums = np.maximum(hourly(day, layout.MINIMUMS, "resource", names, "min_kw")[0], 0)
        self.minimum_kw = np.pad(minimums, [(0, 0), (0, 0), (0, len(self.book.zones))])  # by trader

    def intervals(self, at: At) -> list[int | None]:
        """The periods of an hour that have both demand and offers."""
        has_demand = (self._demand[at] != MISSING).any(axis=1)
        wanted: tuple[int | None, ...] = INTERVALS if MARKETS[at[0]] == "RTM" else (None,)
        return [interval for interval in wanted if has_demand[interval or 0] and self.book.has_offers[at]]

    def demand(self, at: At, interval: int | None) -> Floats:
        """MW by bus. None is served at a bus that is cut off."""
        return self._by_bus(self._demand[at][interval or 0]) * ~self.network.is_cut_off

    def zone_shares(self, at: At, interval: int | None) -> Floats:
        """Each bus's share of each pricing zone."""
        return self.pricing_zones.shares(at, interval, self._by_bus(self._demand[at][interval or 0]))

    def has_peak(self, at: At) -> bool:
        return bool((self._peaks[at] != MISSING).any())

    def peak_demand(self, at: At) -> Floats:
        """MW by bus, at the peak of a day-ahead hour."""
        peaks = np.where(self._peaks[at] == MISSING, self._demand[at][0], self._peaks[at])
        return self._by_bus(peaks) * ~self.network.is_cut_off

    def _by_bus(self, kilowatts: Integers) -> Floats:
        return sums(self._demand_buses, np.where(kilowatts == MISSING, 0, kilowatts), len(self.network.buses)) / 1000

    def laminations(self, at: At, changed: Sequence[Curve] = ()) -> Laminations:
        """As the book gives them, without those of traders that are cut off."""
        found = self.book.laminations(at, changed)
        return found[~self.is_cut_off(at)[found["trader"]]] if self.network.is_cut_off.any() else found

    def is_cut_off(self, at: At) -> Mask:
        """By trader."""
        at_zones = self.network.is_cut_off[self.zone_bus[at]] & self.is_connected[at]
        return np.append(self.network.is_cut_off, at_zones)[self.trader_points[:, 0]]

    def points_of(self, at: At, laminations: Laminations) -> Integers:
        is_offered = np.zeros(self.points, bool)
        is_offered[self.trader_points[laminations["trader"], 0]] = True
        for zone in np.flatnonzero(is_offered[self.zone_energy] & ~self.is_connected[at]):
            message = (
                f"has no row for {quoted(self.zones[zone])} in {MARKETS[at[0]]} hour {HOURS[at[1]]}, which has offers"
            )
            raise SimulationError(layout.INTERTIES.path, message)
        return self.trader_points[laminations["trader"], laminations["product"]]

    def buses(self, at: At) -> Integers:
        """The bus of each energy point."""
        return np.append(np.arange(len(self.network.buses)), self.zone_bus[at])

    def limits(self, at: At) -> list[Limit]:
        """The balance, then all others but those of transmission, which are added as they are needed."""
        delivered = self._at_buses(at, 1 + self.network.loss_factors[at])
        limits = [Limit("balance", "energy", delivered, 0, 0, self._imbalance_price)]
        for zone, name in enumerate(self.zones):
            energy, reserve = self._ones(self.zone_energy[zone]), self._ones(self.zone_reserve[zone])
            limits.append(Limit("import_limit", name, energy + reserve, upper=self.import_kw[at][zone] / 1000))
            limits.append(Limit("export_limit", name, energy, lower=-self.export_kw[at][zone] / 1000))
        return limits + [limit for _, _, limit in self.reserve_limits(at)]

    def reserve_limits(self, at: At) -> Iterator[tuple[str | None, str, Limit]]:
        """Yields each minimum and maximum, after its area and its class."""
        for (area, sites), classes in zip(self._area_sites.items(), self._requirements[at].tolist(), strict=True):
            for slowest, (_, least, most, cents) in enumerate(classes):
                product = RESERVES[slowest]
                name, counted = f"{area or 'System'} {product}", self._ones(self._reserve[sites, : slowest + 1])
                if least != MISSING:
                    penalty = self._shortage_price if cents == MISSING else cents / 100
                    yield area, product, Limit("reserve_min", name, counted, lower=least / 1000, penalty=penalty)
                if most != MISSING:
                    yield area, product, Limit("reserve_max", name, counted, upper=most / 1000)

    def path_limit(self, at: At, path: int) -> Limit:
        network = self.network
        weights = self._at_buses(at, network.shift_factors(path))
        (kind, name), (lower, upper) = network.kind_and_name(path), network.limits(at, path)
        return Limit(kind, name, weights, lower, upper, self._overload_price, path=network.limited_name(path))

    def _at_buses(self, at: At, by_bus: Floats) -> Floats:
        return np.concatenate([by_bus, by_bus[self.zone_bus[at]], np.zeros(self._reserve.size)])

    def _ones(self, points: Integers) -> Floats:
        weights = np.zeros(self.points)
        weights[points] = 1
        return weights
