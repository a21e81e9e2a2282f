"""Checks of the engine's files for ramps, loading points and hydro. What depends on a run's offers is checked then."""

from collections import defaultdict

import numpy as np

from mpm_core.dayfolder.checking.checks import Sheets, rows_in, when, where
from mpm_core.dayfolder.tables import day_ahead_files, layout, unit_detail_files
from mpm_core.dayfolder.tables.columns import Mask, rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.tables.unit_detail_files import DOWNSTREAM, UPSTREAM
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import megawatts

# The kinds of resource that a file is for, where that is not all.
_KINDS = {
    unit_detail_files.START_PROFILES: ("non_quick_start",),
    unit_detail_files.PSEUDO_UNITS: ("non_quick_start",),
    unit_detail_files.LOADING_POINTS: ("quick_start", "non_quick_start"),
    **dict.fromkeys(unit_detail_files.HYDRO_FILES, ("quick_start",)),
}


def check(sheets: Sheets) -> None:
    """Adds problems and doubts to the sheets at fault."""
    if not any(rows_in(sheets, file) for file in unit_detail_files.BY_RESOURCE):
        return
    resources = {row["resource"]: row for row in rows_in(sheets, layout.RESOURCES)}
    units = {row["resource"]: row for row in rows_in(sheets, day_ahead_files.UNITS)}
    for file, kinds in _KINDS.items():
        if sheet := sheets.get(file.name):
            _check_kind(sheet, resources, kinds)
    if profiles := sheets.get(unit_detail_files.START_PROFILES.name):
        _check_start_profiles(profiles, {row["resource"] for row in rows_in(sheets, unit_detail_files.PSEUDO_UNITS)})
    if rates := sheets.get(unit_detail_files.RAMP_RATES.name):
        _check_ramp_rates(rates, units)
    if regions := sheets.get(unit_detail_files.FORBIDDEN_REGIONS.name):
        _check_forbidden_regions(regions)
    if outputs := sheets.get(unit_detail_files.HOURLY_OUTPUTS.name):
        _doubt_hourly_outputs(outputs, resources)
    if indications := sheets.get(unit_detail_files.START_INDICATIONS.name):
        _check_start_indications(indications, units)
    if cascades := sheets.get(unit_detail_files.CASCADES.name):
        _check_cascades(cascades)


def _name(row: Row) -> str:
    return quoted(row["resource"])


def _check_kind(sheet: Sheet, resources: dict[str, Row], kinds: tuple[str, ...]) -> None:
    others = {name: row["kind"] for name, row in resources.items() if row["kind"] not in kinds}
    sheet.refuse(
        where(sheet, lambda row: row["resource"] in others),
        "resource",
        lambda row: f"{_name(row)} is {others[row['resource']]}, but this file is for {' and '.join(kinds)} resources",
    )


def _check_start_profiles(profiles: Sheet, pseudo_units: set[str]) -> None:
    given = {(row["resource"], row["hours_before"] + 1) for row in rows_of(profiles.table)}
    if not profiles.problems:  # a row that could not be read is no hole
        profiles.refuse(
            where(
                profiles, lambda row: row["hours_before"] > 1 and (row["resource"], row["hours_before"]) not in given
            ),
            "hours_before",
            lambda row: f"{_name(row)} has a row for {row['hours_before']}, but none for {row['hours_before'] - 1}",
        )
    profiles.refuse(
        where(profiles, lambda row: (row["steam_kwh"] or 0) > row["energy_kwh"]),
        "steam_mwh",
        lambda row: (
            f"{megawatts(row['steam_kwh'])} is above the energy_mwh of {megawatts(row['energy_kwh'])}, for {_name(row)}"
        ),
    )
    profiles.doubt(
        where(profiles, lambda row: row["steam_kwh"] and row["resource"] not in pseudo_units),
        "steam_mwh",
        lambda row: f"is not used: {_name(row)} is not in {unit_detail_files.PSEUDO_UNITS.path}",
    )


