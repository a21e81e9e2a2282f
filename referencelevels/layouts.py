"""The file of a resource's costs, and the cells that it shares with the daily series."""

from dataclasses import replace
from decimal import Decimal

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.cells import Cell, choice
from mpm_core.dayfolder.tables.layout import RESOURCE, Column, Layout
from mpm_core.dayfolder.tables.numerals import plain_number
from mpm_core.levels import THERMAL_STATES
from mpm_core.levels.items import ITEMS
from mpm_core.rulebook.amounts import trimmed
from referencequantities.layouts import STARTS

MOST_DECIMALS = 6
HIGHEST_FUEL_PRICE = 1000
ENDED = "none"  # the item that ends a resource's costs


def exact_number(text: str, least: int, most: int) -> str:
    """As text, since a heat rate or a price of gas has more decimals than money has."""
    if not least <= (number := Decimal(plain_number(text))) <= most:
        raise ValueError(f"is not between {least:,} and {most:,}")
    if number != round(number, MOST_DECIMALS):
        raise ValueError(f"has more than {MOST_DECIMALS} decimals")
    return f"{trimmed(number):f}" if number else "0"


def _price(least: int, most: int) -> Cell:
    return Cell(cells.LABELS, lambda text: exact_number(text, least, most), may_be_number=True)


def _item() -> Cell:
    """By its name, or by the label that the pages give it."""
    named, by_label = choice(*ITEMS, ENDED), {item.label.casefold(): name for name, item in ITEMS.items()}
    return replace(named, read=lambda text: named.read(by_label.get(text.casefold(), text)))


FUEL_PRICE = _price(-HIGHEST_FUEL_PRICE, HIGHEST_FUEL_PRICE)
CARBON_PRICE = _price(0, 2000)
OPPORTUNITY_COST = _price(-10_000, 10_000)
# Letter case is fixed, because a price or a mode may come before the costs that spell its name.
INDEX = Cell(cells.LABELS, lambda text: cells.NAME.read(text).upper())
WORD = Cell(cells.LABELS, lambda text: cells.NAME.read(text).lower())
MODE = Column("mode", WORD, optional=True)
THERMAL_STATE = Column("thermal_state", choice(*THERMAL_STATES), optional=True)

COSTS = Layout(
    "costs",
    key=(
        *(RESOURCE, STARTS, Column("fuel", WORD, optional=True), MODE),
        Column("item", _item()),
        Column("quantity_mw", cells.QUANTITY, optional=True),
        THERMAL_STATE,
    ),
    values=(Column("value", cells.NUMBER_OR_WORD, may_be_blank=True),),
)
