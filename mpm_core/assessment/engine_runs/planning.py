"""What an engine must do for each simulation that lacks a price."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from mpm_core.assessment.reference_offers import ReferenceHour, Restorer
from mpm_core.assessment.simulations import Lookup, Progress, Simulation
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.engines.engine import Engine

PRICE_FILES = (layout.SIMULATED_PRICES, layout.INTERTIE_SIMULATED_PRICES)


@dataclass(frozen=True, eq=False)
class Work:
    """What an engine must do for one simulation."""

    simulation: Simulation
    changed: list[Curve]
    keys: list[Row]  # of the pairs of prices that are wanted
    moved_hours: set[int]  # those of `keys` whose prices the changed offers can reach; the rest are as offered


def works_of(day: Day, simulations: Sequence[Simulation], engines: Mapping[str, Engine]) -> Iterator[Work]:
    """Plans each simulation of which the day lacks a pair of prices."""
    held = {file: Lookup(file, day.rows(file)) for file in PRICE_FILES}
    simulations = [simulation for simulation in simulations if simulation.file in held]
    restorer = Restorer(day, simulations)
    for simulation in simulations:
        lacking = [key for key in simulation.needs if not held[simulation.file].find(key)]
        plan = _hour_by_hour if engines[simulation.market].has_independent_hours else _whole_day
        work = plan(simulation, lacking, restorer.hours(simulation))
        if work.keys:
            yield work


def _hour_by_hour(simulation: Simulation, lacking: list[Row], offers: Mapping[int, ReferenceHour]) -> Work:
    """Plans only the hours that lack a price, leaving out any whose offers cannot be restored."""
    keys = [key for key in lacking if not offers[key["hour"]].without_level]
    changed = [curve for hour in sorted(hours_of(keys)) for curve in offers[hour].curves]
    return Work(simulation, changed, keys, moved_hours=hours_of(curve.key for curve in changed))


def _whole_day(simulation: Simulation, lacking: list[Row], offers: Mapping[int, ReferenceHour]) -> Work:
    """Plans one run with every hour changed. An offer that cannot be restored leaves every hour without a price."""
    keys = [] if any(hour.without_level for hour in offers.values()) else lacking
    changed = [curve for hour in offers.values() for curve in hour.curves]
    return Work(simulation, changed, keys, moved_hours=hours_of(keys) if changed else set())


def hours_of(keys: Iterable[Row]) -> set[int]:
    return {key["hour"] for key in keys}


class Meter:
    """Reports the share of the runs that is done, as so many of the hours that lack a price."""

    def __init__(self, works: Sequence[Work], progress: Progress | None) -> None:
        self._progress = progress
        self._hours = len({(key["market"], key["hour"]) for work in works for key in work.keys})
        self._to_clear = self._hours + sum(len(work.moved_hours) for work in works)
        self._cleared = self._reported = 0

    def advance(self, hours_cleared: int) -> None:
        self._cleared += hours_cleared
        while self._progress and self._reported < self._hours * self._cleared // self._to_clear:
            self._reported += 1
            self._progress(self._reported, self._hours)
