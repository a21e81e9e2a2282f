"""Fills in, from the built-in engines, the simulated prices that a day lacks."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from mpm_core.assessment.reference_offers import ReferenceHour, Restorer
from mpm_core.assessment.simulations import Lookup, Progress, Simulation
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.engines.engine import Engine, Focus, Scenario
from mpm_core.engines.runs import Run, RunStore
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation import engines_for

PRICE_FILES = (layout.SIMULATED_PRICES, layout.INTERTIE_SIMULATED_PRICES)


@dataclass(frozen=True)
class _Work:
    """What an engine must do for one simulation."""

    simulation: Simulation
    changed: list[Curve]
    keys: list[Row]  # of the pairs of prices that are wanted
    moved_hours: set[int]  # those of `keys` whose prices the changed offers can reach; the rest are as offered


def fill_in(
    day: Day,
    simulations: Sequence[Simulation],
    rulebook: Rulebook | None,
    progress: Progress | None,
    *,
    store: RunStore | None = None,
    engines: Mapping[str, Engine] | None = None,
    share: tuple[int, int] = (0, 1),
) -> Day:
    """Runs each market that lacks a price once as offered, and once for each simulation that changes it."""
    engines = engines or engines_for(day, rulebook)
    every = sorted(_works(day, simulations, engines), key=lambda work: work.simulation.market)
    part, parts = share
    works = every[len(every) * part // parts : len(every) * (part + 1) // parts]
    places, meter = _Places(day), _Meter(works, progress)
    added: dict[Layout, list[Row]] = defaultdict(list)
    for market in sorted({work.simulation.market for work in works}):
        engine = engines[market]
        in_market = [work for work in works if work.simulation.market == market]
        keys = [key for work in every if work.simulation.market == market for key in work.keys]
        as_offered = engine.run(Scenario(market, focus=places.focus(engine, keys)), store)
        offered_prices = places.prices(as_offered, keys)
        added[layout.SIMULATED_CONSTRAINTS] += _constraints(as_offered, _hours(keys))
        meter.advance(len(_hours(keys)))
        for work in in_market:
            reference, reference_prices = as_offered, {}
            if moved := [key for key in work.keys if key["hour"] in work.moved_hours]:
                scenario = Scenario(market, work.changed, start=as_offered, focus=places.focus(engine, moved))
                reference = engine.run(scenario, store)
                reference_prices = places.prices(reference, moved)
            for key in work.keys:
                point = places.point(key)
                prices = reference_prices if key["hour"] in work.moved_hours else offered_prices
                if point in offered_prices and point in prices:
                    pair = {"as_offered_cents": offered_prices[point], "reference_cents": prices[point]}
                    added[work.simulation.file].append(key | pair | {"engine": reference.engine.label})
            added[layout.SIMULATED_CONSTRAINTS] += _reference_constraints(work, as_offered, reference)
            meter.advance(len(work.moved_hours))
    for file, rows in added.items():
        day = day.overlaid(file, rows)
    return day


def _works(day: Day, simulations: Sequence[Simulation], engines: Mapping[str, Engine]) -> Iterator[_Work]:
    held = {file: Lookup(file, day.rows(file)) for file in PRICE_FILES}
    simulations = [simulation for simulation in simulations if simulation.file in held]
    restorer = Restorer(day, simulations)
    for simulation in simulations:
        lacking = [key for key in simulation.needs if not held[simulation.file].find(key)]
        plan = _hour_by_hour if engines[simulation.market].has_independent_hours else _whole_day
        work = plan(simulation, lacking, restorer.hours(simulation))
        if work.keys:
            yield work


def _hour_by_hour(simulation: Simulation, lacking: list[Row], offers: Mapping[int, ReferenceHour]) -> _Work:
    """Plans only the hours that lack a price, leaving out any whose offers cannot be restored."""
    keys = [key for key in lacking if not offers[key["hour"]].without_level]
    changed = [curve for hour in sorted(_hours(keys)) for curve in offers[hour].curves]
    return _Work(simulation, changed, keys, moved_hours=_hours(curve.key for curve in changed))


def _whole_day(simulation: Simulation, lacking: list[Row], offers: Mapping[int, ReferenceHour]) -> _Work:
    """Plans one run with every hour changed. An offer that cannot be restored leaves every hour without a price."""
    keys = [] if any(hour.without_level for hour in offers.values()) else lacking
    changed = [curve for hour in offers.values() for curve in hour.curves]
    return _Work(simulation, changed, keys, moved_hours=_hours(keys) if changed else set())


def _hours(keys: Iterable[Row]) -> set[int]:
    return {key["hour"] for key in keys}


def _constraints(run: Run, hours: set[int]) -> list[Row]:
    return rows_of(rows_with(run.constraints, "hour", list(hours)))


def _reference_constraints(work: _Work, as_offered: Run, reference: Run) -> list[Row]:
    rows = _constraints(reference, work.moved_hours) + _constraints(as_offered, _hours(work.keys) - work.moved_hours)
    return [row | {"owner": work.simulation.owner, "condition": work.simulation.condition} for row in rows]


class _Places:
    """Finds a pair's price in a run. A resource is priced at its location, and a trader at its zone."""

    def __init__(self, day: Day) -> None:
        self._location_of = {row["resource"]: row["pricing_location"] for row in day.rows(layout.RESOURCES)}

    def point(self, key: Row) -> tuple:
        return _point({**key, "location": self._location_of.get(key.get("resource"))})

    def focus(self, engine: Engine, keys: list[Row]) -> Focus | None:
        """Narrows a run to these keys. An engine that links hours solves the whole day anyway, so it gives it all."""
        if not engine.has_independent_hours:
            return None
        periods = frozenset((key["hour"], key["interval"]) for key in keys)
        return Focus(periods, frozenset(self._locations(keys)), frozenset(self._zones(keys)))

    def prices(self, run: Run, keys: list[Row]) -> dict[tuple, int]:
        """Returns the run's prices, in cents by point, at the places of these keys."""
        inside = rows_with(run.prices, "location", self._locations(keys))
        at_zones = rows_with(run.prices, "zone", self._zones(keys))
        return {_point(row): row["lmp_cents"] for row in [*rows_of(inside), *rows_of(at_zones)]}

    def _locations(self, keys: list[Row]) -> list[str]:
        return list({self._location_of[key["resource"]] for key in keys if "resource" in key})

    def _zones(self, keys: list[Row]) -> list[str]:
        return list({key["zone"] for key in keys if "zone" in key})


def _point(row: Row) -> tuple:
    zone = row.get("zone")
    return row["hour"], row["interval"], row["product"], zone, None if zone else row["location"]


class _Meter:
    """Reports the share of the runs that is done, as so many of the hours that lack a price."""

    def __init__(self, works: Sequence[_Work], progress: Progress | None) -> None:
        self._progress = progress
        self._hours = len({(key["market"], key["hour"]) for work in works for key in work.keys})
        self._to_clear = self._hours + sum(len(work.moved_hours) for work in works)
        self._cleared = self._reported = 0

    def advance(self, hours_cleared: int) -> None:
        self._cleared += hours_cleared
        while self._progress and self._reported < self._hours * self._cleared // self._to_clear:
            self._reported += 1
            self._progress(self._reported, self._hours)
