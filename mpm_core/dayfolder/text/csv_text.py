"""A CSV or XLSX file's bytes as columns of text, each row with the number that a spreadsheet would show."""

import csv
import io
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.csv

from mpm_core.dayfolder.tables.cells import LABELS
from mpm_core.dayfolder.tables.columns import Integers
from mpm_core.dayfolder.tables.problems import BadInput, Problem, quoted, row_problems, stop_if_too_many
from mpm_core.dayfolder.text import size_limits, workbooks

ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
DELIMITERS = ",;\t|"
MOST_TITLE_ROWS = 30
_TOP_BYTES = 65536
_BLOCK_BYTES = 1 << 22
_BATCH_ROWS = 20_000
_UNIT = re.compile(r"[(\[]\s*(?:(?:CAD|\$)(?: ?(?:/|per) ?MWh?)?|MW|EST|HE)\s*[)\]]", re.IGNORECASE)
_OLD_OR_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class CsvText:
    title: str  # whatever stands above the header
    header: list[str]
    header_row: int
    delimiter: str  # none for a workbook
    columns: list[pa.DictionaryArray]
    rows: Integers
    problems: list[Problem]  # rows that were left out because their cells cannot be told apart
    ends_in_a_cell: bool = False  # no line break, quotation mark or delimiter closes the last row's last cell


@dataclass(frozen=True)
class _Header:
    names: list[str]
    row: int
    delimiter: str
    title: str
    body_starts: int  # the offset in bytes of the next row
    next_width: int  # the number of cells in that row
    matches: int


def header_name(text: str) -> str:
    return re.sub(r"[\W_]+", "_", text.casefold()).strip("_")


def letters(text: str) -> str:
    """What is left of a name without its case, spaces and punctuation."""
    return header_name(text).replace("_", "")


def as_utf8(file: str, data: bytes) -> bytes:
    if data.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise BadInput([Problem(file, "is an old workbook, or has a password; save it as XLSX without one, or as CSV")])
    with suppress(UnicodeDecodeError):
        if not data.isascii() or b"\0" in data:  # plain ASCII is UTF-8 already
            data = data.decode(encoding_of(data)).replace("\ufeff", "").encode()
        if b"\0" not in data:
            return data.rstrip(b"\x1a")
    raise BadInput([Problem(file, "is not a text file; save it as CSV in UTF-8")])


def encoding_of(data: bytes) -> str:
    import chardet  # slow to load, and most files are ASCII

    found = chardet.detect(data, max_bytes=len(data) or 1, include_encodings=ENCODINGS, compat_names=False)
    return found["encoding"] or "utf-8"


def wide_encoding(start: bytes) -> str | None:
    """Gives the encoding of a file that is read in pieces, if a piece cannot be cut at any line feed."""
    return encoding if (encoding := encoding_of(start)).startswith(("utf-16", "utf-32")) else None


def split(
    file: str, data: bytes, expected: Collection[str], most_rows: int | None = None, *, pads: bool = False
) -> CsvText:
    """The header is the row, near the top, that has most of the `expected` names.

    With `pads`, a row may stop early, and its other cells are blank.
    """
    size_limits.check_size(file, len(data), size_limits.MOST_BYTES)
    if is_workbook := workbooks.is_workbook(data):
        data, header = _best_sheet(file, data, expected)
    else:
        header = _find_header(file, data := as_utf8(file, data), expected, DELIMITERS)
    _check_extent(file, data, header, most_rows or size_limits.MOST_ROWS)
    try:
        columns, problems = _split_regular(data, header), list[Problem]()
        rows = np.arange(header.row + 1, header.row + 1 + len(columns[0]))
    except pa.ArrowInvalid:
        columns, rows, problems = _split_irregular(file, data, header, pads)
    delimiter = "" if is_workbook else header.delimiter
    ends_in_a_cell = len(rows) > 0 and data.endswith((columns[-1][-1].as_py() or header.delimiter).encode())
    return CsvText(header.title, header.names, header.row, delimiter, columns, rows, problems, ends_in_a_cell)


