"""The result of `mitigate`. Its JSON is a public interface: add keys, never change them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, ClassVar

from mpm_core import __version__
from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import Day, write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_COMMITMENT_OFFERS, MITIGATED_OFFERS
from mpm_core.mitigation.findings import Difference, MitigatedCommitmentOffer, MitigatedOffer, OfferTest, PaymentTest
from mpm_core.rulebook.amounts import to_cents, to_kilowatts
from mpm_core.rulebook.rules import Rule


@dataclass(frozen=True)
class Mitigation:
    LEFT_OUT_IF_NONE: ClassVar = ("differences",)

    dispatch_day: date
    tests: Sequence[OfferTest]  # those with a conduct failure
    mitigated_offers: Sequence[MitigatedOffer]
    mitigated_commitment_offers: Sequence[MitigatedCommitmentOffer]
    payments: Sequence[PaymentTest]  # those that fail conduct
    gaps: Sequence[Gap]
    differences: Sequence[Difference] | None  # none if the day does not say what the market did
    rules: Mapping[str, Rule]
    version: str = __version__

    def as_json(self) -> dict[str, Any]:
        document = plain(self)
        for key, rule in self.rules.items():
            document["rules"][key]["wording"] = rule.wording
        return document

    def files(self) -> dict[str, bytes]:
        """Writes the two `mitigated_*` files, by name. Each has its header even if nothing was replaced."""
        return {file.file: write_csv(file, rows) for file, rows in self._rows().items()}

    def laid_over(self, day: Day) -> Day:
        """Returns the day with these mitigated offers in place of any that it has."""
        for file, rows in self._rows().items():
            day = day.with_rows(file, rows)
        return day

    def _rows(self) -> dict[Layout, list[Row]]:
        curves = [
            _key(offer) | {"product": offer.product, "price_cents": to_cents(price), "quantity_kw": to_kilowatts(mw)}
            for offer in self.mitigated_offers
            for price, mw in offer.pairs
        ]
        costs = [
            _key(offer)
            | {"start_up_cents": to_cents(offer.start_up), "speed_no_load_cents": to_cents(offer.speed_no_load)}
            for offer in self.mitigated_commitment_offers
        ]
        return {MITIGATED_OFFERS: curves, MITIGATED_COMMITMENT_OFFERS: costs}


def _key(offer: MitigatedOffer | MitigatedCommitmentOffer) -> Row:
    return {"market": offer.market, "hour": offer.hour, "resource": offer.resource}
