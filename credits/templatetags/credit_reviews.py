"""Words and sums for a review's pages and letters."""

from decimal import Decimal
from typing import Any

from django import template

from cases.assessment import origins
from cases.kinds.base import Entry
from cases.models import Case
from credits import settling
from credits.procedure import guards, letters, states
from mpm_core.credits import findings
from mpm_core.credits.history import PER_HOUR
from mpm_core.dayfolder.tables.credit_files import INTERVALS
from mpm_core.dayfolder.tables.day import Row
from mpm_core.words import number_ranges
from ui.formatting import number

register = template.Library()

_OUTCOMES = {
    "cause": "Excluded: another cause",
    "credit": "Excluded: no credit",
    "price": "Excluded: near the market price",
    "day_total": "Excluded: the day's credits are small",
    findings.WITHIN_LIMIT: "Within the limit",
    findings.COMPETITIVE: "Enough competition",
    findings.ADJUSTED: "Adjusted",
}


@register.filter
def outcome_of(line: Row) -> str:
    return _OUTCOMES.get(line["why"] or line["outcome"], "Not known")


@register.filter
def total_of(line: Row) -> Decimal | None:
    return None if line["amount"] is None else Decimal(line["amount"]) * len(line["intervals"])


@register.filter
def ranges(numbers: list[int]) -> str:
    return number_ranges(numbers).replace("-", "–")


@register.filter
def in_hours(intervals: int) -> str:
    return number(round(Decimal(intervals) / PER_HOUR, 2))


@register.filter
def adjusted(lines: list[Row]) -> list[Row]:
    return [line for line in lines if line["outcome"] == findings.ADJUSTED]


@register.filter
def lacking(entry: Entry) -> dict[str, str]:
    """Says what is missing, by its key."""
    missing = {line["why"] for line in entry["lines"]}
    return {key: what for key, what in findings.LACKS.items() if key in missing}


@register.filter
def takes_a_reply(case: Case) -> bool:
    """False where the participant's pages would only refuse one."""
    return case.state != states.DECIDING and not (case.state == states.TO_REVISE and guards.is_denied(case))


@register.simple_tag
def review_facts(case: Case) -> dict[str, Any]:
    """Gives what staff see beside the finding."""
    notes = case.finding.assessment.assembled_day(origins.ORIGINS.name).rows(origins.ORIGINS)
    return {
        **letters.sources(case),
        "history": [note["text"] for note in notes if note["file"] == INTERVALS.file],
        "interest": settling.interest_cents(case) if case.is_billed else None,
    }
