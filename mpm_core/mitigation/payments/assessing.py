"""The conduct and impact tests of each make-whole payment, on the offers that the market used."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import Mask
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.tables.offers_used import with_offers_used
from mpm_core.mitigation.books import Book
from mpm_core.mitigation.conduct import Conduct
from mpm_core.mitigation.findings import (
    COMMITMENT_COSTS,
    PARAMETERS,
    Breach,
    FailedParameter,
    PaymentCondition,
    PaymentTest,
    Saving,
)
from mpm_core.mitigation.gaps import NO_COMMITMENT, NO_OFFER, NO_RESERVE_SCHEDULE, NO_SCHEDULE, gaps_of
from mpm_core.mitigation.parameters import Parameters
from mpm_core.mitigation.payments.conditions import PaymentConditions
from mpm_core.mitigation.payments.marginal_set import levels_for_payments
from mpm_core.mitigation.payments.payment import Payment, payments_of
from mpm_core.mitigation.payments.savings import savings
from mpm_core.mitigation.schedules import Schedules
from mpm_core.mitigation.thresholds import Thresholds
from mpm_core.rulebook.amounts import ZERO_DOLLARS, as_price, round_to_cent

_Breaches = dict[tuple[int, int], list[tuple[Place, Breach]]]  # by resource and market


class PaymentResults(NamedTuple):
    tests: list[PaymentTest]  # those that fail conduct
    lacks_level: Mask  # the parameters that a test reached, and that have no level
    gaps: list[Gap]  # the cause of each unknown impact
    untested: list[Gap]  # those that missing offers or schedules may have kept from failing


def assess_payments(conduct: Conduct, day: Day) -> PaymentResults:
    """Tests the payments of `day`, on the offers as its `mitigated_*` files leave them."""
    fleet, lacks_level = conduct.fleet, np.zeros(conduct.parameters.shape, bool)
    if not (payments := payments_of(day, fleet)):
        return PaymentResults([], lacks_level, [], [])
    names, paid = list(fleet.index), sorted({payment.resource for payment in payments})
    offers = Book.of_offers(with_offers_used(day.with_rows_of(day, [layout.OFFERS], "resource", paid)), names)
    levels = levels_for_payments(conduct.parameters.levels, day, names, payments)
    used, schedules = Parameters(fleet, offers, levels), Schedules(day, names)
    payment_conditions = PaymentConditions(conduct, schedules)
    conditions = [payment_conditions.of(payment) for payment in payments]

    breaches: dict[Thresholds, _Breaches] = {}
    for thresholds, reached in _reached(payments, conditions, used).items():
        lacks_level |= reached & used.lacks_level
        breaches[thresholds] = _by_resource(used.breaches(reached, thresholds, conduct.rules))

    tests, lacks = [], defaultdict(list)
    for payment, its_conditions in zip(payments, conditions, strict=True):
        if not (failed := _failed(payment, [breaches[thresholds] for thresholds in _thresholds(its_conditions)])):
            continue
        reference = payment.reference
        saved: tuple[Saving, ...] = ()
        if reference is None and (lack := _lack(payment, failed, schedules)):
            lacks[lack].append(payment.lack)
        elif reference is None:
            saved, total = savings(payment, failed, used, schedules)
            reference = max(ZERO_DOLLARS, round_to_cent(Fraction(payment.actual) - total))
        tests.append(
            _judged(conduct, payment, conditions=its_conditions, failed=failed, saved=saved, reference=reference)
        )
    gaps = [gap for what in sorted(lacks) for gap in gaps_of(what, lacks[what])]
    return PaymentResults(tests, lacks_level, gaps, _untested(payments, fleet, payment_conditions))


def _untested(payments: Sequence[Payment], fleet: Fleet, conditions: PaymentConditions) -> list[Gap]:
    no_offer = (payment.lack for payment in payments if not fleet.has_offer[payment.span].any())
    no_schedule = (payment.lack for payment in payments if conditions.turn_on_missing_schedules(payment))
    return [*gaps_of(NO_OFFER, no_offer), *gaps_of(NO_RESERVE_SCHEDULE, no_schedule)]


def _thresholds(conditions: Sequence[PaymentCondition]) -> list[Thresholds]:
    return sorted({Thresholds.of(met.condition, met.service) for met in conditions})


def _reached(
    payments: Sequence[Payment], conditions: Sequence[Sequence[PaymentCondition]], used: Parameters
) -> dict[Thresholds, Mask]:
    """Marks, for each set of thresholds, the parameters that any payment has tested under it."""
    hours: dict[Thresholds, Mask] = defaultdict(lambda: np.zeros(used.shape[:3], bool))
    for payment, its_conditions in zip(payments, conditions, strict=True):
        for thresholds in _thresholds(its_conditions):
            hours[thresholds][payment.span] = True
    return {
        thresholds: hours[thresholds][..., None] & np.isin(PARAMETERS, list(thresholds.conduct_rules))
        for thresholds in sorted(hours)
    }


def _by_resource(breaches: Mapping[Place, Sequence[Breach]]) -> _Breaches:
    grouped: _Breaches = defaultdict(list)
    for place, found in breaches.items():
        grouped[place[:2]] += [(place, breach) for breach in found]
    return grouped


def _failed(payment: Payment, under_each: Sequence[_Breaches]) -> tuple[FailedParameter, ...]:
    """Gathers the breaches in a payment's hours, each under the tightest threshold that it fails."""
    tightest: dict[Place, dict[Decimal | None, Breach]] = defaultdict(dict)  # then by the lamination's last MW
    for breaches in under_each:
        for place, breach in breaches.get(payment.span[:2], ()):
            if HOURS[place[2]] in payment.hours:
                held = tightest[place].setdefault(breach.to_mw, breach)
                if breach.threshold < held.threshold:
                    tightest[place][breach.to_mw] = breach
    return tuple(
        FailedParameter(HOURS[hour], PARAMETERS[parameter], tuple(sorted(found.values(), key=_last_mw)))
        for (_, _, hour, parameter), found in sorted(tightest.items())
    )


