"""What the three kinds of case have in common."""

from collections import Counter
from collections.abc import Iterable

from cases.kinds.base import Entry, Kind, Part, only
from cases.models import Case
from cases.models.sizes import Size
from mpm_core.dayfolder.tables.layout import ENERGY, MARKETS
from mpm_core.rulebook.amounts import to_cents

ENERGY_PARTS = [(market, ENERGY) for market in MARKETS]
PAYMENT_PARTS = {"DAM": ("DAM", "DAM_MWP"), "RTM": ("RTM", "RT_MWP")}  # a payment's own `kind` is only a label


class AfterMitigation(Kind):
    subject_field = "resource"
    finding_template = "claims/finding.html"
    status_of_nothing = "nothing_due"
    # The keys of an entry that its notice shows. Each holds only the resource's own figures.
    disclosed: tuple[str, ...]

    @property
    def workflow_key(self) -> str:  # type: ignore[override]
        return self.key

    def disclose(self, case: Case) -> Entry:
        return only(case.finding.entry, "resource", "participant", "control_entity", "charge", *self.disclosed)

    def size(self, entry: Entry) -> Size:
        """Nothing is withheld in these cases, and reports add up `short_kwh` as what was."""
        lines = [line for line in entry.get("energy", ()) if line["amount"] != "0.00"]
        return Size(
            short_kwh=0,
            failed_hours=len({line["hour"] for line in lines}),
            peak_lmp_cents=max((to_cents(one["lmp"]) for line in lines for one in line["portions"]), default=None),
            conditions=listed(condition for line in lines for condition in line.get("conditions", ())),
        )


def listed(conditions: Iterable[str]) -> str:
    """Names the two commonest conditions, as a `Size` has them."""
    return "\n".join(condition for condition, _ in Counter(conditions).most_common(2))


def cents_by_part(amounts: Iterable[tuple[Part, str]], times: int = 1) -> dict[Part, int]:
    parts = Counter[Part]()
    for part, amount in amounts:
        parts[part] += to_cents(amount) * times
    return {part: cents for part, cents in parts.items() if cents > 0}


def energy_parts(entry: Entry, times: int = 1) -> dict[Part, int]:
    return cents_by_part((((line["market"], ENERGY), line["amount"]) for line in entry["energy"]), times)
