"""Checks that reach across a row, a curve or several files. Each adds its problems to the sheet at fault."""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache
from itertools import count

import numpy as np

from mpm_core.dayfolder.tables import claim_files, day_ahead_files, layout, mitigation_files, unit_detail_files
from mpm_core.dayfolder.tables.columns import (
    BLANK,
    UNLISTED,
    Mask,
    group_numbers,
    grouped,
    integers,
    is_among,
    is_given,
    positions,
    rows_of,
)
from mpm_core.dayfolder.tables.curves import laminate
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.problems import MOST_OF_ONE_KIND, Problem, quoted, row_problems, suggestion
from mpm_core.dayfolder.text.csv_text import header_name
from mpm_core.dayfolder.text.lookalikes import Lookalikes
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import dollars, megawatts
from mpm_core.words import folded, hour_ranges

Sheets = Mapping[str, Sheet]  # by layout name: an absent file is an empty sheet, and an unreadable one is left out

_MOST_SUGGESTIONS = 25  # in one column; each takes a comparison with every known name
# These can name only the resources that the day has.
NAMING_RESOURCES = (
    layout.OFFERS,
    layout.REFERENCE_QUANTITIES,
    layout.AREAS,
    layout.CONDITIONS,
    layout.COMMITMENT_CONDITIONS,
    layout.SIMULATED_PRICES,
    layout.NOTICED_ESTIMATES,
    layout.NOTICED_LINES,
    layout.REFERENCE_LEVELS,
    layout.COMMITMENT_LEVELS,
    layout.MINIMUMS,
    layout.DECIDED_AMOUNTS,
    layout.ATTESTED_POOLS,
    day_ahead_files.COMMITMENT_OFFERS,
    day_ahead_files.COMMITMENTS,
    day_ahead_files.UNITS,
    day_ahead_files.ENERGY_LIMITS,
    *unit_detail_files.BY_RESOURCE,
    mitigation_files.MITIGATION_PRICES,
    *mitigation_files.OVERLAYS,
    mitigation_files.RESOURCE_PAYMENTS,
    *mitigation_files.MARGINAL_SET,
    *claim_files.FILES,
    *claim_files.BUNDLE_FILES,
)
_NAMING_TRADERS = (
    layout.INTERTIE_HISTORY,
    layout.INTERTIE_REFERENCE_LEVELS,
    layout.INTERTIE_SIMULATED_PRICES,
    layout.MAKE_WHOLE_PAYMENTS,
    layout.INTERTIE_NOTICED_ESTIMATES,
    layout.INTERTIE_NOTICED_LINES,
    layout.INTERTIE_NOTICED_PAYMENTS,
    layout.INTERTIE_DECIDED_AMOUNTS,
)
NAMING_ZONES = (layout.INTERTIE_OFFERS, layout.INTERTIE_SIMULATED_PRICES, layout.INTERTIES)


def check(sheets: Sheets) -> None:
    for sheet in sheets.values():
        check_intervals(sheet)
    if resources := sheets.get(layout.RESOURCES.name):
        _check_resources(resources, sheets)
    for conditions in _conditions_in(sheets):
        _check_conditions(conditions)
    if areas := sheets.get(layout.AREAS.name):
        _check_area_names(areas, sheets)
    if zones := sheets.get(layout.INTERTIE_ZONES.name):
        check_named_in(zones, "zone", NAMING_ZONES, sheets)
    if intertie_offers := sheets.get(layout.INTERTIE_OFFERS.name):
        _check_intertie_offers(intertie_offers, sheets)
    if history := sheets.get(layout.HISTORY.name):
        check_notice_dates(history)
    for sheet in sheets.values():
        if sheet.is_registered:  # it may well name what this day's files do not have
            sheet.problems.clear()


def check_intervals(sheet: Sheet) -> None:
    if len(sheet.table) and {"market", "interval"} <= set(sheet.table.column_names):
        sheet.refuse(
            is_given(sheet.table["interval"]) & has(sheet, "market", "DAM", "PD"),
            "interval",
            lambda row: f"{row['interval']} is given, but {row['market']} is hourly; leave it blank",
        )


def has(sheet: Sheet, column: str, *values: str) -> Mask:
    return is_among(sheet.table[column], values)


def of_kind(sheet: Sheet, resources: Sheet, *kinds: str) -> Mask:
    """Finds the rows that name a resource of one of these kinds."""
    return has(sheet, "resource", *(row["resource"] for row in rows_of(resources.table) if row["kind"] in kinds))


def rows_in(sheets: Sheets, file: Layout) -> list[Row]:
    """Gives a file's readable rows."""
    return rows_of(sheets[file.name].table) if file.name in sheets else []


def where(sheet: Sheet, holds: Callable[[Row], object]) -> Mask:
    """Finds the rows for which something holds, one row at a time."""
    return np.array([bool(holds(row)) for row in rows_of(sheet.table)], bool)