def _check_ramp_rates(rates: Sheet, units: dict[str, Row]) -> None:
    def check_column(column: str) -> None:
        rates.refuse(
            where(rates, lambda row: row[column] == 0),
            column,
            lambda row: (
                f"is 0, so {_name(row)} could never pass through the band up to {megawatts(row['up_to_kw'])} MW"
            ),
        )

    check_column("ramp_up")
    check_column("ramp_down")
    rates.refuse(
        where(rates, lambda row: row["up_to_kw"] == 0),
        "up_to_mw",
        lambda row: f"is 0 for {_name(row)}; give the output at which the band ends",
    )
    has_one_rate = {name for name, row in units.items() if (row["ramp_up"], row["ramp_down"]) != (None, None)}
    rates.doubt(
        _first_rows(rates, "resource") & where(rates, lambda row: row["resource"] in has_one_rate),
        "resource",
        lambda row: (
            f"{_name(row)} also has ramp_up or ramp_down in {day_ahead_files.UNITS.path}, which these rows replace"
        ),
    )


def _first_rows(sheet: Sheet, column: str) -> Mask:
    """Finds the first row of each name."""
    _, firsts = np.unique(sheet.table[column].to_pylist(), return_index=True)
    return np.isin(np.arange(len(sheet.table)), firsts)


def _check_forbidden_regions(regions: Sheet) -> None:
    regions.refuse(
        where(regions, lambda row: row["to_kw"] <= row["from_kw"]),
        "to_mw",
        lambda row: (
            f"{megawatts(row['to_kw'])} is not above the from_mw of {megawatts(row['from_kw'])}, for {_name(row)}"
        ),
    )


def _doubt_hourly_outputs(outputs: Sheet, resources: dict[str, Row]) -> None:
    capacity_kw = {name: row["capacity_kw"] for name, row in resources.items()}
    outputs.doubt(
        where(outputs, lambda row: row["min_output_kw"] > capacity_kw.get(row["resource"], np.inf)),
        "min_output_mw",
        lambda row: f"{megawatts(row['min_output_kw'])} is above the capacity of {_name(row)}, in {when(row)}",
    )


def _check_start_indications(indications: Sheet, units: dict[str, Row]) -> None:
    indications.refuse(
        where(indications, lambda row: row["start_kw"] == 0),
        "start_mw",
        lambda row: f"is 0, which {_name(row)} is never below; give the output that shows a unit to have started",
    )
    limited = {name for name, row in units.items() if row["max_starts"] is not None}
    indications.doubt(
        _first_rows(indications, "resource") & where(indications, lambda row: row["resource"] not in limited),
        "resource",
        lambda row: f"{_name(row)} has no max_starts in {day_ahead_files.UNITS.path}, so its starts are not limited",
    )


def _check_cascades(cascades: Sheet) -> None:
    members: dict[str, list[Row]] = defaultdict(list)
    for member in rows_of(cascades.table):
        members[member["cascade"]].append(member)

    def place(row: Row) -> str:
        return f"{_name(row)} in the cascade {quoted(row['cascade'])}"

    def check_repeated(column: str) -> None:
        firsts = {name: rows[0] for name, rows in members.items()}
        cascades.refuse(
            where(cascades, lambda row: row[column] != firsts[row["cascade"]][column]),
            column,
            lambda row: (
                f"{row[column]:g} for {place(row)} contradicts {firsts[row['cascade']][column]:g} for "
                f"{_name(firsts[row['cascade']])}. The rows of a cascade must repeat its values"
            ),
        )

    if not cascades.problems:  # a row that could not be read may be the other side
        cascades.refuse(
            where(cascades, lambda row: all(other["side"] == row["side"] for other in members[row["cascade"]])),
            "side",
            lambda row: f"{place(row)} has nothing {UPSTREAM if row['side'] == DOWNSTREAM else DOWNSTREAM} of it",
        )
    check_repeated("lag_hours")
    check_repeated("mwh_ratio")
    cascades.refuse(
        where(cascades, lambda row: row["lag_hours"] >= len(HOURS)),
        "lag_hours",
        lambda row: f"{row['lag_hours']} is a day or more, for {place(row)}",
    )
    cascades.refuse(
        where(cascades, lambda row: row["mwh_ratio"] == 0), "mwh_ratio", lambda row: f"is 0, for {place(row)}"
    )