def _best_sheet(file: str, workbook: bytes, expected: Collection[str]) -> tuple[bytes, _Header]:
    """The sheet with most of the columns; among equals, the one that has rows, or the one named like the file."""
    found = {
        name: (data, _find_header(file, data, expected, ","))
        for name, sheet in workbooks.sheets_of(file, workbook).items()
        if (data := as_utf8(file, sheet))[:_TOP_BYTES].strip(b'", \r\n')
    }
    if not found:
        raise _empty(file, expected)
    stem = letters(file.rpartition("/")[2].partition(".")[0])
    ranks = {
        name: (letters(name) == stem and header.matches > 0, header.matches, header.body_starts < len(data))
        for name, (data, header) in found.items()
    }
    best, *rivals = (name for name, rank in ranks.items() if rank == max(ranks.values()))
    if rivals and all(ranks[best][1:]):
        sheets = f"{quoted(best)} and {quoted(rivals[0])}"
        raise BadInput([Problem(file, f"has these columns on more than one sheet, {sheets}; keep one, or join them")])
    return found[best]


def _empty(file: str, expected: Collection[str]) -> BadInput:
    return BadInput([Problem(file, f"is empty; it needs the header {','.join(expected)}", 1)])


def _find_header(file: str, data: bytes, expected: Collection[str], delimiters: str) -> _Header:
    lines = data[:_TOP_BYTES].splitlines(keepends=True)
    known = {letters(name): name for name in expected}
    best = None
    for header in (one for delimiter in delimiters for one in _candidates(lines, delimiter, known)):
        if not best or header.matches > best.matches:
            best = header
        if best.matches * 2 > len(known):
            break
    if not best:
        raise _empty(file, expected)
    return best


def _candidates(lines: list[bytes], delimiter: str, known: dict[str, str]) -> Iterator[_Header]:
    reader = csv.reader((line.decode(errors="replace") for line in lines), delimiter=delimiter, skipinitialspace=True)
    top = [(record, reader.line_num) for record in islice(reader, MOST_TITLE_ROWS + 2)]
    for at, (record, line) in enumerate(top[: MOST_TITLE_ROWS + 1]):
        if "".join(record).strip():
            names = [known.get(letters(cell)) or header_name(cell) for cell in record]
            for place, cell in enumerate(record):  # "Price ($/MWh)", where there is no plain "price"
                if _UNIT.search(cell) and (name := known.get(letters(_UNIT.sub("", cell)))) and name not in names:
                    names[place] = name
            title = " ".join(cell for above, _ in top[:at] for cell in above)
            next_width = len(top[at + 1][0]) if at + 1 < len(top) else 0
            matches = len(set(names) & set(known.values()))
            yield _Header(names, at + 1, delimiter, title, sum(map(len, lines[:line])), next_width, matches)


def _check_extent(file: str, data: bytes, header: _Header, most_rows: int) -> None:
    width = max(len(header.names), header.next_width)
    size_limits.check_count(file, width, size_limits.MOST_COLUMNS, "columns")
    if len(data) > min(most_rows, size_limits.MOST_CELLS // width):  # no file has more rows than bytes
        body = np.frombuffer(data, np.uint8)[header.body_starts :]
        pieces = (body[at : at + 2**18] for at in range(0, len(body), 2**18))
        if b"\r" not in data:
            rows = sum(int(np.count_nonzero(piece == ord("\n"))) for piece in pieces)
        else:
            rows = max(data.count(end, header.body_starts) for end in (b"\n", b"\r"))
        size_limits.check_count(file, rows, most_rows, "rows")
        size_limits.check_count(file, rows * width, size_limits.MOST_CELLS, "cells")


def _split_regular(data: bytes, header: _Header) -> list[pa.DictionaryArray]:
    """Also takes rows that all end in more, or fewer, empty cells than the header does."""
    is_quoted = data.find(b'"', header.body_starts) >= 0
    if is_quoted and (data.count(b'"', header.body_starts) % 2 or f'{header.delimiter} "'.encode() in data):
        raise pa.ArrowInvalid("Arrow would let an open quote swallow the rest, and miss one that follows a space")
    needed = _needed(header)
    names = [str(at) for at in range(header.next_width if header.next_width >= needed else len(header.names))]
    table = pyarrow.csv.read_csv(
        pa.BufferReader(pa.py_buffer(data)[header.body_starts :]),
        pyarrow.csv.ReadOptions(column_names=names, block_size=_BLOCK_BYTES, use_threads=len(data) > _BLOCK_BYTES),
        pyarrow.csv.ParseOptions(delimiter=header.delimiter, ignore_empty_lines=False, newlines_in_values=is_quoted),
        pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, LABELS), check_utf8=False),
    )
    columns = [column.combine_chunks() for column in table.columns]
    if any("".join(column.dictionary.to_pylist()).strip() for column in columns[len(header.names) :]):
        raise pa.ArrowInvalid("Some cells lie beyond the header")
    return columns[: len(header.names)]


