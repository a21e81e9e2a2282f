"""Runs a stored assessment's tests again, on its own inputs and rule values."""

import designations.supply
from cases.assessment import gap_subjects, origins
from cases.models import Assessment
from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.tracing.doubts import Doubts, about_areas
from mpm_core.assessment.tracing.trace import Trace
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of, with_rule_values
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.rules import Rulebook, Rules
from mpm_core.words import named_in


def rulebook_then(assessment: Assessment) -> Rulebook:
    return rulebook_of(with_rule_values(Day(assessment.day_id), assessment.rules))


def trace_of(assessment: Assessment, day: Day | None = None) -> Trace:
    """Traces an assessment. Give its `day` if that is at hand, to save reading it."""
    day, rulebook = day or assessment.assembled_day(), rulebook_then(assessment)
    zones = [designations.supply.NO_ZONES] if designations.supply.NO_ZONES in assessment.gaps else []
    return Trace(day, rulebook, Doubts(gaps_in_conditions(assessment, day, rulebook.on(day.dispatch_day)), zones))


def gaps_in_conditions(assessment: Assessment, day: Day, rules: Rules) -> list[str]:
    """Gives the gaps that were noted while the day's conditions were worked out."""
    notes = (row for row in day.rows(origins.ORIGINS) if row["kind"] == origins.GAP)
    noted = {row["text"] for row in notes if row["file"] == layout.CONDITIONS.file}
    gaps = [_placed(gap, day) for gap in gap_subjects.gaps_of(assessment) if gap in noted] if noted else []
    if not assessment.version.tables.filter(name=layout.CONDITIONS.name).exists():
        gaps += designations.supply.unscreened(day, rules)
    return gaps


def _placed(gap: str, day: Day) -> str:
    """Gives places to a gap that speaks of whole areas: those that it names, or else the reserve areas."""
    if isinstance(gap, Gap) and (gap.subjects or gap.is_market_wide):
        return gap
    what, _, where = gap.partition(": ")
    areas = day.rows(layout.AREAS)
    if "reserve areas" in what:
        return about_areas(day, gap, {row["area"] for row in areas if row["kind"] == "RESERVE"})
    named = {area for area in {row["area"] for row in areas} if named_in(where, [area])}
    return about_areas(day, gap, named) if named else gap
