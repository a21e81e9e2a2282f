"""Fills in, from the built-in simulator, the simulated prices that a day lacks."""

from collections import defaultdict
from collections.abc import Sequence

from mpm_core.assessment.reference_offers import Restorer
from mpm_core.assessment.simulations import Lookup, Progress, Simulation
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation import Simulator

PRICE_FILES = (layout.SIMULATED_PRICES, layout.INTERTIE_SIMULATED_PRICES)
Run = tuple[Simulation, list[Curve], list[Row]]  # within one hour: its changed offers, and the pairs that it must give


def fill_in(day: Day, simulations: Sequence[Simulation], rulebook: Rulebook | None, progress: Progress | None) -> Day:
    """Clears only the periods that lack a price: once as offered, and once for each simulation that changes them."""
    if not (hours := _runs(day, simulations)):
        return day
    simulator = Simulator(day, rulebook)
    added: dict[Layout, list[Row]] = defaultdict(list)
    for done, ((market, hour), runs) in enumerate(sorted(hours.items()), 1):
        as_offered = simulator.clear(market, hour, only={key["interval"] for *_, keys in runs for key in keys})
        cleared: list[tuple[Row, dict]] = [({}, as_offered)]
        for simulation, curves, keys in runs:
            intervals = {key["interval"] for key in keys}
            reference = simulator.clear(market, hour, curves, intervals) if curves else as_offered
            cleared.append(({"owner": simulation.owner, "condition": simulation.condition}, reference))
            for key in keys:
                if (interval := key["interval"]) in as_offered:
                    point = simulator.point(key["product"], key.get("resource"), key.get("zone"))
                    offered, restored = (int(prices[interval].lmp[point]) for prices in (as_offered, reference))
                    pair = {"as_offered_cents": offered, "reference_cents": restored, "engine": layout.BUILT_IN}
                    added[simulation.file].append(key | pair)
        added[layout.SIMULATED_CONSTRAINTS] += [
            {"market": market, "hour": hour, "interval": interval, **whose, **constraint}
            for whose, periods in cleared
            for interval, prices in periods.items()
            for constraint in prices.constraints
        ]
        if progress:
            progress(done, len(hours))
    for file, rows in added.items():
        day = day.overlaid(file, rows)
    return day


def _runs(day: Day, simulations: Sequence[Simulation]) -> dict[tuple[str, int], list[Run]]:
    held = {file: Lookup(file, day.rows(file)) for file in PRICE_FILES}
    simulations = [simulation for simulation in simulations if simulation.file in held]
    restorer, hours = Restorer(day, simulations), defaultdict(list)
    for simulation in simulations:
        lacking = defaultdict(list)
        for key in simulation.needs:
            if not held[simulation.file].find(key):
                lacking[key["hour"]].append(key)
        for hour, offers in restorer.hours(simulation).items():
            if lacking[hour] and not offers.without_level:
                hours[simulation.market, hour].append((simulation, offers.curves, lacking[hour]))
    return hours