def _needed(header: _Header) -> int:
    return max((at + 1 for at, name in enumerate(header.names) if name), default=1)


def _split_irregular(
    file: str, data: bytes, header: _Header, pads: bool
) -> tuple[list[pa.DictionaryArray], Integers, list[Problem]]:
    """The slow way, for files with rows of uneven length: it can say which rows they are."""
    needed, width = _needed(header), len(header.names)
    chunks: list[list[pa.Array]] = [[pa.array([], LABELS)] for _ in range(needed)]
    numbers, uneven, blank = [np.zeros(0, np.int64)], dict[int, int](), 0
    records = _records(file, data, header)
    while batch := list(islice(records, _BATCH_ROWS)):
        kept = {}
        for row, record in batch:
            if pads and any(record):
                record.extend([""] * (needed - len(record)))
            if len(record) >= needed and not "".join(record[width:]).strip():
                kept[row] = record
            elif "".join(record).strip():
                uneven[row] = len(record)
            else:
                blank += 1
        last = batch[-1][0]
        if blank > size_limits.MOST_BLANK_ROWS + 2 * (last - blank):
            raise BadInput([Problem(file, f"has {blank:,} empty rows by here; delete them", last)])
        if len(batch) == _BATCH_ROWS:
            stop_if_too_many(file, _uneven_rows(file, uneven, needed), last)
        numbers.append(np.array(list(kept), np.int64))
        for column, cells in zip(chunks, zip(*kept.values(), strict=False), strict=False):
            column.append(pa.array(cells, LABELS))
    columns = [pa.chunked_array(column).combine_chunks() for column in chunks]
    return columns, np.concatenate(numbers), _uneven_rows(file, uneven, needed)


def _uneven_rows(file: str, uneven: dict[int, int], needed: int) -> list[Problem]:
    counts = list(uneven.values())
    return row_problems(
        file, "", list(uneven), lambda at: f"needs {needed} cells, like the header, but has {counts[at]}"
    )


def _records(file: str, data: bytes, header: _Header) -> Iterator[tuple[int, list[str]]]:
    body = io.BytesIO(data)  # which shares the bytes, where a slice would copy them
    body.seek(header.body_starts)
    padded_quote = rb'"[ ]+(?=[%s\r\n]|\Z)' % re.escape(header.delimiter).encode()
    if data.find(f'{header.delimiter} "'.encode(), header.body_starts) >= 0:
        body = io.BytesIO(re.sub(padded_quote, b'"', body.read()))
    lines = io.TextIOWrapper(body, "utf-8", "replace", newline="")
    row = header.row
    try:
        reader = csv.reader(lines, delimiter=header.delimiter, strict=True, skipinitialspace=True)
        for row, record in enumerate(reader, header.row + 1):
            yield row, record
    except csv.Error:
        raise BadInput([Problem(file, "has a quotation mark that is not closed or not doubled", row + 1)]) from None
