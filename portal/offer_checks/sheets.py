"""The files to check: a blank one of offers, and reading offers and commitment costs."""

from itertools import product as every

import numpy as np

from mpm_core.assessment.physical.offer_check import offered_products
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.checking.checks import check_defined
from mpm_core.dayfolder.tables import cells, layout
from mpm_core.dayfolder.tables.columns import day_number, distinct, grouped, integers, is_given
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, Column, Layout
from mpm_core.dayfolder.tables.problems import Problem
from mpm_core.dayfolder.text.sheets import Sheet, read_sheet
from mpm_core.dayfolder.text.spellings import Spellings
from ui.formatting import long_date
from ui.spreadsheets import to_csv

MOST_ROWS = 50_000
# As a day's `offers.csv`, but a row may be left unfilled, and needs no price.
OFFERS = Layout(
    "offers",
    key=(
        Column("dispatch_day", cells.DATE, optional=True),
        *(layout.ANY_MARKET, layout.HOUR, layout.RESOURCE, layout.PRODUCT),
        Column("quantity_mw", cells.QUANTITY, may_be_blank=True),
    ),
    values=(Column("price", cells.PRICE, optional=True),),
)


def yours_on(day: Day) -> str:
    """Words that end "X is not ...". They are the same whether X is another's resource or nobody's."""
    return f"one of your resources on {long_date(day.dispatch_day)}"


def blank_sheet(day: Day) -> bytes:
    rows = ((market, hour, *pair, None, None) for pair, market, hour in every(offered_products(day), MARKETS, HOURS))
    return to_csv(("market", "hour", "resource", "product", "quantity_mw", "price"), rows)


def read_offers(day: Day, name: str, data: bytes) -> tuple[list[Row], list[str]]:
    """Gives the rows that have a quantity, and any doubts about the file. Only the day's own resources are known."""
    sheet = _read(day, name, data, OFFERS)
    days, is_filled = sheet.table["dispatch_day"], is_given(sheet.table["quantity_kw"])
    sheet.refuse(
        is_given(days) & (integers(days) != day_number(day.dispatch_day)),
        "dispatch_day",
        lambda row: f"{row['dispatch_day']} is not the day that you chose, {day.dispatch_day}",
    )
    sheet.refuse(is_given(sheet.table["price_cents"]) & ~is_filled, "quantity_mw", lambda _: "is blank beside a price")
    sheet.require_rows()
    if not is_filled.any():
        raise BadInput(
            [Problem(name, "is blank in every row; fill in the MW that you would offer", None, "quantity_mw")]
        )
    sheet.keep(is_filled)
    _doubt_second_thoughts(sheet)
    # A day or a market under another heading would join several offers into one, of which the largest would count.
    return sheet.table.to_pylist(), [*sheet.unread_warnings(), *sheet.warnings()]


def read_costs(day: Day, name: str, data: bytes) -> tuple[list[Row], list[str]]:
    """Does the same for a file such as a day's `commitment_offers.csv`."""
    sheet = _read(day, name, data, COMMITMENT_OFFERS)
    sheet.require_rows()
    if not (is_given(sheet.table["start_up_cents"]) | is_given(sheet.table["speed_no_load_cents"])).any():
        raise BadInput([Problem(name, "has no start_up or speed_no_load in any row")])
    return sheet.table.to_pylist(), [*sheet.unread_warnings(), *sheet.warnings()]


def _read(day: Day, name: str, data: bytes, file: Layout) -> Sheet:
    known, spellings = distinct(day.table(layout.RESOURCES)["resource"]), Spellings()
    spellings.fix(layout.RESOURCE, known)
    sheet = read_sheet(name, data, file, spellings=spellings, most_rows=MOST_ROWS)
    check_defined(sheet, "resource", known, yours_on(day))
    return sheet


def _doubt_second_thoughts(sheet: Sheet) -> None:
    """With no price, a smaller quantity for the same hour is likelier to be a correction than a step of one offer."""
    firsts, offer = grouped(sheet.table, ("market", "hour", "resource", "product"))
    quantity, largest = integers(sheet.table["quantity_kw"]), np.zeros(len(firsts), np.int64)
    np.maximum.at(largest, offer, quantity)
    sheet.doubt(
        ~is_given(sheet.table["price_cents"]) & (quantity < largest[offer]),
        "quantity_mw",
        lambda row: f"is not used, since another row offers more of {row['resource']} in HE {row['hour']}",
    )
