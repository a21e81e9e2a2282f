"""From conduct failures and their prices to the result of a day."""

from collections.abc import Iterable
from dataclasses import replace

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import CONDITIONS
from mpm_core.dayfolder.tables.offers_used import says_what_was_mitigated
from mpm_core.mitigation.conduct import Conduct
from mpm_core.mitigation.differences import differences
from mpm_core.mitigation.gaps import NO_IMPACT_PRICES, conduct_gaps, impact_gaps
from mpm_core.mitigation.impact import judge
from mpm_core.mitigation.payments.assessing import assess_payments
from mpm_core.mitigation.replacing import replaced
from mpm_core.mitigation.result import Mitigation


def conclude(conduct: Conduct, pairs: Iterable[Row]) -> Mitigation:
    """Tests impact on rows of `mitigation_prices.csv`, mitigates, and then tests the make-whole payments."""
    day, tests = conduct.day, judge(conduct, pairs)
    curves, costs = replaced(conduct, (test for test in tests if test.mitigated))
    ex_ante = Mitigation(day.dispatch_day, tests, curves, costs, payments=[], gaps=[], differences=None, rules={})
    calculated, is_audit = ex_ante.laid_over(day), says_what_was_mitigated(day)
    payments = assess_payments(conduct, day if is_audit else calculated)
    unpriced = [test for test in tests if test.impact == "unknown"]
    return replace(
        ex_ante,
        payments=payments.tests,
        gaps=[*conduct_gaps(conduct, payments.lacks_level), *impact_gaps(NO_IMPACT_PRICES, unpriced), *payments.gaps],
        differences=differences(conduct, calculated) if is_audit else None,
        has_conditions=CONDITIONS.name in day.tables,
        untested_payments=payments.untested,
        rules=dict(sorted(conduct.rules.used.items())),
    )