def _last_mw(breach: Breach) -> Decimal:
    return breach.to_mw or Decimal()


def _lack(payment: Payment, failed: Sequence[FailedParameter], schedules: Schedules) -> str | None:
    """Says why the saving cannot be worked out, if it cannot."""
    if not schedules.is_scheduled[payment.span].any():
        return NO_SCHEDULE
    has_failed_cost = any(parameter.parameter in COMMITMENT_COSTS for parameter in failed)
    return NO_COMMITMENT if has_failed_cost and not schedules.is_on[payment.span].any() else None


def _judged(
    conduct: Conduct,
    payment: Payment,
    *,
    conditions: tuple[PaymentCondition, ...],
    failed: tuple[FailedParameter, ...],
    saved: tuple[Saving, ...],
    reference: Decimal | None,
) -> PaymentTest:
    margin_rules = [conduct.rules[thresholds.payment_rule] for thresholds in _thresholds(conditions)]
    base = payment.actual if reference is None else reference
    rule = min(margin_rules, key=lambda rule: (rule.allowance(base), rule.value))
    margin = amount = None
    if reference is not None:
        margin = as_price(rule.allowance(reference))
        amount = payment.actual - reference if payment.actual > reference + margin else ZERO_DOLLARS
    return PaymentTest(
        market=payment.market,
        resource=payment.resource,
        kind=payment.kind,
        first_hour=payment.hours[0],
        last_hour=payment.hours[-1],
        participant=conduct.fleet.resources[payment.span[0]]["participant"],
        actual=payment.actual,
        grounds=payment.grounds,
        conditions=conditions,
        failed=failed,
        is_reference_given=payment.reference is not None,
        savings=saved,
        reference=reference,
        margin=margin,
        impact_rule=rule.key,
        impact="unknown" if amount is None else "fail" if amount else "pass",
        amount=amount,
    )
