from decimal import Decimal

from django import template

from accounts.models import User
from cases.models import Case
from investigation.surroundings import Surroundings
from ui.formatting import UNKNOWN, number
from ui.labels import hours_label

register = template.Library()


@register.simple_tag
def surroundings(case: Case, user: User) -> Surroundings:
    """Gives a case's page its context. It is a tag because `cases` lies below this app, and cannot import it."""
    return Surroundings(case, user)


@register.filter
def value_of(case: Case, stored: int) -> str:
    """Words a reference value in the unit of the case's kind."""
    return case.kind.format_value(stored)


@register.filter
def hours_or_none(hours: list[int]) -> str:
    return hours_label(hours) if hours else "none"


@register.filter
def number_or_unknown(value: Decimal | int | None) -> str:
    return UNKNOWN if value is None else number(value)
