"""A make-whole payment, as the day gives it."""

from dataclasses import dataclass
from decimal import Decimal

from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.dayfolder.tables.mitigation_files import RESOURCE_PAYMENTS
from mpm_core.mitigation.gaps import Lack
from mpm_core.rulebook.amounts import dollars


@dataclass(frozen=True)
class Payment:
    market: str
    resource: str
    kind: str
    hours: range
    actual: Decimal
    reference: Decimal | None
    grounds: tuple[str, ...]
    span: tuple[int, int, slice]  # its resource, market and hours, as an index into a grid

    @property
    def lack(self) -> Lack:
        """Gives it as a gap names it."""
        return Lack(self.resource, self.kind, self.market, self.hours)


def payments_of(day: Day, fleet: Fleet) -> list[Payment]:
    """Lists a day's payments in order of key."""
    rows = sorted(day.rows(RESOURCE_PAYMENTS), key=lambda row: [row[column.name] for column in RESOURCE_PAYMENTS.key])
    return [
        Payment(
            market=row["market"],
            resource=row["resource"],
            kind=row["kind"],
            hours=range(row["first_hour"], row["last_hour"] + 1),
            actual=dollars(row["actual_cents"]),
            reference=None if row["reference_cents"] is None else dollars(row["reference_cents"]),
            grounds=tuple((row["grounds"] or "").split()),
            span=(
                fleet.index[row["resource"]],
                MARKETS.index(row["market"]),
                slice(row["first_hour"] - 1, row["last_hour"]),
            ),
        )
        for row in rows
    ]
