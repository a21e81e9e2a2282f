"""What the three kinds of case have in common."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from cases.kinds.base import Entry, Kind, Part, only
from cases.models import Case
from cases.models.sizes import FailedOffer, Size, size_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, INTERVALS, MARKETS
from mpm_core.rulebook.amounts import to_cents

ENERGY_PARTS = [(market, ENERGY) for market in MARKETS]
PAYMENT_PARTS = {"DAM": ("DAM", "DAM_MWP"), "RTM": ("RTM", "RT_MWP")}  # a payment's own `kind` is only a label


class AfterMitigation(Kind):
    subject_field = "resource"
    finding_template = "claims/finding.html"
    disclosed: tuple[
        str, ...
    ]  # the keys of an entry that its notice shows. Each holds only the resource's own figures.

    @property
    def workflow_key(self) -> str:  # type: ignore[override]
        return self.key

    def disclose(self, case: Case) -> Entry:
        return only(case.finding.entry, "resource", "participant", "control_entity", "charge", *self.disclosed)

    def size(self, entry: Entry) -> Size:
        """Measures the MW that carry an amount."""
        return size_of(
            FailedOffer(
                market=line["market"],
                hour=line["hour"],
                product=ENERGY,
                short_mw=f"{sum(map(_megawatt_hours, priced)):.3f}",
                conditions=line.get("conditions", ()),
                lmp=max((portion["lmp"] for portion in priced), key=Decimal),
            )
            for line in entry.get("lines", ())
            if (priced := [portion for portion in line["portions"] if Decimal(portion["rate"])])
        )


def _megawatt_hours(portion: Row) -> Decimal:
    return (Decimal(portion["to_mw"]) - Decimal(portion["from_mw"])) * len(portion["intervals"]) / len(INTERVALS)


def cents_by_part(amounts: Iterable[tuple[Part, str]], times: int = 1) -> dict[Part, int]:
    parts = Counter[Part]()
    for part, amount in amounts:
        parts[part] += to_cents(amount) * times
    return dict(+parts)


def energy_parts(entry: Entry, times: int = 1) -> dict[Part, int]:
    return cents_by_part((((line["market"], ENERGY), line["amount"]) for line in entry["lines"]), times)
