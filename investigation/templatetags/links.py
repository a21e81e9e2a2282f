"""Names as links to their pages, for those who may open them, and as plain text for the rest. None makes a query."""

from django import template
from django.template import Context
from django.urls import reverse
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString

from accounts.models import User
from accounts.roles import READERS
from cases.models import Case

register = template.Library()

_PAGE_OF_SUBJECT = {"resource": "resource", "participant": "trader"}  # by a kind's `subject_field`


def _link(context: Context, page: str | None, name: object) -> SafeString:
    user = getattr(getattr(context, "request", None), "user", None)
    if not (page and name and isinstance(user, User) and user.has_role(*READERS)):
        return escape(name or "")
    return format_html('<a href="{}">{}</a>', reverse(f"investigation:{page}", args=[name]), name)


@register.simple_tag(takes_context=True)
def resource_link(context: Context, name: str) -> SafeString:
    """Links a generator or a load. A boundary entity resource has no page: link its trader."""
    return _link(context, "resource", name)


@register.simple_tag(takes_context=True)
def participant_link(context: Context, participant: object) -> SafeString:
    """Links a participant, given as a row or by any name that it has had."""
    return _link(context, "participant", participant)


@register.simple_tag(takes_context=True)
def trader_link(context: Context, participant: object) -> SafeString:
    """Links a participant's intertie history."""
    return _link(context, "trader", participant)


@register.simple_tag(takes_context=True)
def entity_link(context: Context, name: str) -> SafeString:
    """Links a market control entity."""
    return _link(context, "entity", name)


@register.simple_tag(takes_context=True)
def subject_link(context: Context, case: Case) -> SafeString:
    """Links the resource or the trader that a case is about."""
    return _link(context, _PAGE_OF_SUBJECT.get(case.kind.subject_field), case.subject)
