"""CSV and XLSX, for people who will open them in a spreadsheet."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

Sheet = tuple[Sequence[str], Iterable[Sequence[Any]]]  # its headers and rows

_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")  # a workbook cannot hold them


def as_text(cell: Any) -> Any:
    """Text that begins like a formula gets the apostrophe that keeps it text. Numbers are left alone."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def to_csv(headers: Sequence[str], rows: Iterable[Sequence[Any]]) -> bytes:
    import pandas  # slow to import, and most requests never need it

    frame = pandas.DataFrame([[as_text(cell) for cell in row] for row in rows], columns=headers, dtype=object)
    return frame.to_csv(index=False, lineterminator="\r\n").encode("utf-8-sig")


def to_xlsx(sheets: Mapping[str, Sheet]) -> bytes:
    """A `Decimal` is money, and text is never a formula."""
    import pandas

    workbook = io.BytesIO()
    with pandas.ExcelWriter(workbook, engine="openpyxl") as writer:
        for name, (headers, rows) in sheets.items():
            cells = [[_CONTROLS.sub(" ", cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
            frame = pandas.DataFrame(cells, columns=headers, dtype=object)
            frame.to_excel(writer, sheet_name=name, index=False, freeze_panes=(1, 1))
            _format(writer.sheets[name])
    return workbook.getvalue()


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
