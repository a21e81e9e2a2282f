"""One spelling for each name in a day's files, whatever its letter case."""

from collections import defaultdict
from collections.abc import Iterable

from mpm_core.dayfolder import cells
from mpm_core.dayfolder.layout import Column


class Spellings:
    """The first spelling that is met stands. Names that a register holds apart stay apart."""

    def __init__(self) -> None:
        self._exact: dict[str, set[str]] = defaultdict(set)
        self._by_folded: dict[str, dict[str, str]] = defaultdict(dict)

    def fix(self, column: Column, names: Iterable[str]) -> None:
        if kind := _kind(column):
            for name in names:
                self._exact[kind].add(name)
                self._by_folded[kind].setdefault(name.casefold(), name)

    def of(self, column: Column, name: str) -> str:
        if column.cell is cells.CONDITION:
            condition, colon, area = name.partition(":")
            return f"{condition}{colon}{self._of('area', area)}"
        return self._of(kind, name) if (kind := _kind(column)) else name

    def _of(self, kind: str, name: str) -> str:
        return name if name in self._exact[kind] else self._by_folded[kind].setdefault(name.casefold(), name)


def _kind(column: Column) -> str | None:
    """Columns of one kind name the same things. Buses and pricing locations stand in for each other."""
    return "location" if column.cell is cells.LOCATION else column.header if column.cell is cells.NAME else None
