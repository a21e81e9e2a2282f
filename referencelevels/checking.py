"""What is wrong with the rows of one version of a resource's costs."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

from mpm_core.dayfolder.tables import cells
from mpm_core.levels import costs_from, items
from mpm_core.levels.costs import CostSet
from mpm_core.levels.items import ITEMS, Row
from referencelevels import layouts

MOST_ENERGY_STEPS, MOST_RESERVE_STEPS = 20, 5  # as many as an offer has
_HEATS = ("heat_rate", "no_load_heat", "start_fuel")
_PARTS = {"load": (items.RESERVE,), "quick_start": (items.FUEL, items.ENERGY, items.RESERVE)}


class Fault(NamedTuple):
    row: Row
    column: str
    message: str


def value_of(item: str, text: str) -> str:
    """As it is stored, so that equal costs are stored alike. Raises `ValueError` as a cell does."""
    holds, most = ITEMS[item].holds, ITEMS[item].most
    if holds == "flag":
        return "yes" if cells.FLAG.read(text) else "no"
    if holds == "name":
        return text.lower() if item == "usual_mode" else text.upper()
    number = layouts.exact_number(text.removesuffix("%") if ITEMS[item].unit == "%" else text, 0, most)
    if number == "0" and (holds == "whole" or item == "performance_factor"):
        raise ValueError("is not above 0")
    if holds == "whole" and "." in number:
        raise ValueError("is not a whole number of hours")
    return number


def applies(item: str, resource: Row) -> bool:
    """Only a non-quick-start unit offers a start and a speed no-load, and a load's bid for energy is never tested."""
    return resource["kind"] not in _PARTS or ITEMS[item].part in _PARTS[resource["kind"]]


def of_row(row: Row, resource: Row) -> Iterator[Fault]:
    name, item = row["item"], ITEMS[row["item"]]
    for cell, column in (("quantity_kw", "quantity_mw"), ("thermal_state", "thermal_state")):
        if cell in row and item.by != cell:
            yield Fault(row, column, f"is not used by {name}; leave it blank")
    if row.get("quantity_kw") == 0:
        yield Fault(row, "quantity_mw", "is 0; give the MW at which the step ends")
    if name == "usual_mode":
        yield from (Fault(row, one, f"is not used by {name}; leave it blank") for one in ("fuel", "mode") if one in row)
    elif not applies(name, resource):
        yield Fault(row, "item", f"{name} does not apply to {resource['resource']}, whose kind is {resource['kind']}")


def of_version(rows: Sequence[Row], resource: Row) -> Iterator[Fault]:
    """Give only rows that are each sound."""
    costs = costs_from(rows, resource["capacity_kw"])
    usual = next((row for row in rows if row["item"] == "usual_mode"), None)
    if usual and usual["value"] not in costs.modes:
        yield Fault(usual, "value", f"{usual['value']} is not a mode that another row names")
    if len(costs.modes) > 1 and not usual:
        yield Fault(rows[0], "item", f"these costs have {len(costs.modes)} modes, so add a row for usual_mode")
    parts = {ITEMS[row["item"]].part for row in rows}
    if parts.isdisjoint((items.ENERGY, items.NO_LOAD, items.START_UP, items.RESERVE)):
        yield Fault(rows[0], "item", "these costs give no level; add a cost of energy or reserve")
    for one in costs.sets:
        given = items.rows_of_set(rows, one.fuel, one.mode)
        needs_energy = bool(parts - {items.RESERVE})
        yield from _lacking(one, given, needs_energy)
        yield from _steps(one, given)


def _lacking(costs: CostSet, given: dict[str, list[Row]], needs_energy: bool) -> Iterator[Fault]:
    """A cost that was left out must not pass for one of zero."""
    whose = " ".join(filter(None, ("the costs", costs.fuel and f"of {costs.fuel}", costs.mode and f"in {costs.mode}")))
    every = [row for rows in given.values() for row in rows]
    first = max(every, key=lambda row: ("mode" in row) + ("fuel" in row))

    def lacks(what: str) -> Fault:
        return Fault(first, "item", f"{whose} need {what}")

    if not costs.fuel_index:
        heats = (given[name][0] for name in _HEATS if name in given)
        yield from (Fault(row, "fuel", "is blank; name the fuel here, or add a row for fuel_index") for row in heats)
    if costs.fuel_index and "heat_rate" not in given:
        yield lacks("a row for heat_rate")
    elif needs_energy and not costs.energy:
        yield lacks("a cost of energy")
    if costs.starts and "min_run_hours" not in given:
        yield lacks("a row for min_run_hours, to work out a late start")
    if "station_electricity" in given and "electricity_price" not in given:
        yield lacks("a row for electricity_price")
    for name, rows in given.items():
        states = {row.get("thermal_state") for row in rows}
        if None not in states and (others := [state for state in costs.starts if state not in states]):
            yield lacks(f"{name} for a {' and a '.join(others)} start too")


def _steps(costs: CostSet, given: dict[str, list[Row]]) -> Iterator[Fault]:
    for name, rows in given.items():
        if ITEMS[name].by != "quantity_kw":
            continue
        steps = sorted(rows, key=lambda row: row.get("quantity_kw", 0))
        if len(steps) > 1 and "quantity_kw" not in steps[0]:
            yield Fault(steps[0], "quantity_mw", f"is blank, but other rows of {name} have steps")
        for lower, higher in pairwise(steps):
            if Decimal(higher["value"]) < Decimal(lower["value"]):
                yield Fault(higher, "value", f"is below the step before it, {lower['value']}; a level may not fall")
        is_reserve = ITEMS[name].part == items.RESERVE
        curve: Sequence[Any] = steps if is_reserve else costs.energy
        if len(curve) > (most := MOST_RESERVE_STEPS if is_reserve else MOST_ENERGY_STEPS) and len(steps) > 1:
            yield Fault(steps[-1], "quantity_mw", f"makes a curve of {len(curve)} steps, and the most is {most}")
