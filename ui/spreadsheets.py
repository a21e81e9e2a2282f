"""CSV and XLSX, for people who will open them in a spreadsheet."""

import codecs
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from mpm_core.dayfolder.text.formulas import as_text, as_written
from mpm_core.dayfolder.writing import plain_csv

Sheet = tuple[Sequence[str], Iterable[Sequence[Any]]]  # its headers and rows

_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")  # a workbook cannot hold them


def to_csv(headers: Sequence[str], rows: Iterable[Sequence[Any]]) -> bytes:
    """The byte-order mark tells Excel that it is UTF-8."""
    return codecs.BOM_UTF8 + plain_csv(headers, rows, "\r\n")


def to_xlsx(sheets: Mapping[str, Sheet]) -> bytes:
    """A `Decimal` is money, and text is never a formula."""
    import pandas  # slow to import, and most requests never need it

    workbook = io.BytesIO()
    with pandas.ExcelWriter(workbook, engine="openpyxl") as writer:
        for name, (headers, rows) in sheets.items():
            cells = [[_held(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
            frame = pandas.DataFrame(cells, columns=headers, dtype=object)
            frame.to_excel(writer, sheet_name=name, index=False, freeze_panes=(1, 1))
            _format(writer.sheets[name])
    return workbook.getvalue()


def _held(text: str) -> str:
    """A workbook needs no apostrophe, unless the text has one that a reader would take for ours."""
    return _CONTROLS.sub(" ", text if as_written(text) == text else as_text(text))


def _format(sheet: Any) -> None:
    from openpyxl.styles import Font

    for column in sheet.columns:
        column[0].font = Font(name="Calibri", size=11, bold=True)
        widest = max(len(str(cell.value or "")) for cell in column)
        sheet.column_dimensions[column[0].column_letter].width = min(widest + 5, 100)
        for cell in column:
            if isinstance(cell.value, str):
                # The prefix keeps it text even after someone edits the cell.
                cell.data_type, cell.quotePrefix = "s", as_text(cell.value) != cell.value
            elif isinstance(cell.value, Decimal):
                cell.number_format = '"$"#,##0.00'
