"""Checks a network that was put together from several sources, as its files would be checked in one folder."""

from collections.abc import Mapping
from dataclasses import replace

from mpm_core.dayfolder.checking import engine_checks, network_checks
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Day
from mpm_core.dayfolder.tables.problems import Problem
from mpm_core.dayfolder.text.sheets import Sheet

_READ = (*layout.NETWORK_FILES, layout.RESOURCES, layout.OFFERS, layout.INTERTIE_ZONES, layout.INTERTIE_OFFERS)


def network_problems(day: Day, titles: Mapping[str, str] | None = None) -> list[Problem]:
    """Lists the problems, which have no row numbers. `titles` says what to call a table, in place of its file."""
    sheets = {
        file.name: replace(Sheet.standing_in(file, day.table(file)), file=(titles or {}).get(file.name, file.path))
        for file in _READ
    }
    options = next(iter(day.rows(layout.SIMULATOR)), {})
    engine_checks.check(sheets)
    problems = network_checks.check(
        sheets,
        options.get("reference_bus"),
        even_without_demand=True,
        allows_islands=bool(options.get("allow_islands")),
    )
    return list(dict.fromkeys([*problems, *(problem for sheet in sheets.values() for problem in sheet.problems)]))


def day_ahead_hours(day: Day) -> set[int]:
    """Lists the hours that a built-in engine clears: those with both demand and offers."""
    with_offers = engine_checks.hours_with_offers(day.table(layout.OFFERS), day.table(layout.INTERTIE_OFFERS))
    return engine_checks.hours_with_demand(day.table(layout.DEMAND)) & with_offers
