"""A trader's intertie history: what it offered, what was scheduled, and the reference levels that follow."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple
from urllib.parse import urlencode

from intertie.models import ScheduleDay
from investigation import curves
from investigation.curves import HourCurves, Lamination
from investigation.models import TraderDay
from investigation.windows import DayState, Window
from market import archive, rules
from mpm_core.assessment.intertie.levels import levels_of
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import dollars, megawatts, round_to_cent
from ui import charts
from ui.charts import Series, by_position
from ui.formatting import money
from ui.labels import market_product

CHART_WIDTH = 1100


class Trade(NamedTuple):
    """One kind of offer or bid. Both markets share a reference level, but each has its own offers and schedules."""

    resource: str
    direction: str
    product: str
    market: str

    @classmethod
    def of(cls, row: Row) -> "Trade":
        return cls(*(row[name] for name in cls._fields))

    @property
    def query(self) -> str:
        return urlencode(self._asdict())

    @property
    def label(self) -> str:
        return f"{self.resource}, {market_product(self._asdict())}"


@dataclass(frozen=True)
class TradeDay:
    """What is not known is None. On a day that is known, no offer is 0 hours."""

    day: date
    state: DayState
    offered_hours: int | None
    offered_mwh: Decimal | None
    highest_price: Decimal | None
    level: Decimal | None  # none where it is each hour's border price, or nothing was offered
    basis: str | None
    uncompetitive: bool | None
    scheduled_hours: int | None
    mean_scheduled_price: Decimal | None

    @property
    def level_label(self) -> str:
        if self.level is None:
            return "the border price" if self.basis else ""
        return money(self.level) + (", granted" if self.basis == "granted" else "")


@dataclass(frozen=True)
class TradeHistory:
    trade: Trade
    zone: str | None
    days: list[TradeDay]

    @property
    def offered(self) -> list[TradeDay]:
        return [day for day in self.days if day.offered_hours]

    @property
    def last_offered(self) -> TradeDay | None:
        return next(reversed(self.offered), None)

    @property
    def days_with_schedules(self) -> int:
        """Counts the days whose schedules are known."""
        return sum(day.scheduled_hours is not None for day in self.days)

    @property
    def scheduled_days(self) -> int | None:
        return sum(bool(day.scheduled_hours) for day in self.days) if self.days_with_schedules else None

    @property
    def highest_price(self) -> Decimal | None:
        return max((day.highest_price for day in self.days if day.highest_price is not None), default=None)

    def chart(self) -> str:
        series = [
            Series(
                "Highest price offered", charts.TEAL, "bar", by_position((one.highest_price for one in self.days), 0.1)
            ),
            Series("Reference level", charts.INK, "line", by_position(one.level for one in self.days)),
            Series(
                "Mean price scheduled", charts.AMBER, "line", by_position(one.mean_scheduled_price for one in self.days)
            ),
        ]
        mondays = [
            (at + 0.5, f"{one.day.day} {one.day:%b}") for at, one in enumerate(self.days) if not one.day.weekday()
        ]
        return charts.chart(
            self.trade.label,
            series,
            y_label="$/MWh",
            x_label="Dispatch day",
            x_end=len(self.days),
            x_ticks=mondays,
            width=CHART_WIDTH,
        )


def histories(names: Sequence[str], window: Window) -> list[TradeHistory]:
    """Gives each trade that the trader, under any of its `names`, offered or was scheduled for."""
    offers: dict[Trade, dict[date, Row]] = defaultdict(dict)
    for held in TraderDay.objects.filter(participant__in=names, day__range=(window.first, window.last)):
        for row in held.offers:
            offers[Trade.of(row)][held.day] = _joined(row, offers[Trade.of(row)].get(held.day))
    known_days, schedules = _schedules(names, window.first, window.last)
    states = day_states(window)
    return [
        TradeHistory(
            trade,
            next((row["zone"] for row in reversed(offers[trade].values())), None),
            [
                _day(day, state, offers[trade].get(day), schedules[trade][day] if day in known_days else None)
                for day, state in zip(window.days, states, strict=True)
            ],
        )
        for trade in sorted({*offers, *schedules})
    ]


def day_states(window: Window) -> list[DayState]:
    """On a day that has any trader's offers, one with no rows offered nothing. On another day, nobody can say."""
    with_offers = TraderDay.objects.filter(day__range=(window.first, window.last)).order_by("day")
    return window.states(set(with_offers.values_list("day", flat=True).distinct()))


