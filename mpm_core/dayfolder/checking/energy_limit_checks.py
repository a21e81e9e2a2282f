"""Checks of `network/energy_limits.csv`."""

import numpy as np

from mpm_core.dayfolder.checking.checks import has, of_kind
from mpm_core.dayfolder.tables import day_ahead_files
from mpm_core.dayfolder.tables.columns import (
    MISSING,
    grouped,
    integers,
    rows_of,
)
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column
from mpm_core.dayfolder.tables.problems import quoted, row_problems
from mpm_core.dayfolder.text.csv_text import letters
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import megawatts
from mpm_core.words import folded


def check(limits: Sheet, resources: Sheet | None) -> None:
    """Refuses a load in a limit, and rows of one limit that disagree."""
    most, least = integers(limits.table["max_kwh"]), integers(limits.table["min_kwh"])
    if resources:
        limits.refuse(
            of_kind(limits, resources, "load"),
            "resource",
            lambda row: f"{quoted(row['resource'])} is a load, and only a supplier can be in {_limit(row)}",
        )
    limits.doubt(
        (most != MISSING) & (least > most),
        "min_mwh",
        lambda row: (
            f"{megawatts(row['min_kwh'])} is above the max_mwh of {megawatts(row['max_kwh'])}, for {_member(row)}, "
            "so one of them will be violated"
        ),
    )
    for column in day_ahead_files.ENERGY_LIMITS.values:
        _check_shared(limits, column)
    _doubt_split_limits(limits)
    limits.doubt(
        (most == MISSING) & (least == MISSING),
        "max_mwh",
        lambda row: f"is blank, as is min_mwh, so nothing limits {_member(row)}",
    )
    limits.doubt(
        most == 0, "max_mwh", lambda row: f"0 holds {_member(row)} to no energy. If it means no limit, leave it blank"
    )


def _limit(row: Row) -> str:
    return f"the energy limit {quoted(row['limit'])}"


def _member(row: Row) -> str:
    return f"{quoted(row['resource'])} in {_limit(row)}"


def _doubt_split_limits(limits: Sheet) -> None:
    """A shared limit under two spellings would give its resources the same energy twice."""
    first_spelt: dict[str, str] = {}
    meant = {
        name: first_spelt.setdefault(letters(folded(name)) or name, name) for name in limits.names.get("limit", ())
    }
    limits.doubt(
        has(limits, "limit", *(name for name in meant if meant[name] != name)),
        "limit",
        lambda row: (
            f"{quoted(row['limit'])} and {quoted(meant[row['limit']])} are taken for two limits. If they are one, "
            "spell them alike"
        ),
    )


def _check_shared(limits: Sheet, column: Column) -> None:
    """Refuses each row whose value is not that of its limit's first row. In a register, each start date is apart."""
    naming_limit = [key.name for key in limits.layout.key if key.name != "resource"]
    firsts, limit = grouped(limits.table, naming_limit)
    first, values = firsts[limit], integers(limits.table[column.name])
    clashes = np.flatnonzero(values != values[first])
    rows = rows_of(limits.table) if len(clashes) else []

    def value(at: int) -> str:
        return "a blank" if values[at] == MISSING else str(megawatts(values[at]))

    def message(clash: int) -> str:
        at, other = clashes[clash], first[clashes[clash]]
        where = f" in row {limits.rows[other]}" if limits.rows[other] else ""
        return (
            f"{value(at)} for {_member(rows[at])} contradicts {value(other)} for {quoted(rows[other]['resource'])}"
            f"{where}. The rows of a shared limit must repeat its values"
        )

    limits.problems += row_problems(limits.file, column.header, limits.rows[clashes].tolist(), message)
