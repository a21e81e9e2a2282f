"""Checks of pseudo-units, their turbines, and the limits on those."""

from collections import Counter

import numpy as np

from mpm_core.dayfolder.checking.checks import Sheets, check_defined, rows_in, when, where
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.tables.problems import Problem, quoted
from mpm_core.dayfolder.tables.unit_detail_files import PSEUDO_UNITS, TURBINE_LIMITS, TURBINES
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import megawatts
from mpm_core.words import hour_ranges


def check(sheets: Sheets) -> None:
    """Adds problems and doubts to the sheets at fault."""
    units, turbines, limits = (sheets.get(file.name) for file in (PSEUDO_UNITS, TURBINES, TURBINE_LIMITS))
    if not units or not turbines or not limits or not any(len(sheet.table) for sheet in (units, turbines, limits)):
        return
    for sheet, column in ((units, "combustion_turbine"), (units, "steam_turbine"), (limits, "turbine")):
        check_defined(sheet, column, turbines.names.get("turbine", ()), f"in {turbines.file}")
    _check_turbines(turbines)
    _check_sharing(units)
    if units.problems or turbines.problems or limits.problems:
        return
    by_name = {row["turbine"]: row for row in rows_of(turbines.table)}
    _check_roles(turbines, rows_of(units.table))
    _check_regions(units, by_name)
    _doubt_min_load(units, by_name, rows_in(sheets, layout.RESOURCES))
    _check_limits(limits, by_name)
    if minimums := sheets.get(layout.MINIMUMS.name):
        _doubt_steam_minimums(limits, rows_of(units.table), minimums)


def _check_turbines(turbines: Sheet) -> None:
    turbines.refuse(
        where(turbines, lambda row: row["min_load_kw"] + (row["duct_firing_kw"] or 0) > row["capacity_kw"]),
        "capacity_mw",
        lambda row: (
            f"{megawatts(row['capacity_kw'])} is less than the minimum load and duct firing of {quoted(row['turbine'])}"
        ),
    )


def _check_sharing(units: Sheet) -> None:
    """A combustion turbine belongs to one pseudo-unit, and a steam turbine's portions add up to no more than all."""
    rows = rows_of(units.table)
    uses = Counter(row[column] for row in rows for column in ("combustion_turbine", "steam_turbine"))
    units.refuse(
        where(units, lambda row: uses[row["combustion_turbine"]] > 1),
        "combustion_turbine",
        lambda row: f"{quoted(row['combustion_turbine'])}, of {quoted(row['resource'])}, is named more than once",
    )

    def shared(row: Row) -> float:
        return round(sum(other["steam_portion"] for other in rows if other["steam_turbine"] == row["steam_turbine"]), 9)

    units.refuse(
        where(units, lambda row: shared(row) > 1),
        "steam_portion",
        lambda row: (
            f"the portions of {quoted(row['steam_turbine'])}, with that of {quoted(row['resource'])}, add up to "
            f"{shared(row):g}, which is above 1; write 50% as 0.5"
        ),
    )


def _check_roles(turbines: Sheet, units: list[Row]) -> None:
    combustion, steam = {row["combustion_turbine"] for row in units}, {row["steam_turbine"] for row in units}
    turbines.refuse(
        where(turbines, lambda row: row["turbine"] in combustion and row["duct_firing_kw"]),
        "duct_firing_mw",
        lambda row: f"is given for the combustion turbine {quoted(row['turbine'])}; give it for the steam turbine",
    )
    turbines.doubt(
        where(turbines, lambda row: row["turbine"] not in combustion | steam),
        "turbine",
        lambda row: f"{quoted(row['turbine'])} is not used: no row of {PSEUDO_UNITS.path} names it",
    )


def _check_regions(units: Sheet, turbines: dict[str, Row]) -> None:
    def portion_kw(row: Row) -> int:
        steam = turbines[row["steam_turbine"]]
        return round((steam["capacity_kw"] - (steam["duct_firing_kw"] or 0)) * row["steam_portion"])

    units.refuse(
        where(
            units,
            lambda row: not row["single_cycle"] and portion_kw(row) < turbines[row["steam_turbine"]]["min_load_kw"],
        ),
        "steam_portion",
        lambda row: (
            f"gives {quoted(row['resource'])} {megawatts(portion_kw(row))} MW of {quoted(row['steam_turbine'])} "
            "without duct firing, which is below that turbine's minimum load"
        ),
    )


def _doubt_min_load(units: Sheet, turbines: dict[str, Row], resources: list[Row]) -> None:
    registered = {row["resource"]: row["min_load_kw"] for row in resources}

    def of_turbines(row: Row) -> int:
        return int(turbines[row["combustion_turbine"]]["min_load_kw"] + turbines[row["steam_turbine"]]["min_load_kw"])

    units.doubt(
        where(
            units,
            lambda row: not row["single_cycle"] and registered.get(row["resource"]) not in (None, of_turbines(row)),
        ),
        "resource",
        lambda row: (
            f"the engine takes the minimum load of {quoted(row['resource'])} from its turbines, "
            f"{megawatts(of_turbines(row))} MW, "
            f"and not the {megawatts(registered[row['resource']])} MW registered"
        ),
    )


def _check_limits(limits: Sheet, turbines: dict[str, Row]) -> None:
    def most_kw(row: Row) -> int:
        given = (turbines[row["turbine"]]["capacity_kw"], row["derated_to_kw"], row["max_kw"])
        return int(min(kilowatts for kilowatts in given if kilowatts is not None))

    def is_out_of_reach(row: Row) -> bool:
        return bool(row["min_kw"]) and max(row["min_kw"], turbines[row["turbine"]]["min_load_kw"]) > most_kw(row)

    limits.refuse(
        where(limits, is_out_of_reach),
        "min_mw",
        lambda row: (
            f"{quoted(row['turbine'])} cannot run at {megawatts(row['min_kw'])} MW or more in {when(row)}: it may give "
            f"at most {megawatts(most_kw(row))} MW, and its minimum load is "
            f"{megawatts(turbines[row['turbine']]['min_load_kw'])} MW"
        ),
    )


def _doubt_steam_minimums(limits: Sheet, units: list[Row], minimums: Sheet) -> None:
    """The design shares a steam turbine's minimum among the pseudo-units that are held on, and commits none for it."""

    def has_minimum(sheet: Sheet, column: str, names: list[str]) -> np.ndarray:
        axes: Axes = {"market": ["DAM"]} if sheet is minimums else {}
        (kilowatts,) = spread([sheet.table], sheet.layout, {**axes, "hour": HOURS, column: names}, ["min_kw"])
        return np.asarray((kilowatts > 0).any(axis=-1)).ravel()

    for steam in sorted({row["steam_turbine"] for row in units}):
        sharing = [row for row in units if row["steam_turbine"] == steam and not row["single_cycle"]]
        is_held = has_minimum(minimums, "resource", [row["resource"] for row in sharing])
        is_held |= has_minimum(limits, "turbine", [row["combustion_turbine"] for row in sharing])
        if hours := np.array(HOURS)[has_minimum(limits, "turbine", [steam]) & ~is_held].tolist():
            message = (
                f"is not applied to {quoted(steam)} in {hour_ranges(hours)}: no minimum holds one of its pseudo-units "
                "on, in combined cycle"
            )
            limits.doubts.append(Problem(limits.file, message, column="min_mw"))
