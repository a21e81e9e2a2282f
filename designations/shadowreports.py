"""Reads one of the IESO's reports of shadow prices."""

import re
from collections.abc import Iterator
from datetime import date, datetime
from functools import lru_cache
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from designations.criteria.hours import WHOLE_DAY, Bindings, hour_at, hour_bit, hour_number
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.dates import MARKET_TIME, read_date
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.tables.problems import MOST_OF_ONE_KIND, quoted
from mpm_core.dayfolder.text.xml_text import read_xml, text_of

_REPORTS = {"DAM": re.compile(r"(^|_)DAConstr", re.I), "RTM": re.compile(r"(^|_)RealtimeConstr", re.I)}
_LAST_INTERVAL = 12


class Report(NamedTuple):
    market: str
    day: date
    created_at: datetime | None
    bindings: Bindings


def read_report(file: str, data: bytes, now: datetime) -> Report:
    """A day-ahead report gives its day, and a real-time one the hours that it names. An empty one gives no hour."""
    root = read_xml(file, data)
    try:
        report = Report(*_heading(root, file), Bindings(0))
    except ValueError as error:
        raise BadInput([Problem(file, str(error))]) from None
    problems = []
    for number, block in enumerate(root.iterfind("docbody/hourlyprice"), 1):
        name = text_of(block, "constraintname")
        try:
            if not name:
                raise ValueError("has no ConstraintName")
            if report.market == "DAM":
                _add_day(report, _value("ConstraintName", name), block)
            else:
                _add_hour(report, _value("ConstraintName", name), block, now)
        except ValueError as error:
            named = f" ({quoted(name)})" if name else ""
            problems.append(Problem(file, f"HourlyPrice {number}{named}: {error}"))
    if problems:
        raise BadInput(problems[:MOST_OF_ONE_KIND])
    return report


def _heading(root: Element, file: str) -> tuple[str, date, datetime | None]:
    named = root.get("docID") or file
    if not (market := next((market for market, name in _REPORTS.items() if name.search(named)), None)):
        raise ValueError("is not a DAConstrShadowPrices or RealtimeConstrShadowPrices report")
    if not (delivery := text_of(root, "docbody/deliverydate")):
        raise ValueError("has no DELIVERYDATE")
    if root.find("docbody/hourlyprice") is None and root.find(".//shadowprice") is not None:
        raise ValueError("has shadow prices outside any HourlyPrice, so its layout is not known")
    created = text_of(root, "docheader/createdat")
    try:
        day = read_date(delivery)
    except ValueError as error:
        raise ValueError(f"its DELIVERYDATE {quoted(delivery)} {error}") from None
    try:
        stamp = datetime.fromisoformat(created) if created else None
        return (
            market,
            day,
            stamp and (stamp if stamp.tzinfo else stamp.replace(tzinfo=MARKET_TIME)).astimezone(MARKET_TIME),
        )
    except (ValueError, OverflowError):
        raise ValueError(f"its CreatedAt {quoted(created)} is not a date and time") from None


def _add_day(report: Report, constraint: str, block: Element) -> None:
    report.bindings.cover(WHOLE_DAY)
    prices = list(_pairs(block, "ShadowPrices", "Hour"))
    for hour, sign in prices or [(hour, None) for hour in HOURS]:  # a constraint with no price at all is not known
        report.bindings.add(constraint, hour, sign)


def _add_hour(report: Report, constraint: str, block: Element, now: datetime) -> None:
    hour = _value("DeliveryHour", text_of(block, "deliveryhour"))
    prices = list(_pairs(block, "IntervalShadowPrices", "Interval"))
    for sign in {sign for _, sign in prices} or {None}:
        report.bindings.add(constraint, hour, sign)
    number = hour_number(report.day, hour)
    was_running = number == hour_at(report.created_at or now)
    is_unfinished = was_running and all(interval != _LAST_INTERVAL for interval, _ in prices)
    if number <= hour_at(now) and not is_unfinished:
        report.bindings.cover(hour_bit(hour))


def _pairs(block: Element, holder: str, period: str) -> Iterator[tuple[int, int | None]]:
    """Periods and prices alternate with no wrapper. A period whose price is left out has none."""
    if not (holders := block.findall(holder.casefold())):
        raise ValueError(f"has no {holder}")
    waiting, period_tag = None, period.casefold()
    for element in (child for one in holders for child in one):
        text = (element.text or "").strip()
        if element.tag == period_tag:
            if waiting:
                yield waiting, None
            waiting = _value(period, text)
        elif element.tag == "shadowprice":
            if not waiting:
                raise ValueError(f"has a ShadowPrice with no {period} before it")
            price = _value("ShadowPrice", text) if text else None
            yield waiting, None if price is None else (price > 0) - (price < 0)
            waiting = None
    if waiting:
        yield waiting, None


_CELLS = {"Hour": cells.HOUR, "DeliveryHour": cells.HOUR, "Interval": cells.INTERVAL}
_CELLS |= {"ShadowPrice": cells.REAL, "ConstraintName": cells.NAME}


@lru_cache(maxsize=4096)
def _value(tag: str, text: str) -> Any:
    try:
        return _CELLS[tag].read(text)
    except ValueError as error:
        raise ValueError(f"its {tag} {quoted(text)} {error}") from None
