"""Reference simulations, and looking up the prices that they gave."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

from mpm_core.dayfolder.tables.day import Day, Row
from mpm_core.dayfolder.tables.layout import INTERVALS, Layout
from mpm_core.dayfolder.tables.problems import BadInput, Problem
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


class PartlySimulated(BadInput):
    """Some runs failed. `day` has the prices of all the others."""

    def __init__(self, problems: Iterable[Problem], day: Day) -> None:
        super().__init__(problems)
        self.day = day


def periods(market: str) -> tuple[int | None, ...]:
    """The intervals in which an hour is priced."""
    return INTERVALS if market == "RTM" else (None,)


class Lookup:
    """Finds the most specific row that covers a key."""

    def __init__(self, file: Layout, rows: Iterable[Row]) -> None:
        blank = dict.fromkeys(column.name for column in file.key)
        self._key_of = itemgetter(*blank)
        self._rows = {self._key_of(blank | row): row for row in rows}
        # Trying a pattern of blanks is wasted if, in some column, no row is like it.
        is_blank = {name: {row.get(name) is None for row in self._rows.values()} for name in file.wildcards}
        self._patterns = [
            dict.fromkeys(blanks)
            for blanks in file.blank_patterns()
            if all((name in blanks) in is_blank[name] for name in file.wildcards)
        ]

    def find(self, key: Row) -> Row | None:
        for blanks in self._patterns:
            if row := self._rows.get(self._key_of(key | blanks)):
                return row
        return None

    def whole_hour(self, key: Row) -> list[Row]:
        """The row of every period of the hour, or none if any is missing."""
        rows, period = [], dict(key)
        for interval in periods(key["market"]):
            period["interval"] = interval
            if not (row := self.find(period)):
                return []
            rows.append(row)
        return rows

    def answers(self, simulation: Simulation) -> list[Row]:
        """The prices or payments held for a simulation, each under its full key."""
        found = ((key, self.find(key)) for key in simulation.needs)
        return [{**row, **key} for key, row in found if row and row.get("reference_cents") is not None]
