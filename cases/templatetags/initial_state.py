"""Warns on a case whose simulated prices rest on a guessed initial state."""

from django import template

from cases.assessment import engines, gap_subjects
from cases.models import Case
from mpm_core.assessment.gaps import Gap
from mpm_core.engines.labels import other_engines
from network.initial_state import UNKNOWN

register = template.Library()


@register.filter
def unknown_initial_state(case: Case) -> list[str]:
    """Gives the day's gap about it, if a built-in engine priced any of the case's day-ahead hours."""
    day_ahead = (line for line in case.finding.entry.get("lines", ()) if line.get("market") == "DAM")
    if not other_engines(line.get("engine") for line in day_ahead):
        return []
    assessment = engines.assessment_of(case)
    return [gap for gap in gap_subjects.gaps_of(assessment) if isinstance(gap, Gap) and gap.what == UNKNOWN]
