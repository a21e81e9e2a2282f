from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Any

from django.utils.text import capfirst

from cases.kinds import compared_keys
from cases.kinds.base import DISCLOSED_OF_ENTRY, DISCLOSED_OF_LINE, Entry, Figure, InUse, Kind, Part, only
from cases.kinds.figures import price_figure
from cases.models import Case
from cases.models.scopes import Scope, target_label
from cases.models.sizes import FailedOffer, Size, size_of
from designations.citing import zones_designated
from intertie import schedules
from intertie.grounds import LevelGrounds
from market import rules
from mpm_core.assessment.intertie.conduct import is_worse_level
from mpm_core.assessment.intertie.levels import levels_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.curves import curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import dollars, to_cents
from mpm_core.rulebook.rules import Rules
from ui import charts
from ui.charts import Series, Span
from ui.formatting import cents, long_date, money, number, price
from ui.labels import market_label, market_product_hour, product_label

_OF_CURVE = (
    *("market", "hour", "resource", "zone", "direction", "product", "reference_level", "level", "margin", "limit"),
    *("conduct_rule", "floor_rule", "laminations", "failed_mw", "screening_rule"),
    *("screening_price", "screening_congestion"),
)
_OF_PAYMENT = ("kind", "actual", "threshold", "offers")


class Intertie(Kind):
    key = "intertie"
    label = "Intertie economic withholding"
    prefix = "IW"
    subject_field = "participant"
    is_public = True
    history_statement = "The participant's scheduled history, which sets its reference levels, is complete"

    value_name = "intertie reference level"
    value_unit = "$/MWh"
    value_key = "reference_level"
    values = layout.INTERTIE_REFERENCE_LEVELS
    higher_value_clears = True
    grounds = LevelGrounds
    needs_documents = True
    has_application_limit = True

    simulated = (layout.INTERTIE_SIMULATED_PRICES, layout.MAKE_WHOLE_PAYMENTS)
    estimates = layout.INTERTIE_NOTICED_ESTIMATES
    compared_keys = compared_keys.INTERTIE
    noticed = {"lines": layout.INTERTIE_NOTICED_LINES, "make_whole": layout.INTERTIE_NOTICED_PAYMENTS}

    def chargeable_parts(self) -> list[Part]:
        payments = [(market, payment) for payment, market in layout.PAYMENT_MARKETS.items()]
        return [*super().chargeable_parts(), *payments]

    def with_registers(self, day: Day) -> Day:
        return schedules.with_history(day) if len(day.table(layout.INTERTIE_OFFERS)) else day

    def present_values(self, day: Day, keys: Sequence[Row]) -> list[InUse | None]:
        def place(key: Row) -> tuple[Any, ...]:
            return tuple(key[column.name] for column in self.values.key)

        offers = rows_with(day.table(layout.INTERTIE_OFFERS), "resource", [key["resource"] for key in keys])
        curves, rulebook = curves_of(offers, layout.INTERTIE_OFFERS), rules.rulebook()
        prices = {place(curve.key): [dollars(step.cents) for step in curve.steps] for curve in curves}
        in_force = rulebook.on(day.dispatch_day)
        return [
            None if level is None else _level_in_use(in_force, key, level, prices.get(place(key), []))
            for key, level in zip(keys, levels_of(day, keys, rulebook), strict=True)
        ]

    def values_in_use(self, entry: Entry, scope: Scope, day: date) -> dict[tuple[str, int], InUse]:
        in_force = rules.rulebook().on(day)
        return {
            (offer["market"], offer["hour"]): _level_in_use(
                in_force,
                offer,
                Decimal(offer["reference_level"]),
                [Decimal(one["price"]) for one in offer["laminations"]],
            )
            for offer in self.offers_in(entry, scope)
        }

    def tested_offers(self, entry: Entry) -> Iterable[Row]:
        offers = [*entry.get("lines", ()), *(offer for row in entry.get("make_whole", ()) for offer in row["offers"])]
        # An offer that fails for price and for a payment is one offer; the line's test of it comes first.
        distinct = {(o["market"], target_label(o), o["hour"]): o for o in reversed(offers)}
        return [distinct[key] for key in sorted(distinct)]

    def history_gaps(self, entry: Entry) -> Iterator[str]:
        if missing := sorted({day for offer in self.tested_offers(entry) for day in offer["level"]["missing_days"]}):
            yield (
                f"The schedules of {len(missing)} of the days from {long_date(missing[0])} to {long_date(missing[-1])} "
                "are not known, and may change the reference level. Import them under Interties."
            )

    def format_value(self, value: int) -> str:
        return cents(value)

    def value_range(self, entry: Entry, scope: Scope) -> tuple[Decimal, Decimal]:
        offers = self.offers_in(entry, scope)
        highest = max((Decimal(one["price"]) for offer in offers for one in offer["laminations"]), default=Decimal(0))
        return highest, min((Decimal(offer["reference_level"]) for offer in offers), default=highest)

    def compared(self, item: Row) -> tuple[str, dict[str, str]]:
        if "kind" in item:
            figures = {"Paid": money(item["actual"]), "At reference levels": money(item["reference"])}
            return _name(item), figures
        figures = {"Reference level": money(item["reference_level"]), "Failed": f"{number(item['failed_mw'])} MW"}
        return _name(item), figures

    def disclose(self, case: Case) -> Entry:
        entry = self.only_charged(case.finding.entry)
        return {
            **only(entry, *DISCLOSED_OF_ENTRY, "price_charge", "make_whole_charge"),
            **{
                name: [only(i, *DISCLOSED_OF_LINE, *_OF_CURVE, *_OF_PAYMENT) for i in entry[name]]
                for name in self.noticed
            },
            "offers": [only(offer, *_OF_CURVE) for offer in self.tested_offers(entry)],
            "zones": zones_designated(case.day_id, {offer["zone"] for offer in self.tested_offers(entry)}),
        }

    def bearing(self, entry: Entry, rules: Mapping[str, Row]) -> dict[str, Any]:
        from_history = any(offer["level"]["basis"] != "granted" for offer in entry["offers"])
        return super().bearing(entry, rules) | {
            "rules": [key for key in rules if from_history or not key.startswith("intertie.level.")],
            "reserve": any(offer["product"] != layout.ENERGY for offer in entry["offers"]),
            "real_time": any(offer["market"] == "RTM" for offer in entry["offers"]),
            "from_history": from_history,
        }

    def cited(self, entry: Entry) -> tuple[str, ...]:
        return ("intertie.level",)

    def size(self, entry: Entry) -> Size:
        return size_of(
            FailedOffer(
                offer["market"],
                offer["hour"],
                offer["product"],
                short_mw=offer["failed_mw"],
                conditions=[f"INTERTIE:{offer['zone']}"],
                lmp=offer.get("screening_price"),  # an offer that fails only for a make-whole payment has none
            )
            for offer in self.tested_offers(entry)
        )

    def figures(self, entry: Entry) -> list[Figure]:
        def zone(line: Row) -> str:
            return f"{capfirst(market_label(line['market']))} {product_label(line['product'])} at {line['zone']}"

        # Lines in one zone and hour share their prices.
        lines = {(zone(line), line["hour"]): line for line in entry.get("lines", ())}
        by_zone = groupby((lines[key] for key in sorted(lines)), zone)
        return [*map(_curve_figure, self.tested_offers(entry)), *(price_figure(n, list(ls)) for n, ls in by_zone)]


