"""A finding's intervals as a workbook, which goes with a notice."""

from decimal import Decimal
from typing import Any

from cases.kinds.base import Entry
from mpm_core.dayfolder.tables.day import Row
from ui import spreadsheets

_FIGURES = ("market_mw", "dispatch_mw", "market_price", "credit", "price", "limit", "agreed", "amount")
_HEADERS = (
    *("hour", "interval", "constrained", "cause", "outcome", "market_mw", "dispatch_mw", "market_price", "credit"),
    *("investigated_price", "limit", "agreed_price", "adjustment", "historical_price", "market_factor"),
    "historical_factor",
)


def of(entry: Entry) -> bytes:
    rows = [_row(line, interval) for line in entry["lines"] for interval in line["intervals"]]
    rows.sort(key=lambda row: row[:2])  # by hour and interval
    return spreadsheets.to_xlsx({"Intervals": (_HEADERS, rows)})


def _row(line: Row, interval: int) -> list[Any]:
    references = {one["name"]: one for one in line["references"]}
    market, historical = references.get("market", {}), references.get("historical", {})
    figures = (
        *(line[name] for name in _FIGURES),
        historical.get("price"),
        market.get("factor"),
        historical.get("factor"),
    )
    words = (line["constrained"], line["cause"] or "transmission", line["outcome"])
    return [line["hour"], interval, *words, *(figure and Decimal(figure) for figure in figures)]
