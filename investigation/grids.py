"""A resource's hours as arrays of integers, and how a day of them is stored."""

import zlib
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from django.db import models

from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS


class Outcome(models.IntegerChoices):
    """How far an hour went through the tests. The numbers are stored, and rise with each step."""

    UNKNOWN = 0, "Conditions not known"
    UNCONSTRAINED = 1, "Met no condition"
    NOT_TESTED = 2, "Met a condition, not tested"
    PASSED = 3, "Passed the conduct test"
    NO_IMPACT = 4, "Failed conduct, no price impact"
    IMPACT_UNKNOWN = 5, "Failed conduct, impact not known"
    FAILED = 6, "Failed conduct and impact"


class Grids(NamedTuple):
    """Arrays of one shape, whose last axis is the hour. What is not known is `MISSING`."""

    offered: Integers  # in kilowatts
    reference: Integers  # in kilowatts, as assessed: after outages, adjustments and grants
    lmp: Integers  # in cents, as settled; in real time, the mean of a whole hour
    outcome: Integers
    condition: Integers  # the place of the one that it met in its day's `ResourceDay.conditions`

    @property
    def is_compared(self) -> Mask:
        return (self.offered != MISSING) & (self.reference != MISSING)

    @property
    def shortfall(self) -> Integers:
        """Offering more than the reference quantity makes up for no other hour, so it counts as none."""
        return np.where(self.is_compared, np.maximum(self.reference - self.offered, 0), MISSING)

    @property
    def is_constrained(self) -> Mask:
        return self.outcome >= Outcome.NOT_TESTED

    @property
    def is_tested(self) -> Mask:
        return self.outcome >= Outcome.PASSED

    @property
    def has_failed(self) -> Mask:
        """Says which hours failed the conduct test."""
        return self.outcome >= Outcome.NO_IMPACT

    def at(self, *index: int | Sequence[int] | Mask) -> "Grids":
        return Grids(*(grid[index] for grid in self))


SHAPE = (len(Grids._fields), len(MARKETS), len(PRODUCTS), len(HOURS))
_BYTES = 8


def pack(day: Grids) -> bytes:
    """Takes one resource's grids by market, product and hour. Like bytes go together, which compresses far better."""
    return zlib.compress(np.stack(day).astype("<i8").ravel().view(np.uint8).reshape(-1, _BYTES).T.tobytes(), 3)


def unpack(days: Sequence[bytes | memoryview | None]) -> Grids:
    """Gives grids by market, product, then each of these in turn, then hour. Nothing is known of one that is None."""
    values = np.full((len(days), *SHAPE), MISSING)
    for at, packed in enumerate(days):
        if packed is not None:
            planes = np.frombuffer(zlib.decompress(packed), np.uint8).reshape(_BYTES, -1)
            values[at] = planes.T.copy().view("<i8").reshape(SHAPE)
    return Grids(*np.moveaxis(values, 0, 3))


def known(value: int) -> int | None:
    return None if value == MISSING else int(value)
