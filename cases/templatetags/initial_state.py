"""Warns on a case whose simulated prices rest on a guessed initial state."""

from django import template

from cases.assessment import engines
from cases.models import Case

register = template.Library()


@register.filter
def unknown_initial_state(case: Case) -> list[str]:
    return engines.guesses_behind(case, case.finding.entry.get("lines", ()))
