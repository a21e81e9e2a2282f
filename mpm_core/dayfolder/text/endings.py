"""Whether a text file stops inside its last cell, as a download or a copy that was broken off does.

Many programs leave out the last line break, so that alone tells nothing. The cell must also be shorter than its like.
"""

import re
from collections.abc import Iterable, Mapping

import pyarrow as pa

from mpm_core.dayfolder.tables.columns import Mask
from mpm_core.dayfolder.tables.layout import Column
from mpm_core.dayfolder.tables.problems import Problem, quoted
from mpm_core.dayfolder.text.csv_text import CsvText

_DECIMALS = re.compile(r"[.,](\d+)$")


def cut_short(file: str, text: CsvText, given: Mapping[Column, pa.DictionaryArray], filled: Mask) -> Problem | None:
    """`given` has the cells of each column that is read, and `filled` marks the rows that hold values."""
    if not text.ends_in_a_cell or not filled[-1]:
        return None
    header = text.header[len(text.columns) - 1]
    if not (column := next((column for column in given if column.header == header), None)):
        return None
    cells = given[column].filter(filled)
    last, others = cells[-1].as_py().strip(), _texts([cells[:-1]])
    if not last and others:
        is_cut = "" not in others
    elif column.cell.has_fraction:
        # Where its column has no other number, those in the columns like it show how numbers are written.
        alike = (given[other].filter(filled) for other in given if other != column and other.cell is column.cell)
        is_cut = _lacks_decimals(last, others - {""} or _texts(alike) - {""})
    else:
        is_cut = pa.types.is_temporal(column.cell.type) and _lacks_length(last, others - {""})
    if not is_cut:
        return None
    ending = f"{quoted(last)} is shorter than the values before it" if last else "is blank, unlike the cells before it"
    advice = "Download or copy it again. If it is whole, end it with a line break"
    message = f"{ending}, and the file stops there, so it seems to be cut short. {advice}"
    return Problem(file, message, int(text.rows[-1]), header)


def _texts(columns: Iterable[pa.DictionaryArray]) -> set[str]:
    return {text.strip() for cells in columns for text in cells.unique().to_pylist()}


def _lacks_length(last: str, others: set[str]) -> bool:
    lengths = set(map(len, others))
    return len(lengths) == 1 and len(last) < lengths.pop()


def _lacks_decimals(last: str, others: set[str]) -> bool:
    if len(counts := set(map(_count_decimals, others))) != 1:
        return False
    usual = counts.pop()
    is_fixed = usual > 1 or any(text.endswith("0") for text in others)  # 30.5 and 40.5 may well come before 50
    return is_fixed and _count_decimals(last) < usual


def _count_decimals(number: str) -> int:
    found = _DECIMALS.search(number)
    return len(found[1]) if found else 0
