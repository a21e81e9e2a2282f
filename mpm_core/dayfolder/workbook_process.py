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
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

_ERROR = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])""")
_NO_RESULT = re.compile(rb'<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>')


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
        for name in set(source.namelist()):
            part = source.read(name)
            if b'"e"' in part or b"'e'" in part:
                part = _ERROR.sub(rb"\1str", part)
            if b"<f" in part:
                part = _NO_RESULT.sub(rb'<c r="\1" t="str"><v>#UNCALCULATED</v></c>', part)
            target.writestr(name, part)
    mended.seek(0)
    return mended


def _as_csv(sheet: CalamineSheet) -> str:
    rows = sheet.to_python(skip_empty_area=False)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1]:  # a cell merged down several rows speaks for each of them
            row[left : left + 1] = rows[top][left : left + 1]
    text = io.StringIO()
    csv.writer(text).writerows([cell if isinstance(cell, str) else _text(cell) for cell in row] for row in rows)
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
