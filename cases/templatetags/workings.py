"""For a case's page: how its reference quantities were reached, the tickets that bear on it, and what has changed."""

from typing import Any

from django import template

from cases.assessment import changes, outage_effects
from cases.assessment.citations import changed_values
from cases.models import Case
from cases.models.states import AFTER_NOTICE
from cases.workflow.withholding import deciding
from mpm_core.dayfolder.tables.day import Row
from referencequantities import citing
from referencequantities.layouts import WORKINGS

register = template.Library()
register.filter("explanation", outage_effects.explanation)
register.filter("changed_values", changed_values)
register.filter("undecided", deciding.undecided)
register.filter("untested", outage_effects.untested)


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


@register.filter
def pending_changes(case: Case) -> dict[str, Any]:
    """What a rerun would change."""
    return changes.between(case.kind, case.finding.entry, case.latest.entry)


@register.filter
def other_holder(case: Case) -> str:
    """Whom the latest finding is against, if that is not the recipient of an undecided case's first notice."""
    is_another = case.state in AFTER_NOTICE and case.latest.is_against_another_than(case.participant)
    return case.latest.entry["participant"] if is_another else ""
