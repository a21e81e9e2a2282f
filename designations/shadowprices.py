"""Reads shadow prices, from the IESO's reports or from CSV, into the hours in which each constraint bound."""

import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np
import pyarrow as pa

from designations.criteria.hours import DAY, Bindings, hour_at, hour_number, matched
from designations.pieces import Piece, Source, pieces
from mpm_core.dayfolder import BadInput, Problem, cells
from mpm_core.dayfolder.checks import check_intervals, has
from mpm_core.dayfolder.columns import BLANK, MISSING, day_number, grouped, integers, positions, reals
from mpm_core.dayfolder.dates import MARKET_TIME, read_date
from mpm_core.dayfolder.layout import ANY_HOUR, ANY_INTERVAL, DISPATCH_DAY, RUNS, Column, Layout
from mpm_core.dayfolder.problems import MOST_OF_ONE_KIND, quoted
from mpm_core.dayfolder.sheets import Sheet, read_sheet
from mpm_core.dayfolder.xmltext import read_xml, text_of
from mpm_core.rulebook.calendar import ONE_DAY

SHADOW_PRICES = Layout(
    "shadow_prices",
    key=(),
    values=(
        *(DISPATCH_DAY, Column("market", cells.choice(*RUNS)), replace(ANY_HOUR, optional=False, may_be_blank=True)),
        ANY_INTERVAL,
        Column("constraint", cells.NAME, may_be_blank=True),
        Column("shadow_price", cells.REAL, may_be_blank=True),  # only its sign is used
    ),
)
HEADERS = [column.header for column in SHADOW_PRICES.columns]
_REPORTS = {"DAM": re.compile(r"(^|_)DAConstr", re.I), "RTM": re.compile(r"(^|_)RealtimeConstr", re.I)}


@dataclass
class Found:
    """What the files say of one market's day."""

    bindings: Bindings
    file: str
    is_report: bool = False
    created_at: datetime | None = None
    pieces: set[int] = field(default_factory=set)  # by their place in the stream


def read(sources: Iterable[Source], earliest: date, now: datetime) -> dict[tuple[date, str], Found]:
    """By day and market. Raises `BadInput` with the problems of all the files."""
    reading = _Reading(earliest, now.astimezone(MARKET_TIME))
    for place, piece in enumerate(pieces(sources, HEADERS)):
        try:
            (reading.add_report if piece.is_xml else reading.add_rows)(piece, place)
        except BadInput as bad:
            reading.problems += [piece.placed(problem) for problem in bad.problems]
        if len(reading.problems) >= MOST_OF_ONE_KIND:
            reading.problems.append(Problem(piece.file, "has so many problems that reading stopped here"))
            break
    if reading.problems:
        raise BadInput(dict.fromkeys(reading.problems))  # each piece repeats any fault in the header
    return reading.found


