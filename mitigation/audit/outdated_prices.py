"""Notices imported impact prices that came before a change to the offers of the reference run."""

from cases.models import Assessment
from market import archive, rules
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.dayfolder.tables.mitigation_files import MITIGATION_PRICES
from mpm_core.mitigation import Changes, Mitigation, assess_conduct, reference_offers
from mpm_core.mitigation.gaps import Lack, gaps_of

OUTDATED = "The impact prices were loaded before a level or an offer changed, so may no longer hold"


def gaps_in(assessment: Assessment, day: Day, result: Mitigation) -> list[Gap]:
    """Gives a gap for the tests that rest on such prices. They are still used."""
    priced = [test for test in result.tests if test.impact != "unknown"]
    if not priced or not (first := _first_with_these_prices(assessment)):
        return []
    then, now = _reference_runs(first.assembled_day()), _reference_runs(day)
    supplied = {(row["market"], row["hour"], row["resource"], row["product"]) for row in _loaded(assessment)}
    lacks = (
        Lack(test.resource, test.product, test.market, [test.hour])
        for test in priced
        if (test.market, test.hour, test.resource, test.product) in supplied
        and then[test.market]  # prices may come before the data that they answer
        and then[test.market] != now[test.market]
    )
    return gaps_of(OUTDATED, lacks)


def _first_with_these_prices(assessment: Assessment) -> Assessment | None:
    """Finds the earliest assessment before this one that had reference levels and the same loaded prices."""
    if not (prices := assessment.version.tables.filter(name=MITIGATION_PRICES.name).first()):
        return None
    earlier = Assessment.objects.filter(day=assessment.day_id, revision__lt=assessment.revision)
    with_levels = earlier.filter(inputs__name=layout.REFERENCE_LEVELS.name, inputs__rows__gt=0)
    return with_levels.filter(version__tables=prices).first()


def _loaded(assessment: Assessment) -> list[Row]:
    tables = assessment.version.tables.filter(name=MITIGATION_PRICES.name)
    return archive.restore(assessment.day_id, assessment.settings, tables).rows(MITIGATION_PRICES)


def _reference_runs(day: Day) -> dict[str, Changes]:
    conduct = assess_conduct(day, rules.rulebook())
    return {market: reference_offers(conduct, market) for market in MARKETS}
