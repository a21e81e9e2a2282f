"""The best commitments so far, and what must be proved for them to stand."""

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats
from mpm_core.simulation.dayahead.instance import Instance


def noise(cost: float) -> float:
    """The dollars by which two solves of the same problem may differ."""
    return max(1e-3, 1e-9 * abs(cost))


class Incumbent:
    """Any saving is worth having, except that commitments which were `given` must be beaten by more than the gap.

    So whether they stand depends on the least cost alone, and not on which near-best answer a search meets first.
    """

    def __init__(self, gap: float, given: Instance | None) -> None:
        self._gap = gap
        self._given = self.cheapest = given

    def offer(self, dispatch: Instance) -> None:
        if self.cheapest is None or dispatch.cost < self.cheapest.cost:
            self.cheapest = dispatch
        if dispatch.cost < self.floor:
            self._given = None

    @property
    def values(self) -> Floats | None:
        """Those of the cheapest solution."""
        return self.cheapest.values if self.cheapest else None

    @property
    def standing(self) -> Instance | None:
        return self._given or self.cheapest

    @property
    def floor(self) -> float:
        """The bound that proves the standing cost to be within the gap."""
        if self.standing is None:
            return np.inf
        cost = self.standing.cost
        return cost - max(self._gap * abs(cost) * (1 - 1e-6), noise(cost) / 2)
