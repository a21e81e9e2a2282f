"""`mitigate`: ex-ante mitigation of offers priced too high, and the tests of make-whole payments.

An engine that mitigates as it clears takes the same steps one at a time:

    conduct = assess_conduct(day, rulebook)
    changes = reference_offers(conduct, "DAM")  # .applied_to(scenario)
    pairs = pairs_from_runs(conduct, "DAM", as_offered_run, reference_run)
    result = conclude(conduct, pairs)  # .as_json(), .files(), .laid_over(day)
    changes = result.changes("DAM")

A claim tests one resource again, under the conditions that it met, at the levels of another day's two level tables:

    again = assess_again(result.as_used(day), resource, levels=day_with_other_levels, rulebook=rulebook)
    again.failures, again.payments, again.gaps
"""

from collections.abc import Mapping

from mpm_core.assessment import has_network
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.mitigation_files import MITIGATION_PRICES
from mpm_core.dayfolder.tables.offers_used import without_mitigation
from mpm_core.engines.engine import Engine
from mpm_core.engines.runs import RunStore
from mpm_core.mitigation.again import Retest, assess_again
from mpm_core.mitigation.concluding import conclude
from mpm_core.mitigation.conduct import Conduct, assess_conduct
from mpm_core.mitigation.impact import key_of_pair, key_of_test
from mpm_core.mitigation.replacing import Changes, reference_offers
from mpm_core.mitigation.result import Mitigation
from mpm_core.mitigation.simulating import pairs_from_runs, simulate_pairs
from mpm_core.rulebook.rules import Rulebook

__all__ = [
    "Changes",
    "Conduct",
    "Mitigation",
    "Retest",
    "assess_again",
    "assess_conduct",
    "conclude",
    "mitigate",
    "pairs_from_runs",
    "reference_offers",
    "with_impact_prices",
]


def mitigate(
    day: Day,
    rulebook: Rulebook | None = None,
    *,
    simulate: bool = True,
    store: RunStore | None = None,
    engines: Mapping[str, Engine] | None = None,
) -> Mitigation:
    """Tests a day's submitted offers and its make-whole payments.

    Without `simulate`, it uses only the impact prices that the day holds. A run that `store` holds is not solved again.
    `engines`, by market, takes the place of the built-in ones, and must have been given the submitted offers.
    """
    rulebook = rulebook or rulebook_of(day)
    conduct = assess_conduct(day, rulebook)
    simulated = _lacking_pairs(conduct, rulebook, store, engines) if simulate else []
    return conclude(conduct, [*day.rows(MITIGATION_PRICES), *simulated])


def with_impact_prices(day: Day, rulebook: Rulebook | None = None, *, store: RunStore | None = None) -> Day:
    """Adds the impact prices that the day lacks. It then gives the same result with no network and no solver."""
    rulebook = rulebook or rulebook_of(day)
    return day.overlaid(MITIGATION_PRICES, _lacking_pairs(assess_conduct(day, rulebook), rulebook, store, None))


def _lacking_pairs(
    conduct: Conduct, rulebook: Rulebook, store: RunStore | None, engines: Mapping[str, Engine] | None
) -> list[Row]:
    day = conduct.day
    if not has_network(day) or any(options.get("fills_in") is False for options in day.rows(layout.SIMULATOR)):
        return []
    lacking = set(map(key_of_test, conduct.failures)) - set(map(key_of_pair, day.rows(MITIGATION_PRICES)))
    if not lacking:
        return []
    from mpm_core.simulation import engines_for  # other days never wait for the solver to load

    return simulate_pairs(conduct, lacking, engines or engines_for(without_mitigation(day), rulebook), store)
