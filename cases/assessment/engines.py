"""Which engines priced a case's finding, and what the day-ahead engine did."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.db.models import Exists, OuterRef, QuerySet

from cases.assessment import gap_subjects
from cases.models import Assessment, Case
from mpm_core.assessment.engine_record import EngineRecord, records_behind
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of, with_rule_values
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import BUILT_IN, DEMAND, IMPORTED
from mpm_core.dayfolder.tables.linked_hours import LINKING_FILES
from mpm_core.dayfolder.tables.run_files import SIMULATION_RECORD
from mpm_core.engines.labels import other_engines
from network.initial_state import UNKNOWN

DAY_AHEAD = "day-ahead"  # a line says only `built-in`, for this engine and for the hourly simulator


def behind(case: Case, lines: Iterable[Row]) -> list[str]:
    """Labels the engines that priced these lines of a case's finding. Here `built-in` is only the hourly simulator."""
    priced = {(line.get("engine") or IMPORTED, line["market"]) for line in lines}
    if (BUILT_IN, "DAM") in priced and _is_on_day_ahead_engine(assessment_of(case)):
        priced = priced - {(BUILT_IN, "DAM")} | {(DAY_AHEAD, "DAM")}
    return sorted({label for label, _ in priced})


def guesses_behind(case: Case, lines: Iterable[Row]) -> list[str]:
    """Gives the day's gaps on its initial state, if a built-in engine priced any of these lines day-ahead.

    They name competitors' units, so they are for staff alone.
    """
    if not other_engines(line.get("engine") for line in lines if line.get("market") == "DAM"):
        return []
    return [gap for gap in gap_subjects.gaps_of(assessment_of(case)) if isinstance(gap, Gap) and gap.what == UNKNOWN]


def for_notice(case: Case, lines: Sequence[Row]) -> dict[str, Any]:
    """Gives what a notice says of where the prices of these lines came from."""
    return {"engines": behind(case, lines), "state_assumed": bool(guesses_behind(case, lines))}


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
