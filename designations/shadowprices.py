"""Reads shadow prices, from the IESO's reports or from CSV, into the hours in which each constraint bound."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date, datetime

import numpy as np
import pyarrow as pa

from designations.criteria.hours import WHOLE_DAY, Bindings, first_hours, hour_bit, hours_in
from designations.merging import Found, Merged
from designations.pieces import Piece, Source, pieces
from designations.shadowreports import read_report
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.checking.checks import check_intervals, has
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.columns import BLANK, MISSING, day_number, grouped, integers, positions, reals, rows_of
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ANY_HOUR, ANY_INTERVAL, DISPATCH_DAY, RUNS, Column, Layout
from mpm_core.dayfolder.tables.problems import MOST_OF_ONE_KIND
from mpm_core.dayfolder.text.sheets import Sheet, read_sheet
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.words import hour_ranges

MarketDay = tuple[date, str]

SHADOW_PRICES = Layout(
    "shadow_prices",
    key=(),
    values=(
        *(DISPATCH_DAY, Column("market", cells.choice(*RUNS)), replace(ANY_HOUR, optional=False, may_be_blank=True)),
        ANY_INTERVAL,
        Column("constraint", cells.NAME, may_be_blank=True),
        Column("shadow_price", cells.REAL, may_be_blank=True),  # only its sign is used
        Column("covers", cells.choice("day", "hour"), optional=True, default="day"),
    ),
)
HEADERS = [column.header for column in SHADOW_PRICES.columns]


def read(sources: Iterable[Source], earliest: date, now: datetime) -> dict[MarketDay, Merged]:
    """What the files say of each market's day. Raises `BadInput` with the problems of all the files."""
    reading = _Reading(earliest, now.astimezone(MARKET_TIME))
    for place, piece in enumerate(pieces(sources, HEADERS)):
        try:
            (reading.add_report if piece.is_xml else reading.add_rows)(piece, place)
        except BadInput as bad:
            reading.problems += [piece.placed(problem) for problem in bad.problems]
        if len(reading.problems) >= MOST_OF_ONE_KIND:
            reading.problems.append(Problem(piece.file, "has so many problems that reading stopped here"))
            break
    reading.merge_rows()
    if reading.problems:
        raise BadInput(dict.fromkeys(reading.problems))  # each piece repeats any fault in the header
    return dict(reading.days)


@dataclass
class _Listed:
    """The CSV rows of one market's day. They may be anywhere in the files, so their hours are known only at the end."""

    found: Found
    covers: str
    named_hours: int = 0
    has_bare_hour: bool = False  # a row with an hour and no constraint, which says how far the day has run
    has_bare_day: bool = False  # a row with neither

    def add(self, row: Row, place: int) -> None:
        self.found.pieces.add(place)
        if not row["hour"]:
            self.has_bare_day = True
            return
        self.named_hours |= hour_bit(row["hour"])
        if row["constraint"]:
            self.found.bindings.add(row["constraint"], row["hour"], row["sign"])
        else:
            self.has_bare_hour = True

    def covered(self, day: date, market: str, today: date) -> int:
        if self.covers == "hour":
            return self.named_hours
        was_running = day >= today or (self.has_bare_hour and not self.has_bare_day)
        return first_hours(self.named_hours.bit_length()) if was_running and market != "DAM" else WHOLE_DAY


@dataclass
class _Reading:
    earliest: date
    now: datetime
    days: dict[MarketDay, Merged] = field(default_factory=lambda: defaultdict(Merged))
    listed: dict[MarketDay, _Listed] = field(default_factory=dict)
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
        firsts, _ = grouped(table, ["dispatch_day", "market", "hour", "constraint", "sign", "covers"])
        for row in rows_of(table.take(firsts)):
            day, market = key = row["dispatch_day"], row["market"]
            if key not in self.listed:
                self.listed[key] = _Listed(Found(Bindings(0), piece.file), row["covers"])
            if row["covers"] != self.listed[key].covers:
                mixed = f"is 'hour' in only some of the rows for {market} on {day}; make them all the same"
                raise BadInput([Problem(piece.file, mixed, column="covers")])
            self.listed[key].add(row, place)

    def merge_rows(self) -> None:
        for (day, market), listed in self.listed.items():
            listed.found.bindings.cover(listed.covered(day, market, self.now.date()))
            self._merge(day, market, listed.found)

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
        by_hour = has(sheet, "covers", "hour")
        sheet.refuse(by_hour & ~named & (hours == MISSING), "hour", lambda _: "is blank, but the row covers an hour")

    def add_report(self, piece: Piece, place: int) -> None:
        market, day, created_at, bindings = read_report(piece.file, piece.data, self.now)
        if not self.earliest <= day <= self.latest(market):
            raise BadInput([Problem(piece.file, f"its delivery date {self.out_of_range(day)}")])
        self._merge(day, market, Found(bindings, piece.file, True, created_at, {place}))

    def _merge(self, day: date, market: str, found: Found) -> None:
        merged = self.days[day, market]
        if not found.hours:
            merged.hourless.append(found.name)
        for other in merged.overlapping(found):
            if _conflict(found, other):
                hours = hour_ranges(hours_in(found.hours & other.hours))
                twice = f"gives {market} {hours} on {day}, as does {other.file}; load only one of them"
                self.problems.append(Problem(found.file, twice))
                return
        merged.put(found.without(merged.later_hours(found)))


def _conflict(found: Found, other: Found) -> bool:
    """Whether nothing tells which of two files has the last word on the hours that they share."""
    if found.is_older_than(other) or other.is_older_than(found):
        return False
    is_copy = found.bindings.only(other.hours) == other.bindings.only(found.hours)
    return not (found.is_report and other.is_report and is_copy)
