"""`mitigate`: ex-ante mitigation of offers priced too high, and the tests of make-whole payments.

An engine that mitigates as it clears takes the same steps one at a time:

    conduct = assess_conduct(day, rulebook)
    changes = reference_offers(conduct, "DAM")  # .curves and .commitment_offers, for a `Scenario`
    pairs = simulated_pairs(conduct, "DAM", as_offered_run, reference_run)
    result = conclude(conduct, pairs)  # .as_json(), .files(), .laid_over(day)
    changes = mitigated_offers(conduct, result, "DAM")

A claim tests one resource again, under the conditions that it met, at the levels of another day's two level tables:

    again = assess_again(result.laid_over(day), resource, levels=day_with_other_levels, rulebook=rulebook)
    again.failures, again.payments, again.gaps
"""

from mpm_core.dayfolder import Day
from mpm_core.engines.runs import RunStore
from mpm_core.mitigation.result import Mitigation
from mpm_core.rulebook.rules import Rulebook

__all__ = ["Mitigation", "mitigate"]


def mitigate(
    day: Day, rulebook: Rulebook | None = None, *, simulate: bool = True, store: RunStore | None = None
) -> Mitigation:
    """Tests a day's submitted offers and its make-whole payments."""
    raise NotImplementedError
