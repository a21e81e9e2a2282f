"""What approved fuel requests do to one hour. Each function takes them in the order of their approval."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from mpm_core.levels import Costs, Prices
from referencelevels.models import FuelRequest


def prices(granted: Sequence[FuelRequest], costs: Costs, imported: Prices) -> Prices:
    """The last price approved for a fuel stands in for the imported one, unless that turns out to be higher."""
    asked = {one.fuel: Decimal(one.price) for one in granted if one.price}
    by_index = {one.fuel_index: asked[one.fuel] for one in costs.sets if one.fuel in asked}
    raised = {index: max(price, imported.fuel.get(index, price)) for index, price in by_index.items()}
    return replace(imported, fuel={**imported.fuel, **raised})


def fuel(granted: Sequence[FuelRequest], costs: Costs, mode: str | None) -> str | None:
    """The last dearer fuel approved that the unit can burn in this mode. With none, it burns the cheaper."""
    possible = {one.fuel for one in costs.sets if one.mode == (mode or costs.usual_mode)}
    return next((one.fuel for one in reversed(granted) if one.ground and one.fuel in possible), None)
