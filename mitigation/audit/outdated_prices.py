"""Notices imported impact prices that came before a change to the offers that failed conduct, or to their levels."""

from collections.abc import Iterator
from dataclasses import replace

from cases.models import Assessment
from market import archive, rules
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.mitigation_files import MITIGATION_PRICES
from mpm_core.mitigation import Mitigation, assess_conduct
from mpm_core.mitigation.findings import MitigatedCommitmentOffer, MitigatedOffer
from mpm_core.mitigation.gaps import impact_gaps
from mpm_core.mitigation.impact import PriceKey, key_of_pair, key_of_test
from mpm_core.mitigation.replacing import replaced

OUTDATED = "The impact prices were loaded before a level or an offer changed, so may no longer hold"

_Prices = dict[PriceKey, Row]


def gaps_in(assessment: Assessment, day: Day, result: Mitigation) -> list[Gap]:
    """Gives a gap for the tests that rest on such prices. They are still used."""
    outdated = []
    for market in sorted({test.market for test in result.tests}):
        prices = _loaded(assessment, market)
        if prices and _have_offers_changed(assessment, day, market, prices):
            outdated += [test for test in result.tests if key_of_test(test) in prices]
    return impact_gaps(OUTDATED, outdated)


def _have_offers_changed(assessment: Assessment, day: Day, market: str, prices: _Prices) -> bool:
    """Prices may come before the data that they answer, so they are held to the first failures that they met."""
    for earlier in _earlier_with(assessment, market, prices):
        if answered := _failed_offers(earlier.assembled_day(), market):
            return answered != _failed_offers(day, market)
    return False


def _earlier_with(assessment: Assessment, market: str, prices: _Prices) -> Iterator[Assessment]:
    """Yields the day's earlier assessments that had reference levels and these prices, the oldest first."""
    earlier = Assessment.objects.filter(day=assessment.day_id, revision__lt=assessment.revision)
    levels = (layout.REFERENCE_LEVELS.name, layout.COMMITMENT_LEVELS.name)
    with_levels = earlier.filter(inputs__name__in=levels, inputs__rows__gt=0).distinct()
    return (one for one in with_levels if _loaded(one, market) == prices)


def _loaded(assessment: Assessment, market: str) -> _Prices:
    """Gives the prices that were uploaded. The assessed day may also have some from the built-in engine."""
    tables = assessment.version.tables.filter(name=MITIGATION_PRICES.name)
    rows = archive.restore(assessment.day_id, assessment.settings, tables).rows(MITIGATION_PRICES)
    return {key_of_pair(row): row for row in rows if row["market"] == market}


def _failed_offers(day: Day, market: str) -> list[MitigatedOffer | MitigatedCommitmentOffer]:
    """Gives each as it is in the two runs. Where a level lies above the offer, it is in neither."""
    conduct = assess_conduct(day, rules.rulebook())
    curves, costs = replaced(conduct, (test for test in conduct.failures if test.market == market))
    return [*(replace(curve, level=()) for curve in curves), *costs]
