"""A day's as-offered prices, as a table in the layout of `prices.csv`."""

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS, RESERVES
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation.simulator import Simulator
from mpm_core.simulation.system import At, System

NONE = -1


def as_offered_prices(day: Day, rulebook: Rulebook | None = None) -> pa.Table:
    """Energy at every bus, location and zone; and in hours with reserve rows, reserve at each resource and zone."""
    simulator = Simulator(day, rulebook)
    system = simulator.system
    location_of = {row["zone"]: row["pricing_location"] for row in day.rows(layout.INTERTIE_ZONES)}
    zones = [location_of.get(zone, zone) for zone in system.zones]
    names = [*sorted(system.network.locations.keys() - set(zones)), *zones]
    periods = [np.zeros((len(layout.PRICES.columns), 0), np.int64)]
    inside = {name: number for number, name in enumerate(names[: len(names) - len(zones)])}
    buses = system.network.buses_at(inside)
    for market, hour in np.argwhere(system.book.has_offers).tolist():
        location, product, point, bus, border = _rows(system, (market, hour), inside, buses)
        for interval, prices in simulator.clear(MARKETS[market], HOURS[hour]).items():
            # What is appended is what `NONE` finds.
            congestion, border_price = np.append(prices.congestion, 0)[bus], np.append(prices.lmp, MISSING)[border]
            columns = market, HOURS[hour], interval or MISSING, location, product, prices.lmp[point]
            periods.append(np.stack(np.broadcast_arrays(*columns, congestion, border_price)))
    labels = {"market": MARKETS, "location": names, "product": PRODUCTS}
    arrays = [
        pa.array(labels[field.name], field.type).take(values)
        if field.name in labels
        else pa.array(values, mask=values == MISSING).cast(field.type)
        for field, values in zip(layout.PRICES.schema, np.hstack(periods), strict=True)
    ]
    return pa.Table.from_arrays(arrays, schema=layout.PRICES.schema)


def _rows(system: System, at: At, inside: dict[str, int], buses: Integers) -> Integers:
    """For each row of a period: its location, product and point, the bus of its congestion, and its border's point."""
    zones = np.flatnonzero(system.is_connected[at])
    zone_buses = system.zone_bus[at][zones]
    blocks = [
        (np.arange(len(inside)), 0, buses, buses, NONE),
        (len(inside) + zones, 0, system.zone_energy[zones], zone_buses, zone_buses),
    ]
    sites = np.array([inside[site] for site in system.sites], np.int64)
    for speed in range(len(RESERVES) * system.has_reserve[at]):
        blocks += [
            (sites, 1 + speed, system.site_reserve[:, speed], NONE, NONE),
            (len(inside) + zones, 1 + speed, system.zone_reserve[zones, speed], NONE, system.system_reserve[speed]),
        ]
    return np.hstack([np.stack(np.broadcast_arrays(*block)) for block in blocks])
