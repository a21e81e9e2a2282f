"""The ex-ante conduct test: which parameters each test reaches, and which of them fail."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from mpm_core.assessment.grids import IS_ENERGY
from mpm_core.assessment.higher_of import Service
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables.columns import Mask
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PRODUCTS
from mpm_core.mitigation.books import Book
from mpm_core.mitigation.findings import PARAMETERS, Breach, ConductFailure, FailedParameter
from mpm_core.mitigation.parameters import Parameters
from mpm_core.mitigation.screening import Screening, screen
from mpm_core.mitigation.thresholds import Thresholds
from mpm_core.rulebook.rules import Rulebook, Rules

SERVICES: dict[Service, Mask] = {"energy": IS_ENERGY, "reserve": ~IS_ENERGY}  # the products of each
_OWN, _CARRIED = slice(len(PRODUCTS)), slice(len(PRODUCTS), None)  # parameters tested in one hour; in earlier ones too


@dataclass(frozen=True)
class Conduct:
    """A day's conduct failures, and all that the later steps need."""

    day: Day
    rules: Rules
    fleet: Fleet
    screening: Screening
    parameters: Parameters  # of the submitted offers
    failures: Sequence[ConductFailure]  # by market, hour, resource, product and condition
    lacks_level: Mask  # the parameters that a test reached, and that have no level

    def place_of(self, market: str, hour: int, resource: str, product: str = ENERGY) -> Place:
        """Gives an offer's index into the grids."""
        return self.fleet.index[resource], MARKETS.index(market), hour - 1, PRODUCTS.index(product)


def assess_conduct(day: Day, rulebook: Rulebook | None = None) -> Conduct:
    """Screens the submitted offers, and tests their conduct."""
    rules = (rulebook or rulebook_of(day)).on(day.dispatch_day)
    fleet = day.derived(Fleet)
    names = list(fleet.index)
    screening = screen(day, fleet, rules)
    parameters = Parameters(fleet, Book.of_offers(day, names), Book.of_levels(day, names))

    failures: list[ConductFailure] = []
    lacks_level = np.zeros(parameters.shape, bool)
    for thresholds, tests in _by_thresholds(screening).items():
        reached = _reached_by(np.logical_or.reduce(list(tests.values())))
        lacks_level |= reached & parameters.lacks_level
        failures += _failures(fleet, tests, parameters.breaches(reached, thresholds, rules))
    failures.sort(
        key=lambda test: (test.market, test.hour, test.resource, PRODUCTS.index(test.product), test.condition)
    )
    return Conduct(day, rules, fleet, screening, parameters, failures, lacks_level)


def _by_thresholds(screening: Screening) -> dict[Thresholds, dict[str, Mask]]:
    grouped: dict[Thresholds, dict[str, Mask]] = defaultdict(dict)
    for condition, tests in screening.tests.items():
        for service, products in SERVICES.items():
            if (of_service := tests & products).any():
                grouped[Thresholds.of(condition, service)][condition] = of_service
    return grouped


def _reached_by(tests: Mask) -> Mask:
    """Marks each test's own product, and the other three parameters in every hour up to its own."""
    reached = np.zeros((*tests.shape[:3], len(PARAMETERS)), bool)
    reached[..., _OWN] = tests
    has_test = tests.any(axis=3, keepdims=True)
    has_test_then_or_later = np.flip(np.logical_or.accumulate(np.flip(has_test, axis=2), axis=2), axis=2)
    reached[..., _CARRIED] = has_test_then_or_later
    return reached


def _failures(
    fleet: Fleet, tests: Mapping[str, Mask], breaches: Mapping[Place, tuple[Breach, ...]]
) -> Iterator[ConductFailure]:
    """Makes a record of each test that reaches a breach."""
    own: dict[Place, FailedParameter] = {}
    carried: dict[tuple[int, int], list[FailedParameter]] = defaultdict(list)  # by resource and market
    has_failure = np.zeros(fleet.own_offer.shape, bool)
    for place in sorted(breaches):
        resource, market, hour, parameter = place
        failed = FailedParameter(HOURS[hour], PARAMETERS[parameter], breaches[place])
        if failed.parameter in PRODUCTS:
            own[place] = failed
            has_failure[place] = True
        else:
            carried[resource, market].append(failed)
            has_failure[resource, market, hour:] = True
    for condition, is_tested in tests.items():
        for resource, market, hour, product in np.argwhere(is_tested & has_failure).tolist():
            so_far = [failed for failed in carried.get((resource, market), ()) if failed.hour <= HOURS[hour]]
            in_own_hour = own.get((resource, market, hour, product))
            yield ConductFailure(
                market=MARKETS[market],
                hour=HOURS[hour],
                resource=fleet.resources[resource]["resource"],
                product=PRODUCTS[product],
                condition=condition,
                participant=fleet.resources[resource]["participant"],
                failed=(in_own_hour, *so_far) if in_own_hour else tuple(so_far),
            )
