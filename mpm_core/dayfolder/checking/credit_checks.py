"""Checks across the rows and files of the review of congestion credits."""

import re
from datetime import date
from decimal import Decimal

import numpy as np

from mpm_core.dayfolder.checking.checks import Sheets, check_defined, check_named_in, check_prices_rise, has, where
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import Mask, day_number, integers, rows_of, values_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.problems import Problem, nearest, quoted
from mpm_core.dayfolder.text.lookalikes import Lookalikes
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.words import first_few, folded

_LIKE_A_MISSPELLING = 0.75
_LIKE_A_SLIP = 0.9  # companies' names often share a word, such as "Power"


def check(sheets: Sheets, dispatch_day: date | None) -> None:
    if factors := sheets.get(files.FACTORS.name):
        check_factors(factors)
    if not (facilities := sheets.get(files.FACILITIES.name)):
        return
    check_named_in(facilities, "facility", files.NAMING_FACILITIES, sheets)
    if (intervals := sheets.get(files.INTERVALS.name)) and len(intervals.table) and dispatch_day:
        _check_intervals(intervals, facilities, dispatch_day)
    if competitors := sheets.get(files.COMPETITORS.name):
        _doubt_competitors(competitors, facilities)
    if offers := sheets.get(files.FACILITY_OFFERS.name):
        kinds = {row["facility"]: row["kind"] for row in rows_of(facilities.table)}
        suppliers = [name for name, kind in kinds.items() if kind in files.SUPPLIERS]
        check_prices_rise(offers, has(offers, "facility", *suppliers))
        check_prices_rise(offers, has(offers, "facility", *(kinds.keys() - suppliers)), are_bids=True)


def check_factors(sheet: Sheet) -> None:
    """A reference price has factors for the day, and for one longer period."""
    days = integers(sheet.table["days"])
    sheet.refuse(
        (days < 1) | (days > files.LONGEST_PERIOD),
        "days",
        lambda row: f"{row['days']} is not from 1 to {files.LONGEST_PERIOD}",
    )
    sheet.refuse(_below(sheet, "from_hours", 0), "from_hours", lambda row: f"{row['from_hours']} is negative")
    sheet.doubt(_below(sheet, "high", 1), "high", lambda row: f"{row['high']} is below 1, so it lowers the upper limit")
    first_periods: dict[tuple[str, date | None], int] = {}

    def is_a_second_period(row: Row) -> bool:
        its_set = row["reference"], row.get("starts")  # a register has a set for each start date
        return row["days"] > 1 and first_periods.setdefault(its_set, row["days"]) != row["days"]

    sheet.refuse(
        where(sheet, is_a_second_period),
        "days",
        lambda row: f"{row['days']} is a second cumulative period for the {row['reference']} price; give only one",
    )


def _below(sheet: Sheet, column: str, least: int) -> Mask:
    return np.array([Decimal(value) < least for value in values_of(sheet.table[column])], bool)


def _doubt_competitors(competitors: Sheet, facilities: Sheet) -> None:
    """The third screen counts the other participants, so a second spelling of any name adds a competitor."""
    owners = {row["facility"]: row["participant"] for row in rows_of(facilities.table)}
    spellings = {facility: [owner] for facility, owner in owners.items()}
    for row, number in zip(rows_of(competitors.table), competitors.rows.tolist(), strict=True):
        facility, name = row["facility"], row["participant"]
        if facility not in spellings or name in spellings[facility]:
            continue
        if twin := next((known for known in spellings[facility] if _may_be_one(name, known)), None):
            whose = ", the facility's own participant" if twin == owners[facility] else ""
            message = (
                f"{quoted(name)} counts as a competitor of {quoted(facility)}, apart from {quoted(twin)}{whose}. "
                "If they are one, spell them alike"
            )
            competitors.doubts.append(Problem(competitors.file, message, number, "participant"))
        spellings[facility].append(name)


def _may_be_one(name: str, other: str) -> bool:
    """Says whether two names differ only by words at the end, such as "Inc.", by accents, or by a slip of typing."""
    shorter, longer = sorted((re.findall(r"\w+", folded(one)) for one in (name, other)), key=len)
    if shorter and longer[: len(shorter)] == shorter:
        return True
    if re.findall(r"\d+", name) != re.findall(r"\d+", other):  # numbered companies differ in nothing else
        return False
    return bool(Lookalikes([other]).find(name) or nearest(name, [other], _LIKE_A_SLIP))


def _check_intervals(intervals: Sheet, facilities: Sheet, dispatch_day: date) -> None:
    """History may name a facility that has since closed. But under a misspelt name it would change a limit."""
    known, days = facilities.names.get("facility", []), integers(intervals.table["dispatch_day"])
    intervals.doubt(
        days > day_number(dispatch_day),
        "dispatch_day",
        lambda row: f"{row['dispatch_day']} is after the day under review, so the row is not used",
    )
    if not (strangers := sorted(set(intervals.names["facility"]) - set(known))):
        return
    misspelt = [name for name in strangers if nearest(name, known, _LIKE_A_MISSPELLING)]
    refused = (days >= day_number(dispatch_day)) | has(intervals, "facility", *misspelt)
    check_defined(intervals, "facility", known, f"in {facilities.file}", refused)
    if closed := [quoted(name) for name in strangers if name not in misspelt]:
        message = f"the earlier rows of {first_few(closed, 10)} are not used: {facilities.file} has no such facility"
        intervals.doubts.append(Problem(intervals.file, message))
