"""The ex-ante impact test, and which tests it has mitigated."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from mpm_core.assessment.higher_of import service_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import IMPORTED
from mpm_core.mitigation.conduct import Conduct
from mpm_core.mitigation.findings import ConductFailure, OfferTest
from mpm_core.mitigation.thresholds import BROAD_CONDITIONS, Thresholds
from mpm_core.rulebook.amounts import as_price, dollars
from mpm_core.rulebook.rules import Rules

PriceKey = tuple[str, int, str, str]  # market, hour, resource and product


def key_of_test(test: ConductFailure) -> PriceKey:
    return test.market, test.hour, test.resource, test.product


def key_of_pair(pair: Row) -> PriceKey:
    return pair["market"], pair["hour"], pair["resource"], pair["product"]


def judge(conduct: Conduct, pairs: Iterable[Row]) -> list[OfferTest]:
    """Tests the impact of each conduct failure, on rows of `mitigation_prices.csv`."""
    by_key = {key_of_pair(pair): pair for pair in pairs}
    tests = [_judged(failure, by_key.get(key_of_test(failure)), conduct.rules) for failure in conduct.failures]
    in_areas = (test for test in tests if test.condition not in BROAD_CONDITIONS)
    failed_areas = {_area(test) for test in in_areas if test.impact == "fail"}
    return [
        replace(test, mitigated=True, mitigated_for="area")
        if not test.mitigated and _area(test) in failed_areas
        else test
        for test in tests
    ]


def undecided(tests: Sequence[OfferTest]) -> list[bool]:
    """Says of each test whether an unknown impact, its own or another's in its area, could still have it mitigated."""
    in_areas = (test for test in tests if test.condition not in BROAD_CONDITIONS)
    unknown_areas = {_area(test) for test in in_areas if test.impact == "unknown"}
    return [not test.mitigated and (test.impact == "unknown" or _area(test) in unknown_areas) for test in tests]


def _area(test: OfferTest) -> tuple[str, int, str, str]:
    return test.market, test.hour, test.product, test.condition


def _judged(failure: ConductFailure, pair: Row | None, rules: Rules) -> OfferTest:
    rule = rules[Thresholds.of(failure.condition, service_of(failure.product)).impact_rule]
    as_offered = reference = margin = None
    has_failed = False
    if pair is not None:
        as_offered, reference = dollars(pair["as_offered_cents"]), dollars(pair["reference_cents"])
        margin = as_price(rule.allowance(reference))
        has_failed = as_offered > reference + margin
    return OfferTest(
        **vars(failure),
        impact="unknown" if pair is None else "fail" if has_failed else "pass",
        as_offered=as_offered,
        reference=reference,
        margin=margin,
        impact_rule=rule.key,
        engine=None if pair is None else pair.get("engine") or IMPORTED,
        mitigated=has_failed,
        mitigated_for="impact" if has_failed else None,
    )
