"""Writes a level that a claim has worked out again as rows of a day's table."""

from collections.abc import Iterator

from market.names import aliases
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.levels import Figure, Levels, Prices
from mpm_core.levels.figures import cents_of
from mpm_core.rulebook.amounts import format_dollars, round_to_cent, to_kilowatts
from referencelevels.daily import DayLevels


def holders(day: Day) -> dict[str, str]:
    """By resource, the current name of whoever held it on the day."""
    current = aliases.current_names()
    spelt: dict[str, str] = {row["resource"]: row["participant"] for row in day.rows(layout.RESOURCES)}
    return {resource: current.get(name, name) for resource, name in spelt.items()}


def granted_prices(levels: DayLevels, resource: str, market: str, hour: int) -> Prices:
    """Gives an hour's prices, with any higher price of fuel that was approved beforehand."""
    return levels.prices(resource, market, hour, levels.requests.get(resource, ()))


def energy_rows(key: Row, levels: Levels) -> Iterator[Row]:
    """Yields nothing if the curve lacks a price. `key` has the market, the hour and the resource."""
    fuel = levels.fuel_cost
    for step in levels.curves.get(layout.ENERGY, ()):
        arithmetic = _in_words(step.level)
        if fuel and fuel.arithmetic:
            arithmetic += f", where a GJ of {levels.fuel or 'fuel'} costs {fuel.arithmetic}"
        price = {"price_cents": cents_of(step.level), "arithmetic": arithmetic}
        yield {**key, "quantity_kw": to_kilowatts(step.up_to_mw), **price}


def _in_words(level: Figure) -> str:
    terms = (
        f"{term.name.lower()} {term.arithmetic or format_dollars(round_to_cent(term.amount))}"
        for term in level.terms
        if term.amount is not None
    )
    return " + ".join(terms)
