"""Flows after the loss of one or more branches, with the same injections."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from mpm_core.dayfolder.tables.buses import reached_from
from mpm_core.dayfolder.tables.columns import Floats, Integers
from mpm_core.simulation.solver import SolverFailure

NEARLY_SINGULAR = 1e-4  # only a contingency that is below this can have split the network


class Contingencies:
    """When a branch is lost, each of the others takes up a fixed share of its flow.

    `transfer(branch)` gives the flow on every branch for one MW sent from one end of that branch to the other.
    """

    def __init__(
        self, lost: Mapping[str, Sequence[int]], ends: tuple[Integers, Integers], transfer: Callable[[int], Floats]
    ) -> None:
        self.names: list[str] = []
        self.left_out: list[str] = []  # those that would split the network
        self.lost: list[Integers] = []
        self.shares: list[Floats] = []  # for each contingency, by lost branch and then by branch
        for name in sorted(lost):
            branches = np.array(sorted(lost[name]), np.int64)
            transfers = np.array([transfer(branch) for branch in branches.tolist()])
            detours = np.eye(len(branches)) - transfers[:, branches]
            weakest = np.linalg.svd(detours, compute_uv=False).min()
            if weakest < NEARLY_SINGULAR and _splits(branches, ends):
                self.left_out.append(name)
                continue
            if weakest < NEARLY_SINGULAR**3:
                raise SolverFailure(name)
            shares = np.linalg.solve(detours, transfers)
            shares[:, branches] = -np.eye(len(branches))  # a lost branch carries nothing
            self.names.append(name)
            self.lost.append(branches)
            self.shares.append(shares)

    def flows(self, before: Floats) -> Floats:
        """Gives the flows by contingency and branch."""
        moved = [before[lost] @ shares for lost, shares in zip(self.lost, self.shares, strict=True)]
        return before + np.array(moved).reshape(len(moved), len(before))


def _splits(lost: Integers, ends: tuple[Integers, Integers]) -> bool:
    starts, finishes = (np.delete(buses, lost).tolist() for buses in ends)
    touched = {bus for buses in ends for bus in buses[lost].tolist()}
    return not touched <= reached_from(min(touched), zip(starts, finishes, strict=True))