def _level_in_use(in_force: Rules, key: Row, level: Decimal, prices: Sequence[Decimal]) -> InUse:
    return InUse(to_cents(level), lambda other: is_worse_level(in_force, key, prices, level, dollars(other)))


def _name(item: Row) -> str:
    return f"{capfirst(market_product_hour(item))}, {item['resource']}"


def _curve_figure(offer: Row) -> Figure:
    laminations = offer["laminations"]
    end = float(laminations[-1]["to_mw"])

    def blocks(failed: bool) -> list[Span]:
        wanted = (one for one in laminations if one["failed"] == failed)
        return [Span(float(one["from_mw"]), float(one["to_mw"]), float(one["price"])) for one in wanted]

    series = [
        Series("Passing", charts.GREY, "bar", blocks(False)),
        Series("Failing", charts.RED, "bar", blocks(True)),
        Series("Reference level", charts.INK, "line", [Span(0, end, float(offer["reference_level"]))]),
        Series("Conduct threshold", charts.AMBER, "dashed", [Span(0, end, float(offer["limit"]))]),
    ]
    ticks = [(tick, f"{tick:,.10g}") for tick in charts.round_ticks(0, end) if tick <= end]
    title = _name(offer)
    rows = [
        (
            *(number(one["from_mw"]), number(one["to_mw"])),
            *map(price, (one["price"], offer["reference_level"], offer["limit"])),
            "Fails" if one["failed"] else "Passes" if one["tested"] else "Not tested",
        )
        for one in laminations
    ]
    svg = charts.chart(title, series, y_label="$/MWh", x_label="MW", x_end=end, x_ticks=ticks)
    return Figure(title, svg, ("From MW", "To MW", "Price $", "Level $", "Fails above $", "Conduct"), rows)


INTERTIE = Intertie()
