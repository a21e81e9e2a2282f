"""Reads what was typed into the search box, and matches it against rows."""

import re
from calendar import month_name
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from django.db.models import Q, QuerySet

from mpm_core.words import folded
from records.searching import Names, sought, words_of

Rows = TypeVar("Rows", bound=QuerySet[Any])

_WRITTEN_DAY = re.compile(r"\b(?:(?P<day>\d\d?) )?(?P<month>[a-z]{3,9})(?: (?P<later>\d\d?),?)? (?P<year>\d{4})\b")
_ISO_DAY = re.compile(r"\d{4}-\d\d(-\d\d)?")


@dataclass(frozen=True)
class Hit:
    title: str
    detail: str
    url: str


def _as_iso(written: re.Match[str]) -> str:
    """Turns "30 june 2026" or "jun 30, 2026" into "2026-06-30", and "june 2026" into "2026-06"."""
    day = written["day"] or written["later"]
    for month, name in enumerate(month_name):
        if name.lower().startswith(written["month"]):
            return f"{written['year']}-{month:02}" + (f"-{int(day):02}" if day else "")
    return written[0]


class Wanted:
    def __init__(self, text: str, most: int) -> None:
        self.most = most
        self.text = sought(folded(text))
        self.words = words_of(_WRITTEN_DAY.sub(_as_iso, self.text))

    def is_in(self, *texts: str | None) -> bool:
        whole = folded(" ".join(filter(None, texts)))
        return self.text in whole or all(word in whole for word in self.words)

    def closeness(self, name: str) -> tuple[bool, bool, str]:
        """Sorts the name that was typed first, and then those that have it in themselves."""
        return folded(name) != self.text, not self.is_in(name), folded(name)

    def among(
        self,
        rows: Rows,
        *,
        names: Sequence[str] = (),
        texts: Sequence[str] = (),
        day: str = "",
        numbered: Mapping[str, Q] | None = None,
    ) -> Rows:
        """Keeps the first rows in which every word is found.

        `names` are columns with few distinct values, and `texts` any others. `numbered` gives, for each prefix of a
        reference such as "PW-00012", the rows that have it.
        """
        distinct = {column: Names(rows, column) for column in names}
        alone = Q(pk__in=[])  # a whole search of "PW 12" or "12" may also be a reference
        for prefix, having_it in (numbered or {}).items():
            if number := re.fullmatch(rf"(?:{prefix.lower()} )?([0-9]{{1,9}})", self.text):
                alone |= having_it & Q(pk=number[1])
        for word in self.words:
            found = alone
            for column, held in distinct.items():
                found |= held.having(word, column)
            for column in texts:
                has_it = Q(**{f"{column}__icontains": word})
                # A row may have several related texts, and a join would repeat it for each.
                found |= Q(pk__in=rows.model._base_manager.filter(has_it).values("pk")) if "__" in column else has_it
            if day and _ISO_DAY.fullmatch(word):
                found |= Q(**{f"{day}__startswith": word})
            for prefix, having_it in (numbered or {}).items():
                if number := re.fullmatch(rf"{prefix.lower()}-?([0-9]{{1,9}})", word):
                    found |= having_it & Q(pk=number[1])
            rows = rows.filter(found)
        return rows[: self.most + 1]
