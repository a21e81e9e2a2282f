"""Finding text whatever its case and accents, the same on both databases."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Q, QuerySet

from mpm_core.words import folded, printable

LONGEST = 200
MOST_WORDS = 10  # each adds a condition to the query


def sought(typed: str) -> str:
    """As much of a search box's text as is searched for. The databases refuse a very long pattern, and a NUL."""
    return printable(" ".join(typed.split()))[:LONGEST]


def words_of(typed: str) -> list[str]:
    return list(dict.fromkeys(sought(typed).split()))[:MOST_WORDS]


class Names:
    """The distinct values of a column, which are few, so that they can be searched here and not in SQL."""

    def __init__(self, rows: QuerySet[Any], column: str) -> None:
        self._names = {name: folded(name) for name in rows.order_by().values_list(column, flat=True).distinct()}

    def having(self, word: str, column: str) -> Q:
        """The rows whose `column` is one of the names that contain the word."""
        wanted = folded(word)
        return Q(**{f"{column}__in": [name for name, plain in self._names.items() if wanted in plain]})


def keys_having(text: str, rows: Iterable[tuple[int, str]]) -> list[int]:
    """The keys of the rows whose text contains the one that is searched for."""
    wanted = folded(text)
    return [key for key, held in rows if wanted in folded(held)]
