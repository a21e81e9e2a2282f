"""Buses that are cut off from the main island, and their prices (day-ahead engine design 3.5.2 and 3.10.3)."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from mpm_core.dayfolder.tables.buses import islands
from mpm_core.dayfolder.tables.columns import Floats, Mask


def cut_off_buses(count: int, branches: Iterable[tuple[int, int]], reference: int) -> Mask:
    """Marks all but the island with the most buses. A tie goes to the reference bus's, and then to the first bus's."""
    main = max(islands(branches), key=lambda island: (len(island), reference in island, -min(island)))
    return ~np.isin(np.arange(count), list(main))


class Substitutes:
    """A bus that is cut off takes the mean price of its best-ranked connected substitutes, or the reference bus's."""

    def __init__(self, is_cut_off: Mask, reference: int, listed: Iterable[tuple[int, int, int]]) -> None:
        """`listed` gives each bus, a substitute, and its rank."""
        ranked: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for bus, substitute, rank in sorted(listed):
            if not is_cut_off[substitute]:
                ranked[bus][rank].append(substitute)
        self._sources = {
            bus: ranked[bus][min(ranked[bus])] if bus in ranked else [reference]
            for bus in np.flatnonzero(is_cut_off).tolist()
        }

    def fill_in(self, by_bus: Floats) -> None:
        """Replaces a price, or one of its components, at each bus that is cut off."""
        for bus, sources in self._sources.items():
            by_bus[bus] = by_bus[sources].mean()
