"""For a case's page: how its reference quantities were reached, and the tickets that bear on it."""

from django import template

from cases import effects
from cases.models import Case
from mpm_core.dayfolder.day import Row
from referencequantities import citing
from referencequantities.layouts import WORKINGS

register = template.Library()
register.filter("explanation", effects.explanation)
register.filter("untested", effects.untested)


@register.filter
def with_sources(case: Case) -> list[tuple[Row, str]]:
    lines, kept = case.finding.entry["lines"], case.finding.assessment.assembled_day(WORKINGS.name)
    workings = citing.workings_of(kept, case.subject, lines)
    return [(line, citing.sentence(working, line)) for line, working in zip(lines, workings, strict=True)]


@register.filter
def undecided_tickets(case: Case) -> list[str]:
    """From the day's last assessment: a ticket that is not subtracted may change no finding."""
    if not (case.kind.has_availability and case.deadline and case.latest.may_be_charged):
        return []
    kept = case.day.assessments.latest("revision").assembled_day(WORKINGS.name)
    return citing.undecided_tickets(citing.workings_of(kept, case.subject, case.latest.entry["lines"]))
