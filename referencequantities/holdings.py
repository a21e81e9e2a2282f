"""Who held each resource, and when. The register says; for a resource that it lacks, the loaded days do."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby

from market import archive
from market.models import DayVersion, StoredTable
from market.names import aliases
from market.registers import RESOURCES
from mpm_core.dayfolder.checking.checks import check_defined
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.text.sheets import Sheet, read_sheet
from mpm_core.dayfolder.text.spellings import Spellings
from mpm_core.rulebook.calendar import ONE_DAY

KNOWN = "a registered resource, or one of a loaded day"


@dataclass(frozen=True)
class Holding:
    first: date
    last: date
    row: Row  # as in resources.csv

    @property
    def participant(self) -> str:
        return str(self.row["participant"])

    def covers(self, day: date) -> bool:
        return self.first <= day <= self.last


def by_resource() -> dict[str, list[Holding]]:
    """Each resource's holdings, in order of time."""
    return {**_from_days(), **registered()}


def registered() -> dict[str, list[Holding]]:
    """Gives the holdings of only those resources that the register has."""
    held: dict[str, list[Holding]] = defaultdict(list)
    for row in sorted(RESOURCES.rows(), key=lambda row: row["starts"] or date.min):
        first, earlier = row["starts"] or date.min, held[row["resource"]]
        if earlier and earlier[-1].last >= first:
            earlier[-1] = replace(earlier[-1], last=first - ONE_DAY)
        earlier.append(Holding(first, row["ends"] or date.max, row))
    return dict(held)


def resources() -> dict[str, Row]:
    """Every resource that is known, as it last stood."""
    return {name: holdings[-1].row for name, holdings in by_resource().items()}


def read_naming(file: Layout, name: str, data: bytes, among: Collection[str] | None = None) -> Sheet:
    """Reads a file whose resources must be known ones, in any letter case.

    For a participant's file, give its own as `among`, so that no message confirms or suggests another's.
    """
    known, spellings = sorted(resources() if among is None else among), Spellings()
    spellings.fix(layout.RESOURCE, known)
    sheet = read_sheet(name, data, file, spellings=spellings)
    check_defined(sheet, "resource", known, KNOWN if among is None else "the resource that this is about")
    return sheet


def of(*participants: str) -> dict[str, list[Holding]]:
    own = {name: [one for one in held if one.participant in participants] for name, held in by_resource().items()}
    return {name: held for name, held in sorted(own.items()) if held}


def _from_days() -> dict[str, list[Holding]]:
    """Between two days that name different holders, nobody is taken to hold it. The last holder keeps it."""
    held: dict[str, list[Holding]] = defaultdict(list)
    current = aliases.current_names()
    for first, last, rows in _runs():
        for as_spelt in rows:
            row = {**as_spelt, "participant": current.get(as_spelt["participant"], as_spelt["participant"])}
            earlier = held[row["resource"]]
            continues = earlier and earlier[-1].participant == row["participant"]
            earlier.append(Holding(earlier.pop().first if continues else first, last, row))
    return {name: [*holdings[:-1], replace(holdings[-1], last=date.max)] for name, holdings in held.items()}


def _runs() -> Iterator[tuple[date, date, list[Row]]]:
    """Each run of loaded days that share one table of resources."""
    current = dict(DayVersion.objects.order_by("day", "number").values_list("day", "pk"))
    with_table = DayVersion.objects.filter(tables__name=layout.RESOURCES.name)
    table_of = dict(with_table.values_list("pk", "tables"))
    days = [(day, table_of[version]) for day, version in current.items() if version in table_of]
    stored = StoredTable.objects.select_related("file").in_bulk({table for _, table in days})
    for table, run in groupby(days, lambda pair: pair[1]):
        dates = [day for day, _ in run]
        yield dates[0], dates[-1], archive.read_table(stored[table]).to_pylist()
