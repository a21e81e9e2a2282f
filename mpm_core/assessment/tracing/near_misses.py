"""Near misses: hours that were not flagged because one figure fell just short of its threshold."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from mpm_core.assessment.grids import IS_ENERGY
from mpm_core.assessment.impact import PricedLine
from mpm_core.assessment.intertie.conduct import floor_rule_of, testable
from mpm_core.assessment.intertie.screening import screening_rule
from mpm_core.assessment.physical.fleet import Place
from mpm_core.assessment.physical.screening import Screening
from mpm_core.assessment.tracing.trace import IntertieTrace, PhysicalTrace, Trace
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import Integers, Mask, rows_where, rows_with
from mpm_core.dayfolder.tables.curves import curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import PRODUCTS
from mpm_core.rulebook.amounts import dollars, megawatts, to_cents

NEAR_PERCENT = 80  # of a threshold. It only chooses what to list, so it is no rule

# Each check, and the figure that it compares.
FIGURES = {
    "price_floor": "Screening price",
    "condition": "Congestion",
    "reserve_condition": "Reserve price",
    "resource_test": "Shortfall",
    "entity_test": "Market control entity's shortfall",
    "conduct_test": "Price above its reference level",
    "impact_test": "Rise in the simulated LMP",
    "payment_impact_test": "Rise in the make-whole payment",
}


@dataclass(frozen=True)
class NearMiss:
    """A subject's closest hour at one check."""

    kind: str
    subject: str
    market: str
    hour: int
    product: str  # or a kind of payment
    check: str  # a key of `FIGURES`
    figure: Decimal
    threshold: Decimal  # the figure had to be above it
    unit: str  # MW or $
    hours: int = 1  # how many of its hours were near misses at this check


def near_misses(trace: Trace) -> list[NearMiss]:
    """Lists them, the closest first. One at the screening counts only if the offer would have failed conduct."""
    found = [*_at_screening(trace.physical), *_at_conduct(trace.physical), *_at_impact(trace.physical)]
    if trace.intertie:
        found += [*_at_intertie_screening(trace.day, trace.intertie), *_at_intertie_tests(trace.intertie)]
    alike = defaultdict(list)
    for miss in found:
        if 0 < miss.figure <= miss.threshold and 100 * miss.figure >= NEAR_PERCENT * miss.threshold:
            alike[miss.kind, miss.subject, miss.check].append(miss)
    closest = (
        replace(min(misses, key=_closest_first), hours=len({(miss.market, miss.hour, miss.product) for miss in misses}))
        for misses in alike.values()
    )
    return sorted(closest, key=_closest_first)


def _closest_first(miss: NearMiss) -> tuple[Decimal, str, str, int]:
    return -miss.figure / miss.threshold, miss.subject, miss.market, miss.hour


def _is_near(figures: Integers, thresholds: Integers | int) -> Mask:
    return (figures <= thresholds) & (100 * np.maximum(figures, 0) >= NEAR_PERCENT * thresholds)


def _miss(kind: str, key: Row, check: str, figure: Decimal, threshold: Decimal, unit: str = "$") -> NearMiss:
    subject = key["resource" if kind == "physical" else "participant"]
    return NearMiss(kind, subject, key["market"], key["hour"], key["product"], check, figure, threshold, unit)


def _at_screening(trace: PhysicalTrace) -> Iterator[NearMiss]:
    fleet, checks, eligible = trace.fleet, trace.checks, trace.screening.eligible
    but_for_price = checks.is_large[:, None, None, None] & ~checks.exempt & ~checks.above_price_floor
    but_for_price &= ~trace.screening.commitments.missed
    but_for_condition = eligible & ~trace.meets_a_condition
    # The check, its rule, its figures, the condition that would have applied, and what only this check stopped.
    ways = [
        ("condition", "bca_congestion", fleet.congestion, "BCA", but_for_condition & IS_ENERGY),
        ("reserve_condition", "global_reserve_price", fleet.lmp, "GLOBAL", but_for_condition & ~IS_ENERGY),
        *(
            ("price_floor", f"price_floor.{service}", fleet.lmp, condition, but_for_price & met & products)
            for condition, met in trace.screening.met.items()
            for service, products in (("energy", IS_ENERGY), ("reserve", ~IS_ENERGY))
        ),
    ]
    for check, rule, figures, condition, stopped in ways:
        threshold = to_cents(trace.rules[f"physical.{rule}"].value)
        for place in _would_fail(trace, condition, stopped & _is_near(figures, threshold)):
            yield _miss("physical", fleet.key(place), check, dollars(figures[place]), dollars(threshold))


