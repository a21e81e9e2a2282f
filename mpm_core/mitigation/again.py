"""One resource tested again at other reference levels, under the conditions that it met."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.mitigation_files import MARGINAL_SET, RESOURCE_PAYMENTS
from mpm_core.mitigation.conduct import assess_conduct
from mpm_core.mitigation.findings import ConductFailure, PaymentTest
from mpm_core.mitigation.gaps import conduct_gaps
from mpm_core.mitigation.payments.assessing import assess_payments
from mpm_core.rulebook.rules import Rule, Rulebook

_LEVEL_FILES = (layout.REFERENCE_LEVELS, layout.COMMITMENT_LEVELS, *MARGINAL_SET)


@dataclass(frozen=True)
class Retest:
    failures: Sequence[ConductFailure]  # of the submitted offers
    payments: Sequence[PaymentTest]  # on the offers as the day's `mitigated_*` files leave them
    gaps: Sequence[Gap]
    rules: Mapping[str, Rule]


def assess_again(day: Day, resource: str, *, levels: Day, rulebook: Rulebook | None = None) -> Retest:
    """Tests a resource's conduct and payments with the tables of levels taken from `levels`.

    Nothing is mitigated again, so give the day as `Mitigation.as_used` does.
    """
    day = day.with_rows_of(day, [layout.OFFERS, RESOURCE_PAYMENTS], "resource", [resource])
    day = replace(day, tables={**day.tables, **{file.name: levels.table(file) for file in _LEVEL_FILES}})
    conduct = assess_conduct(day, rulebook)
    payments = assess_payments(conduct, day)
    gaps = [*conduct_gaps(conduct, payments.lacks_level), *payments.gaps]
    return Retest(conduct.failures, payments.tests, gaps, dict(sorted(conduct.rules.used.items())))
