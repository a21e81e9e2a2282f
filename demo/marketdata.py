"""Day folders for the invented system. Their settled prices come from the simulator, so charges follow from offers."""

import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from demo import system, weather
from demo.system import TIES, TRADES, UNITS, Curve
from mpm_core.dayfolder import Day, write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, INTERVALS
from mpm_core.rulebook.calendar import days_between
from mpm_core.simulation import as_offered_prices

EVENING = range(17, 21)
_WINDY_ZONE = next(unit.zone for unit in UNITS if unit.name == weather.WIND_FARM)
HOUR_AHEAD_INTERVAL = 6  # stands in for the pre-dispatch run, which the simulator does not have
# A folder leaves these to the registers.
REGISTERED = (layout.RESOURCES, layout.REFERENCE_QUANTITIES, layout.REFERENCE_LEVELS)


@dataclass(frozen=True)
class Withholds:
    resource: str
    down_to_mw: float
    hours: Sequence[int] = EVENING
    product: str = ENERGY


@dataclass(frozen=True)
class Overprices:
    participant: str
    price: float
    hours: Sequence[int] = (18, 19)
    make_whole: tuple[float, float] | None = None  # paid, and at reference levels


@dataclass(frozen=True)
class Scenario:
    conduct: Sequence[Withholds | Overprices] = ()
    real_time_hours: Sequence[int] = ()


def market_day(dispatch_day: date, scenario: Scenario) -> Day:
    periods = [*(("DAM", hour) for hour in HOURS), *(("RTM", hour) for hour in scenario.real_time_hours)]
    day = _standing_data(dispatch_day)
    day = day.with_rows(layout.DEMAND, _demand(dispatch_day, periods))
    day = day.with_rows(layout.OFFERS, _offers(dispatch_day, scenario, periods))
    day = day.with_rows(layout.INTERTIE_OFFERS, _intertie_offers(scenario, periods))
    day = day.with_rows(layout.MAKE_WHOLE_PAYMENTS, _payments(scenario))
    prices = as_offered_prices(day).to_pylist()
    prices += [{**row, "market": "PD", "interval": None} for row in prices if row["interval"] == HOUR_AHEAD_INTERVAL]
    binding = (
        {
            "market": row["market"],
            "hour": row["hour"],
            "condition": "binding",
            "area": row["location"],
            "value_cents": 0,
        }
        for row in prices
        if row["market"] != "RTM" and row["location"] in system.CONSTRAINED_AREAS and row["congestion_cents"] > 100
    )
    return day.with_rows(layout.PRICES, prices).with_rows(layout.CONDITIONS, binding)


def without_network(day: Day) -> Day:
    network = {file.name for file in layout.NETWORK_FILES}
    return replace(day, tables={name: table for name, table in day.tables.items() if name not in network})


def folder(day: Day) -> dict[str, bytes]:
    toml = f'dispatch_day = {day.dispatch_day}\n\n[simulator]\nreference_bus = "{system.REFERENCE_BUS}"\n'
    brought = (file for file in layout.FILES if file not in REGISTERED and len(day.table(file)))
    tables = {file.path: write_csv(file, day.table(file)) for file in brought}
    return {"day.toml": toml.encode(), **tables}


def schedules(first: date, last: date) -> list[Row]:
    """Imports from Quebec and Manitoba are scheduled on Tuesdays and Thursdays, near their usual prices."""
    return [
        {"dispatch_day": day, "market": "DAM", "hour": 18, **_trade_key(trade)}
        | {"price_cents": _cents(price + day.day % 7 - 3), "scheduled_kw": _kw(mw - below)}
        for day in days_between(first, last)
        if day.weekday() in (1, 3)
        for trade in TRADES
        if trade.zone in ("Quebec", "Manitoba")
        for (_, below), (price, mw) in zip(((0, 0), *trade.curve), trade.curve, strict=False)
    ]


def reference_levels() -> list[Row]:
    """Each unit's usual offers."""
    return [
        {"resource": unit.name, "product": product, **pair}
        for unit in UNITS
        for product, curve in ((ENERGY, unit.energy), ("10S", unit.spinning))
        for pair in _pairs(curve)
    ]


def capacities() -> list[Row]:
    ends = {(row["resource"], row["product"]): row["quantity_kw"] for row in reference_levels()}
    return [{"resource": name, "product": product, "quantity_kw": kw} for (name, product), kw in ends.items()]


def _reference_quantities(dispatch_day: date) -> list[Row]:
    return capacities() + [
        {"hour": hour, "resource": unit.name, "product": ENERGY, "quantity_kw": kilowatts}
        for unit in UNITS
        for hour in HOURS
        if (kilowatts := weather.capability_kw(unit, dispatch_day, hour)) is not None
    ]


