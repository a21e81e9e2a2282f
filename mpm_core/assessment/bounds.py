"""What a charge may not exceed: its first notice's estimate, and any amount that was decided later."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.rulebook.amounts import dollars


@dataclass
class Bound:
    estimate: Decimal | None = None
    decided: Decimal | None = None

    def applied_to(self, charge: Decimal | None) -> tuple[Decimal | None, Decimal | None]:
        """The charge, and what it was if a bound lowered it."""
        if charge is None:  # whatever the missing prices are, nothing is owed under a bound of zero
            return (self.decided if self.decided == 0 else None), None
        lowest = min(one for one in (charge, self.estimate, self.decided) if one is not None)
        return lowest, charge if lowest < charge else None


def bounds(day: Day, estimates: Layout, decided: Layout) -> dict[str, Bound]:
    """By resource or participant, with an empty bound for any other."""
    found: dict[str, Bound] = defaultdict(Bound)
    subject = estimates.key[0].name
    for row in day.rows(estimates):
        found[row[subject]].estimate = dollars(row["estimate_cents"])
    for row in day.rows(decided):
        found[row[subject]].decided = dollars(row["amount_cents"])
    return found
