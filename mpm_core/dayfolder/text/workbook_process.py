"""A program that turns the XLSX on its input into the CSV of each visible sheet, as JSON.

It runs on its own under a memory limit, because a workbook of a few kilobytes can ask the parser for terabytes, and
the parser then aborts its process. So that it starts quickly, it imports nothing of this project.
"""

import csv
import io
import json
import re
import sys
import zipfile
from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

_ERROR = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])""")
_HAS_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_FORMULA_CELL = re.compile(
    rb"""<(?P<prefix>(?:\w+:)?)c(?P<attributes>(?:\s[^<>]*)?)>\s*
    <(?P=prefix)f\b[^<>]*(?:/>|>[^<]*</(?P=prefix)f>)\s*
    (?P<result><(?P=prefix)v\b[^<>]*(?:/>|>(?P<value>[^<]*)</(?P=prefix)v>)\s*)?
    </(?P=prefix)c>""",
    re.VERBOSE,
)
_ARRAY = re.compile(rb'<f t="array" ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"[^<>]*>[^<]*</f><v>0</v>')
_PLAIN_ZERO = re.compile(rb'<c r="([A-Z]+)(\d+)"[^<>t]*><v>0</v></c>')
_TYPE = re.compile(rb"""\st=["'](\w*)["']""")
_ZERO_OR_BLANK = re.compile(rb"(?:0(?:\.0*)?)?")
_TO_BE_CALCULATED = re.compile(rb"""\s(?:fullCalcOnLoad=["'](?:1|true)|calcCompleted=["'](?:0|false))["']""")
_CALCULATED_BY_HAND = re.compile(rb"""\scalcOnSave=["'](?:0|false)["']""")


def main() -> None:
    with suppress(ImportError, ValueError):  # not every system has such a limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv[1]),) * 2)
    book = CalamineWorkbook.from_filelike(_with_errors_as_text(sys.stdin.buffer.read()))
    shown = (
        sheet.name
        for sheet in book.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    )
    sys.stdout.write(json.dumps({name: _as_csv(book.get_sheet_by_name(name)) for name in shown}))


def _with_errors_as_text(data: bytes) -> io.BytesIO:
    """The parser gives a blank for #N/A, and for a formula that was never calculated. A blank can mean "all hours"."""
    mended = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(mended, "w") as target:
        is_pending = _awaits_calculation(source)
        for name in set(source.namelist()):
            part = source.read(name)
            if b'"e"' in part or b"'e'" in part:
                part = _ERROR.sub(rb"\1str", part)
            if _HAS_FORMULA.search(part):
                sheet_is_pending = is_pending or bool(_TO_BE_CALCULATED.search(part))
                part = _with_arrays_marked(part) if sheet_is_pending else part
                part = _FORMULA_CELL.sub(partial(_marked_if_uncalculated, is_pending=sheet_is_pending), part)
            target.writestr(name, part)
    mended.seek(0)
    return mended


def _awaits_calculation(book: zipfile.ZipFile) -> bool:
    """Whether the workbook was left for a spreadsheet to calculate, as programs that only write formulas leave it."""
    names = {name.casefold().rpartition("/")[2]: name for name in book.namelist()}
    settings = book.read(names["workbook.xml"]) if "workbook.xml" in names else b""
    if _CALCULATED_BY_HAND.search(settings) and "calcchain.xml" not in names:  # Excel adds that part when it calculates
        return True
    return bool(_TO_BE_CALCULATED.search(settings))


def _with_arrays_marked(sheet: bytes) -> bytes:
    """An array formula stands in its first cell only. Until it is calculated, its other cells hold a plain 0."""
    arrays = _ARRAY.findall(sheet)

    def marked(cell: re.Match[bytes]) -> bytes:
        column, row = cell.groups()
        for left, top, right, bottom in arrays:
            if int(top) <= int(row) <= int(bottom) and left.rjust(3) <= column.rjust(3) <= right.rjust(3):
                return b'<c r="%s%s" t="str"><v>#UNCALCULATED</v></c>' % (column, row)
        return cell[0]

    return _PLAIN_ZERO.sub(marked, sheet) if arrays else sheet


def _marked_if_uncalculated(cell: re.Match[bytes], is_pending: bool) -> bytes:
    """A formula's cell, as #UNCALCULATED if it has no result. While one is pending, a 0 only holds its place."""
    value = (cell["value"] or b"").strip()
    if is_pending:
        has_result = not _ZERO_OR_BLANK.fullmatch(value)
    else:
        has_result = bool(value or (cell["result"] and _TYPE.findall(cell["attributes"]) == [b"str"]))  # as ="" gives
    if has_result:
        return cell[0]
    parts = {b"prefix": cell["prefix"], b"attributes": _TYPE.sub(b"", cell["attributes"])}
    return b'<%(prefix)sc%(attributes)s t="str"><%(prefix)sv>#UNCALCULATED</%(prefix)sv></%(prefix)sc>' % parts


def _as_csv(sheet: CalamineSheet) -> str:
    rows = sheet.to_python(skip_empty_area=False)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1]:  # a cell merged down several rows speaks for each of them
            row[left : left + 1] = rows[top][left : left + 1]
    # A stray cell brings all the empty columns before it, which would be slow to write and to read.
    filled = [row for row in rows if row.count("") < len(row)]
    used = [at for at in range(len(filled[0]) if filled else 0) if any(row[at] != "" for row in filled)]
    text = io.StringIO()
    cells = (map(row.__getitem__, used) for row in rows)
    csv.writer(text).writerows([cell if isinstance(cell, str) else _text(cell) for cell in row] for row in cells)
    return text.getvalue()


def _text(value: Any) -> str:
    if isinstance(value, float):
        # Formulas leave noise in the last bits: 100.1 - 100 is 0.09999999999999432.
        near = round(value, 6)
        return f"{near if near and abs(value - near) < 1e-10 else value:.15g}" if abs(value) > 1e-12 else "0"
    if isinstance(value, datetime):
        return str((value + timedelta(milliseconds=500)).replace(microsecond=0))
    return str(value)


if __name__ == "__main__":
    main()
