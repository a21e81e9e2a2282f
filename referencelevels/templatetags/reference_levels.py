"""How costs and their arithmetic are worded on pages."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import groupby

from django import template

from mpm_core.dayfolder.tables.day import Row
from mpm_core.levels import Figure, Levels, Step
from mpm_core.levels.items import ITEMS
from mpm_core.rulebook.amounts import format_dollars, format_number
from referencequantities.methods import mw
from referencequantities.models import Method, Version

register = template.Library()
_SHOWN_DECIMALS = 6


@register.simple_tag
def cost_items() -> list[tuple[str, object]]:
    return list(ITEMS.items())


@register.filter
def costs_by_set(version: Version) -> list[tuple[str, list[str]]]:
    """Each fuel and mode that its rows name, with a phrase for each row."""
    if version.method == Method.NONE:
        return []
    named = groupby(version.rows, lambda row: ", ".join(row[name] for name in ("fuel", "mode") if name in row))
    return [(name, list(map(_said, rows))) for name, rows in named]


def _said(row: Row) -> str:
    item, value = ITEMS[row["item"]], row["value"]
    if item.unit.startswith("$"):
        value = format_dollars(value) + item.unit[1:]
    elif item.holds in ("number", "whole"):
        value = f"{format_number(value)}{'' if item.unit in ('', '%') else ' '}{item.unit}"
    state = f", {row['thermal_state']}" if "thermal_state" in row else ""
    step = f" up to {mw(row['quantity_kw'])}" if "quantity_kw" in row else ""
    return f"{item.label}{state}: {value}{step}"


@register.filter
def set_of(levels: Levels) -> str:
    """Such as "gas, 2x1, cold start"."""
    start = levels.thermal_state and f"{levels.thermal_state} start"
    return ", ".join(
        filter(None, (levels.fuel, levels.mode, start, "at average cost" if levels.is_average_cost else ""))
    )


@register.filter
def level(figure: Figure | None) -> str:
    if figure is None:
        return "–"
    return "Missing" if figure.amount is None else format_dollars(figure.amount)


@register.filter
def curve_in_brief(steps: Sequence[Step]) -> str:
    prices = " to ".join(dict.fromkeys(level(step.level) for step in (steps[0], steps[-1])))
    return f"{prices} up to {format_number(steps[-1].up_to_mw)} MW"


@register.filter
def exact_dollars(amount: Decimal | Fraction | None) -> str:
    """With all its decimals. A quotient that does not end is cut, and marked."""
    if not isinstance(amount, Fraction):
        return "–" if amount is None else format_dollars(amount)
    cut = Decimal(int(amount * 10**_SHOWN_DECIMALS)).scaleb(-_SHOWN_DECIMALS)
    return format_dollars(cut) + ("" if cut == amount else "…")
