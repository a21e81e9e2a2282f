"""Which buses a network has, and where each pricing location is."""

from collections.abc import Callable

import pyarrow as pa

from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.layout import Layout

NAMING_BUSES = (layout.LOCATIONS, layout.SHIFT_FACTORS, layout.LOSS_FACTORS, layout.INTERTIES)
NAMING_LOCATIONS = {layout.DEMAND: "location", layout.RESOURCES: "pricing_location"}


class Buses:
    def __init__(self, table: Callable[[Layout], pa.Table]) -> None:
        self.listed = {row["location"]: row["bus"] for row in table(layout.LOCATIONS).to_pylist()}
        branches = table(layout.BRANCHES)
        names = {*distinct(branches["from_bus"]), *distinct(branches["to_bus"])}
        if not names:
            names = {bus for file in NAMING_BUSES for bus in distinct(table(file)["bus"])}
            for file, column in NAMING_LOCATIONS.items():
                names.update(self.listed.get(location, location) for location in distinct(table(file)[column]))
        self.names: list[str] = sorted(names)
