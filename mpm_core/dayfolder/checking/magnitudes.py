"""Quantities and prices that can each be read, but whose product is beyond any market.

Left alone, they would give a charge that cannot be stored or added up.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from mpm_core.dayfolder.checking.checks import Sheets
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import integers, positions
from mpm_core.dayfolder.tables.problems import MOST_OF_ONE_KIND, Problem, quoted
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import dollars, format_dollars, format_number, megawatts

MOST_DOLLARS_AN_HOUR = 10**9  # for one resource; all of Ontario's demand at the price cap is about $50 million
_MOST_KW_TIMES_CENTS = MOST_DOLLARS_AN_HOUR * 1000 * 100
_PRICE_FILES = (layout.PRICES, layout.PUBLISHED_PRICES, layout.INTERTIE_PRICES)


class _Price(NamedTuple):
    cents: int
    place: str


def check(sheets: Sheets, tables: Mapping[str, pa.Table], has_registers: bool) -> Iterator[Problem]:
    """`tables` has the reports' prices too. Where registers will give the reference quantities, capacity stands in."""
    quantities = [
        (layout.REFERENCE_QUANTITIES, "quantity_kw", layout.RESOURCES),
        (layout.INTERTIE_OFFERS, "quantity_kw", layout.INTERTIE_ZONES),
    ]
    if has_registers and not len(tables.get(layout.REFERENCE_QUANTITIES.name, ())):
        quantities.append((layout.RESOURCES, "capacity_kw", layout.RESOURCES))
    prices = {file.name: tables[file.name] for file in _PRICE_FILES if file.name in tables}
    highest = max((_largest(table["lmp_cents"]) for table in prices.values()), default=0)
    for file, column, located_in in quantities:
        sheet, places = sheets.get(file.name), sheets.get(located_in.name)
        if sheet and places and _largest(sheet.table[column]) * highest > _MOST_KW_TIMES_CENTS:
            yield from _too_large(sheet, column, places, _highest_prices(prices, sheets))


def _largest(column: pa.ChunkedArray) -> int:
    return pc.max(column).as_py() or 0


def _too_large(sheet: Sheet, column: str, places: Sheet, highest: Mapping[str, _Price]) -> list[Problem]:
    """A problem for the largest quantity of each resource or zone that has one too large."""
    named_by = places.layout.key[0].name
    locations = {row[named_by]: row["pricing_location"] for row in places.table.to_pylist()}
    problems = []
    for name, at in _largest_rows(sheet.table, named_by, column).items():
        kilowatts, price = sheet.table[column][at].as_py(), highest.get(locations.get(name, ""))
        if price and kilowatts * price.cents > _MOST_KW_TIMES_CENTS:
            quantity = f"{format_number(megawatts(kilowatts))} MW for {quoted(name)}"
            paid = f"{format_dollars(dollars(price.cents))} ({price.place})"
            message = f"{quantity}, at {paid}, is more than the limit of ${MOST_DOLLARS_AN_HOUR:,} an hour; check both"
            problems.append(Problem(sheet.file, message, int(sheet.rows[at]) or None, column.replace("_kw", "_mw")))
    return problems[:MOST_OF_ONE_KIND]


def _highest_prices(prices: Mapping[str, pa.Table], sheets: Sheets) -> dict[str, _Price]:
    """By location."""
    highest: dict[str, _Price] = {}
    for name, table in prices.items():
        sheet = sheets.get(name)
        for location, at in _largest_rows(table, "location", "lmp_cents").items():
            (row,) = table.slice(at, 1).to_pylist()
            if sheet and sheet.table is table:
                place = f"{sheet.file}, row {sheet.rows[at]}"
            else:
                place = f"the {layout.MARKET_NAMES[row['market']]} report, {location} in hour {row['hour']}"
            price = _Price(row["lmp_cents"] or 0, place)
            highest[location] = max(price, highest.get(location, price))
    return highest


def _largest_rows(table: pa.Table, named_by: str, column: str) -> dict[str, int]:
    """For each name, the place of its row with the largest value."""
    names = table[named_by].unique().to_pylist()
    falling = np.argsort(integers(table[column]), kind="stable")[::-1]
    codes, firsts = np.unique(positions(table[named_by], names)[falling], return_index=True)
    return {names[code]: int(falling[first]) for code, first in zip(codes, firsts, strict=True)}
