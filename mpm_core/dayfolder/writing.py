"""Writes a day, or one table, as the files that read back as the same."""

import json
import re
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from mpm_core.dayfolder.tables.day import Day, Row
from mpm_core.dayfolder.tables.layout import FILES, SIMULATOR, Column, Layout
from mpm_core.dayfolder.tables.mitigation_files import OVERLAYS
from mpm_core.dayfolder.text.cell_texts import cell_text
from mpm_core.dayfolder.text.formulas import as_text

_NEEDS_QUOTES = re.compile(r'[,;"\t\r\n]')


def write_files(day: Day) -> dict[str, bytes]:
    """A day's folder, by path."""
    lines = [f"dispatch_day = {day.dispatch_day}", "", "[settings]"]
    lines += [f"{name} = {str(value).lower()}" for name, value in vars(day.settings).items()]
    for options in day.rows(SIMULATOR):
        given = ((column, options[column.name]) for column in SIMULATOR.columns if options.get(column.name) is not None)
        lines += ["", "[simulator]", *(f"{column.header} = {_toml_value(column, value)}" for column, value in given)]
    filled = (file for file in FILES if file.name in day.tables and (len(day.table(file)) or file in OVERLAYS))
    tables = {file.path: write_csv(file, file.trimmed(day.table(file))) for file in filled}
    return {"day.toml": "\n".join([*lines, ""]).encode(), **tables}


def _toml_value(column: Column, value: Any) -> str:
    return cell_text(column, value) if column.cell.decimals else json.dumps(value, ensure_ascii=False)


def write_csv(layout: Layout, rows: pa.Table | Iterable[Row], without: Sequence[Column] = ()) -> bytes:
    """Rows are as a `Day` holds them, in cents and kilowatts. Each distinct value is worded once."""
    table = rows if isinstance(rows, pa.Table) else pa.Table.from_pylist(list(rows), layout.schema)
    held = (column for column in layout.columns if not column.sparse or column.name in table.column_names)
    columns = [column for column in held if column not in without]
    texts = []
    for column in columns:
        cells = table[column.name].combine_chunks().dictionary_encode()
        distinct = [_written(column, value) for value in cells.dictionary.to_pylist()]
        texts.append(pa.array(distinct, pa.string()).take(cells.indices))
    header = pa.array([",".join(column.header for column in columns)], pa.string())
    body = pc.binary_join_element_wise(*texts, ",", null_handling="replace")
    lines = pa.concat_arrays([header, body, pa.array([""], pa.string())])
    return pc.binary_join(pa.ListArray.from_arrays([0, len(lines)], lines), "\n")[0].as_buffer().to_pybytes()


def plain_csv(header: Sequence[str], rows: Iterable[Iterable[Any]], line_end: str = "\n") -> bytes:
    """For rows that have no layout."""
    lines = (
        ",".join(_quoted("" if cell is None else str(as_text(cell))) for cell in row) for row in chain([header], rows)
    )
    return "".join(line + line_end for line in lines).encode()


def _written(column: Column, value: Any) -> str:
    return _quoted(as_text(value)) if isinstance(value, str) else cell_text(column, value)


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""')) if _NEEDS_QUOTES.search(text) else text
