"""Names as links to their pages, for those who may open them, and as plain text for the rest."""

from collections.abc import Collection, Mapping

from django import template
from django.template import Context
from django.urls import reverse
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString

from accounts.models import User
from accounts.roles import READERS
from cases.models import Case
from market.names import uses
from market.registry.register import Register
from market.registry.tables import Shown
from referencequantities import holdings

register = template.Library()

_PAGE_OF_SUBJECT = {"resource": "resource", "participant": "trader"}  # by a kind's `subject_field`
_PAGE_OF_COLUMN = {"resource": "resource", "participant": "participant", "control_entity": "entity"}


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


@register.simple_tag
def names_with_pages(shown: Register) -> dict[str, Collection[str]]:
    """Lists them by the register's column. A register may also name what nothing else knows of."""
    headers = {column.header for column in shown.layout.columns}
    companies = uses.known().values() if shown.has_names else ()
    return {
        "resource": holdings.by_resource() if "resource" in headers else (),
        "participant": {one.name for one in companies if one.is_participant},
        "control_entity": {one.name for one in companies},
    }


@register.simple_tag(takes_context=True)
def cell_link(context: Context, cell: Shown, names: Mapping[str, Collection[str]] | None) -> SafeString:
    """Links a register's cell, if it holds one of `names_with_pages`."""
    has_page = names and cell.text in names.get(cell.header, ())
    return _link(context, _PAGE_OF_COLUMN[cell.header] if has_page else None, cell.text)
