from collections.abc import Sequence
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest


class KeysFirst:
    """Rows for a paginator to count and slice. The database sorts only their keys, and joins what one page shows."""

    def __init__(self, rows: QuerySet[Any], keys: QuerySet[Any] | None = None, count: int | None = None) -> None:
        """`keys` are the same rows in the same order, with fewer joins. `count` is their number, if it is known."""
        self._rows, self._keys, self._count = rows, rows.values_list("pk", flat=True) if keys is None else keys, count

    def count(self) -> int:
        return self._keys.count() if self._count is None else self._count

    def __len__(self) -> int:
        return self.count()

    def __getitem__(self, part: slice) -> Sequence[Any]:
        return list(self._rows.filter(pk__in=list(self._keys[part])))


def page_of(request: HttpRequest, items: Any, size: int) -> Page[Any]:
    """The page that was asked for, or the nearest. `records/pages.html` links to the others."""
    return Paginator(items, size).get_page(request.GET.get("page"))


def expected_part(page: str | None, size: int) -> slice:
    """Says which items a page will hold, if it turns out to exist."""
    number = max(int(page), 1) if page and page.isdecimal() and len(page) < 10 else 1
    return slice((number - 1) * size, number * size)
