"""Finds whether a case's amount counts a start in the first hour that nothing on record shows."""

from cases.assessment import engines
from cases.models import Case
from market import archive
from mpm_core.dayfolder.tables.day_ahead_files import UNITS
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.mitigation.findings import START_UP
from network import initial_state


def rests_on_assumed_start(case: Case) -> bool:
    """The test of a payment takes a unit to be off before the day, unless its `initial_mw` says otherwise."""
    entry = case.finding.entry
    payments = [*entry.get("payments", ()), *(retest["payment"] for retest in entry.get("retests", ()))]
    incurred = (saving for payment in payments for saving in payment["savings"] if saving["is_incurred"])
    if not any((saving["parameter"], saving["hour"]) == (START_UP, HOURS[0]) for saving in incurred):
        return False
    assessment = engines.assessment_of(case)
    own = archive.restore(case.day_id, {}, assessment.version.tables.filter(name=UNITS.name))
    return not initial_state.is_on_record(case.subject, assessment.assembled_day(UNITS.name), own.rows(UNITS))
