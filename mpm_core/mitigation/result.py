"""The result of `mitigate`. Its JSON is a public interface: add keys, never change them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, ClassVar

from mpm_core import __version__
from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import Day, write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_COMMITMENT_OFFERS, MITIGATED_OFFERS
from mpm_core.dayfolder.tables.offers_used import says_what_was_mitigated
from mpm_core.mitigation.findings import Difference, MitigatedCommitmentOffer, MitigatedOffer, OfferTest, PaymentTest
from mpm_core.mitigation.replacing import Changes, as_changes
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
    has_conditions: bool = True  # without `conditions.csv`, only what prices alone call for was tested
    untested_payments: Sequence[Gap] = ()  # those that missing offers or schedules may have kept from failing

    def as_json(self) -> dict[str, Any]:
        """Returns plain data. Tests that reach the same failed parameter share its entry, so do not alter one."""
        document = plain(replace(self, tests=()))
        # A commitment cost that fails early in the day is in every later test of its unit.
        failed = {id(parameter): parameter for test in self.tests for parameter in test.failed}
        entries = plain(failed)
        document["tests"] = [
            plain(replace(test, failed=())) | {"failed": [entries[id(parameter)] for parameter in test.failed]}
            for test in self.tests
        ]
        for key, rule in self.rules.items():
            document["rules"][key]["wording"] = rule.wording
        return document

    def files(self) -> dict[str, bytes]:
        """Writes the two `mitigated_*` files, by name. Each has its header even if nothing was replaced."""
        return {file.file: write_csv(file, rows) for file, rows in self._rows().items()}

    def changes(self, market: str) -> Changes:
        """Gives the offers of a market's mitigated run."""
        return as_changes(
            (offer for offer in self.mitigated_offers if offer.market == market),
            (offer for offer in self.mitigated_commitment_offers if offer.market == market),
        )

    def laid_over(self, day: Day) -> Day:
        """Returns the day with these mitigated offers in place of any that it has."""
        for file, rows in self._rows().items():
            day = day.with_rows(file, rows)
        return day

    def as_used(self, day: Day) -> Day:
        """Returns the day with what the market mitigated, if it says so, and otherwise with these mitigated offers."""
        return day if says_what_was_mitigated(day) else self.laid_over(day)

    def _rows(self) -> dict[Layout, Sequence[Row]]:
        changes = as_changes(self.mitigated_offers, self.mitigated_commitment_offers)
        pairs = [
            curve.key | {"price_cents": step.cents, "quantity_kw": step.to_kw}
            for curve in changes.curves
            for step in curve.steps
        ]
        return {MITIGATED_OFFERS: pairs, MITIGATED_COMMITMENT_OFFERS: changes.commitment_offers}
