"""The conduct test itself: every lamination and commitment cost against its level, on whole columns."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask
from mpm_core.dayfolder.tables.layout import ENERGY, PRODUCTS
from mpm_core.mitigation.books import Book
from mpm_core.mitigation.findings import MIN_LOAD, PARAMETERS, START_UP, Breach
from mpm_core.mitigation.screening import is_of_kind
from mpm_core.mitigation.thresholds import Thresholds, allowed_cents, floor_rule
from mpm_core.rulebook.amounts import as_price, dollars, megawatts, to_cents
from mpm_core.rulebook.rules import Rule, Rules


class _Items(NamedTuple):
    """Columns with a row for each thing that can fail. A commitment cost has `MISSING` for its quantities."""

    place: Integers  # its position in a flattened grid of parameters
    from_kw: Integers
    to_kw: Integers
    offered: Integers
    level: Integers

    def where(self, chosen: Mask) -> "_Items":
        rows = np.flatnonzero(chosen)
        return _Items(*(column[rows] for column in self))


class Parameters:
    """A day's offers as parameters. Its grids are by resource, market, hour and parameter."""

    def __init__(self, fleet: Fleet, offers: Book, levels: Book) -> None:
        self.offers, self.levels = offers, levels
        self.shape = (*offers.costs.shape[:3], len(PARAMETERS))
        self._is_committed = is_of_kind(fleet, "non_quick_start")
        self._is_load = is_of_kind(fleet, "load")
        self.min_load_kw = np.array([row["min_load_kw"] for row in fleet.resources], np.int64) * self._is_committed
        laminations = self._laminations()
        items = _Items(*map(np.concatenate, zip(laminations, self._costs(laminations), strict=True)))
        self.lacks_level = self._marked(items.place[items.level == MISSING])
        self._above_level = items.where((items.level != MISSING) & (items.offered > items.level))

    def breaches(self, wanted: Mask, thresholds: Thresholds, rules: Rules) -> dict[Place, tuple[Breach, ...]]:
        """Tests the wanted parameters under one set of thresholds, and returns what failed."""
        items = self._above_level.where(wanted.ravel()[self._above_level.place])
        parameters = items.place % len(PARAMETERS)
        found: dict[Place, list[Breach]] = defaultdict(list)
        for parameter, key in thresholds.conduct_rules.items():
            if not wanted[..., PARAMETERS.index(parameter)].any():
                continue
            is_tested = parameters == PARAMETERS.index(parameter)
            if floor := floor_rule(parameter):
                is_tested &= items.offered > to_cents(rules[floor].value)
            tested, rule = items.where(is_tested), rules[key]
            failed = tested.where(tested.offered - tested.level > allowed_cents(rule, tested.level))
            places = zip(*(axis.tolist() for axis in np.unravel_index(failed.place, self.shape)), strict=True)
            for place, *figures in zip(places, *(column.tolist() for column in failed[1:]), strict=True):
                found[place].append(_breach(rule, *figures))
        return {place: tuple(breaches) for place, breaches in found.items()}

    def _laminations(self) -> _Items:
        """Cuts energy at minimum load, and leaves out loads' bids."""
        offers = self.offers
        offered_places = np.flatnonzero(offers.curve_at != MISSING)
        place_of_curve = np.zeros(offers.curve_count, np.int64)
        place_of_curve[offers.curve_at.ravel()[offered_places]] = offered_places
        place = place_of_curve[offers.curve_of_pair]
        resource_hour, product = np.divmod(place, len(PRODUCTS))
        resource = resource_hour // (self.shape[1] * self.shape[2])
        is_energy = product == PRODUCTS.index(ENERGY)
        cut_kw = np.where(is_energy, self.min_load_kw[resource], 0)
        is_bid = self._is_load[resource] & is_energy
        parts = []
        for parameter, from_kw, to_kw in (
            (PARAMETERS.index(MIN_LOAD), offers.from_kw, np.minimum(offers.to_kw, cut_kw)),
            (product, np.maximum(offers.from_kw, cut_kw), offers.to_kw),
        ):
            rows = np.flatnonzero((from_kw < to_kw) & ~is_bid)
            level = self.levels.cents_at(place[rows], to_kw[rows])
            at = (resource_hour * len(PARAMETERS) + parameter)[rows]
            parts.append(_Items(at, from_kw[rows], to_kw[rows], offers.cents[rows], level))
        return _Items(*map(np.concatenate, zip(*parts, strict=True)))

    def _costs(self, laminations: _Items) -> _Items:
        """Takes those that are not 0, of non-quick-start units, in the hours in which they offer energy."""
        offered = self._marked(laminations.place)
        offers_energy = offered[..., PARAMETERS.index(ENERGY)] | offered[..., PARAMETERS.index(MIN_LOAD)]
        is_tested = (self._is_committed[:, None, None] & offers_energy)[..., None] & (self.offers.costs != 0)
        resource, market, hour, cost = np.nonzero(is_tested)
        place = np.ravel_multi_index((resource, market, hour, PARAMETERS.index(START_UP) + cost), self.shape)
        no_kw = np.full(len(resource), MISSING)
        return _Items(np.asarray(place), no_kw, no_kw, self.offers.costs[is_tested], self.levels.costs[is_tested])

    def _marked(self, places: Integers) -> Mask:
        grid = np.zeros(self.shape, bool)
        grid.ravel()[places] = True
        return grid


def _breach(rule: Rule, from_kw: int, to_kw: int, offered_cents: int, level_cents: int) -> Breach:
    level, is_cost = dollars(level_cents), to_kw == MISSING
    return Breach(
        from_mw=None if is_cost else megawatts(from_kw),
        to_mw=None if is_cost else megawatts(to_kw),
        offered=dollars(offered_cents),
        level=level,
        threshold=as_price(level + rule.allowance(level)),
        rule=rule.key,
    )
