from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpRequest


def page_of(request: HttpRequest, items: Any, size: int) -> Page[Any]:
    """The page that was asked for, or the nearest. `records/pages.html` links to the others."""
    return Paginator(items, size).get_page(request.GET.get("page"))
