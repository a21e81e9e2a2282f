"""Offers with their failed parameters replaced: all of them for the reference run, and some for mitigation."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import PRODUCTS
from mpm_core.engines.engine import Scenario
from mpm_core.mitigation.conduct import Conduct
from mpm_core.mitigation.curves import capped, joined, pairs_of, pairs_of_level, steps_of
from mpm_core.mitigation.findings import (
    COMMITMENT_COSTS,
    PARAMETERS,
    SPEED_NO_LOAD,
    START_UP,
    ConductFailure,
    MitigatedCommitmentOffer,
    MitigatedOffer,
    offer_of,
)
from mpm_core.rulebook.amounts import dollars, to_cents

_Hour = tuple[str, int, str]  # market, hour and resource


@dataclass(frozen=True)
class Changes:
    """Offers in place of the submitted ones. It is false if there are none."""

    curves: Sequence[Curve]
    commitment_offers: Sequence[Row]

    def __bool__(self) -> bool:
        return bool(self.curves or self.commitment_offers)

    def applied_to(self, scenario: Scenario) -> Scenario:
        return replace(scenario, changed=self.curves, commitment_offers=self.commitment_offers)


def replaced(
    conduct: Conduct, tests: Iterable[ConductFailure]
) -> tuple[list[MitigatedOffer], list[MitigatedCommitmentOffer]]:
    """Replaces every failed parameter of these tests, in its own hour."""
    failed: dict[_Hour, set[str]] = defaultdict(set)
    for test in tests:
        for parameter in test.failed:
            failed[test.market, parameter.hour, test.resource].add(parameter.parameter)
    curves, costs = [], []
    for where in sorted(failed):
        parameters = sorted(failed[where], key=PARAMETERS.index)
        for product in PRODUCTS:
            if of_product := tuple(name for name in parameters if offer_of(name) == product):
                curves.append(_curve(conduct, where, product, of_product))
        if of_costs := tuple(name for name in parameters if name in COMMITMENT_COSTS):
            costs.append(_costs(conduct, where, of_costs))
    return curves, costs


def as_changes(curves: Iterable[MitigatedOffer], costs: Iterable[MitigatedCommitmentOffer]) -> Changes:
    changed = []
    for offer in curves:
        steps = steps_of(offer.pairs)
        changed.append(Curve(_key(offer) | {"product": offer.product}, steps, steps[-1].cents))
    rows = [
        _key(offer) | {"start_up_cents": to_cents(offer.start_up), "speed_no_load_cents": to_cents(offer.speed_no_load)}
        for offer in costs
    ]
    return Changes(changed, rows)


def reference_offers(conduct: Conduct, market: str) -> Changes:
    """Gives the offers of a market's one reference run, in which everything that failed conduct is replaced."""
    return as_changes(*replaced(conduct, (test for test in conduct.failures if test.market == market)))


def _key(offer: MitigatedOffer | MitigatedCommitmentOffer) -> Row:
    return {"market": offer.market, "hour": offer.hour, "resource": offer.resource}


def _curve(conduct: Conduct, where: _Hour, product: str, parameters: tuple[str, ...]) -> MitigatedOffer:
    place = conduct.place_of(*where, product)
    submitted, level = conduct.parameters.offers.steps(place), conduct.parameters.levels.steps(place)
    up_to_kw = submitted[-1].to_kw if product in parameters else int(conduct.parameters.min_load_kw[place[0]])
    return MitigatedOffer(
        *where,
        product=product,
        pairs=pairs_of(capped(submitted, level, up_to_kw)),
        submitted=pairs_of(joined(submitted)),
        level=pairs_of_level(level),
        parameters=parameters,
    )


def _costs(conduct: Conduct, where: _Hour, parameters: tuple[str, ...]) -> MitigatedCommitmentOffer:
    place = conduct.place_of(*where)[:3]
    start_up, speed_no_load = conduct.parameters.offers.costs[place]
    start_up_level, speed_no_load_level = conduct.parameters.levels.costs[place]
    return MitigatedCommitmentOffer(
        *where,
        start_up=dollars(start_up_level if START_UP in parameters else start_up),
        speed_no_load=dollars(speed_no_load_level if SPEED_NO_LOAD in parameters else speed_no_load),
        submitted_start_up=dollars(start_up),
        submitted_speed_no_load=dollars(speed_no_load),
        parameters=parameters,
    )