def _joined(row: Row, other: Row | None) -> Row:
    """Joins a day's offers under two names that have since been merged."""
    if not other:
        return row
    larger = {name: max(row[name], other[name]) for name in ("hours", "highest_cents")}
    return {**row, **larger, "kwh": row["kwh"] + other["kwh"]}


def _schedules(names: Sequence[str], first: date, last: date) -> tuple[set[date], dict[Trade, dict[date, list[Row]]]]:
    days = ScheduleDay.objects.filter(day__range=(first, last)).select_related("table__file")
    found: dict[Trade, dict[date, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for held in days:
        for row in rows_with(archive.read_table(held.table), "participant", names).to_pylist() if held.table else ():
            found[Trade.of(row)][held.day].append(row)
    return {held.day for held in days}, found


def _day(day: date, state: DayState, offer: Row | None, scheduled: list[Row] | None) -> TradeDay:
    offer = offer or ({"hours": 0, "kwh": 0} if state == DayState.KNOWN else {})
    highest, level = (
        None if offer.get(key) is None else dollars(offer[key]) for key in ("highest_cents", "level_cents")
    )
    prices = [row["price_cents"] for row in scheduled or ()]
    return TradeDay(
        day=day,
        state=state,
        offered_hours=offer.get("hours"),
        offered_mwh=megawatts(offer["kwh"]) if offer else None,
        highest_price=highest,
        level=level,
        basis=offer.get("basis"),
        uncompetitive=offer.get("uncompetitive"),
        scheduled_hours=None if scheduled is None else len({row["hour"] for row in scheduled}),
        mean_scheduled_price=round_to_cent(Fraction(sum(prices), 100 * len(prices))) if prices else None,
    )


@dataclass(frozen=True)
class TradeHour:
    trade: Trade
    hour: int
    offer: list[Lamination]
    level: Decimal | None
    scheduled_prices: list[Decimal] | None  # none if the day's schedules are not known

    @property
    def curves(self) -> HourCurves:
        level = [] if self.level is None else [Lamination(Decimal(0), self.offer[-1].to_mw, self.level)]
        return HourCurves(self.offer, level)


def hours_on(names: Sequence[str], day: date) -> list[TradeHour]:
    """Gives each offer or bid of the day, with its reference level as the day's latest assessment has it."""
    of_levels = (layout.INTERTIE_HISTORY, layout.INTERTIE_HISTORY_MISSING, layout.INTERTIE_REFERENCE_LEVELS)
    held = curves.assessed_day(day, layout.INTERTIE_OFFERS, layout.INTERTIE_ZONES, *of_levels, *layout.PRICE_FILES)
    offers = [one for one in curves.curves_with(held, layout.INTERTIE_OFFERS, participant=names) if one.steps]
    if not offers:
        return []
    known_days, schedules = _schedules(names, day, day)
    found = []
    for curve, level in zip(offers, levels_of(held, [one.key for one in offers], rules.rulebook()), strict=True):
        trade, hour = Trade.of(curve.key), curve.key["hour"]
        prices = [dollars(row["price_cents"]) for row in schedules[trade][day] if row["hour"] == hour]
        found.append(TradeHour(trade, hour, curves.laminations(curve), level, sorted(prices) if known_days else None))
    return sorted(found, key=lambda one: (one.trade, one.hour))