@dataclass
class _Reading:
    earliest: date
    now: datetime
    found: dict[tuple[date, str], Found] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def latest(self, market: str) -> date:
        return self.now.date() + ONE_DAY if market == "DAM" else self.now.date()

    def out_of_range(self, day: date) -> str:
        return (
            f"{day} is before the rules start, on {self.earliest}" if day < self.earliest else f"{day} is yet to come"
        )

    def add_rows(self, piece: Piece, place: int) -> None:
        sheet = read_sheet(piece.file, piece.data, SHADOW_PRICES)
        self._check(sheet)
        if sheet.problems:
            raise BadInput(sheet.problems)
        if not len(sheet.table):
            if piece.part:
                return
            raise BadInput(
                [Problem(piece.file, "has no rows. For a day on which nothing bound, give its day and market")]
            )
        signs = np.sign(reals(integers(sheet.table["shadow_price"]), np.nan))
        table = sheet.table.append_column("sign", pa.array(signs, from_pandas=True).cast(pa.int8()))
        firsts, _ = grouped(table, ["dispatch_day", "market", "hour", "constraint", "sign"])
        for row in table.take(firsts).to_pylist():
            day, market = key = row["dispatch_day"], row["market"]
            if key not in self.found:
                # Of a day that is still running, the rows cover only the hours up to the last that they name.
                self.found[key] = Found(Bindings(DAY if market == "DAM" or day < self.now.date() else 0), piece.file)
            if (found := self.found[key]).is_report:
                raise _given_twice(piece, found, day, market)
            found.pieces.add(place)
            found.bindings.hours_covered = max(found.bindings.hours_covered, row["hour"] or 0)
            if row["constraint"]:
                found.bindings.add(_key(row["constraint"]), row["hour"], row["sign"])

    def _check(self, sheet: Sheet) -> None:
        check_intervals(sheet)
        days, hours = integers(sheet.table["dispatch_day"]), integers(sheet.table["hour"])
        latest = np.where(has(sheet, "market", "DAM"), day_number(self.latest("DAM")), day_number(self.latest("RTM")))
        outside = (days < day_number(self.earliest)) | (days > latest)
        sheet.refuse(outside, "dispatch_day", lambda row: self.out_of_range(row["dispatch_day"]))
        unbegun = has(sheet, "market", "RTM") & (days == day_number(self.now.date())) & (hours > self.now.hour + 1)
        sheet.refuse(unbegun, "hour", lambda row: f"{row['hour']} of today has not begun")
        named, priced = (
            positions(sheet.table["constraint"], ()) != BLANK,
            integers(sheet.table["shadow_price"]) != MISSING,
        )
        sheet.refuse(named & (hours == MISSING), "hour", lambda _: "is blank, but the row names a constraint")
        sheet.refuse(priced & ~named, "constraint", lambda _: "is blank, but the row has a shadow price")

    def add_report(self, piece: Piece, place: int) -> None:
        root = read_xml(piece.file, piece.data)
        try:
            market, day, created_at = _heading(root, piece.file)
            if not self.earliest <= day <= self.latest(market):
                raise ValueError(f"its delivery date {self.out_of_range(day)}")
        except ValueError as error:
            raise BadInput([Problem(piece.file, str(error))]) from None
        ended = hour_at(min(created_at or self.now, self.now)) - hour_number(day)
        bindings = Bindings(DAY if market == "DAM" else min(max(ended, 0), DAY))
        if problems := [Problem(piece.file, fault) for fault in _add_blocks(bindings, root, market)]:
            raise BadInput(problems[:MOST_OF_ONE_KIND])
        if held := self.found.get((day, market)):
            if not (held.created_at and created_at and held.created_at != created_at):
                if held.is_report and held.bindings == bindings:
                    return
                raise _given_twice(piece, held, day, market)
            if held.created_at > created_at:
                return
        self.found[day, market] = Found(bindings, piece.file, True, created_at, {place})


def _given_twice(piece: Piece, held: Found, day: date, market: str) -> BadInput:
    return BadInput([Problem(piece.file, f"gives {market} on {day}, as does {held.file}; load only one of them")])


def _key(constraint: str) -> str:
    return sys.intern(matched(constraint))  # a year's days then share one copy of each name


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


def _add_blocks(bindings: Bindings, root: Element, market: str) -> Iterator[str]:
    """Yields what is wrong with any block."""
    for number, block in enumerate(root.iterfind("docbody/hourlyprice"), 1):
        name = text_of(block, "constraintname")
        try:
            if not name:
                raise ValueError("has no ConstraintName")
            key = _key(_value("ConstraintName", name))
            for hour, sign in set(_day_ahead(block) if market == "DAM" else _real_time(block)):
                bindings.add(key, hour, sign)
        except ValueError as error:
            yield f"HourlyPrice {number}{f' ({quoted(name)})' if name else ''}: {error}"


def _day_ahead(block: Element) -> Iterator[tuple[int, int | None]]:
    return _pairs(block, "ShadowPrices", "Hour")


def _real_time(block: Element) -> Iterator[tuple[int, int | None]]:
    hour = _value("DeliveryHour", text_of(block, "deliveryhour"))
    return ((hour, sign) for _, sign in _pairs(block, "IntervalShadowPrices", "Interval"))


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
