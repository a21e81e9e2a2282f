from collections.abc import Iterator

from market.supply import Supply
from mpm_core.dayfolder import Day


def supply(day: Day) -> Iterator[Supply]:
    yield from ()
