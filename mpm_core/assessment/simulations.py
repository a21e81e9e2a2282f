"""Reference simulations, and looking up the prices that they gave."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import INTERVALS, Layout
from mpm_core.hashing import fingerprint

Progress = Callable[[int, int], object]  # told how many hours are cleared, and how many there are


@dataclass(frozen=True)
class Simulation:
    """One clearing of a market with some offers put at their reference values."""

    owner: str  # whose offers change
    market: str
    condition: str  # for interties, INTERTIE or MAKE_WHOLE
    changes: list[dict[str, str]]  # each changed offer, with the values that the simulation uses
    file: Layout  # where its prices are kept
    needs: list[Row]  # the key of each pair of prices that it must give

    @cached_property
    def fingerprint(self) -> str:
        """Names the simulation by whose values it changes, and to what. It is stored, so it must stay as it is.

        Level curves are not in it: see `Restorer.fingerprints`.
        """
        return fingerprint([self.file.name, self.owner, self.market, self.condition, self.changes])[:16]


def periods(market: str) -> tuple[int | None, ...]:
    """The intervals in which an hour is priced."""
    return INTERVALS if market == "RTM" else (None,)


class Lookup:
    """Finds the most specific row that covers a key."""

    def __init__(self, file: Layout, rows: Iterable[Row]) -> None:
        self._names = [column.name for column in file.key]
        self._patterns = file.blank_patterns()
        self._rows = {tuple(row.get(name) for name in self._names): row for row in rows}

    def find(self, key: Row) -> Row | None:
        for blanks in self._patterns:
            if row := self._rows.get(tuple(None if name in blanks else key[name] for name in self._names)):
                return row
        return None

    def whole_hour(self, key: Row) -> list[Row]:
        """The row of every period of the hour, or none if any is missing."""
        rows = [self.find({**key, "interval": interval}) for interval in periods(key["market"])]
        return [row for row in rows if row] if all(rows) else []

    def answers(self, simulation: Simulation) -> list[Row]:
        """The prices or payments held for a simulation, each under its full key."""
        found = ((key, self.find(key)) for key in simulation.needs)
        return [{**row, **key} for key, row in found if row and row.get("reference_cents") is not None]
