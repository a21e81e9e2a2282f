"""Either-or choices other than commitments. Each says whether a resource's energy is past some level."""

from dataclasses import dataclass

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.simulation.dayahead.instance import Fixed
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model


@dataclass(frozen=True, eq=False)
class Choices:
    """Arrays are by hour and choice."""

    is_past: Linear  # one whole column, where there is a choice
    traders: Integers  # by choice
    level_mw: Floats  # of all the trader's energy

    def as_in(self, energy: Floats) -> Fixed:
        """Holds each choice as it is in some schedules, by hour and trader."""
        is_past = energy[:, self.traders] > self.level_mw
        return Fixed(self.is_past.columns, is_past.ravel()[self.is_past.cells].astype(float))


def keep_out(model: Model, energy: Linear, room: Floats, *, traders: Integers, low: Floats, high: Floats) -> Choices:
    """Keeps each of these always-on traders from any output strictly between two, which may differ by hour."""
    energy, room = energy[:, traders], room[:, traders]
    is_in_reach: Mask = (low < high) & (low < room)
    can_pass = is_in_reach & (high <= room)
    is_past = model.columns(can_pass, upper=1, whole=True)
    model.require(energy - is_past * high, lower=0, where=can_pass)
    model.require(energy - is_past * (room - low), upper=low, where=is_in_reach)
    return Choices(is_past, traders, np.broadcast_to((low + high) / 2, room.shape))
