"""Completes the network of a day that has demand: from the registers, and from the day before."""

from collections.abc import Iterable
from dataclasses import replace

import network.supply
from cases.assessment import origins
from mpm_core.assessment import has_network
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.checking.assembled import network_problems
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day_ahead_files import UNITS
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.linked_hours import LINKING_FILES, MAIN_LINKING_FILES
from network import initial_state, units
from network.standing import Standing

_MOST_PROBLEMS = 10
# Without the branches and constraints that these name, a bundle could not be read back.
_NAMING_REGISTERED_ROWS = (layout.BRANCH_LIMITS, layout.SHIFT_FACTORS)


def with_network(day: Day) -> Day:
    """A day without demand is never simulated, so it takes nothing."""
    if not has_network(day):
        return _without(day, _NAMING_REGISTERED_ROWS)
    uploaded, standing = day, Standing()
    day = _with_registered_files(day, standing)
    has_own_branches = len(uploaded.table(layout.BRANCHES)) > 0
    day, options = network.supply.with_options(day, standing, has_own_branches=has_own_branches)
    if options:
        day = _with_source(day, layout.SIMULATOR, f"From the register of simulator options: {', '.join(options)}.")
    if problems := network_problems(day):
        return _without_network(day, [str(problem) for problem in problems])
    started = initial_state.carried_into(day, uploaded.rows(UNITS))
    day = origins.noted(started.day, UNITS, origins.GAP, started.gaps)
    for file, source in started.sources.items():
        day = _with_source(day, file, source)
    return _with_engine_noted(day, uploaded)


def _with_source(day: Day, file: Layout, source: str) -> Day:
    return origins.noted(day, file, origins.SOURCE, [source])


def _with_registered_files(day: Day, standing: Standing) -> Day:
    own_files = [file for file in layout.NETWORK_FILES if len(day.table(file))]
    own_units = day.rows(UNITS)
    supplies = list(network.supply.supply(day, standing))
    for supply in supplies:
        if supply.layout is UNITS and units.gives_only_state(own_units):
            own_files.remove(UNITS)
            sources = [*supply.sources, "The upload gives only initial states."]
            supply = replace(supply, rows=units.in_use(own_units, supply.rows), sources=sources)
            day = day.with_rows(UNITS, ())
        day = origins.with_supply(day, supply)
    if any(supply.layout not in own_files for supply in supplies):  # otherwise there is nothing to tell apart
        for file in own_files:
            day = _with_source(day, file, "From the upload.")
    return day


def _without(day: Day, files: Iterable[Layout]) -> Day:
    left_out = {file.name for file in files}
    return replace(day, tables={name: table for name, table in day.tables.items() if name not in left_out})


def _without_network(day: Day, problems: list[str]) -> Day:
    """Leaves the whole network out. A part of it would give wrong prices, and the whole an unreadable bundle.

    The units stay, because the test of a make-whole payment reads whether a unit began the day on.
    """
    day = _without(day, [file for file in (*layout.NETWORK_FILES, layout.SIMULATOR) if file is not UNITS])
    gaps = [f"The built-in simulator gave no prices. {problem}" for problem in problems[:_MOST_PROBLEMS]]
    if more := len(problems[_MOST_PROBLEMS:]):
        gaps.append(f"The built-in simulator gave no prices. The network has {more:,} more problems.")
    return origins.noted(day, layout.DEMAND, origins.GAP, gaps)


def _with_engine_noted(day: Day, uploaded: Day) -> Day:
    """Says so where a register, and not the upload, has chosen the engine."""
    linking = [file for file in MAIN_LINKING_FILES if len(day.table(file))]
    if not linking or any(len(uploaded.table(file)) for file in LINKING_FILES):
        return day
    return _with_source(day, linking[0], "So the day-ahead engine clears this day as a whole, and not hour by hour.")
