"""Sorts a day's result by resource, with the hours that are alike joined."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from mitigation.audit.findings import Excess, Failed, Findings, HourTest, Offer, Payment, Value
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.dayfolder.tables.layout import MARKETS, PRODUCTS
from mpm_core.mitigation import Mitigation
from mpm_core.mitigation.books import Book
from mpm_core.mitigation.curves import joined, pairs_of, pairs_of_level
from mpm_core.mitigation.findings import (
    COMMITMENT_COSTS,
    PARAMETERS,
    SPEED_NO_LOAD,
    START_UP,
    FailedParameter,
    OfferTest,
    PaymentTest,
    offer_of,
)
from mpm_core.mitigation.impact import undecided
from mpm_core.rulebook.amounts import dollars


class _Key(NamedTuple):
    resource: str
    market: str
    hour: int
    parameter: str  # a product or a commitment cost


def by_resource(day: Day, result: Mitigation) -> dict[str, Findings]:
    """Covers each resource with a conduct failure or a difference, in order of name."""
    failed = {test.resource for test in result.tests} | {payment.resource for payment in result.payments}
    if not (names := sorted(failed | {one.resource for one in result.differences or ()})):
        return {}
    offers, tests, payments = defaultdict(list), defaultdict(list), defaultdict(list)
    for resource, offer in _offers(day, result, names):
        offers[resource].append(offer)
    for test, is_undecided in zip(result.tests, undecided(result.tests), strict=True):
        tests[test.resource].append(_test(test, is_undecided))
    for payment in result.payments:
        payments[payment.resource].append(_payment(payment))
    return {name: Findings(_joined(offers[name]), tuple(tests[name]), tuple(payments[name])) for name in names}


def _offers(day: Day, result: Mitigation, names: list[str]) -> Iterator[tuple[str, Offer]]:
    """Gives each hour by itself, by market and parameter."""
    offered, levels = Book.of_offers(day, names), Book.of_levels(day, names)
    excesses, replaced = _excesses(result), _replaced(result)
    by_market = {
        _Key(one.resource, one.market, one.hour, one.parameter): one.by_market for one in result.differences or ()
    }
    position = {name: at for at, name in enumerate(names)}
    for key in sorted({*excesses, *by_market}, key=lambda key: (key.market, PARAMETERS.index(key.parameter), key.hour)):
        submitted, level = _submitted_and_level(offered, levels, position[key.resource], key)
        calculated = replaced.get(key, submitted)
        offer = Offer(
            market=key.market,
            hours=(key.hour,),
            parameter=key.parameter,
            submitted=submitted,
            level=level,
            calculated=calculated,
            by_market=None if result.differences is None else by_market.get(key, calculated),
            excesses=tuple(excesses.get(key, ())),
        )
        yield key.resource, offer


def _submitted_and_level(offered: Book, levels: Book, resource: int, key: _Key) -> tuple[Value, Value | None]:
    """An absent offer is an empty curve, or a cost of 0. An absent level is none."""
    hour = resource, MARKETS.index(key.market), key.hour - 1
    if key.parameter in PRODUCTS:
        curve = (*hour, PRODUCTS.index(key.parameter))
        return pairs_of(joined(offered.steps(curve))), pairs_of_level(levels.steps(curve)) or None
    cost = (*hour, COMMITMENT_COSTS.index(key.parameter))
    return dollars(offered.costs[cost]), None if levels.costs[cost] == MISSING else dollars(levels.costs[cost])


def _excesses(result: Mitigation) -> dict[_Key, list[Excess]]:
    """A commitment cost fails in every later hour's test too, and is listed once for each threshold."""
    found: dict[_Key, list[Excess]] = defaultdict(list)
    seen, wordings = set(), {key: rule.wording for key, rule in result.rules.items()}
    for test in result.tests:
        for failed in test.failed:
            key = _Key(test.resource, test.market, failed.hour, failed.parameter)
            if (identity := (key, test.condition, failed.breaches[0].rule)) in seen:
                continue
            seen.add(identity)
            found[key._replace(parameter=offer_of(failed.parameter))] += (
                Excess(
                    condition=test.condition,
                    parameter=failed.parameter,
                    from_mw=breach.from_mw,
                    to_mw=breach.to_mw,
                    offered=breach.offered,
                    level=breach.level,
                    threshold=breach.threshold,
                    allowance=wordings[breach.rule],
                )
                for breach in failed.breaches
            )
    return {key: sorted(some, key=lambda one: (one.condition, one.from_mw or 0)) for key, some in found.items()}


def _replaced(result: Mitigation) -> dict[_Key, Value]:
    values: dict[_Key, Value] = {}
    for curve in result.mitigated_offers:
        values[_Key(curve.resource, curve.market, curve.hour, curve.product)] = curve.pairs
    for costs in result.mitigated_commitment_offers:
        for parameter, amount in ((START_UP, costs.start_up), (SPEED_NO_LOAD, costs.speed_no_load)):
            values[_Key(costs.resource, costs.market, costs.hour, parameter)] = amount
    return values


def _joined(offers: Iterable[Offer]) -> tuple[Offer, ...]:
    hours: dict[Offer, list[int]] = defaultdict(list)
    for offer in offers:
        hours[replace(offer, hours=())] += offer.hours
    return tuple(replace(offer, hours=tuple(its_hours)) for offer, its_hours in hours.items())


def _failed(parameters: Iterable[FailedParameter]) -> tuple[Failed, ...]:
    hours = defaultdict(list)
    for failed in parameters:
        hours[failed.parameter].append(failed.hour)
    return tuple(Failed(name, tuple(sorted(hours[name]))) for name in PARAMETERS if name in hours)


def _test(test: OfferTest, is_undecided: bool) -> HourTest:
    return HourTest(
        market=test.market,
        hour=test.hour,
        product=test.product,
        condition=test.condition,
        failed=_failed(test.failed),
        as_offered=test.as_offered,
        reference=test.reference,
        margin=test.margin,
        engine=test.engine,
        impact=test.impact,
        mitigated_for=test.mitigated_for,
        is_undecided=is_undecided,
    )


def _payment(payment: PaymentTest) -> Payment:
    return Payment(
        market=payment.market,
        kind=payment.kind,
        hours=tuple(range(payment.first_hour, payment.last_hour + 1)),
        conditions=tuple(dict.fromkeys(one.condition for one in payment.conditions)),
        failed=_failed(payment.failed),
        actual=payment.actual,
        reference=payment.reference,
        margin=payment.margin,
        impact=payment.impact,
        amount=payment.amount,
    )
