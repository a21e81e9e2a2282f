"""Checks of the files of ex-ante mitigation and make-whole payments."""

from mpm_core.dayfolder.checking.checks import Sheets, check_prices_rise, has
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import grouped, integers, is_given, rows_of
from mpm_core.dayfolder.tables.engine_files import SCHEDULES
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_OFFERS, RESOURCE_PAYMENTS
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import dollars, megawatts


def check(sheets: Sheets) -> None:
    """Adds problems and doubts to the sheets at fault."""
    if (payments := sheets.get(RESOURCE_PAYMENTS.name)) and len(payments.table):
        _check_payments(payments)
    if not (resources := sheets.get(layout.RESOURCES.name)):
        return
    if (curves := sheets.get(MITIGATED_OFFERS.name)) and len(curves.table):
        generators = [row["resource"] for row in rows_of(resources.table) if row["kind"] != "load"]
        check_prices_rise(curves, has(curves, "resource", *generators) | ~has(curves, "product", layout.ENERGY))
    if (schedules := sheets.get(SCHEDULES.name)) and len(schedules.table):
        _check_own_schedules(schedules, resources)


def _check_payments(payments: Sheet) -> None:
    payments.refuse(
        integers(payments.table["last_hour"]) < integers(payments.table["first_hour"]),
        "last_hour",
        lambda row: f"{row['last_hour']} is before the first_hour, {row['first_hour']}",
    )
    reference = payments.table["reference_cents"]
    payments.doubt(
        is_given(reference) & (integers(reference) < 0),
        "reference",
        lambda row: f"{dollars(row['reference_cents'])} is below zero, so more than was paid may be taken back",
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
