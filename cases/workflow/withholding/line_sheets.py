"""A spreadsheet with a row for each line of many cases. Filled in and uploaded, it answers them all."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TypeVar

from cases.forms.uploads import PROSE
from cases.kinds.base import Entry
from cases.models import Case, Request
from cases.models.scopes import Scope, target_label
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import HOUR, MARKET, Column, Layout
from mpm_core.dayfolder.tables.problems import quoted, stop_if_too_many, suggestion
from mpm_core.dayfolder.text import size_limits
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_core.rulebook.amounts import trimmed
from ui import spreadsheets

T = TypeVar("T")

EXEMPT = "exempt"
_LAYOUT = Layout(
    "lines",
    key=(Column("case", cells.NAME), Column("for", cells.NAME), MARKET, HOUR),
    values=(
        Column("value", cells.NUMBER_OR_WORD, may_be_blank=True),  # read later: its unit depends on the case's kind
        Column("value_used", cells.NUMBER_OR_WORD, optional=True),
        Column("grounds", cells.NAME, optional=True, default=""),
        Column("details", PROSE, optional=True, default=""),
    ),
)


@dataclass(frozen=True)
class Filled:
    scope: Scope
    value: int | None  # none: exempt
    grounds: str
    details: str

    def request(self) -> Request:
        return Request(**vars(self.scope), value=self.value or 0, grounds=self.grounds, explanation=self.details)


def blank_sheet(entries: Iterable[tuple[Case, Entry]], *, with_grounds: bool) -> bytes:
    rows = [
        (
            *(case.reference, case.day_id, target_label(key), key["market"], key["hour"], case.kind.value_unit),
            Decimal(offer[case.kind.value_key]),
            *[None] * (3 if with_grounds else 1),
        )
        for case, entry in entries
        for key, offer in zip(case.kind.offer_keys(entry), case.kind.tested_offers(entry), strict=True)
    ]
    headers = ["case", "dispatch_day", "for", "market", "hour", "unit", "value_used", "value"]
    return spreadsheets.to_csv(headers + ["grounds", "details"] * with_grounds, rows)


def read_filled(
    entries: Sequence[tuple[Case, Entry]], name: str, data: bytes, *, with_grounds: bool
) -> dict[Case, list[Filled]]:
    """Rows that are left as they were are passed over. Consecutive hours that say the same become one range."""
    sheet = read_sheet(name, data, _LAYOUT, most_rows=size_limits.MOST_REPLY_ROWS)
    by_reference = {case.reference: (case, entry) for case, entry in entries}
    used = {case: _values_used(case, entry) for case, entry in entries}
    problems, found = list(sheet.problems), dict[Case, list[Filled]]()
    numbered = zip(sheet.rows.tolist(), sheet.table.to_pylist(), strict=True)
    for number, row in sorted(numbered, key=lambda pair: [pair[1][column.name] for column in _LAYOUT.key]):
        try:
            if row["value_used"] is not None and (known := by_reference.get(row["case"].upper())):
                _check_value_used(known[0], used[known[0]], row)
            if row["value"] is None and not row["grounds"] and not row["details"]:
                continue
            case, entry = _known(by_reference, row, "case")
            _append(found.setdefault(case, []), _filled(case, entry, row, with_grounds))
        except _BadCell as bad:
            problems.append(Problem(name, bad.args[1], number, bad.args[0]))
            stop_if_too_many(name, problems)
    if not problems and not found:
        problems.append(Problem(name, "has no value filled in", column="value"))
    if problems:
        raise BadInput(problems)
    return found


class _BadCell(ValueError):
    """Its arguments are a column and a message."""


def _known(choices: dict[str, T], row: dict[str, str], column: str) -> T:
    by_folded = {text.casefold(): choice for text, choice in choices.items()}
    if (given := row[column].casefold()) not in by_folded:
        near = "" if column == "case" else suggestion(given, choices)  # the nearest number is just another case
        raise _BadCell(column, f"{quoted(row[column])} is not one that can be answered here{near}")
    return by_folded[given]


def _values_used(case: Case, entry: Entry) -> dict[tuple[str, str, int], Decimal]:
    paired = zip(case.kind.offer_keys(entry), case.kind.tested_offers(entry), strict=True)
    return {
        (target_label(key).casefold(), key["market"], key["hour"]): Decimal(offer[case.kind.value_key])
        for key, offer in paired
    }


def _check_value_used(case: Case, used: dict[tuple[str, str, int], Decimal], row: dict) -> None:
    """Typing over that column is the likeliest slip, and the new value would otherwise be dropped unseen."""
    ours = used.get((row["for"].casefold(), row["market"], row["hour"]))
    if ours is None or row["value_used"] == row["value"]:
        return
    with suppress(ValueError):
        if case.kind.values.values[0].cell.read(row["value_used"]) == case.kind.to_stored(ours):
            return
    raise _BadCell(
        "value_used",
        f"{quoted(row['value_used'])} is not the {trimmed(ours)} that was used. Put a new value in the column value, "
        "and leave this one as the download has it",
    )


def _filled(case: Case, entry: Entry, row: dict, with_grounds: bool) -> Filled:
    kind = case.kind
    target = _known({target_label(scope.target): scope.target for scope in kind.scopes(entry)}, row, "for")
    grounds = {str(text): value for value, label in kind.grounds.choices for text in (value, label)}
    text = row["value"] or ""
    try:
        value = None if text.casefold() == EXEMPT and not with_grounds else kind.values.values[0].cell.read(text)
    except ValueError as error:
        raise _BadCell("value", f"{quoted(text)} {error}") from None
    scope = Scope(target, row["market"], row["hour"], row["hour"])
    return Filled(scope, value, _known(grounds, row, "grounds") if with_grounds else "", row["details"])


def _append(ranges: list[Filled], filled: Filled) -> None:
    if ranges:
        last, hour = ranges[-1], filled.scope.first_hour
        longer = replace(last, scope=replace(last.scope, last_hour=hour))
        if last.scope.last_hour + 1 == hour and replace(longer, scope=replace(longer.scope, first_hour=hour)) == filled:
            ranges[-1] = longer
            return
    ranges.append(filled)
