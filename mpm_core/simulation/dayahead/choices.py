"""Either-or choices other than commitments. Each says whether a resource's energy is past some level."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.simulation.dayahead.instance import Fixed
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model

ROUNDING_MW = 0.0006  # a schedule that is at a level may be rounded to this far past it


@dataclass(frozen=True, eq=False)
class Choices:
    """Arrays are by hour and choice."""

    is_past: Linear  # one whole column, where there is a choice
    traders: Integers  # by choice
    level_mw: Floats  # of all the trader's energy
    less_reserve: bool = False  # the level is of what a load would take once its reserve was called on


def choices_in(schedules: Floats, all_choices: Sequence[Choices]) -> Fixed:
    """Holds every choice as some schedules show it. They are by hour, trader and product, and count to the kilowatt."""
    fixed = Fixed()
    for choices in all_choices:
        mw = schedules[:, choices.traders].round(3)
        is_past = mw[:, :, 0] - mw[:, :, 1:].sum(axis=2) * choices.less_reserve > choices.level_mw
        columns, values = choices.is_past.columns, is_past.ravel()[choices.is_past.cells]
        fixed = fixed.also(Fixed(columns, values.astype(float)))
    return fixed


def keep_out(model: Model, energy: Linear, room: Floats, *, traders: Integers, low: Floats, high: Floats) -> Choices:
    """Keeps each of these always-on traders from any output strictly between two, which may differ by hour."""
    energy, room = energy[:, traders], room[:, traders]
    is_in_reach: Mask = (low < high) & (low < room)
    can_pass = is_in_reach & (high <= room)
    is_past = model.columns(can_pass, upper=1, whole=True)
    model.require(energy - is_past * high, lower=0, where=can_pass)
    model.require(energy - is_past * (room - low), upper=low, where=is_in_reach)
    return Choices(is_past, traders, np.broadcast_to((low + high) / 2, room.shape))
