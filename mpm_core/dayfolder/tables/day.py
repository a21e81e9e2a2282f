"""The `Day`: a dispatch day's tables, and ways to make another day from it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

import pyarrow as pa

from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.rulebook.settings import Settings

Row = dict[str, Any]


@dataclass(frozen=True)
class Day:
    """Everything needed to assess one dispatch day. Tables hold whole cents and kilowatts."""

    dispatch_day: date
    settings: Settings = field(default_factory=Settings)
    tables: Mapping[str, pa.Table] = field(default_factory=dict)
    unread_files: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()  # where its files were read, but may not say what was meant

    def table(self, layout: Layout) -> pa.Table:
        if layout.name in self.tables:
            return self.tables[layout.name]
        return layout.empty

    def rows(self, layout: Layout) -> list[Row]:
        return self.table(layout).to_pylist()

    def with_rows(self, layout: Layout, rows: Iterable[Row]) -> "Day":
        """This day with one table replaced."""
        return replace(self, tables={**self.tables, layout.name: pa.Table.from_pylist(list(rows), layout.schema)})

    def with_rows_of(self, source: "Day", files: Iterable[Layout], column: str, values: Sequence[str]) -> "Day":
        """This day with some tables replaced by the rows of `source` that have one of `values` in a column."""
        held = (file.name for file in files if file.name in source.tables)
        taken = {name: rows_with(source.tables[name], column, values) for name in held}
        return replace(self, tables={**self.tables, **taken})

    def overlaid(self, layout: Layout, rows: Iterable[Row]) -> "Day":
        """This day with `rows` added to a table, in place of any that have the same key."""
        if not (added := list(rows)):
            return self
        if not layout.key:
            return self.with_rows(layout, [*self.rows(layout), *added])
        names = [column.name for column in layout.key]
        by_key = {tuple(map(row.get, names)): row for row in [*self.rows(layout), *added]}
        return self.with_rows(layout, by_key.values())
