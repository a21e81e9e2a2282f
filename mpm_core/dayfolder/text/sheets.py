"""Reads one CSV or XLSX file into a typed table. Each distinct text is read once, however many rows hold it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from mpm_core.dayfolder.tables import dates, numerals
from mpm_core.dayfolder.tables.cells import LABELS
from mpm_core.dayfolder.tables.columns import Integers, Mask, distinct, group_numbers, grouped, integers, rows_where
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.tables.problems import (
    MOST_OF_ONE_KIND,
    MOST_WARNINGS_OF_ONE_KIND,
    BadInput,
    Problem,
    nearest,
    quoted,
    row_problems,
    suggestion,
)
from mpm_core.dayfolder.text import csv_text, endings, formulas
from mpm_core.dayfolder.text.cell_texts import cell_text
from mpm_core.dayfolder.text.spellings import Spellings

Settle = Callable[[str], str] | None

_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!")
_UNCALCULATED = "#UNCALCULATED"
_SPREADSHEET_FAULTS = {
    **dict.fromkeys(_ERRORS, "is a spreadsheet's error; mend the formula, or type the value"),
    _UNCALCULATED: (
        "stands for a formula that has no value yet; open the workbook in a spreadsheet, recalculate every formula "
        "(Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it"
    ),
}


@dataclass
class Sheet:
    """A file's readable rows, and the problems found in it so far."""

    file: str
    layout: Layout
    table: pa.Table
    rows: Integers
    problems: list[Problem] = field(default_factory=list)
    names: dict[str, list[str]] = field(default_factory=dict)  # every name in a column, even from a bad row
    is_registered: bool = False  # it comes from the installation's register, in place of an absent file
    title: str = ""  # whatever stands above the header
    unread: list[str] = field(default_factory=list)  # the columns that the layout does not have
    absent: list[str] = field(default_factory=list)  # the optional columns that the file does not have
    doubts: list[Problem] = field(default_factory=list)  # what was read, but may not say what was meant
    cut_short: Problem | None = None  # only a doubt, since a row that is added by hand can look the same

    @classmethod
    def standing_in(cls, layout: Layout, table: pa.Table | None) -> "Sheet":
        """For an absent file: the register's table if there is one, and otherwise no rows."""
        if table is None or not len(table):
            return cls(layout.path, layout, layout.empty, np.zeros(0, np.int64))
        names = {field.name: distinct(table[field.name]) for field in table.schema if field.type == LABELS}
        file = f"the register of {layout.name.replace('_', ' ')}"
        return cls(file, layout, table.combine_chunks(), np.zeros(len(table), np.int64), [], names, is_registered=True)

    def refuse(self, where: Mask, column: str, message: Callable[[Row], str]) -> None:
        self.problems += self._worded(where, column, message, MOST_OF_ONE_KIND)

    def doubt(self, where: Mask, column: str, message: Callable[[Row], str]) -> None:
        self.doubts += self._worded(where, column, message, MOST_WARNINGS_OF_ONE_KIND)

    def _worded(self, where: Mask, column: str, message: Callable[[Row], str], most: int) -> list[Problem]:
        if not where.any():
            return []
        rows = self.table.filter(where)[:most].to_pylist()
        return row_problems(self.file, column, self.rows[where].tolist(), lambda at: message(rows[at]), most)

    def refuse_cut_short(self) -> None:
        """For a file that a program writes, and nobody adds to by hand."""
        if self.cut_short:
            self.problems.append(self.cut_short)

    def require_rows(self) -> None:
        """Raises the problems found, or else that the file is empty."""
        if self.problems or not len(self.table):
            raise BadInput(dict.fromkeys(self.problems) or [Problem(self.file, "has no rows")])

    def warnings(self) -> list[str]:
        """A sentence for each doubt, to be shown to whoever gave the file."""
        return [f"{doubt}." for doubt in (*self.doubts, self.cut_short) if doubt]

    def misspelt_warnings(self) -> list[str]:
        """For a file that may have columns of its own: only those that are nearly an optional one which it lacks."""
        return [
            f"{self.file}: the column {quoted(name)} is not read; did you mean {quoted(near)}?"
            for name in self.unread
            if (near := nearest(name, self.absent, cutoff=0.75))
        ]

    def unread_warnings(self) -> list[str]:
        """Under another name, an optional column such as a market or a start date would be lost in silence."""
        headers = [column.header for column in self.layout.columns]
        return [
            f"{self.file}: the column {quoted(name)} is not read{suggestion(name, headers) or '.'}"
            for name in self.unread[:MOST_OF_ONE_KIND]
        ]

    def keep(self, where: Mask) -> None:
        if not where.all():
            self.table, self.rows = self.table.filter(where), self.rows[where]

    def describe(self, at: int, columns: tuple[Column, ...]) -> str:
        shown = (_shown(column, self.table[column.name][at].as_py()) for column in columns)
        return " ".join(text for text in shown if text)


