"""Finding text whatever its case and accents, the same on both databases."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from django.db.models import Func, IntegerField, Q, QuerySet
from django.db.models.functions import Length
from django.db.models.lookups import GreaterThan

from mpm_core.words import folded, printable

LONGEST = 200
MOST_WORDS = 10  # each adds a condition to the query


def sought(typed: str) -> str:
    """As much of a search box's text as is searched for. The databases refuse a very long pattern, and a NUL."""
    return printable(" ".join(typed.split()))[:LONGEST]


def words_of(typed: str) -> list[str]:
    return list(dict.fromkeys(sought(typed).split()))[:MOST_WORDS]


FEW = 1000  # distinct values


class _Bytes(Func):
    """A text's length in UTF-8."""

    function = "octet_length"
    output_field = IntegerField()

    def as_sqlite(self, compiler: Any, connection: Any, **options: Any) -> Any:
        return self.as_sql(compiler, connection, template="length(CAST(%(expressions)s AS BLOB))", **options)


class Names:
    """The distinct values of a column, searched here because SQL cannot ignore accents.

    Where there are many, SQL searches those in plain ASCII, and only the rest are fetched.
    """

    def __init__(self, rows: QuerySet[Any], column: str) -> None:
        self._column, self._distinct = column, rows.order_by().values_list(column, flat=True).distinct()

    def having(self, word: str, column: str) -> Q:
        """The rows whose `column` is one of the names that contain the word."""
        wanted = folded(word)
        if len(self._first) <= FEW:
            return _among(self._first, wanted, column)
        if " " in wanted:  # a name may have any white space there
            return _among(self._distinct, wanted, column)
        return Q(**{f"{column}__icontains": wanted}) | _among(self._beyond_ascii, wanted, column)

    @cached_property
    def _first(self) -> list[str]:
        return list(self._distinct[: FEW + 1])

    @cached_property
    def _beyond_ascii(self) -> list[str]:
        return list(self._distinct.filter(GreaterThan(_Bytes(self._column), Length(self._column))))


def _among(names: Iterable[str], wanted: str, column: str) -> Q:
    return Q(**{f"{column}__in": [name for name in names if wanted in folded(name)]})


def keys_having(text: str, rows: Iterable[tuple[int, str]]) -> list[int]:
    """The keys of the rows whose text contains the one that is searched for."""
    wanted = folded(text)
    return [key for key, held in rows if wanted in folded(held)]
