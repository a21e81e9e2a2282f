"""Which engines priced a case's finding, and what the day-ahead engine did."""

from collections.abc import Iterable

from django.db.models import Exists, OuterRef, QuerySet

from cases.models import Assessment, Case
from mpm_core.assessment.engine_record import EngineRecord, records_behind
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of, with_rule_values
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import BUILT_IN, DEMAND, IMPORTED
from mpm_core.dayfolder.tables.linked_hours import LINKING_FILES
from mpm_core.dayfolder.tables.run_files import SIMULATION_RECORD

DAY_AHEAD = "day-ahead"  # a line says only `built-in`, for this engine and for the hourly simulator


def behind(case: Case, lines: Iterable[Row]) -> list[str]:
    """Labels the engines that priced these lines of a case's finding. Here `built-in` is only the hourly simulator."""
    priced = {(line.get("engine") or IMPORTED, line["market"]) for line in lines}
    if (BUILT_IN, "DAM") in priced and _is_on_day_ahead_engine(assessment_of(case)):
        priced = priced - {(BUILT_IN, "DAM")} | {(DAY_AHEAD, "DAM")}
    return sorted({label for label, _ in priced})


def records_of(case: Case) -> list[EngineRecord]:
    """Gives what the day-ahead engine did for a case. It is for staff alone."""
    entry = case.finding.entry
    if not (entry and case.kind.simulated):
        return []
    assessment = assessment_of(case)
    day = assessment.assembled_day(*(file.name for file in SIMULATION_RECORD))
    if not day.tables:
        return []
    rulebook = rulebook_of(with_rule_values(Day(case.day_id), assessment.rules))
    return records_behind(day, entry, rulebook.on(case.day_id))


def assessment_of(case: Case) -> Assessment:
    """Finds the assessment behind a case's finding: the day's latest, as long as that finds the same."""
    return case.finding.assessment if case.is_stale else Assessment.objects.filter(day=case.day_id).latest("revision")


def on_day_ahead_engine(assessments: QuerySet[Assessment]) -> QuerySet[Assessment]:
    """Keeps those whose day has a network, and a file that only that engine reads."""
    inputs = Assessment.inputs.through.objects.filter(assessment=OuterRef("pk"))
    has_network = Exists(inputs.filter(storedtable__name=DEMAND.name))
    needs_engine = Exists(inputs.filter(storedtable__name__in=[file.name for file in LINKING_FILES]))
    return assessments.filter(has_network, needs_engine)


def _is_on_day_ahead_engine(assessment: Assessment) -> bool:
    return on_day_ahead_engine(Assessment.objects.filter(pk=assessment.pk)).exists()
