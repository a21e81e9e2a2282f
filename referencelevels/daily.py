"""A day's levels, from the costs in force on it and its prices."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PRODUCTS
from mpm_core.levels import Costs, Levels, Prices, costs_from, levels_in
from referencelevels.models import FuelRequest
from referencelevels.registers import CARBON_PRICES, FUEL_PRICES, OPPORTUNITY_COSTS, UNIT_STATES
from referencequantities import holdings, versions
from referencequantities.models import Kind, Method

Place = tuple[str, int]  # a market and an hour


def levels(
    resource: str,
    day: date,
    hour: int,
    market: str = "DAM",
    *,
    fuel: str | None = None,
    fuel_price: Decimal | None = None,
    marginal: bool = False,
) -> Levels | None:
    """A resource's levels in one hour before any fuel request, or none if it has no costs on that day.

    Without `fuel` it burns the cheaper one, and without `fuel_price` it pays the imported price. `marginal` asks a
    unit with no offer guarantee for its set at marginal cost.
    """
    found = DayLevels(day, resource)
    if resource not in found.costs:
        return None
    return found.under(resource, market, hour, fuel=fuel, fuel_price=fuel_price, marginal=marginal)


def products_of(costs: Costs) -> list[str]:
    """Those that the costs give a level for."""
    covered = {product for one in costs.sets for product in (*one.reserve, *([ENERGY] if one.energy else ()))}
    return [product for product in PRODUCTS if product in covered]


class DayLevels:
    """Reads the registers once, for all the hours of a day. Give `resource` if only one is wanted."""

    def __init__(self, day: date, resource: str | None = None) -> None:
        self.day = day
        standing = versions.in_force(Kind.COSTS, day, resource).values()
        self.versions = {one.resource: one for one in standing if one.method != Method.NONE}
        self.costs: dict[str, Costs] = {}
        self.requests: dict[str, list[FuelRequest]] = {}  # the approved ones, by resource
        self._worked_out: dict[tuple[object, ...], Levels] = {}
        if not self.versions:
            return
        held = holdings.by_resource()
        for name in sorted(self.versions.keys() & held.keys()):
            row = next((one for one in held[name] if one.covers(day)), held[name][-1]).row
            self.costs[name] = costs_from(self.versions[name].rows, row["capacity_kw"], row["min_load_kw"] or 0)
        for asked in FuelRequest.objects.approved(day).filter(resource__in=self.costs).select_related("participant"):
            if asked.is_holders(held):
                self.requests.setdefault(asked.resource, []).append(asked)
        self._fuel = _grouped(FUEL_PRICES.on(day), "index")
        self._carbon = CARBON_PRICES.on(day)
        self._opportunity = _grouped(OPPORTUNITY_COSTS.on(day, resource), "resource")
        self._states = _grouped(UNIT_STATES.on(day, resource), "resource")

    def used(self, resource: str, market: str, hour: int, **choices: Any) -> Levels:
        """The levels that offers are held to. Pages, downloads and assembled days all ask this."""
        return self.granting(self.requests.get(resource, ()), resource, market, hour, **choices)

    def all_used(self, resource: str, **choices: Any) -> dict[Place, Levels]:
        return {(market, hour): self.used(resource, market, hour, **choices) for market in MARKETS for hour in HOURS}

    def has_two_sets(self, resource: str) -> bool:
        """Says whether its offers are held to levels at average cost, as it has no offer guarantee."""
        return resource in self.costs and any(one.average_over_hours for one in self.costs[resource].sets)

    def granting(
        self, requests: Sequence[FuelRequest], resource: str, market: str, hour: int, **choices: Any
    ) -> Levels:
        """The levels if these fuel requests, and no others, were approved in this order."""
        prices = self.prices(resource, market, hour, requests)
        fuel = self._dearer_fuel(requests, resource, market, hour)
        return self.under(resource, market, hour, prices, fuel=fuel, **choices)

    def _dearer_fuel(self, requests: Sequence[FuelRequest], resource: str, market: str, hour: int) -> str | None:
        """The last one approved that the unit can burn in that hour's mode."""
        costs = self.costs[resource]
        mode = _cell(self._states[resource], "mode", market, hour) or costs.usual_mode
        possible = {one.fuel for one in costs.sets if one.mode == mode}
        approved = [one.fuel for one in requests if one.ground and one.covers(market, hour) and one.fuel in possible]
        return approved[-1] if approved else None

    def under(self, resource: str, market: str, hour: int, prices: Prices | None = None, **choices: Any) -> Levels:
        """`choices` are those of `levels_in`. The mode and the thermal state are the registered ones unless given."""
        state = {name: _cell(self._states[resource], name, market, hour) for name in ("mode", "thermal_state")}
        costs, choices = self.costs[resource], state | choices
        prices = prices or self.prices(resource, market, hour)
        # Most hours of a day are alike, and so are its two markets.
        key = (resource, hour if costs.may_start_late(hour) else None, repr(prices), *choices.items())
        if key not in self._worked_out:
            self._worked_out[key] = levels_in(costs, hour, prices, **choices)
        return self._worked_out[key]

    def prices(self, resource: str, market: str, hour: int, requests: Sequence[FuelRequest] = ()) -> Prices:
        """The imported prices, with the last that these requests give for each fuel."""

        def price(rows: Sequence[Row]) -> Decimal | None:
            return None if (text := _cell(rows, "price", market, hour)) is None else Decimal(text)

        fuel = {one.fuel_index: price(self._fuel[one.fuel_index]) for one in self.costs[resource].sets}
        known = {index: amount for index, amount in fuel.items() if amount is not None}
        approved = {one.fuel: Decimal(one.price) for one in requests if one.price and one.covers(market, hour)}
        return Prices(known, price(self._carbon), price(self._opportunity[resource]), approved)


def _grouped(rows: Iterable[Row], column: str) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[column]].append(row)
    return groups


def _cell(rows: Sequence[Row], column: str, market: str, hour: int) -> str | None:
    """From the most specific row that gives it: the hour outranks the market."""
    apply = [
        row for row in rows if row[column] and row.get("market") in (None, market) and row.get("hour") in (None, hour)
    ]
    best = max(apply, key=lambda row: (bool(row.get("hour")), bool(row.get("market"))), default=None)
    return best[column] if best else None
