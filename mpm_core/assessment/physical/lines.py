"""Turns each conduct failure into a line: its impact test and its amount."""

from collections.abc import Mapping
from decimal import Decimal

import numpy as np

from mpm_core.assessment.caveats import engine_of
from mpm_core.assessment.ceilings import worst_amount
from mpm_core.assessment.grids import hourly_means, real_time_prices
from mpm_core.assessment.higher_of import service_of
from mpm_core.assessment.impact import NOT_SIMULATED, price_impact
from mpm_core.assessment.physical.conduct import ConductTest
from mpm_core.assessment.physical.findings import ConductFailure, Line, Profile
from mpm_core.assessment.physical.fleet import Place
from mpm_core.assessment.physical.screening import scope_of
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, rows_of, rows_with
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import dollars, megawatts


class LinePricer:
    def __init__(self, day: Day, test: ConductTest, failures: Mapping[Place, list[ConductFailure]]) -> None:
        self._test, self._fleet, self._rules = test, test.fleet, test.rules
        failed = [self._fleet.resources[resource] for resource in {place[0] for place in failures}]
        simulated = rows_with(day.table(layout.SIMULATED_PRICES), "resource", [row["resource"] for row in failed])
        self._simulated = Lookup(layout.SIMULATED_PRICES, rows_of(simulated))
        locations = list({row["pricing_location"] for row in failed})
        self._real_time = dict(zip(locations, real_time_prices(day, locations, ["lmp_cents"])[0], strict=True))
        self._noticed = {row["resource"] for row in day.rows(layout.NOTICED_ESTIMATES)}
        self._noticed_lines = Lookup(layout.NOTICED_LINES, day.rows(layout.NOTICED_LINES))

    def line(self, place: Place, failures: list[ConductFailure]) -> Line:
        fleet, key = self._fleet, self._fleet.key(place)
        market, hour, product = MARKETS[place[1]], HOURS[place[2]], PRODUCTS[place[3]]
        pairs = {one.condition: self._simulated.whole_hour({**key, "condition": one.condition}) for one in failures}
        sums = {name: sum(pair["reference_cents"] for pair in found) for name, found in pairs.items() if found}
        simulated = len(sums) == len(failures)
        # `min` keeps the first of a tie, and failures come in order of name.
        judged = min(failures, key=lambda failure: sums[failure.condition]) if simulated else failures[0]
        margin = self._rules[f"physical.impact.{scope_of(judged.condition)}.{service_of(product)}"]
        test = (
            price_impact(market, pairs[judged.condition], self._settled(place), margin) if simulated else NOT_SIMULATED
        )
        reference, offered = fleet.reference.item(place), fleet.offered.item(place)
        shortfall, congestion = self._test.shortfall(place), fleet.congestion.item(place)
        own_offers = fleet.own_offer[place[:3]]
        return Line(
            market=market,
            hour=hour,
            product=product,
            condition=judged.condition,
            reference_mw=megawatts(reference),
            offered_mw=megawatts(offered),
            shortfall_mw=shortfall,
            screening_price=dollars(fleet.lmp[place]),
            screening_congestion=None if congestion == MISSING else dollars(congestion),
            reserve_offers_mw={PRODUCTS[at]: megawatts(own_offers[at]) for at in range(1, place[3] + 1)},
            conduct=judged,
            reference_by_condition={name: dollars(sums[name]) if name in sums else None for name in pairs},
            energy_limit=self._test.limits.get(place),
            commitment_run=self._test.screening.commitments.run_of(place),
            impact=test.impact,
            impact_rule=margin.key,
            as_offered=test.as_offered,
            reference=test.reference,
            engine=engine_of(pair for found in pairs.values() for pair in found) if simulated else None,
            periods=test.periods,
            settled_sum=test.settled_sum,
            amount=test.amount(self._charged_mw(shortfall)),
            chargeable=key["resource"] not in self._noticed or self._noticed_lines.find(key) is not None,
        )

    def at_worst(self, resource: int, line: Line) -> Decimal | None:
        place = resource, MARKETS.index(line.market), HOURS.index(line.hour), PRODUCTS.index(line.product)
        return worst_amount(self._charged_mw(line.shortfall_mw), self._settled(place))

    def profile(self, resource: int, market: int, product: int) -> Profile:
        fleet, hours = self._fleet, np.s_[resource, market, :, product]
        offered = np.where(fleet.hour_has_offers[0, market, :, 0], fleet.offered[hours], MISSING)
        settled = fleet.lmp[hours] if MARKETS[market] == "DAM" else hourly_means(self._intervals(resource)[:, product])
        return Profile(
            market=MARKETS[market],
            product=PRODUCTS[product],
            reference_mw=[None if kw == MISSING else megawatts(kw) for kw in fleet.reference[hours].tolist()],
            offered_mw=[None if kw == MISSING else megawatts(kw) for kw in offered.tolist()],
            tolerance_mw=[self._strictest_tolerance((resource, market, hour, product)) for hour in range(len(HOURS))],
            settled=[None if cents == MISSING else dollars(cents) for cents in settled.tolist()],
        )

    def _charged_mw(self, shortfall: Decimal) -> Decimal:
        return self._rules["physical.charge_factor"].value * shortfall

    def _settled(self, place: Place) -> list[int]:
        if MARKETS[place[1]] == "DAM":
            return [int(self._fleet.lmp[place])]
        return self._intervals(place[0])[place[2:]].tolist()

    def _intervals(self, resource: int) -> Integers:
        """Gives its real-time prices by hour, product and interval."""
        return self._real_time[self._fleet.resources[resource]["pricing_location"]]

    def _strictest_tolerance(self, place: Place) -> Decimal | None:
        conditions = (condition for condition, tested in self._test.screening.tested.items() if tested[place])
        return min((self._test.tolerance(condition, place) for condition in conditions), default=None)
