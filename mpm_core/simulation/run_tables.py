"""Gathers the periods that were cleared into the tables of a `Run`."""

from collections.abc import Mapping, Sequence

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS, RESERVES, Layout
from mpm_core.engines import runs
from mpm_core.engines.engine import Focus
from mpm_core.simulation.prices import PeriodPrices, zonal_prices
from mpm_core.simulation.system import At, System

NONE = -1  # in place of a bus or a point: it looks up the value that is appended for a row with none


class RunTables:
    """A *place* is a location inside the market; after those, an intertie zone; and last, a pricing zone.

    With a focus, other places are left out.
    """

    def __init__(self, day: Day, system: System, market: str, focus: Focus | None) -> None:
        self._system, self._market, self._focus = system, market, focus
        location_of = {row["zone"]: row["pricing_location"] for row in day.rows(layout.INTERTIE_ZONES)}
        self._zone_locations = [location_of.get(zone, zone) for zone in system.zones]
        self._zones = np.flatnonzero([not focus or zone in focus.zones for zone in system.zones])
        inside = sorted(focus.locations if focus else system.network.locations.keys() - set(self._zone_locations))
        self._inside = {name: place for place, name in enumerate(inside)}
        self._buses = system.network.buses_at(inside)
        self._sites = np.flatnonzero([site in self._inside for site in system.sites])
        self._site_places = np.array([self._inside[site] for site in system.sites if site in self._inside], np.int64)
        is_wanted = [row["pricing_location"] in self._inside for row in system.book.resources]
        is_wanted += [not focus or zone in focus.zones for zone in system.book.zones]
        self._traders = np.flatnonzero(is_wanted)
        self._prices: list[Integers] = [np.zeros((7, 0), np.int64)]
        self._schedules: list[Integers] = [np.zeros((5, 0), np.int64)]
        self._constraints: list[Row] = []

    def add(self, hour: int, periods: Mapping[int | None, PeriodPrices]) -> None:
        """Takes one hour's periods, by interval."""
        if not periods:
            return
        at = MARKETS.index(self._market), HOURS.index(hour)
        place, product, point, bus, border = self._price_rows(at)
        for interval, cleared in periods.items():
            when = hour, interval or MISSING
            congestion = np.append(cleared.congestion, 0)[bus]
            border_price = np.append(cleared.lmp, MISSING)[border]
            self._prices.append(_stacked(*when, place, product, cleared.lmp[point], congestion, border_price))
            if self._system.pricing_zones.names and not self._focus:
                self._prices.append(_stacked(*when, *self._zonal_rows(at, interval, cleared)))
            scheduled_kw = cleared.scheduled_kw[self._traders]
            traders, products = np.nonzero(scheduled_kw)
            self._schedules.append(_stacked(*when, traders, products, scheduled_kw[traders, products]))
            period = {"market": self._market, "hour": hour, "interval": interval}
            self._constraints += [period | constraint for constraint in cleared.constraints]

    def prices(self) -> pa.Table:
        hour, interval, place, product, lmp, congestion, border_price = np.hstack(self._prices)
        pricing_zones = self._system.pricing_zones.names
        return self._table(
            runs.PRICES,
            hour=hour,
            interval=interval,
            location=_labels([*self._inside, *self._zone_locations, *pricing_zones], place),
            product=_labels(PRODUCTS, product),
            zone=_labels([*[None] * len(self._inside), *self._system.zones, *[None] * len(pricing_zones)], place),
            lmp_cents=lmp,
            congestion_cents=congestion,
            border_price_cents=border_price,
        )

    def schedules(self) -> pa.Table:
        hour, interval, trader, product, kilowatts = np.hstack(self._schedules)
        traders = [self._system.book.traders[number] for number in self._traders]
        whose = {
            name: _labels([key.get(name) for key in traders], trader)
            for name in ("participant", "resource", "zone", "direction")
        }
        product_names = _labels(PRODUCTS, product)
        return self._table(
            runs.SCHEDULES, hour=hour, interval=interval, product=product_names, scheduled_kw=kilowatts, **whose
        )

    def constraints(self) -> pa.Table:
        return pa.Table.from_pylist(self._constraints, runs.CONSTRAINTS.schema)

    def _price_rows(self, at: At) -> Integers:
        """Lists a period's rows: place, product and point, the bus of the congestion, and the border's point."""
        system, inside = self._system, len(self._inside)
        zones = self._zones if self._focus else np.flatnonzero(system.is_connected[at])
        zone_buses = system.zone_bus[at][zones]
        blocks = [
            _stacked(np.arange(inside), 0, self._buses, self._buses, NONE),
            _stacked(inside + zones, 0, system.zone_energy[zones], zone_buses, zone_buses),
        ]
        for speed in range(len(RESERVES) if self._focus or system.has_reserve[at] else 0):
            product, border = 1 + speed, system.system_reserve[speed]
            blocks.append(_stacked(self._site_places, product, system.site_reserve[self._sites, speed], NONE, NONE))
            blocks.append(_stacked(inside + zones, product, system.zone_reserve[zones, speed], NONE, border))
        return np.hstack(blocks)

    def _zonal_rows(self, at: At, interval: int | None, cleared: PeriodPrices) -> Integers:
        """Lists the pricing zones' places, product, LMPs, congestion and border price."""
        zones = np.flatnonzero(self._system.pricing_zones.exist(at))
        lmp, congestion = zonal_prices(self._system.zone_shares(at, interval)[zones], cleared)
        return _stacked(len(self._inside) + len(self._zone_locations) + zones, 0, lmp, congestion, MISSING)

    def _table(self, file: Layout, **columns: Integers | pa.Array) -> pa.Table:
        columns["market"] = _labels([self._market], np.zeros(len(columns["hour"]), np.int64))
        arrays = [
            values if isinstance(values, pa.Array) else pa.array(values, mask=values == MISSING).cast(field.type)
            for field in file.schema
            for values in [columns[field.name]]
        ]
        return pa.Table.from_arrays(arrays, schema=file.schema)


def _stacked(*columns: Integers | int) -> Integers:
    """Stacks columns of one length, repeating any that is a single number."""
    stacked = np.empty((len(columns), *np.broadcast(*columns).shape), np.int64)
    for at, column in enumerate(columns):
        stacked[at] = column
    return stacked


def _labels(names: Sequence[str | None], positions: Integers) -> pa.Array:
    return pa.array(names, layout.LOCATION.cell.type).take(positions)
