"""The conduct tests: offers and bids against their reference levels, for prices and for make-whole payments."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from operator import itemgetter

import numpy as np
import pyarrow as pa

from mpm_core.assessment.gaps import About, gap, place_of
from mpm_core.assessment.higher_of import service_of
from mpm_core.assessment.intertie.findings import CurveTest, Lamination, Level
from mpm_core.assessment.intertie.levels import Levels
from mpm_core.assessment.intertie.screening import ZonePrices
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, distinct, is_among, rows_where, rows_with
from mpm_core.dayfolder.tables.curves import Curve, curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PAYMENT_MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import as_price, dollars, megawatts, to_cents
from mpm_core.rulebook.rules import Rule, Rules

RESERVE_PAYMENT_RULE = "intertie.make_whole.reserve_payment"


@dataclass(frozen=True)
class FailedPayment:
    row: Row
    tested_product: str | None  # one whose hour is tested; none where only the payment's size put it under test
    offers: tuple[CurveTest, ...]


@dataclass(frozen=True)
class Trial:
    """An offer or bid that is put to a conduct test, with its reference level."""

    curve: Curve
    level: Level
    floor_rule: str | None  # none in the test for a make-whole payment


class ConductTest:
    """`lines` and `payments` hold what failed, by participant. `trials` holds all that the screening let through."""

    def __init__(self, day: Day, rules: Rules) -> None:
        self.rules, self.prices, self._levels = rules, day.derived(ZonePrices), Levels(day, rules)
        self.lines: dict[str, list[CurveTest]] = defaultdict(list)
        self.payments: dict[str, list[FailedPayment]] = defaultdict(list)
        self.trials: list[Trial] = []
        self._gaps: dict[str, list[tuple[str, int]]] = defaultdict(list)
        self._tested = self.prices.tested(rules)
        self.is_any_tested = False
        payments = sorted(day.rows(layout.MAKE_WHOLE_PAYMENTS), key=itemgetter("hour", "resource", "kind"))

        on_resource = defaultdict(list)
        for curve in self._curves(day, [row for row in payments if self.is_large_for_reserve(row)]):
            key = curve.key
            on_resource[key["participant"], key["resource"], key["market"], key["hour"]].append(curve)
            if self.in_tested_hour(curve) and (failure := self._failure(curve, floor_rule_of(key["product"]))):
                self.lines[key["participant"]].append(failure)
        for row in payments:
            curves = on_resource[row["participant"], row["resource"], PAYMENT_MARKETS[row["kind"]], row["hour"]]
            self._test_payment(row, curves)

    @property
    def gaps(self) -> list[str]:
        return [sentence for what, places in self._gaps.items() for sentence in gap(what, places)]

    def _curves(self, day: Day, large_payments: list[Row]) -> list[Curve]:
        """The curves at uncompetitive zones, in the hours in which anything there may be tested."""
        offers = testable(rows_with(day.table(layout.INTERTIE_OFFERS), "zone", self.prices.uncompetitive))
        zones, at = list(self.prices.index), self.prices.places(offers)

        offered = np.zeros(self._tested.shape, bool)
        offered[at] = True
        unpriced = np.argwhere(offered & (self.prices.screened == MISSING)).tolist()
        traders = {
            zone: distinct(rows_with(offers, "zone", [zones[zone]])["participant"])
            for zone in {place[0] for place in unpriced}
        }
        self._gaps["No screening price at an intertie, so not tested"] += [
            (About(f"{zones[zone]} {PRODUCTS[product]} {MARKETS[market]}", traders[zone]), HOURS[hour])
            for zone, market, hour, product in unpriced
        ]
        wanted = np.logical_or.reduce(self._tested, axis=3)
        for row in large_payments:
            wanted[:, MARKETS.index(PAYMENT_MARKETS[row["kind"]]), row["hour"] - 1] = True
        return curves_of(rows_where(offers, wanted[at[:3]]), layout.INTERTIE_OFFERS)

    def in_tested_hour(self, curve: Curve) -> bool:
        return bool(self._tested[self.prices.place(curve.key)])

    def is_large_for_reserve(self, payment: Row) -> bool:
        scheduled = payment["reserve_scheduled"]
        return bool(scheduled) and payment["actual_cents"] > to_cents(self.rules[RESERVE_PAYMENT_RULE].value)

    def _test_payment(self, row: Row, curves: list[Curve]) -> None:
        product = next((curve.key["product"] for curve in curves if self.in_tested_hour(curve)), None)
        if product or self.is_large_for_reserve(row):
            tests = (self._failure(curve, None) for curve in curves if curve.key["direction"] == "import")
            if offers := tuple(filter(None, tests)):
                self.payments[row["participant"]].append(FailedPayment(row, product, offers))

    def _failure(self, curve: Curve, floor_rule: str | None) -> CurveTest | None:
        key = curve.key
        if not curve.steps:
            return None
        trial = self.trial(curve, floor_rule)
        self.trials.append(trial)
        if trial.level.price is None:
            self._gaps["No intertie reference level, so not tested"].append(_where(key))
            return None
        self.is_any_tested = True
        if trial.level.missing_days:
            days = len(trial.level.missing_days)
            self._gaps[f"No schedules for {days} of the days behind an intertie reference level"].append(_where(key))
        return self.outcome(trial) if self._failed_kw(trial) else None

    def trial(self, curve: Curve, floor_rule: str | None) -> Trial:
        """Finds the reference level that a curve is tested against."""
        level = self._levels.level(curve.key, self.prices.price(self.prices.border_price, curve.key))
        return Trial(curve, level, floor_rule)

    def outcome(self, trial: Trial) -> CurveTest:
        """Gives the figures of a trial whose level is known. It passed if its `failed_mw` is zero."""
        level, rule = self._terms(trial)
        margin = as_price(rule.allowance(level))
        floor = self.rules[trial.floor_rule].value if trial.floor_rule else Decimal("-Infinity")
        highest_passing = failing_above(self.rules, level, rule.key, trial.floor_rule)
        return CurveTest(
            **{name: value for name, value in trial.curve.key.items() if name != "participant"},
            reference_level=level,
            level=trial.level,
            margin=margin,
            limit=level + margin,
            conduct_rule=rule.key,
            floor_rule=trial.floor_rule,
            laminations=tuple(
                Lamination(megawatts(start), megawatts(end), price, price > floor, price > highest_passing)
                for start, end, cents in trial.curve.steps
                for price in [dollars(cents)]
            ),
            failed_mw=megawatts(self._failed_kw(trial)),
        )

    def _failed_kw(self, trial: Trial) -> int:
        level, rule = self._terms(trial)
        limit = failing_above(self.rules, level, rule.key, trial.floor_rule)
        return sum(step.size_kw for step in trial.curve.steps if dollars(step.cents) > limit)

    def _terms(self, trial: Trial) -> tuple[Decimal, Rule]:
        """Gives the level, and the conduct rule."""
        assert trial.level.price is not None
        return trial.level.price, self.rules[f"intertie.conduct.{service_of(trial.curve.key['product'])}"]


def _where(key: Row) -> tuple[str, int]:
    return place_of(key["participant"], key["resource"], key["direction"], key["product"], key["market"]), key["hour"]


def failing_above(rules: Rules, level: Decimal, conduct_rule: str, floor_rule: str | None) -> Decimal:
    """Gives the price above which a lamination fails."""
    limit = level + rules[conduct_rule].allowance(level)
    return max(limit, rules[floor_rule].value) if floor_rule else limit


def is_worse_level(rules: Rules, key: Row, prices: Iterable[Decimal], present: Decimal, level: Decimal) -> bool:
    """Says whether a level is lower than the present one, or would fail a lamination that the present one passes.

    A threshold is a share of the level's size, so raising a negative level can tighten it.
    """
    rule = f"intertie.conduct.{service_of(key['product'])}"
    floor_rule = None if key["direction"] == "import" else floor_rule_of(key["product"])  # make-whole tests have none
    now, then = (failing_above(rules, one, rule, floor_rule) for one in (present, level))
    return level < present or any(then < price <= now for price in prices)


def floor_rule_of(product: str) -> str:
    return f"intertie.price_floor.{service_of(product)}"


def is_testable(key: Row) -> bool:
    """Says whether a curve is of a kind that is ever tested: reserve is tested only on imports."""
    return bool(key["direction"] == "import" or key["product"] == ENERGY)


def testable(offers: pa.Table) -> pa.Table:
    """Does what `is_testable` does, for a whole table."""
    return rows_where(offers, is_among(offers["direction"], ["import"]) | is_among(offers["product"], [ENERGY]))
