"""The table of assessors: one for each kind of finding. The rest of the core asks it, and names no kind."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import fields, replace
from decimal import Decimal
from typing import Any, Generic, TypeVar

from mpm_core.assessment.result import Finding, Result
from mpm_core.assessment.simulations import Simulation
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.layout import PARTICIPANT, Layout
from mpm_core.engines.runs import RunStore
from mpm_core.rulebook.amounts import ZERO_DOLLARS, dollars
from mpm_core.rulebook.rules import Rulebook, Rules

F = TypeVar("F", bound=Finding)


class Assessor(ABC, Generic[F]):
    """Tests a day for one kind of conduct, and says which of the day's rows a participant may be given."""

    key: str  # its list in a result, and the first part of its rules' keys
    subject_field: str  # the field of a finding, and the column of its tables, that says what was assessed
    decided_amounts: Layout  # where a bundle holds the most that a subject may be charged; see `capped`
    own_tables: Sequence[Layout] = ()  # those of which a participant's copy has the subject's rows
    other_rules: Sequence[str] = ()  # the prefixes of the rules that it reads, besides its own

    @abstractmethod
    def assess(self, day: Day, rules: Rules) -> tuple[Sequence[F], Sequence[str]]:
        """Returns the findings, and the gaps in the data. Make a gap a `Gap` to say whom it may concern."""

    def applies_to(self, day: Day) -> bool:
        """Says whether the day is assessed for this kind at all. If not, its result has no list for it."""
        return True

    def with_other_prices(self, day: Day, rulebook: Rulebook, store: RunStore | None) -> Day:
        """Adds, from the built-in engines, any prices that it needs besides those of `simulations_needed`."""
        return day

    def simulations_needed(self, day: Day, rules: Rules) -> list[Simulation]:
        """Lists the reference simulations that its impact tests need."""
        return []

    def is_any_tested(self, day: Day, rules: Rules) -> bool:
        """Says whether anything was put to a test, on a day with no findings."""
        return False

    def subject_of(self, finding: F) -> str:
        return getattr(finding, self.subject_field)

    def capped(self, day: Day, name: str, charge: Decimal | None) -> Decimal | None:
        """Lowers a subject's charge, or its credit, to the amount that was decided for it, if there is one.

        An unknown charge stays unknown, unless it was decided that nothing is due.
        """
        rows = (row for row in day.rows(self.decided_amounts) if row[self.subject_field] == name)
        decided = [dollars(row["amount_cents"]) for row in rows]
        if charge is None:
            return ZERO_DOLLARS if ZERO_DOLLARS in decided else None
        return min([charge, *decided], key=abs)

    def without_charge(self, finding: F, why: str) -> F:
        """Makes a finding incomplete, with no charge and no figure that adds up to one."""
        record: Any = finding
        return replace(record, status="incomplete", charge=None)

    def without_strays(self, day: Day) -> Day:
        """Drops the rows of its tables that name what the day's data does not, so that a bundle reads back."""
        return day

    def own_copy(self, own: Day, complete: Day, *, name: str, participant: str, finding: F | None) -> Day:
        """Adds to `own` the rows of `complete` that the participant may see.

        Only listed tables are taken, so that a table added later cannot leak into a participant's copy.
        """
        files = (*self.own_tables, self.decided_amounts)
        own = own.with_rows_of(complete, files, self.subject_field, [name])
        # Corrected data may have given the subject to someone else, and then none of its rows is the recipient's.
        owners = {row["participant"] for file in files if PARTICIPANT in file.columns for row in own.rows(file)}
        return own if owners <= {participant} else own.with_rows_of(own, files, self.subject_field, [])


ASSESSORS: dict[str, Assessor[Any]] = {}  # by key, in the order of a result's lists and gaps


def register(assessor: Assessor[Any]) -> None:
    """Adds an assessor to every assessment from now on."""
    if assessor.key in ASSESSORS:
        raise ValueError(f"There is already an assessor with the key {assessor.key!r}.")
    if assessor.key in {field.name for field in fields(Result)} - set(Result.FINDING_FIELDS):
        raise ValueError(f"An assessor cannot have the key {assessor.key!r}: a result uses it for something else.")
    for file in (*assessor.own_tables, assessor.decided_amounts):
        if assessor.subject_field not in file.schema.names:
            raise ValueError(f"{file.file} has no column {assessor.subject_field!r} to pick a subject's rows by.")
    ASSESSORS[assessor.key] = assessor