def _standing_data(dispatch_day: date) -> Day:
    tables: dict[layout.Layout, Iterable[Sequence[Any]]] = {
        layout.RESOURCES: (
            (u.name, u.participant, system.ENTITIES[u.participant], u.kind, _kw(u.capacity), 0, u.zone) for u in UNITS
        ),
        layout.AREAS: ((u.zone, kind, u.name) for u in UNITS if (kind := system.CONSTRAINED_AREAS.get(u.zone))),
        layout.INTERTIE_ZONES: ((tie.zone, f"{tie.zone} border", tie.uncompetitive) for tie in TIES),
        layout.INTERTIES: ((None, None, tie.zone, tie.bus, _kw(tie.limit_mw), _kw(tie.limit_mw)) for tie in TIES),
        layout.BRANCHES: system.BRANCHES,
        layout.LOSS_FACTORS: ((None, None, bus, factor) for bus, factor in system.LOSS_FACTORS.items()),
        layout.RESERVE: ((None, None, None, product, _kw(mw)) for product, mw in system.RESERVE_REQUIREMENT_MW.items()),
        layout.SIMULATOR: [(system.REFERENCE_BUS,)],
    }
    day = Day(dispatch_day).with_rows(layout.REFERENCE_LEVELS, reference_levels())
    day = day.with_rows(layout.REFERENCE_QUANTITIES, _reference_quantities(dispatch_day))
    for file, rows in tables.items():
        day = day.with_rows(file, (dict(zip(file.schema.names, row, strict=False)) for row in rows))
    return day


def _demand(dispatch_day: date, periods: Sequence[tuple[str, int]]) -> Iterator[Row]:
    noise = random.Random(dispatch_day.toordinal()).uniform(0.995, 1.005)
    for market, hour in periods:
        before, now, after = (system.DEMAND_SHAPE[(hour - 1 + step) % 24] for step in (-1, 0, 1))
        for interval in INTERVALS if market == "RTM" else (None,):
            drift = 0 if interval is None else (interval - 6.5) / 12
            share = now + abs(drift) * ((after if drift > 0 else before) - now) + (0.004 if interval else 0)
            for zone, peak in system.PEAK_DEMAND_MW.items():
                demand = _kw(round(peak * share * noise, 1))
                if zone == _WINDY_ZONE:  # it takes up the wind, so that the stories' prices do not depend on it
                    demand += weather.wind_kw(dispatch_day, hour)
                yield {"market": market, "hour": hour, "interval": interval, "location": zone, "demand_kw": demand}


def _offers(dispatch_day: date, scenario: Scenario, periods: Sequence[tuple[str, int]]) -> Iterator[Row]:
    cuts = {
        (c.resource, c.product, h): c.down_to_mw for c in scenario.conduct if isinstance(c, Withholds) for h in c.hours
    }
    cuts |= {(weather.WIND_FARM, ENERGY, hour): weather.wind_kw(dispatch_day, hour) / 1000 for hour in HOURS}
    for market, hour in periods:
        for unit in UNITS:
            for product, curve in ((ENERGY, unit.energy), ("10S", unit.spinning)):
                if (most := cuts.get((unit.name, product, hour))) is not None:
                    last_price = next(price for price, mw in curve if mw >= most)
                    curve = (*(pair for pair in curve if pair[1] < most), (last_price, most))
                key = {"market": market, "hour": hour, "resource": unit.name, "product": product}
                yield from ({**key, **pair} for pair in _pairs(curve))


def _intertie_offers(scenario: Scenario, periods: Sequence[tuple[str, int]]) -> Iterator[Row]:
    raised = {(c.participant, h): c.price for c in scenario.conduct if isinstance(c, Overprices) for h in c.hours}
    for market, hour in periods:
        for trade in TRADES:
            curve = trade.curve
            if trade.zone == "Quebec" and (price := raised.get((trade.participant, hour))):
                curve = (curve[0], *((price + 12.5 * step, mw) for step, (_, mw) in enumerate(curve[1:])))
            key = {"market": market, "hour": hour, "zone": trade.zone, **_trade_key(trade)}
            yield from ({**key, **pair} for pair in _pairs(curve))


def _payments(scenario: Scenario) -> Iterator[Row]:
    for conduct in scenario.conduct:
        if isinstance(conduct, Overprices) and conduct.make_whole:
            paid = dict(zip(("actual_cents", "reference_cents"), map(_cents, conduct.make_whole), strict=True))
            whose = {"participant": conduct.participant, "resource": "QUEBEC.IMPORT", "kind": "DAM_MWP"}
            yield {"hour": conduct.hours[0], **whose, **paid, "reserve_scheduled": False}


def _trade_key(trade: system.Trade) -> Row:
    return {
        "participant": trade.participant,
        "resource": trade.resource,
        "direction": trade.direction,
        "product": ENERGY,
    }


def _pairs(curve: Curve) -> list[Row]:
    return [{"price_cents": _cents(price), "quantity_kw": _kw(mw)} for price, mw in curve]


def _kw(mw: float) -> int:
    return round(mw * 1000)


def _cents(price: float) -> int:
    return round(price * 100)
