"""A blank file of each kind, to be filled in."""

import io
from collections.abc import Collection
from datetime import date

import pyarrow as pa

from mpm_core.dayfolder import day_toml
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.cells import LABELS
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.tables.mitigation_files import OVERLAYS
from mpm_core.dayfolder.tables.run_files import SIMULATION_RECORD
from mpm_core.dayfolder.tables.trade_and_price_files import VIRTUAL_SCHEDULES
from mpm_core.dayfolder.tables.unit_detail_files import TURBINE_SCHEDULES
from mpm_core.dayfolder.writing import write_csv
from mpm_core.rulebook.settings import Settings

# A blank `mitigated_*` file would say that nothing was mitigated.
_WRITTEN_BY_THE_PRODUCT = (
    *layout.BUNDLE_FILES,
    *OVERLAYS,
    layout.PUBLISHED_PRICES,
    layout.SIMULATED_CONSTRAINTS,
    TURBINE_SCHEDULES,
    VIRTUAL_SCHEDULES,
    *SIMULATION_RECORD,
)
_LAST_ROW = 1_048_576


def template_files(supplements: Collection[str] = ()) -> tuple[Layout, ...]:
    return tuple(file for file in layout.files_with(supplements) if file not in _WRITTEN_BY_THE_PRODUCT)


TEMPLATE_FILES = template_files()


def templates(
    kind: str = "csv", dispatch_day: date | None = None, supplements: Collection[str] = ()
) -> dict[str, bytes]:
    """A whole day folder, by path. `kind` is csv or xlsx."""
    files = {path_of(file, kind): template(file, kind) for file in template_files(supplements)}
    return {day_toml.FILE: day_toml_template(dispatch_day), **files}


def path_of(file: Layout, kind: str) -> str:
    return f"{file.path.removesuffix('csv')}{kind}"


def template(file: Layout, kind: str = "csv") -> bytes:
    return _workbook(file) if kind == "xlsx" else write_csv(file, [])


def day_toml_template(dispatch_day: date | None = None) -> bytes:
    day = dispatch_day or '"YYYY-MM-DD"'
    settings = (f"# {name} = {str(value).lower()}" for name, value in vars(Settings()).items())
    return "\n".join([f"dispatch_day = {day}", "", "[settings]", *settings, ""]).encode()


def _workbook(file: Layout) -> bytes:
    """Names are formatted as text, so that 007 and MAR-1 stay as they are typed. Short lists are drop-downs."""
    import openpyxl  # slow to import, and an assessment never needs it
    from openpyxl.styles import Font
    from openpyxl.worksheet.datavalidation import DataValidation

    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = file.name[:31], "A2"
    sheet.append([column.header for column in file.columns])
    for column, cell in zip(file.columns, sheet[1], strict=True):
        cell.font, letter = Font(name="Calibri", size=11, bold=True), cell.column_letter
        sheet.column_dimensions[letter].width = max(len(column.header) + 4, 18)
        sheet.column_dimensions[letter].number_format = _number_format(column)
        if options := ("yes", "no") if column.cell.type == pa.bool_() else column.cell.options:
            choices = DataValidation("list", '"{}"'.format(",".join(options)), sqref=f"{letter}2:{letter}{_LAST_ROW}")
            sheet.add_data_validation(choices)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def _number_format(column: Column) -> str:
    if pa.types.is_temporal(column.cell.type):
        return "yyyy-mm-dd" if pa.types.is_date(column.cell.type) else "yyyy-mm-dd hh:mm"
    return "@" if column.cell.type == LABELS else "General"