def when(row: Row) -> str:
    """Words the hour of a row, in which a blank means all."""
    return hour_ranges([row["hour"]]) if row["hour"] else "every hour"


def check_defined(sheet: Sheet, column: str, known: Collection[str], what: str, among: Mask | bool = True) -> None:
    if not len(sheet.table):
        return
    asked = count()

    @cache
    def message(name: str) -> str:
        return f"{quoted(name)} is not {what}{suggestion(name, known) if next(asked) < _MOST_SUGGESTIONS else ''}"

    unknown = positions(sheet.table[column], list(known)) == UNLISTED
    sheet.refuse(unknown & among, column, lambda row: message(row[column]))


def check_named_in(source: Sheet, column: str, naming: Iterable[Layout], sheets: Sheets) -> None:
    for file in naming:
        if sheet := sheets.get(file.name):
            check_defined(sheet, column, source.names.get(column, ()), f"in {source.file}")


def _check_spelling(source: Sheet, column: str, naming: Iterable[Layout], sheets: Sheets) -> None:
    """These files may name a company that `source` does not. But the same name, spelt otherwise, would not count."""
    known = source.names.get(column, [])
    by_letters, lookalikes = {header_name(folded(name)): name for name in known}, Lookalikes(known)

    def meant(name: str) -> str:
        return by_letters.get(header_name(folded(name))) or lookalikes.find(name) or ""

    def message(name: str) -> str:
        return f"{quoted(name)} is {quoted(meant(name))} in {source.file}; spell them alike"

    for file in naming:
        if (sheet := sheets.get(file.name)) and sheet.names:
            others = set(sheet.names.get(column, ())) - set(known)
            sheet.refuse(has(sheet, column, *filter(meant, others)), column, lambda row: message(row[column]))


def _doubt_twins(sheet: Sheet, column: str) -> None:
    """One company under two spellings would have its pool, its history or its charge split in two."""
    earlier = Lookalikes()
    for name in dict.fromkeys(sheet.names.get(column, ())):
        if (twin := earlier.find(name)) and len(rows := sheet.rows[has(sheet, column, name)]):
            message = f"{quoted(name)} and {quoted(twin)} are taken for two names. If they are one, spell them alike"
            sheet.doubts.append(Problem(sheet.file, message, int(rows[0]), column))
        earlier.add(name)


def check_prices_rise(sheet: Sheet, supply: Mask, *, are_bids: bool = False) -> None:
    """Checks the curves of the rows in `supply`. If they are bids, their prices must fall instead."""
    if not len(sheet.table):
        return
    curve_key = tuple(column for column in sheet.layout.key if column is not layout.QUANTITY)
    quantity, price = integers(sheet.table["quantity_kw"]), integers(sheet.table["price_cents"])
    order, curves, _ = laminate(sheet.table, sheet.layout)
    lower, upper = order[:-1], order[1:]
    falls = (
        supply[upper]
        & (curves[1:] == curves[:-1])
        & (price[lower] < price[upper] if are_bids else price[upper] < price[lower])
    )
    side, curve, move = ("above", "a bid", "rise") if are_bids else ("below", "a supply offer", "fall")
    messages = [
        f"{dollars(price[at])} at {megawatts(quantity[at])} MW is {side} {dollars(price[before])} at "
        f"{megawatts(quantity[before])} MW in row {sheet.rows[before]}; the price of {curve} "
        f"({sheet.describe(at, curve_key)}) cannot {move} as its quantity rises"
        for before, at in zip(lower[falls][:MOST_OF_ONE_KIND], upper[falls], strict=False)
    ]
    sheet.problems += row_problems(sheet.file, "price", sheet.rows[upper[falls]].tolist(), messages.__getitem__)


def check_notice_dates(history: Sheet) -> None:
    history.refuse(
        integers(history.table["second_notice_date"]) < integers(history.table["dispatch_day"]),
        "second_notice_date",
        lambda row: f"{row['second_notice_date']} is before its dispatch day, {row['dispatch_day']}",
    )


def check_min_load(resources: Sheet) -> None:
    resources.refuse(
        integers(resources.table["min_load_kw"]) > integers(resources.table["capacity_kw"]),
        "min_load_mw",
        lambda row: f"{megawatts(row['min_load_kw'])} is above the capacity of {megawatts(row['capacity_kw'])} MW",
    )


def doubt_energy_limits(resources: Sheet) -> None:
    if resources.is_registered:
        return
    resources.doubt(
        integers(resources.table["daily_kwh"]) == 0,
        "daily_mwh",
        lambda row: f"is 0, so {quoted(row['resource'])} can never be short of energy; for no limit, leave it blank",
    )


