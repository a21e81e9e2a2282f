from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpRequest


def page_of(request: HttpRequest, items: Any, size: int) -> Page[Any]:
    """The page that was asked for, or the nearest. `records/pages.html` links to the others."""
    return Paginator(items, size).get_page(request.GET.get("page"))


def expected_part(page: str | None, size: int) -> slice:
    """Says which items a page will hold, if it turns out to exist."""
    number = max(int(page), 1) if page and page.isdecimal() and len(page) < 10 else 1
    return slice((number - 1) * size, number * size)
