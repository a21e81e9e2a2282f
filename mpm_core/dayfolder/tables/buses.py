"""Which buses a network has, and where each pricing location is."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

import pyarrow as pa

from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.trade_and_price_files import SUBSTITUTE_BUSES

Bus = TypeVar("Bus", bound=Hashable)

NAMING_BUSES = (layout.LOCATIONS, layout.SHIFT_FACTORS, layout.LOSS_FACTORS, layout.INTERTIES)
NAMING_LOCATIONS = {layout.DEMAND: "location", layout.RESOURCES: "pricing_location"}


class Buses:
    def __init__(self, table: Callable[[Layout], pa.Table]) -> None:
        self.listed = {row["location"]: row["bus"] for row in table(layout.LOCATIONS).to_pylist()}
        branches = table(layout.BRANCHES)
        names = {*distinct(branches["from_bus"]), *distinct(branches["to_bus"])}
        if names:  # a bus that has lost all its branches is known by having substitutes
            names.update(distinct(table(SUBSTITUTE_BUSES)["bus"]))
        else:
            names = {bus for file in NAMING_BUSES for bus in distinct(table(file)["bus"])}
            for file, column in NAMING_LOCATIONS.items():
                names.update(self.listed.get(location, location) for location in distinct(table(file)[column]))
        self.names: list[str] = sorted(names)


def reached_from(bus: Bus, branches: Iterable[tuple[Bus, Bus]]) -> set[Bus]:
    """Finds the buses that these branches, each given by its two ends, connect to one bus."""
    return next((island for island in islands(branches) if bus in island), {bus})


def islands(branches: Iterable[tuple[Bus, Bus]]) -> Iterator[set[Bus]]:
    """Gives each set of buses that these branches connect."""
    neighbours = defaultdict(set)
    for start, end in branches:
        neighbours[start].add(end)
        neighbours[end].add(start)
    seen: set[Bus] = set()
    for bus in neighbours:
        reached: set[Bus] = set()
        edge = {bus} - seen
        while edge:
            reached |= edge
            edge = {neighbour for near in edge for neighbour in neighbours[near]} - reached
        if reached:
            seen |= reached
            yield reached