def _check_resources(resources: Sheet, sheets: Sheets) -> None:
    check_min_load(resources)
    doubt_energy_limits(resources)
    check_named_in(resources, "resource", NAMING_RESOURCES, sheets)
    check_named_in(resources, "control_entity", [layout.ATTESTED_ENTITIES], sheets)
    _check_spelling(resources, "control_entity", [layout.HISTORY], sheets)
    for column in ("participant", "control_entity"):
        _doubt_twins(resources, column)
    generators = [row["resource"] for row in rows_of(resources.table) if row["kind"] != "load"]
    for file in (layout.OFFERS, layout.REFERENCE_LEVELS, mitigation_files.MARGINAL_LEVELS):
        if curves := sheets.get(file.name):
            check_prices_rise(curves, has(curves, "resource", *generators) | ~has(curves, "product", layout.ENERGY))
    for file in (claim_files.CHEAPER_FUEL_LEVELS, claim_files.RECOVERY_LEVELS):
        if curves := sheets.get(file.name):
            check_prices_rise(curves, has(curves, "resource", *generators))


def _check_intertie_offers(offers: Sheet, sheets: Sheets) -> None:
    check_prices_rise(offers, has(offers, "direction", "import"))
    _check_spelling(offers, "participant", _NAMING_TRADERS, sheets)
    for column in ("participant", "resource"):
        _doubt_twins(offers, column)
    firsts, resource = grouped(offers.table, ["participant", "resource"])
    zones = integers(offers.table["zone"])
    offers.refuse(
        zones != zones[firsts[resource]],
        "zone",
        lambda row: f"{quoted(row['zone'])} is not the zone that an earlier row gives {quoted(row['resource'])}",
    )
    defining = [sheets.get(file.name) for file in (layout.INTERTIE_OFFERS, layout.INTERTIE_HISTORY, layout.RESOURCES)]
    if all(defining):
        known = {name for sheet in filter(None, defining) for name in sheet.names.get("resource", ())}
        for file in (layout.INTERTIE_REFERENCE_LEVELS, layout.MAKE_WHOLE_PAYMENTS):
            if sheet := sheets.get(file.name):
                check_defined(sheet, "resource", sorted(known), "in intertie_offers.csv")


def _conditions_in(sheets: Sheets) -> list[Sheet]:
    given = (sheets.get(file.name) for file in (layout.CONDITIONS, layout.COMMITMENT_CONDITIONS))
    return [sheet for sheet in given if sheet and len(sheet.table)]


def _check_conditions(sheet: Sheet) -> None:
    needs = {"area": ("binding", "reserve_min", "reserve_max"), "resource": ("global_exempt", "exempt")}
    for column, conditions in needs.items():
        blank, needed = positions(sheet.table[column], ()) == BLANK, has(sheet, "condition", *conditions)
        sheet.refuse(blank & needed, column, lambda row: f"is blank, but a {row['condition']} row needs it")
    sheet.refuse(
        has(sheet, "condition", "reserve_min", "reserve_max") & has(sheet, "product", layout.ENERGY),
        "product",
        lambda row: f"ENERGY is not a reserve class, which a {row['condition']} row needs",
    )
    is_global = has(sheet, "condition", "global")
    run = sheet.layout.key[0].name
    hours, values = group_numbers(sheet.table, [run, "hour"]), integers(sheet.table["value_cents"])
    first = dict(zip(hours[is_global][::-1], values[is_global][::-1], strict=True))
    sheet.refuse(
        is_global & np.array([first.get(hour) != value for hour, value in zip(hours, values, strict=True)], bool),
        "value",
        lambda row: (
            f"{dollars(row['value_cents'])} contradicts an earlier global row for "
            f"{row.get('market', 'hour')} {row['hour']}"
        ),
    )


def _check_area_names(areas: Sheet, sheets: Sheets) -> None:
    defined = {(row["kind"], row["area"]) for row in rows_of(areas.table)}
    # An area whose rows are all bad has been reported already, and may be of any kind.
    doubtful = set(areas.names.get("area", ())) - {area for _, area in defined}
    defined |= {(kind, area) for area in doubtful for kind in ("NCA", "DCA", "RESERVE")}
    reserve = sorted(area for kind, area in defined if kind == "RESERVE")
    if requirements := sheets.get(layout.RESERVE.name):
        check_defined(requirements, "area", reserve, f"a RESERVE area in {areas.file}")
    for conditions in _conditions_in(sheets):
        constrained = sorted({area for kind, area in defined if kind != "RESERVE"})
        binding = has(conditions, "condition", "binding")
        check_defined(conditions, "area", constrained, f"an NCA or DCA in {areas.file}", binding)
        requirement = has(conditions, "condition", "reserve_min", "reserve_max")
        check_defined(conditions, "area", reserve, f"a RESERVE area in {areas.file}", requirement)
    known = ["BCA", "GLOBAL", *sorted(f"{kind}:{area}" for kind, area in defined)]
    for file in (layout.SIMULATED_PRICES, layout.ATTESTED_POOLS):
        if sheet := sheets.get(file.name):
            check_defined(sheet, "condition", known, f"the condition of an area in {areas.file}")
