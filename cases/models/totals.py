"""Adds up the amounts of cases, of which some are known, some have only a ceiling, and some have neither."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.db import models
from django.db.models import Count, Sum, When

from cases.models.states import BILLED
from ui.formatting import UNKNOWN, or_at_most

# `Case.listed_cents` and `Case.at_most_cents` in SQL.
LISTED = models.Case(When(stored_state__in=BILLED, then="amount_cents"), default="finding__charge_cents")
AT_MOST = models.Case(When(stored_state__in=BILLED, then="amount_cents"), default="ceiling_cents")

# For `aggregate` or `annotate`. `Total.of_row` reads what they give.
TOTALS = {"count": Count("pk"), "known": Count(LISTED), "bounded": Count(AT_MOST), "at_most": Sum(AT_MOST)}


@dataclass(frozen=True)
class Total:
    cents: int | None  # of those that have an amount or a ceiling; none if no case has
    is_exact: bool  # whether none of those is a ceiling
    unknown: int  # how many have neither

    @classmethod
    def of_row(cls, row: Mapping[str, Any]) -> "Total":
        cents = int(row["at_most"] or 0) if row["bounded"] or not row["count"] else None
        return cls(cents, row["known"] == row["bounded"], row["count"] - row["bounded"])

    @classmethod
    def of(cls, amounts: Iterable[tuple[int | None, int | None]]) -> "Total":
        """Adds up pairs of an amount and its ceiling."""
        pairs = list(amounts)
        bounded = [most for amount, ceiling in pairs if (most := ceiling if amount is None else amount) is not None]
        known = sum(amount is not None for amount, _ in pairs)
        return cls.of_row({"count": len(pairs), "known": known, "bounded": len(bounded), "at_most": sum(bounded)})

    @property
    def figure(self) -> str:
        """Such as "at most $900.00", leaving out those that are unknown."""
        return or_at_most(self.cents if self.is_exact else None, self.cents)

    @property
    def left_out(self) -> str:
        return f"and {self.unknown:,} {UNKNOWN}" if self.unknown and self.cents is not None else ""

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.figure, self.left_out]))