def read_sheet(
    file: str,
    data: bytes,
    layout: Layout,
    *,
    spellings: Spellings | None = None,
    most_rows: int | None = None,
    pads: bool = False,
) -> Sheet:
    """Raises `BadInput` only where no row can be read. Other problems stay in the sheet."""
    text = csv_text.split(file, data, [column.header for column in layout.columns], most_rows, pads=pads)
    unread = sorted(set(text.header) - {column.header for column in layout.columns} - {""})
    _check_header(file, text, layout, unread)
    given = {one: text.columns[text.header.index(one.header)] for one in layout.columns if one.header in text.header}
    texts = {column: cells.dictionary.to_pylist() for column, cells in given.items()}
    settlers = _settlers(texts, text.delimiter)
    filled = _filled_rows(text) & ~_repeated_headers(given, texts)
    readable, problems, arrays, names = filled.copy(), list(text.problems), [], {}
    keys = {}  # the key's columns, as their texts where each has a value of its own, since those are numbered already
    for column in layout.columns:
        if column not in given:
            arrays.append(_typed(column, [column.default], pa.array(np.zeros(len(text.rows), np.int32))))
            continue
        codes = given[column].indices.to_numpy()
        values, faults = _read_distinct(column, texts[column], settlers.get(column))
        if spellings and column.cell.type == LABELS:
            values = [value and spellings.of(column, value) for value in values]
            faults |= _damaged_names(column, values, spellings)
        if faults:
            bad = filled & np.isin(codes, list(faults))
            messages = [faults[code] for code in codes[bad][:MOST_OF_ONE_KIND]]
            problems += row_problems(file, column.header, text.rows[bad].tolist(), messages.__getitem__)
            readable &= ~bad
        if column.cell.type == LABELS:
            names[column.name] = [value for value in values if value]
        arrays.append(_typed(column, values, given[column].indices))
        if column in layout.key:
            keys[column.name] = given[column] if len(set(values)) == len(values) else arrays[-1]
    table = pa.Table.from_arrays(arrays, schema=layout.schema)
    sheet = Sheet(file, layout, table, text.rows, problems, names, title=text.title, unread=unread)
    sheet.absent = [column.header for column in layout.columns if column not in given]
    sheet.cut_short = endings.cut_short(file, text, given, filled)
    sheet.keep(readable)
    if layout.key and (not keys or _has_repeats(rows_where(pa.table(keys), readable))):
        _drop_repeats(sheet)
    return sheet


def _check_header(file: str, text: csv_text.CsvText, layout: Layout, unknown: list[str]) -> None:
    problems = []
    if not text.delimiter and csv_text.header_name(_UNCALCULATED) in unknown:  # it may name an optional column
        problems.append(Problem(file, f"a heading {_SPREADSHEET_FAULTS[_UNCALCULATED]}", text.header_row))
    for column in layout.columns:
        if text.header.count(column.header) > 1:
            problems.append(Problem(file, "is in the header twice", text.header_row, column.header))
        elif column.header not in text.header and not column.optional:
            near = nearest(column.header, unknown)
            guess = "" if near is None else f"; is it {quoted(near)}?"
            problems.append(Problem(file, f"is missing from the header{guess}", text.header_row, column.header))
    if problems:
        raise BadInput(problems)


def _filled_rows(text: csv_text.CsvText) -> Mask:
    filled = np.zeros(len(text.rows), bool)
    for cells in text.columns:
        has_text = np.array([bool(cell.strip()) for cell in cells.dictionary.to_pylist()], bool)
        if has_text.all():
            return np.ones_like(filled)
        filled |= has_text[cells.indices.to_numpy()]
        if filled.all():
            break
    return filled


def _repeated_headers(given: dict[Column, pa.DictionaryArray], texts: dict[Column, list[str]]) -> Mask:
    """Files that were joined end to end have the header again, further down."""
    found = np.array(len(given) > 1)
    for column in sorted(given, key=lambda column: len(texts[column])):
        if found.any():
            wanted = csv_text.letters(column.header)
            codes = [code for code, text in enumerate(texts[column]) if csv_text.letters(text) == wanted]
            found = found & np.isin(given[column].indices.to_numpy(), codes) if codes else np.array(False)
    return found


