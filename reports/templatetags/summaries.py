from typing import Any

from django import template
from django.template import Context

from reports.management import summary_views

register = template.Library()


@register.simple_tag(takes_context=True)
def period_summary(context: Context) -> dict[str, Any] | None:
    """Gives the summary for a home page, or nothing once the manager has begun to filter, sort or page the list."""
    request = context["request"]
    return None if request.GET.keys() - {"period"} else summary_views.shown(request)
