"""Checks of `schedules.csv`, which holds both Ontario's resources and the interties."""

from mpm_core.dayfolder.checking.checks import Sheets, check_defined, has
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import (
    distinct,
    grouped,
    integers,
    is_given,
)
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import megawatts


def check(schedules: Sheet, sheets: Sheets) -> None:
    if not (resources := sheets.get(layout.RESOURCES.name)):
        return
    _check_own_schedules(schedules, resources)
    if intertie_offers := sheets.get(layout.INTERTIE_OFFERS.name):
        _check_names(schedules, resources, intertie_offers)


def _check_names(schedules: Sheet, resources: Sheet, intertie_offers: Sheet) -> None:
    """A misspelt resource would be taken to have been scheduled at 0 MW."""
    inside = resources.names.get("resource", [])
    at_interties = sorted(set(distinct(intertie_offers.table["resource"])) - set(inside))
    has_direction, is_traded = is_given(schedules.table["direction"]), has(schedules, "resource", *at_interties)
    check_defined(schedules, "resource", inside, f"in {resources.file}", ~has_direction & ~is_traded)
    schedules.refuse(
        is_traded & ~has_direction,
        "direction",
        lambda row: f"is blank, but {quoted(row['resource'])} is at an intertie in hour {row['hour']}",
    )


def _check_own_schedules(schedules: Sheet, resources: Sheet) -> None:
    """Looks at the rows of Ontario's resources that fill in a column which is meant for interties."""
    table = schedules.table
    has_direction = is_given(table["direction"])
    schedules.doubt(
        has_direction & has(schedules, "resource", *resources.names.get("resource", ())),
        "direction",
        lambda row: f"is given, so this is taken for an intertie's schedule, not that of {quoted(row['resource'])}",
    )
    if (is_given(table["participant"]) & ~has_direction).any():
        firsts, period = grouped(table, ["market", "hour", "interval", "resource", "direction", "product"])
        scheduled_kw = integers(table["scheduled_kw"])
        schedules.refuse(
            ~has_direction & (scheduled_kw != scheduled_kw[firsts[period]]),
            "scheduled_mw",
            lambda row: (
                f"{megawatts(row['scheduled_kw'])} contradicts an earlier row for {quoted(row['resource'])} in hour "
                f"{row['hour']}, which differs only in its participant"
            ),
        )
