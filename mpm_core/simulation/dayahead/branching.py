"""A short branch and bound on the relaxation. It settles most days before HiGHS's own search has got started."""

from collections.abc import Callable

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats
from mpm_core.simulation.dayahead.incumbent import Incumbent
from mpm_core.simulation.dayahead.instance import Instance
from mpm_core.simulation.solver import AT_BOUND, Infeasible

MOST_NODES = 30
SMALL_FRACTION = 0.3


class Branching:
    """Goes depth first. `weights` says, by column, which fractions matter most.

    `take` is given each whole solution. It says whether that made the model grow, so that the node is still open.
    """

    def __init__(
        self, relaxed: Instance, incumbent: Incumbent, weights: Floats, take: Callable[[Floats], bool]
    ) -> None:
        self._relaxed, self._incumbent, self._take = relaxed, incumbent, take
        self._choices = relaxed.free_choices
        self._weights = weights[self._choices]
        self._nodes = 0
        self.visited: list[Floats] = []  # the solution at each node

    def bound(self, parents_cost: float) -> float:
        """Searches under the present node, and gives the least that any solution there can cost."""
        if parents_cost >= self._incumbent.floor or self._nodes >= MOST_NODES:
            return parents_cost
        self._nodes += 1
        try:
            self._relaxed.solve(below=self._incumbent.floor)
        except Infeasible:
            return self._incumbent.floor
        cost, values = self._relaxed.cost, self._relaxed.values
        if cost >= self._incumbent.floor:
            return cost
        self.visited.append(values)
        fractions = abs(values[self._choices] - values[self._choices].round())
        if fractions.max() < AT_BOUND:
            return self.bound(cost) if self._take(values) else cost

        column = int(self._choices[np.argmax(self._weights * fractions * (fractions >= AT_BOUND))])
        below, fraction = divmod(values[column], 1)
        # Being short costs far more than an idle unit does, so it rounds up first unless the fraction is small.
        up, down = {"lower": below + 1}, {"upper": below}
        bounds = []
        for branch in (up, down) if fraction > SMALL_FRACTION else (down, up):
            with self._relaxed.narrowed(column, **branch):
                bounds.append(self.bound(cost))
        return min(bounds)
