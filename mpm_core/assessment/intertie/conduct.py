"""The conduct tests: offers and bids against their reference levels, for prices and for make-whole payments."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from operator import itemgetter

import numpy as np

from mpm_core.assessment.gaps import About, gap, place_of
from mpm_core.assessment.higher_of import service_of
from mpm_core.assessment.intertie.findings import CurveTest, Lamination
from mpm_core.assessment.intertie.levels import Levels
from mpm_core.assessment.intertie.screening import ZonePrices
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, distinct, positions, rows_with
from mpm_core.dayfolder.tables.curves import Curve, curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.dense_grids import Axes
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PAYMENT_MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import as_price, dollars, megawatts, to_cents
from mpm_core.rulebook.rules import Rules

RESERVE_PAYMENT_RULE = "intertie.make_whole.reserve_payment"


@dataclass(frozen=True)
class FailedPayment:
    row: Row
    tested_product: str | None  # one whose hour is tested; none where only the payment's size put it under test
    offers: tuple[CurveTest, ...]


class ConductTest:
    """`lines` and `payments` hold what failed, by participant."""

    def __init__(self, day: Day, rules: Rules) -> None:
        self.rules, self.prices, self._levels = rules, ZonePrices(day), Levels(day, rules)
        self.lines: dict[str, list[CurveTest]] = defaultdict(list)
        self.payments: dict[str, list[FailedPayment]] = defaultdict(list)
        self._gaps: dict[str, list[tuple[str, int]]] = defaultdict(list)
        self._tested = self.prices.tested(rules)
        self.is_any_tested = False
        payments = sorted(day.rows(layout.MAKE_WHOLE_PAYMENTS), key=itemgetter("hour", "resource", "kind"))

        on_resource = defaultdict(list)
        for curve in self._curves(day, [row for row in payments if self._is_large_for_reserve(row)]):
            key = curve.key
            on_resource[key["participant"], key["resource"], key["market"], key["hour"]].append(curve)
            floor_rule = f"intertie.price_floor.{service_of(key['product'])}"
            if self._in_tested_hour(curve) and (failure := self._failure(curve, floor_rule)):
                self.lines[key["participant"]].append(failure)
        for row in payments:
            curves = on_resource[row["participant"], row["resource"], PAYMENT_MARKETS[row["kind"]], row["hour"]]
            self._test_payment(row, curves)

    @property
    def gaps(self) -> list[str]:
        return [sentence for what, places in self._gaps.items() for sentence in gap(what, places)]

    def _curves(self, day: Day, large_payments: list[Row]) -> list[Curve]:
        """The curves at uncompetitive zones, in the hours in which anything there may be tested."""
        offers = rows_with(day.table(layout.INTERTIE_OFFERS), "zone", self.prices.uncompetitive)
        imports = positions(offers["direction"], ["import"]) >= 0
        offers = offers.filter(imports | (positions(offers["product"], [ENERGY]) >= 0))
        zones = list(self.prices.index)
        axes: Axes = {"zone": zones, "market": MARKETS, "hour": HOURS, "product": PRODUCTS}
        at = tuple(positions(offers[name], axis) for name, axis in axes.items())

        offered = np.zeros(self._tested.shape, bool)
        offered[at] = True
        traders = [distinct(rows_with(offers, "zone", [zone])["participant"]) for zone in zones]
        self._gaps["No screening price at an intertie, so not tested"] += [
            (About(f"{zones[zone]} {PRODUCTS[product]} {MARKETS[market]}", traders[zone]), HOURS[hour])
            for zone, market, hour, product in np.argwhere(offered & (self.prices.screened == MISSING))
        ]
        wanted = np.logical_or.reduce(self._tested, axis=3)
        for row in large_payments:
            wanted[:, MARKETS.index(PAYMENT_MARKETS[row["kind"]]), row["hour"] - 1] = True
        return curves_of(offers.filter(wanted[at[:3]]), layout.INTERTIE_OFFERS)

    def _in_tested_hour(self, curve: Curve) -> bool:
        return bool(self._tested[self.prices.place(curve.key)])

    def _is_large_for_reserve(self, payment: Row) -> bool:
        scheduled = payment["reserve_scheduled"]
        return bool(scheduled) and payment["actual_cents"] > to_cents(self.rules[RESERVE_PAYMENT_RULE].value)

    def _test_payment(self, row: Row, curves: list[Curve]) -> None:
        product = next((curve.key["product"] for curve in curves if self._in_tested_hour(curve)), None)
        if product or self._is_large_for_reserve(row):
            tests = (self._failure(curve, None) for curve in curves if curve.key["direction"] == "import")
            if offers := tuple(filter(None, tests)):
                self.payments[row["participant"]].append(FailedPayment(row, product, offers))

    def _failure(self, curve: Curve, floor_rule: str | None) -> CurveTest | None:
        key = curve.key
        if not curve.steps:
            return None
        level = self._levels.level(key, self.prices.price(self.prices.border_price, key))
        place = place_of(key["participant"], key["resource"], key["direction"], key["product"], key["market"])
        where = place, key["hour"]
        if level.price is None:
            self._gaps["No intertie reference level, so not tested"].append(where)
            return None
        self.is_any_tested = True
        if level.missing_days:
            days = len(level.missing_days)
            self._gaps[f"No schedules for {days} of the days behind an intertie reference level"].append(where)
        rule = self.rules[f"intertie.conduct.{service_of(key['product'])}"]
        margin = as_price(rule.allowance(level.price))
        floor = self.rules[floor_rule].value if floor_rule else Decimal("-Infinity")
        failing_above = max(floor, level.price + margin)
        if not (failed_kw := sum(step.size_kw for step in curve.steps if dollars(step.cents) > failing_above)):
            return None
        return CurveTest(
            **{name: value for name, value in key.items() if name != "participant"},
            reference_level=level.price,
            level=level,
            margin=margin,
            limit=level.price + margin,
            conduct_rule=rule.key,
            floor_rule=floor_rule,
            laminations=tuple(
                Lamination(megawatts(start), megawatts(end), price, price > floor, price > failing_above)
                for start, end, cents in curve.steps
                for price in [dollars(cents)]
            ),
            failed_mw=megawatts(failed_kw),
        )
