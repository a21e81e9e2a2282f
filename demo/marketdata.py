"""Day folders for the invented system. Their settled prices come from the simulator, so charges follow from offers."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from typing import Any

import pyarrow as pa

from demo import operating, system, weather
from demo.system import TIES, TRADES, UNITS, Curve
from mpm_core.dayfolder import Day, write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, INTERVALS
from mpm_core.dayfolder.tables.mitigation_files import OVERLAYS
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
    hours: Sequence[int] | None = EVENING  # None: whenever the northwest is constrained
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
    is_peak: bool = True  # demand is at its highest whatever the weather, so that a story holds on any date
    is_on_engine: bool = False  # its units are committed, and its water is limited


def market_day(dispatch_day: date, scenario: Scenario) -> Day:
    periods = _periods(scenario)
    day = power_system(dispatch_day, scenario)
    day = day.with_rows(layout.REFERENCE_QUANTITIES, _reference_quantities(dispatch_day))
    day = day.with_rows(layout.OFFERS, _offers(dispatch_day, scenario, periods))
    day = day.with_rows(layout.INTERTIE_OFFERS, _intertie_offers(scenario, periods))
    day = day.with_rows(layout.MAKE_WHOLE_PAYMENTS, _payments(scenario))
    if scenario.is_on_engine:
        day = operating.with_linked_hours(day)
    prices = rows_of(as_offered_prices(day))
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


def power_system(dispatch_day: date, scenario: Scenario) -> Day:
    """Gives the network and its demand, with no offers."""
    return Day(dispatch_day, tables=_standing_tables()).with_rows(layout.DEMAND, _demand(dispatch_day, scenario))


def without_network(day: Day) -> Day:
    return without(day, layout.NETWORK_FILES)


def without(day: Day, files: Iterable[layout.Layout]) -> Day:
    names = {file.name for file in files}
    return replace(day, tables={name: table for name, table in day.tables.items() if name not in names})


def folder(day: Day) -> dict[str, bytes]:
    toml = f"dispatch_day = {day.dispatch_day}\n"
    if len(day.table(layout.DEMAND)):
        toml += f'\n[simulator]\nreference_bus = "{system.REFERENCE_BUS}"\n'
    held = (file for file in layout.FILES if len(day.table(file)) or (file in OVERLAYS and file.name in day.tables))
    brought = (file for file in held if file not in REGISTERED)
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


@cache
def _standing_tables() -> Mapping[str, pa.Table]:
    tables: dict[layout.Layout, Iterable[Sequence[Any]]] = {
        layout.RESOURCES: (
            (
                u.name,
                u.participant,
                system.ENTITIES[u.participant],
                u.kind,
                _kw(u.capacity),
                operating.min_load_kw(u.name),
                u.zone,
            )
            for u in UNITS
        ),
        layout.AREAS: ((u.zone, kind, u.name) for u in UNITS if (kind := system.CONSTRAINED_AREAS.get(u.zone))),
        layout.INTERTIE_ZONES: ((tie.zone, f"{tie.zone} border", tie.uncompetitive) for tie in TIES),
        layout.INTERTIES: ((None, None, tie.zone, tie.bus, _kw(tie.limit_mw), _kw(tie.limit_mw)) for tie in TIES),
        layout.BRANCHES: system.BRANCHES,
        layout.LOSS_FACTORS: ((None, None, bus, factor) for bus, factor in system.LOSS_FACTORS.items()),
        layout.RESERVE: ((None, None, None, product, _kw(mw)) for product, mw in system.RESERVE_REQUIREMENT_MW.items()),
        layout.SIMULATOR: [(system.REFERENCE_BUS,)],
    }
    day = Day(date.min).with_rows(layout.REFERENCE_LEVELS, reference_levels())
    for file, rows in tables.items():
        day = day.with_rows(file, (dict(zip(file.schema.names, row, strict=False)) for row in rows))
    return day.tables


def _periods(scenario: Scenario) -> list[tuple[str, int]]:
    return [*(("DAM", hour) for hour in HOURS), *(("RTM", hour) for hour in scenario.real_time_hours)]


def _demand(dispatch_day: date, scenario: Scenario) -> Iterator[Row]:
    for zone in system.PEAK_DEMAND_MW:
        hourly = weather.hourly_demand_mw(dispatch_day, zone, scenario.is_peak)
        for market, hour in _periods(scenario):
            before, now, after = (hourly[(hour - 1 + step) % 24] for step in (-1, 0, 1))
            # This zone takes up the wind, so that the stories' prices do not depend on it.
            wind = weather.wind_kw(dispatch_day, hour) if zone == _WINDY_ZONE else 0
            for interval in INTERVALS if market == "RTM" else (None,):
                drift = 0 if interval is None else (interval - 6.5) / 12
                mw = now * (1.004 if interval else 1) + abs(drift) * ((after if drift > 0 else before) - now)
                demand = _kw(round(mw, 1)) + wind
                yield {"market": market, "hour": hour, "interval": interval, "location": zone, "demand_kw": demand}


def _offers(dispatch_day: date, scenario: Scenario, periods: Sequence[tuple[str, int]]) -> Iterator[Row]:
    cuts, gas = _cuts(dispatch_day, scenario), weather.gas_price_factor(dispatch_day)
    for unit in UNITS:
        factor = gas if unit.name in system.GAS_FIRED and not scenario.is_peak else 1
        for product, usual in ((ENERGY, unit.energy), ("10S", unit.spinning)):
            curve = tuple((price * factor, mw) for price, mw in usual)
            whole = _pairs(curve)
            for market, hour in periods if curve else ():
                most = cuts.get((unit.name, product, hour))
                key = {"market": market, "hour": hour, "resource": unit.name, "product": product}
                yield from (key | pair for pair in (whole if most is None else _pairs(_cut_short(curve, most))))


def _cuts(dispatch_day: date, scenario: Scenario) -> dict[tuple[str, str, int], float]:
    """Gives the MW offered by resource, product and hour, where that is less than the capacity."""
    northwest = weather.hourly_demand_mw(dispatch_day, "Northwest", scenario.is_peak)
    constrained = [hour for hour in HOURS if northwest[hour - 1] > system.NORTHWEST_SELF_SUPPLY_MW]
    cuts = {
        (unit.name, ENERGY, hour): kilowatts / 1000
        for unit in UNITS
        for hour in HOURS
        if (kilowatts := weather.capability_kw(unit, dispatch_day, hour)) is not None
    }
    for one in scenario.conduct:
        if isinstance(one, Withholds):
            cuts |= {(one.resource, one.product, hour): one.down_to_mw for hour in one.hours or constrained}
    return cuts


def _cut_short(curve: Curve, most: float) -> Curve:
    last_price = next(price for price, mw in curve if mw >= most)
    return (*(pair for pair in curve if pair[1] < most), (last_price, most)) if most else ()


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
