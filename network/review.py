"""Finds where the network's registers do not fit together, as a day that took them all would."""

from collections.abc import Sequence
from datetime import date

from intertie.registers import ZONES
from market import registers
from market.registry.changes import Plan
from market.registry.register import ENDS, STARTS
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.checking.assembled import network_problems
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.calendar import ONE_DAY
from network import supply
from network.standing import FILES, Standing, register_of
from records import clock
from ui.formatting import long_date

MOST_LISTED = 10
_MOST_DATES = 3


def faults(on: date, standing: Standing) -> list[str]:
    """Lists what is wrong on a date. Reserve areas are left to each day, since designations decide them."""
    day = Day(on).with_rows(layout.RESOURCES, registers.resources_on(on))
    day = day.with_rows(layout.INTERTIE_ZONES, ZONES.on(on))
    found: list[str] = []
    for supplied in list(supply.supply(day, standing)):
        if supplied.layout is not layout.RESERVE:
            day = day.with_rows(supplied.layout, supplied.rows)
            found += supplied.gaps
    day, _ = supply.with_options(day, standing)
    titles = {file.name: f"the register “{register_of(file).title}”" for file in FILES}
    titles |= {register.name: f"the register “{register.title}”" for register in (registers.RESOURCES, ZONES)}
    for problem in network_problems(day, titles):
        where = titles.get(problem.file, problem.file) if problem.column else "the simulator's options"
        full_stop = "" if problem.message.endswith("?") else "."
        found.append(f"In {where}, {problem.message}{full_stop}")
    more = len(found) - MOST_LISTED
    return found[:MOST_LISTED] + ([f"And {more:,} more."] if more > 0 else [])


def cautions(plans: Sequence[Plan]) -> list[str]:
    """Lists what would be wrong after a change, on the latest of its dates that has anything wrong."""
    standing = Standing(plans=plans)
    for on in _dates(plans)[:_MOST_DATES]:
        if found := faults(on, standing):
            return [f"On {long_date(on)} the registers would not fit together.", *found]
    return []


def _dates(plans: Sequence[Plan]) -> list[date]:
    """Lists the days on which the change first shows, latest first. Today stands for a row with no start."""
    days = set()
    for plan in plans:
        for row in (*plan.written, *plan.removed):
            days.add(row[STARTS.name] or min(clock.today(), row[ENDS.name] or date.max))
        last_days = {row[ENDS.name] for row in plan.written} - {None, date.max}
        days |= {last + ONE_DAY for last in last_days}
    return sorted(days, reverse=True)
