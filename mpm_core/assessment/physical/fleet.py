"""A day's resources with their offers, reference quantities and screening prices."""

from collections.abc import Iterable
from functools import cached_property
from itertools import compress
from itertools import product as every

import numpy as np

from mpm_core.assessment.gaps import place_of
from mpm_core.assessment.grids import hourly_prices
from mpm_core.assessment.physical.attested import Attested
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Mask, integers, positions
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS

Place = tuple[int, int, int, int]  # an index into the grids


class Fleet:
    """Every grid is by resource, market, hour and product, in kilowatts or cents."""

    def __init__(self, day: Day) -> None:
        self.resources = sorted(day.rows(layout.RESOURCES), key=lambda row: row["resource"])
        self.index = {row["resource"]: at for at, row in enumerate(self.resources)}
        self.entity = np.unique([row["control_entity"] for row in self.resources], return_inverse=True)[1]
        self.capacity = np.array([row["capacity_kw"] for row in self.resources], np.int64)
        axes: Axes = {"resource": list(self.index), "market": MARKETS, "hour": HOURS, "product": PRODUCTS}

        quantities = layout.REFERENCE_QUANTITIES
        (self.reference,) = spread([day.table(quantities)], quantities, axes, ["quantity_kw"])

        offers = day.table(layout.OFFERS)
        largest = np.full(self.reference.shape, MISSING)
        at = tuple(positions(offers[name], axis) for name, axis in axes.items())
        np.maximum.at(largest, at, integers(offers["quantity_kw"]))
        self.has_offer = largest != MISSING
        self.hour_has_offers = self.has_offer.any(axis=(0, 3), keepdims=True)
        self.attested = Attested(day)
        for market, hour in self.attested.offer_hours:
            self.hour_has_offers[0, MARKETS.index(market), hour - 1] = True
        self.own_offer = np.maximum(largest, 0)
        self.offered = self._cumulated()
        self.daily_kwh = {at: kwh for at, row in enumerate(self.resources) if (kwh := row.get("daily_kwh")) is not None}

        locations, location = np.unique([row["pricing_location"] for row in self.resources], return_inverse=True)
        prices = hourly_prices(day, locations.tolist(), ["lmp_cents", "congestion_cents"])
        self.lmp, self.congestion = (grid[location] for grid in prices)

    def _cumulated(self) -> np.ndarray:
        """Reserve counts towards slower classes, up to what the resource can carry."""
        min_load = [row["min_load_kw"] if row["kind"] == "non_quick_start" else 0 for row in self.resources]
        room = self.capacity - np.array(min_load, np.int64)
        offered = self.own_offer.copy()
        offered[..., 2:] = np.minimum(self.own_offer[..., 1:].cumsum(axis=3)[..., 1:], room[:, None, None, None])
        return offered

    def offered_kwh(self, resource: int, market: int) -> int:
        """All the energy that a resource offered in a market that day."""
        return int(self.own_offer[resource, market, :, 0].sum())

    def left_kwh(self, resource: int, market: int) -> int:
        """What a resource with a daily energy limit did not offer of it."""
        return max(self.daily_kwh[resource] - self.offered_kwh(resource, market), 0)

    @cached_property
    def is_spent(self) -> Mask:
        """Marks the energy that cannot fail, because all of the day's was offered in that market."""
        spent = np.zeros(self.reference.shape, bool)
        for resource, market in every(self.daily_kwh, range(len(MARKETS))):
            spent[resource, market, :, 0] = not self.left_kwh(resource, market)
        return spent

    def key(self, place: Place) -> dict[str, str | int]:
        resource, market, hour, product = place
        name = self.resources[resource]["resource"]
        return {"market": MARKETS[market], "hour": HOURS[hour], "resource": name, "product": PRODUCTS[product]}

    def describe(self, place: Place) -> tuple[str, int]:
        resource, market, hour, product = place
        return place_of(self.resources[resource]["resource"], PRODUCTS[product], MARKETS[market]), HOURS[hour]

    def places(self, mask: Mask) -> dict[str, Iterable[int]]:
        """The hours of each resource, product and market in a grid, as a gap names them."""
        return {
            self.describe((resource, market, 0, product))[0]: compress(HOURS, mask[resource, market, :, product])
            for resource, market, product in np.argwhere(mask.any(axis=2)).tolist()
        }
