"""One spelling for each name in a day's files, whatever its letter case, accents and runs of spaces."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import Column
from mpm_core.dayfolder.text.lookalikes import Lookalikes
from mpm_core.words import folded


class Spellings:
    """The first spelling that is met stands. Names that a register holds apart stay apart.

    Letter case is ignored among all names. Accents and spaces are ignored only in finding a name that has been fixed.
    """

    def __init__(self) -> None:
        self._by_kind: dict[str, _Names] = defaultdict(_Names)
        self._read_as: dict[str, dict[str, str]] = defaultdict(dict)

    def fix(self, column: Column, names: Iterable[str]) -> None:
        if kind := _kind(column):
            for name in names:
                self._by_kind[kind].fix(name)

    def read_as(self, column: Column, names: Mapping[str, str]) -> None:
        """Each of these names, however it is spelt, is read as the one that it is mapped to."""
        if kind := _kind(column):
            self.fix(column, (*names.values(), *names))
            self._read_as[kind].update(names)

    def of(self, column: Column, name: str) -> str:
        if column.cell is cells.CONDITION:
            condition, colon, area = name.partition(":")
            return f"{condition}{colon}{self._by_kind['area'].spelling_of(area)}"
        if not (kind := _kind(column)):
            return name
        spelling = self._by_kind[kind].spelling_of(name)
        return self._read_as[kind].get(spelling, spelling)

    def lookalike(self, column: Column, name: str) -> str | None:
        """For a name that has not been fixed: a fixed one that it may be, with its accents damaged."""
        return self._by_kind[kind].lookalike(name) if (kind := _kind(column)) else None


class _Names:
    """The names of one kind of thing."""

    def __init__(self) -> None:
        self._fixed: set[str] = set()
        self._by_case: dict[str, str] = {}
        self._by_folded: dict[str, list[str]] = defaultdict(list)
        self._lookalikes = Lookalikes()

    def fix(self, name: str) -> None:
        if name not in self._fixed:
            self._fixed.add(name)
            self._by_case.setdefault(name.casefold(), name)
            self._by_folded[folded(name)].append(name)
            self._lookalikes.add(name)

    def spelling_of(self, name: str) -> str:
        if name in self._fixed:
            return name
        if (lowered := name.casefold()) not in self._by_case:
            alike = self._by_folded.get(folded(name), ())
            self._by_case[lowered] = alike[0] if len(alike) == 1 else name
        return self._by_case[lowered]

    def lookalike(self, name: str) -> str | None:
        return None if name in self._fixed else self._lookalikes.find(name)


def _kind(column: Column) -> str | None:
    """Columns of one kind name the same things. Buses and pricing locations stand in for each other."""
    return "location" if column.cell is cells.LOCATION else column.header if column.cell is cells.NAME else None