def _settlers(texts: dict[Column, list[str]], delimiter: str) -> dict[Column, Settle]:
    """For the columns where 1,200 or 03/04/2026 could stand: what the rest of the file makes of them."""
    days = [column for column in texts if pa.types.is_temporal(column.cell.type)]
    found: dict[Column, Settle] = dict.fromkeys(days, dates.settler(text for column in days for text in texts[column]))
    if delimiter:  # a workbook's own numbers say nothing of how its text was typed
        numbers = [column for column in texts if column.cell.is_number]
        found.update(zip(numbers, numerals.settlers([texts[one] for one in numbers], delimiter == ","), strict=True))
    return found


def _read_distinct(column: Column, texts: list[str], settle: Settle) -> tuple[list[Any], dict[int, str]]:
    if not settle and (quick := _read_usual(column, texts)) is not None:
        return quick, {}
    values: list[Any] = []
    faults = {}
    for code, raw in enumerate(texts):
        value, text = column.default, formulas.as_written(raw.strip())
        try:
            if text in _SPREADSHEET_FAULTS:
                raise ValueError(_SPREADSHEET_FAULTS[text])
            if text:
                value = column.cell.read(settle(text) if settle else text)
            elif not (column.optional or column.may_be_blank):
                faults[code] = "is blank, but a value is needed"
        except ValueError as error:
            faults[code] = f"{quoted(text)} {error}"
        values.append(value)
    return values, faults


def _damaged_names(column: Column, names: list[str | None], spellings: Spellings) -> dict[int, str]:
    """Taken for a new name, such a one would lose its rows. Taken for the known one, it would be a guess."""
    return {
        code: f"{quoted(name)} may be {quoted(known)}, with its accents lost or damaged; spell them alike, and save "
        "the file as CSV in UTF-8"
        for code, name in enumerate(names)
        if name and (known := spellings.lookalike(column, name))
    }


def _read_usual(column: Column, texts: list[str]) -> list[Any] | None:
    if not (read_all := column.cell.read_all):
        return None
    if "" not in texts:
        return read_all(texts)
    at = texts.index("")
    values = read_all(texts[:at] + texts[at + 1 :]) if column.optional or column.may_be_blank else None
    return None if values is None else [*values[:at], column.default, *values[at:]]


def _typed(column: Column, values: list[Any], codes: pa.Array) -> pa.Array:
    distinct = pa.array(values, column.cell.type)
    if column.cell.type == LABELS and len(distinct.dictionary) == len(values):  # the codes stand as they are
        return pa.DictionaryArray.from_arrays(codes, distinct.dictionary, safe=False)
    return pc.take(distinct, codes, boundscheck=False)


def _has_repeats(table: pa.Table) -> bool:
    (ordered := group_numbers(table, table.column_names)).sort()
    return bool((ordered[1:] == ordered[:-1]).any())


def _drop_repeats(sheet: Sheet) -> None:
    firsts, group = grouped(sheet.table, [column.name for column in sheet.layout.key])
    first = firsts[group]
    for column in sheet.layout.values:
        values = integers(sheet.table[column.name])
        clashes = np.flatnonzero(values != values[first])
        messages = [
            f"{sheet.describe(at, (column,)) or 'a blank'} contradicts row {sheet.rows[first[at]]}, which has "
            f"{sheet.describe(first[at], (column,)) or 'a blank'} for {sheet.describe(at, sheet.layout.key)}"
            for at in clashes[:MOST_OF_ONE_KIND]
        ]
        sheet.problems += row_problems(sheet.file, column.header, sheet.rows[clashes].tolist(), messages.__getitem__)
    is_first = first == np.arange(len(first))
    if sheet.layout.adds_up:
        _doubt_repeats(sheet, np.flatnonzero(~is_first), first)
    sheet.keep(is_first)


def _doubt_repeats(sheet: Sheet, repeats: Integers, first: Integers) -> None:
    """`first` has, for each row, the place of the first row with its key."""

    def message(at: int) -> str:
        row = repeats[at]
        return (
            f"repeats row {sheet.rows[first[row]]} ({sheet.describe(row, sheet.layout.key)}), and is counted once. "
            "If both count, join them in one row or give each its own name"
        )

    sheet.doubts += row_problems(sheet.file, "", sheet.rows[repeats].tolist(), message, MOST_WARNINGS_OF_ONE_KIND)


def _shown(column: Column, value: Any) -> str:
    text = cell_text(column, value)
    if text and column.header.endswith("_mw"):
        return f"{text} MW"
    return f"{column.header} {text}" if text and column.cell.type == pa.int8() else text
