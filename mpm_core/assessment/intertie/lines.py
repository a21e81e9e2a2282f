"""Turns each conduct failure into a line or a make-whole row: its impact test and its amount."""

from decimal import Decimal

from mpm_core.assessment.caveats import engine_of
from mpm_core.assessment.ceilings import worst_amount
from mpm_core.assessment.higher_of import service_of
from mpm_core.assessment.impact import NOT_SIMULATED, Impact, price_impact
from mpm_core.assessment.intertie.conduct import RESERVE_PAYMENT_RULE, ConductTest, FailedPayment
from mpm_core.assessment.intertie.findings import CurveTest, Line, MakeWhole
from mpm_core.assessment.intertie.screening import screening_rule
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import ZERO_DOLLARS, as_price, dollars


class LinePricer:
    def __init__(self, day: Day, test: ConductTest) -> None:
        self._prices, self._rules = test.prices, test.rules
        simulated = rows_with(day.table(layout.INTERTIE_SIMULATED_PRICES), "participant", list(test.lines))
        self._simulated = Lookup(layout.INTERTIE_SIMULATED_PRICES, rows_of(simulated))
        self._noticed = {row["participant"] for row in day.rows(layout.INTERTIE_NOTICED_ESTIMATES)}
        self._noticed_lines = Lookup(layout.INTERTIE_NOTICED_LINES, day.rows(layout.INTERTIE_NOTICED_LINES))
        self._noticed_payments = Lookup(layout.INTERTIE_NOTICED_PAYMENTS, day.rows(layout.INTERTIE_NOTICED_PAYMENTS))

    def line(self, participant: str, failure: CurveTest) -> Line:
        prices, key = self._prices, {**vars(failure), "participant": participant}
        margin = self._rules[f"intertie.impact.{service_of(failure.product)}"]
        pairs = self._simulated.whole_hour(key)
        test = price_impact(failure.market, pairs, prices.settled(key), margin) if pairs else NOT_SIMULATED
        return Line(
            **vars(failure),
            screening_price=prices.price(prices.lmp, key),
            screening_congestion=prices.price(prices.congestion, key),
            screening_border_price=prices.price(prices.border_price, key),
            screening_rule=screening_rule(failure.product),
            impact=test.impact,
            impact_rule=margin.key,
            as_offered=test.as_offered,
            reference=test.reference,
            engine=engine_of(pairs) if pairs else None,
            periods=test.periods,
            settled_sum=test.settled_sum,
            amount=test.amount(failure.failed_mw),
            chargeable=self._is_chargeable(key, self._noticed_lines),
        )

    def at_worst(self, line: Line) -> Decimal | None:
        return worst_amount(line.failed_mw, self._prices.settled(vars(line)))

    def make_whole(self, failure: FailedPayment) -> MakeWhole:
        row, rule = failure.row, self._rules["intertie.make_whole.impact"]
        actual, reference, threshold, amount = dollars(row["actual_cents"]), None, None, None
        impact: Impact = "unknown"
        if row["reference_cents"] is not None:
            reference = dollars(row["reference_cents"])
            threshold = as_price(reference + rule.allowance(reference))
            impact, amount = ("fail", actual - reference) if actual > threshold else ("pass", ZERO_DOLLARS)
        return MakeWhole(
            market=failure.offers[0].market,
            hour=row["hour"],
            resource=row["resource"],
            zone=failure.offers[0].zone,
            kind=row["kind"],
            tested_for="tested_hour" if failure.tested_product else "reserve_payment",
            screening_rule=screening_rule(failure.tested_product) if failure.tested_product else RESERVE_PAYMENT_RULE,
            offers=failure.offers,
            actual=actual,
            reference=reference,
            threshold=threshold,
            impact=impact,
            impact_rule=rule.key,
            amount=amount,
            chargeable=self._is_chargeable(row, self._noticed_payments),
        )

    def _is_chargeable(self, key: Row, noticed: Lookup) -> bool:
        return key["participant"] not in self._noticed or noticed.find(key) is not None
