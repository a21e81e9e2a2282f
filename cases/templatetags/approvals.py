"""For a case's page: what staff have passed to each other on it."""

from django import template

from cases.models import Case, Review
from cases.workflow import reviews, second_approval
from cases.workflow import transitions as shared
from records import events
from records.models import Event
from referencequantities.methods import mw

register = template.Library()
register.filter("first_approval", second_approval.first_approval)
register.filter("in_mw", mw)


@register.simple_tag
def reviews_of(case: Case, but: Review | str = "") -> list[reviews.Standing]:
    """Lists a case's reviews, leaving out one that the page shows elsewhere."""
    return [standing for standing in reviews.of(case) if standing.review != but]


@register.filter
def handover(case: Case) -> Event | None:
    """Finds the event that handed the case to its present analyst, while there is still work on it."""
    last = events.history(case).filter(verb__in=(shared.HAND_OVER.verb, shared.ASSIGN.verb)).last()
    return last if last and last.verb == shared.HAND_OVER.verb and case.deadline else None


@register.filter
def has_unanswered_review(case: Case) -> bool:
    return reviews.unanswered().filter(case=case).exists()
