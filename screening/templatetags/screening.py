"""Lets the pages of `cases` show what this app works out."""

from django import template

from cases.assessment import engines
from cases.models import Assessment, Case
from market.models import DispatchDay
from screening import comparing, gap_table, level_curves, line_ceilings, progress
from screening.day_view import DayView

register = template.Library()


@register.simple_tag
def day_view(assessment: Assessment) -> DayView | None:
    return DayView.of(assessment)


register.simple_tag(gap_table.gap_rows)
register.simple_tag(progress.by_row, name="simulations_sent")
register.simple_tag(line_ceilings.of_case, name="line_ceilings")
register.simple_tag(engines.behind, name="engines_behind")
register.simple_tag(engines.records_of, name="engine_records")
register.simple_tag(comparing.evidence, name="engine_evidence")


@register.simple_tag
def missing_level_curves(owner: Case | DispatchDay) -> list[level_curves.MissingCurve]:
    """Lists the curves that the simulations of a case or of a day lack."""
    return level_curves.missing_for(owner)
