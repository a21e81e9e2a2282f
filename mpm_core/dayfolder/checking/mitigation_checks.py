"""Checks of the files of ex-ante mitigation and make-whole payments."""

from mpm_core.dayfolder.checking.checks import Sheets, check_prices_rise, has
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import integers, is_given, rows_of
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_OFFERS, RESOURCE_PAYMENTS
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.amounts import dollars


def check(sheets: Sheets) -> None:
    """Adds problems and doubts to the sheets at fault."""
    if (payments := sheets.get(RESOURCE_PAYMENTS.name)) and len(payments.table):
        _check_payments(payments)
    if not (resources := sheets.get(layout.RESOURCES.name)):
        return
    if (curves := sheets.get(MITIGATED_OFFERS.name)) and len(curves.table):
        generators = [row["resource"] for row in rows_of(resources.table) if row["kind"] != "load"]
        check_prices_rise(curves, has(curves, "resource", *generators) | ~has(curves, "product", layout.ENERGY))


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
