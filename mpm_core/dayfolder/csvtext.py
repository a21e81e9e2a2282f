"""A CSV file's bytes as columns of text, each row with the number that a spreadsheet would show."""

import codecs
import csv
import io
import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.csv

from mpm_core.dayfolder.cells import LABELS
from mpm_core.dayfolder.columns import Integers
from mpm_core.dayfolder.problems import BadInput, Problem, row_problems

DELIMITERS = ",;\t"
MOST_TITLE_ROWS = 20


@dataclass(frozen=True)
class CsvText:
    header: list[str]
    header_row: int
    delimiter: str
    columns: list[pa.DictionaryArray]
    rows: Integers
    problems: list[Problem]  # rows that were left out because their cells cannot be told apart


def header_name(text: str) -> str:
    return re.sub(r"[\W_]+", "_", text.casefold()).strip("_")


def as_utf8(file: str, data: bytes) -> bytes:
    try:
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            data = data.decode("utf-16").encode()
        elif not data.isascii():
            try:
                data = data.decode("utf-8-sig").encode()
            except UnicodeDecodeError:
                data = data.decode("cp1252").encode()
        if b"\0" not in data:
            return data
    except UnicodeDecodeError:
        pass
    raise BadInput([Problem(file, "is not a text file; save it as CSV in UTF-8")])


def split(file: str, data: bytes, expected: Collection[str]) -> CsvText:
    """The header is the row, near the top, that has most of the `expected` names."""
    data = as_utf8(file, data)
    header_row, delimiter, header = _find_header(file, data, expected)
    try:
        columns = _split_regular(data, header_row, delimiter, len(header))
    except pa.ArrowInvalid:
        return _split_irregular(file, data, header_row, delimiter, header)
    return CsvText(header, header_row, delimiter, columns, np.arange(len(columns[0])) + header_row + 1, [])


def _find_header(file: str, data: bytes, expected: Collection[str]) -> tuple[int, str, list[str]]:
    top = data[:65536].splitlines()[:MOST_TITLE_ROWS]
    candidates = [
        (
            row,
            delimiter,
            [header_name(cell) for cell in next(csv.reader([line.decode(errors="replace")], delimiter=delimiter))],
        )
        for row, line in enumerate(top, 1)
        if line.strip()
        for delimiter in DELIMITERS
    ]
    if not candidates:
        raise BadInput([Problem(file, f"is empty; it needs the header {','.join(expected)}", 1)])
    return max(candidates, key=lambda candidate: len(set(candidate[2]) & set(expected)))


def _split_regular(data: bytes, header_row: int, delimiter: str, width: int) -> list[pa.DictionaryArray]:
    if b'"' in data and data.count(b'"') % 2:
        raise pa.ArrowInvalid("Arrow would let the open quote swallow the rest of the file")
    names = [str(at) for at in range(width)]
    table = pyarrow.csv.read_csv(
        pa.BufferReader(data),
        pyarrow.csv.ReadOptions(skip_rows=header_row, column_names=names, block_size=1 << 22),
        pyarrow.csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False, newlines_in_values=b'"' in data),
        pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, LABELS), check_utf8=False),
    )
    return [column.combine_chunks() for column in table.columns]


def _split_irregular(file: str, data: bytes, header_row: int, delimiter: str, header: list[str]) -> CsvText:
    """The slow way, for files with rows of uneven length: it can say which rows they are."""
    width = len(header)
    needed = max((at + 1 for at, name in enumerate(header) if name), default=0)
    lines = islice(io.StringIO(data.decode(), newline=""), header_row, None)
    kept: dict[int, list[str]] = {}
    uneven: dict[int, int] = {}
    row = header_row
    try:
        for row, record in enumerate(csv.reader(lines, delimiter=delimiter, strict=True), header_row + 1):
            if len(record) >= needed and not "".join(record[width:]).strip():
                kept[row] = record + [""] * (width - len(record))
            elif "".join(record).strip():
                uneven[row] = len(record)
    except csv.Error:
        raise BadInput([Problem(file, "has a quotation mark that is not closed or not doubled", row + 1)]) from None
    counts = list(uneven.values())
    problems = row_problems(
        file, "", list(uneven), lambda at: f"needs {needed} cells, like the header, but has {counts[at]}"
    )
    columns = [pa.array([record[at] for record in kept.values()], LABELS) for at in range(width)]
    return CsvText(header, header_row, delimiter, columns, np.array(list(kept), np.int64), problems)