def _would_fail(trace: PhysicalTrace, condition: str, among: Mask) -> list[Place]:
    supposed = among & trace.has_reference & trace.fleet.hour_has_offers & ~trace.fleet.is_spent
    if not supposed.any():
        return []
    measures = replace(trace.test, screening=Screening({condition: supposed}, [])).measure(condition)
    return [measures.place(row) for row in np.flatnonzero(measures.fails_alone).tolist()]


def _at_conduct(trace: PhysicalTrace) -> Iterator[NearMiss]:
    for condition, measures in trace.measures.items():
        has_passed = ~measures.fails_alone & ~measures.in_failed_pool & ~trace.has_failed[measures.at]
        is_short = has_passed & (measures.shortfall > 0) & ~trace.fleet.is_spent[measures.at]
        for row in np.flatnonzero(is_short & _is_near(measures.shortfall, measures.tolerance)).tolist():
            place = measures.place(row)
            shortfall, tolerance = megawatts(measures.shortfall[row]), trace.test.tolerance(condition, place)
            yield _miss("physical", trace.fleet.key(place), "resource_test", shortfall, tolerance, "MW")

        in_near_pool = is_short & measures.pooled & _is_near(measures.pool_shortfall, measures.pool_tolerance)
        by_shortfall = sorted(np.flatnonzero(in_near_pool).tolist(), key=lambda row: measures.shortfall[row])
        shortest_of_pool = {measures.pool[row]: row for row in by_shortfall}  # it stands for the others
        for row in shortest_of_pool.values():
            shortfall = megawatts(measures.pool_shortfall[row])
            tolerance = trace.test.rule(condition, "pool").allowance(megawatts(measures.pool_reference[row]))
            yield _miss("physical", trace.fleet.key(measures.place(row)), "entity_test", shortfall, tolerance, "MW")


def _at_impact(trace: PhysicalTrace) -> Iterator[NearMiss]:
    for place, line in trace.lines.items():
        yield from _price_rises("physical", trace.fleet.key(place), line)


def _price_rises(kind: str, key: Row, line: PricedLine) -> Iterator[NearMiss]:
    for period in line.periods if line.impact == "pass" else ():
        yield _miss(kind, key, "impact_test", period.as_offered - period.reference, period.margin)


def _at_intertie_screening(day: Day, trace: IntertieTrace) -> Iterator[NearMiss]:
    test, prices = trace.test, trace.test.prices
    thresholds = np.array([to_cents(trace.rules[screening_rule(product)].value) for product in PRODUCTS])
    is_near = _is_near(prices.screened, thresholds)
    offers = testable(rows_with(day.table(layout.INTERTIE_OFFERS), "zone", prices.uncompetitive))
    curves = curves_of(rows_where(offers, is_near[prices.places(offers)]), layout.INTERTIE_OFFERS)
    for curve in sorted(curves, key=lambda curve: prices.place(curve.key)):
        place, product = prices.place(curve.key), curve.key["product"]
        trial = test.trial(curve, floor_rule_of(product))
        if trial.level.price is not None and test.outcome(trial).failed_mw:
            check = "condition" if product == layout.ENERGY else "reserve_condition"
            yield _miss("intertie", curve.key, check, dollars(prices.screened[place]), dollars(thresholds[place[3]]))


def _at_intertie_tests(trace: IntertieTrace) -> Iterator[NearMiss]:
    for trial in trace.test.trials:
        if trial.level.price is not None:
            outcome = trace.test.outcome(trial)
            if tested := [lamination.price for lamination in outcome.laminations if lamination.tested]:
                above = max(tested) - outcome.reference_level
                yield _miss("intertie", trial.curve.key, "conduct_test", above, outcome.margin)
    for (trader, *_), line in trace.lines.items():
        yield from _price_rises("intertie", {**vars(line), "participant": trader}, line)
    for (trader, *_), payment in trace.payments.items():
        if payment.reference is not None and payment.threshold is not None:
            key = {**vars(payment), "participant": trader, "product": payment.kind}
            rise, allowed = payment.actual - payment.reference, payment.threshold - payment.reference
            yield _miss("intertie", key, "payment_impact_test", rise, allowed)
