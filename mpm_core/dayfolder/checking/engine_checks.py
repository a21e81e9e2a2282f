"""Checks of the day-ahead engine's files. What the engine settles by widening, dropping or a penalty is not refused."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.checking import (
    energy_limit_checks,
    market_checks,
    resource_checks,
    schedule_checks,
    turbine_checks,
)
from mpm_core.dayfolder.checking.checks import Sheets, check_defined, check_named_in, has, of_kind, rows_in, when
from mpm_core.dayfolder.tables import day_ahead_files, layout, unit_detail_files
from mpm_core.dayfolder.tables.columns import (
    MISSING,
    Mask,
    distinct,
    integers,
    is_among,
    is_given,
    reals,
    rows_of,
    rows_with,
)
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.tables.linked_hours import LINKING_FILES
from mpm_core.dayfolder.tables.problems import Problem, quoted
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import megawatts
from mpm_core.words import hour_ranges

_RAMPS = ("ramp_up", "ramp_down", "reserve_ramp")
_OF_COMMITTED_UNITS = ("min_run_hours", "min_down_hours", "max_starts")


def check(sheets: Sheets) -> None:
    """Adds problems and doubts to the sheets at fault."""
    resources = sheets.get(layout.RESOURCES.name)
    if units := _with_rows(sheets, day_ahead_files.UNITS):
        indications = rows_in(sheets, unit_detail_files.START_INDICATIONS)
        _doubt_units(units, resources, counting_starts=[row["resource"] for row in indications])
    if limits := _with_rows(sheets, day_ahead_files.ENERGY_LIMITS):
        energy_limit_checks.check(limits, resources)
    if branches := sheets.get(layout.BRANCHES.name):
        _doubt_emergency_limits(branches)
        check_named_in(branches, "branch", [day_ahead_files.CONTINGENCIES], sheets)
    if demand := _with_rows(sheets, layout.DEMAND):
        is_linked = any(_with_rows(sheets, file) for file in LINKING_FILES)
        _doubt_peaks(demand, is_linked=is_linked)
        if is_linked:
            _check_consecutive(demand, sheets)
    if schedules := _with_rows(sheets, day_ahead_files.SCHEDULES):
        schedule_checks.check(schedules, sheets)
    if area_limits := _with_rows(sheets, day_ahead_files.AREA_LIMITS):
        _check_area_limits(area_limits, sheets)
    if zones := sheets.get(layout.INTERTIE_ZONES.name):
        check_named_in(zones, "zone", [day_ahead_files.REFERENCE_INTERTIES], sheets)
    resource_checks.check(sheets)
    turbine_checks.check(sheets)
    market_checks.check(sheets)


def _check_area_limits(area_limits: Sheet, sheets: Sheets) -> None:
    if areas := sheets.get(layout.AREAS.name):
        constrained = sorted({row["area"] for row in rows_of(areas.table) if row["kind"] != "RESERVE"})
        check_defined(area_limits, "area", constrained, f"an NCA or DCA in {areas.file}")
    if (branches := sheets.get(layout.BRANCHES.name)) and (constraints := sheets.get(layout.CONSTRAINTS.name)):
        paths = [*branches.names.get("branch", ()), *constraints.names.get("constraint", ())]
        check_defined(area_limits, "limit", paths, f"in {layout.BRANCHES.path} or {layout.CONSTRAINTS.path}")


def _with_rows(sheets: Sheets, file: layout.Layout) -> Sheet | None:
    sheet = sheets.get(file.name)
    return sheet if sheet and len(sheet.table) else None


def _doubt_units(units: Sheet, resources: Sheet | None, counting_starts: Sequence[str]) -> None:
    """Warns of operating data that is allowed, but is unlikely to be what was meant."""
    for column in _RAMPS:
        _doubt_zero_ramp(units, column)
    units.doubt(
        integers(units.table["max_starts"]) == 0,
        "max_starts",
        lambda row: f"is 0, so {quoted(row['resource'])} can never start; for no limit, leave it blank",
    )
    if not resources:
        return
    for column in _OF_COMMITTED_UNITS:
        is_used = has(units, "resource", *counting_starts) & (column == "max_starts")  # by start indication values
        units.doubt(
            (integers(units.table[column]) > 1) & of_kind(units, resources, "quick_start", "load") & ~is_used,
            column,
            lambda row: f"is not used: {quoted(row['resource'])} is not a non_quick_start resource, so it is always on",
        )
    if "initial_kw" in units.table.column_names:
        _doubt_initial_output(units, resources)


def _doubt_zero_ramp(units: Sheet, column: str) -> None:
    units.doubt(
        reals(integers(units.table[column]), np.inf) == 0,
        column,
        lambda row: f"0 holds {quoted(row['resource'])} to 0 MW a minute. If it means no limit, leave it blank",
    )


def _doubt_initial_output(units: Sheet, resources: Sheet) -> None:
    capacity_kw = {row["resource"]: row["capacity_kw"] for row in rows_of(resources.table)}
    is_above = [(row["initial_kw"] or 0) > capacity_kw.get(row["resource"], np.inf) for row in rows_of(units.table)]
    units.doubt(
        np.array(is_above, bool),
        "initial_mw",
        lambda row: (
            f"{megawatts(row['initial_kw'])} MW is above the capacity of {quoted(row['resource'])}, "
            f"{megawatts(capacity_kw[row['resource']])} MW"
        ),
    )


def _doubt_emergency_limits(branches: Sheet) -> None:
    if "emergency_limit_mw" not in branches.table.column_names:
        return
    emergency = reals(integers(branches.table["emergency_limit_mw"]), np.inf)
    normal = reals(integers(branches.table["limit_mw"]), 0)
    branches.doubt(
        emergency == 0,
        "emergency_limit_mw",
        lambda row: (
            f"0 holds {quoted(row['branch'])} to 0 MW after a contingency. For its normal limit, leave it blank"
        ),
    )
    branches.doubt(
        (emergency > 0) & (emergency < normal),
        "emergency_limit_mw",
        lambda row: (
            f"{row['emergency_limit_mw']:g} is below the normal limit of {quoted(row['branch'])}, {row['limit_mw']:g}"
        ),
    )


def _is_real_time(demand: pa.Table) -> Mask:
    return is_among(demand["market"], ["RTM"]) | is_given(demand["interval"])


def _doubt_peaks(demand: Sheet, *, is_linked: bool) -> None:
    if "peak_kw" not in demand.table.column_names:
        return
    peak, is_real_time = integers(demand.table["peak_kw"]), _is_real_time(demand.table)
    demand.doubt(
        (peak != MISSING) & is_real_time,
        "peak_mw",
        lambda row: f"is not used for {_place(row)} in real time: only the day-ahead market has peaks",
    )
    demand.doubt(
        (peak != MISSING) & ~is_real_time & (not is_linked),
        "peak_mw",
        lambda row: (
            f"is not used for {_place(row)}: with no row in {day_ahead_files.UNITS.path}, hours are cleared alone"
        ),
    )
    demand.doubt(
        (peak != MISSING) & (peak < integers(demand.table["demand_kw"])) & ~is_real_time,
        "peak_mw",
        lambda row: (
            f"{megawatts(row['peak_kw'])} is below the demand of {megawatts(row['demand_kw'])} MW for {_place(row)}"
        ),
    )


def _place(row: Row) -> str:
    return f"{quoted(row['location'])} in {when(row)}"


def _check_consecutive(demand: Sheet, sheets: Sheets) -> None:
    """Refuses a hole in the day-ahead hours, in the file that leaves it."""
    offers, intertie_offers = sheets.get(layout.OFFERS.name), sheets.get(layout.INTERTIE_OFFERS.name)
    # An hour whose rows could not be read has been reported already, and is no hole.
    if not offers or not intertie_offers or demand.problems or offers.problems or intertie_offers.problems:
        return
    with_demand, with_offers = hours_with_demand(demand.table), hours_with_offers(offers.table, intertie_offers.table)
    if not (cleared := with_demand & with_offers):
        return
    between = set(range(min(cleared), max(cleared)))
    for sheet, held, what in ((demand, with_demand, "demand"), (offers, with_offers, "offers")):
        if lacking := between - held:
            message = (
                f"has no day-ahead {what} in {hour_ranges(lacking)}. The engine clears {hour_ranges(cleared)} as one "
                "day, so they must be consecutive"
            )
            sheet.problems.append(Problem(sheet.file, message, column="hour"))


def hours_with_demand(demand: pa.Table) -> set[int]:
    """Lists the day-ahead hours that have demand. A blank hour covers all."""
    hours = set(np.unique(integers(demand["hour"])[~_is_real_time(demand)]).tolist()) if len(demand) else set()
    return set(HOURS) if MISSING in hours else hours


def hours_with_offers(*tables: pa.Table) -> set[int]:
    """Lists the day-ahead hours that have an offer or a bid in any of these tables."""
    return {
        hour
        for table in tables
        for hour in distinct(rows_with(table.select(["market", "hour"]), "market", ["DAM"])["hour"])
    }
