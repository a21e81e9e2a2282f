"""What a report comes to: tables of exact values, which pages, PDFs and workbooks only have to lay out."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from django.utils.safestring import SafeString

from cases.models.totals import Total
from mpm_core.rulebook.amounts import dollars
from reports.management.bars import stacked_bars
from ui.formatting import cents, number, short_date

Unit = Literal["text", "date", "number", "cents"]

CHARTED_ROWS = 18
_WRITERS: dict[Unit, Callable[[Any], str]] = {"text": str, "date": short_date, "number": number, "cents": cents}


@dataclass(frozen=True)
class Column:
    label: str
    unit: Unit = "text"
    colour: str = ""  # those that have one are stacked in the chart
    exported_as: str = ""  # its header in a workbook, where other systems know it by another name
    has_ceilings: bool = False  # whether its cells have a `total`

    @property
    def is_figure(self) -> bool:
        return self.unit != "text"


@dataclass(frozen=True)
class Cell:
    column: Column
    value: Any
    url: str = ""
    total: Total | None = None  # `value`, with the ceilings of the charges that it leaves out as unknown

    def __str__(self) -> str:
        if self.total:
            return str(self.total)
        return "–" if self.value is None else _WRITERS[self.column.unit](self.value)

    @property
    def for_spreadsheet(self) -> Any:
        return dollars(self.value) if self.column.unit == "cents" and self.value is not None else self.value


@dataclass(frozen=True)
class Table:
    """The first cell of each row is its heading."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    total: Sequence[Cell] = ()

    @property
    def is_charted_whole(self) -> bool:
        return len(self.rows) <= CHARTED_ROWS

    def chart(self) -> SafeString:
        charted = [column for column in self.columns if column.colour]
        bars = [(str(row[0]), [c.value for c in row if c.column.colour]) for row in self.rows[:CHARTED_ROWS]]
        title = f"{', '.join(column.label for column in charted)}, by {self.columns[0].label.lower()}"
        parts = [(column.label, column.colour) for column in charted]
        return stacked_bars(title, parts, bars, _WRITERS[charted[0].unit])


@dataclass(frozen=True)
class Listing:
    """The cases behind a figure. `items` may be a queryset, so that a page fetches only its own."""

    title: str
    columns: Sequence[Column]
    items: Any
    cells: Callable[[Any], Sequence[Cell]]
    total: Sequence[Cell] = ()
    paged: Any = None  # the same items, in a form that is quicker to take one page of

    def table(self, items: Iterable[Any]) -> Table:
        return Table(self.columns, [self.cells(item) for item in items], self.total)
