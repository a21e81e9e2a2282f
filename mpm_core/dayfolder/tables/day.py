"""The `Day`: a dispatch day's tables, and ways to make another day from it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any, TypeVar

import pyarrow as pa

from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.declaring import Layout, Supplement
from mpm_core.rulebook.settings import Settings

Row = dict[str, Any]
T = TypeVar("T")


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

    def has(self, supplement: Supplement) -> bool:
        return any(len(self.table(file)) for file in supplement.marks)

    def rows(self, layout: Layout) -> list[Row]:
        return rows_of(self.table(layout))

    def derived(self, make: Callable[["Day"], T]) -> T:
        """Gives `make(self)`, which is worked out once for this day. Callers must not alter it."""
        if make not in self._derived:
            self._derived[make] = make(self)
        return self._derived[make]

    @cached_property
    def _derived(self) -> dict[object, Any]:
        return {}

    def with_rows(self, layout: Layout, rows: Iterable[Row]) -> "Day":
        """This day with one table replaced."""
        table = layout.trimmed(pa.Table.from_pylist(given, layout.schema)) if (given := list(rows)) else layout.empty
        return replace(self, tables={**self.tables, layout.name: table})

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
