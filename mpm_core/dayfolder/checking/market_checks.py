"""Checks of the files of the engine's market side. `network_checks` looks at the buses that they name."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from mpm_core.dayfolder.checking.checks import (
    Sheets,
    check_defined,
    check_named_in,
    check_prices_rise,
    has,
)
from mpm_core.dayfolder.tables import day_ahead_files, layout, trade_and_price_files
from mpm_core.dayfolder.tables.columns import MISSING, distinct, grouped, integers, is_given, rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, RESERVES
from mpm_core.dayfolder.tables.problems import quoted, row_problems
from mpm_core.dayfolder.tables.trade_and_price_files import OFFER, PRICE_RESPONSIVE, SHORTAGE, SURPLUS
from mpm_core.dayfolder.tables.unit_detail_files import CASCADES, RAMP_RATES
from mpm_core.dayfolder.tables.wheels import Wheel, leg_of, wheels_in
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import dollars

# The file and column that define the names of each kind of violation, where a file does.
_NAMED_IN = {
    "branch": (layout.BRANCHES, "branch"),
    "contingency": (layout.BRANCHES, "branch"),
    "constraint": (layout.CONSTRAINTS, "constraint"),
    "energy_max": (day_ahead_files.ENERGY_LIMITS, "limit"),
    "energy_min": (day_ahead_files.ENERGY_LIMITS, "limit"),
    "cascade": (CASCADES, "cascade"),
}


def check(sheets: Sheets) -> None:
    """Adds problems to the sheets at fault."""
    for file, check_file in (
        (trade_and_price_files.PRICING_ZONES, _check_pricing_zones),
        (trade_and_price_files.VIRTUAL_OFFERS, _check_virtual_offers),
        (trade_and_price_files.DEMAND_RESPONSE, _check_demand_response),
        (trade_and_price_files.WHEELS, _check_wheels),
        (trade_and_price_files.PENALTY_CURVES, _check_penalty_curves),
    ):
        if (sheet := sheets.get(file.name)) and len(sheet.table):
            check_file(sheet, sheets)


def _check_pricing_zones(zones: Sheet, sheets: Sheets) -> None:
    firsts, zone = grouped(zones.table, ["pricing_zone"])
    has_weight = is_given(zones.table["weight"])
    zones.refuse(
        has_weight != has_weight[firsts[zone]],
        "weight",
        lambda row: (
            f"is given for some buses of {quoted(row['pricing_zone'])} and blank for others. Give it for all, or leave "
            "all blank to weigh them by their demand"
        ),
    )


def _check_virtual_offers(offers: Sheet, sheets: Sheets) -> None:
    check_prices_rise(offers, has(offers, "side", OFFER))
    if zones := sheets.get(trade_and_price_files.PRICING_ZONES.name):
        check_named_in(zones, "pricing_zone", [offers.layout], sheets)


def _check_demand_response(listed: Sheet, sheets: Sheets) -> None:
    if resources := sheets.get(layout.RESOURCES.name):
        check_named_in(resources, "resource", [listed.layout], sheets)
        suppliers = (row["resource"] for row in rows_of(resources.table) if row["kind"] != "load")
        listed.refuse(
            has(listed, "resource", *suppliers),
            "resource",
            lambda row: f"{quoted(row['resource'])} is not a load in {resources.file}, so it cannot be demand response",
        )
    if offers := sheets.get(layout.OFFERS.name):
        offers.refuse(
            has(offers, "resource", *distinct(listed.table["resource"])) & has(offers, "product", *RESERVES),
            "product",
            lambda row: (
                f"{quoted(row['resource'])} offers {row['product']} in {row['market']} hour {row['hour']}, but it is "
                f"in {listed.file}, and demand response gives no reserve"
            ),
        )
    for file in (day_ahead_files.UNITS, RAMP_RATES):
        if ramps := sheets.get(file.name):
            _refuse_responsive_ramps(listed, ramps)


def _refuse_responsive_ramps(listed: Sheet, ramps: Sheet) -> None:
    ramped = (row["resource"] for row in rows_of(ramps.table) if (row["ramp_up"], row["ramp_down"]) != (None, None))
    listed.refuse(
        has(listed, "kind", PRICE_RESPONSIVE) & has(listed, "resource", *ramped),
        "kind",
        lambda row: f"{quoted(row['resource'])} has a ramp in {ramps.file}, but a price-responsive load has none",
    )


def _check_wheels(wheels: Sheet, sheets: Sheets) -> None:
    offers = sheets.get(layout.INTERTIE_OFFERS.name)
    # A row that could not be read has been reported already, and is no missing leg.
    if not offers or offers.problems or wheels.problems:
        return
    rows, offered = rows_of(wheels.table), defaultdict(list)
    for offer in rows_of(rows_with(offers.table, "participant", distinct(wheels.table["participant"]))):
        offered[offer["market"], offer["hour"], *leg_of(offer)].append(offer)
    faults: dict[int, str] = {}  # by row, the first hour's
    used: set[int] = set()
    for wheel in wheels_in(rows):
        legs = [rows[place] for place in wheel.legs]
        by_leg = [offered[wheel.market, wheel.hour, *leg_of(leg)] for leg in legs]
        if any(by_leg):
            used.update(wheel.legs)
            if fault := _wheel_fault(wheel, legs, by_leg):
                faults.setdefault(min(wheel.legs), fault)
    places = sorted(faults)
    wheels.problems += row_problems(wheels.file, "wheel", wheels.rows[places].tolist(), lambda at: faults[places[at]])
    wheels.doubt(
        ~np.isin(np.arange(len(rows)), list(used)),
        "resource",
        lambda row: f"{quoted(row['participant'])} has no {row['direction']} on {quoted(row['resource'])} to be linked",
    )


def _wheel_fault(wheel: Wheel, legs: Sequence[Row], offers_by_leg: Sequence[list[Row]]) -> str | None:
    subject = f"{quoted(wheel.name)} of {quoted(legs[0]['participant'])} in {wheel.market} hour {wheel.hour}"
    if sorted(leg["direction"] for leg in legs) != ["export", "import"]:
        found = " and ".join(f"an {leg['direction']} on {quoted(leg['resource'])}" for leg in legs)
        return f"{subject} has {found}, but a wheel is one import and one export"
    for leg, offers in zip(legs, offers_by_leg, strict=True):
        if not offers:
            return f"{subject} has no {leg['direction']} on {quoted(leg['resource'])} in {layout.INTERTIE_OFFERS.file}"
        if any(offer["product"] != ENERGY for offer in offers):
            return f"{subject} offers reserve on {quoted(leg['resource'])}, but a wheel gives none"
    zones = {offers[0]["zone"] for offers in offers_by_leg}
    return f"{subject} enters and leaves by the same zone, {quoted(min(zones))}" if len(zones) == 1 else None


def _check_penalty_curves(curves: Sheet, sheets: Sheets) -> None:
    for violation, (file, column) in _NAMED_IN.items():
        if source := sheets.get(file.name):
            names = source.names.get(column, ())
            check_defined(curves, "name", names, f"in {source.file}", has(curves, "violation", violation))
    if reserve := sheets.get(layout.RESERVE.name):
        required = sorted({f"{row['area'] or 'System'} {row['product']}" for row in rows_of(reserve.table)})
        what = f"a requirement in {reserve.file}, written as 'System 10S' or with its area"
        check_defined(curves, "name", required, what, has(curves, "violation", "reserve_min"))
    curves.refuse(
        has(curves, "violation", SHORTAGE, SURPLUS, "interchange_rise", "interchange_fall")
        & is_given(curves.table["name"]),
        "name",
        lambda row: f"{quoted(row['name'])} is given, but {row['violation']} is of the whole system; leave it blank",
    )
    curves.refuse(
        has(curves, "violation", "energy_max", "energy_min", "cascade") & is_given(curves.table["hour"]),
        "hour",
        lambda row: f"{row['hour']} is given, but {row['violation']} takes a curve once for the day; leave it blank",
    )
    _check_steps(curves)


def _check_steps(curves: Sheet) -> None:
    """The solver takes the cheapest step first, so a curve must not fall."""
    cents, ends = integers(curves.table["price_cents"]), integers(curves.table["up_to_kw"])
    curves.refuse(cents == 0, "price", lambda row: f"is 0, so {_curve(row)} would cost nothing")
    curves.refuse(ends == 0, "up_to_mw", lambda row: f"is 0 for {_curve(row)}; for a step without end, leave it blank")
    _, curve = grouped(curves.table, ["violation", "name", "hour", "used_for"])
    order = np.lexsort((ends, ends == MISSING, curve))
    falls = np.zeros(len(order), bool)
    falls[order[1:]] = (np.diff(curve[order]) == 0) & (np.diff(cents[order]) < 0)
    curves.refuse(
        falls,
        "price",
        lambda row: f"{dollars(row['price_cents'])} is below the step before it, but {_curve(row)} cannot get cheaper",
    )


def _curve(row: Row) -> str:
    named = f" of {quoted(row['name'])}" if row["name"] else ""
    in_hour = f" in hour {row['hour']}" if row["hour"] else ""
    return f"the {row['violation']} violation{named}{in_hour}"
