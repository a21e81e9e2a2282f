"""A finding's ceiling: the most that it can be charged, whatever the simulated prices that are missing show."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from mpm_core.assessment.higher_of import higher_of
from mpm_core.assessment.impact import PricedLine, line_amount
from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.rulebook.amounts import ZERO_DOLLARS, dollars

L = TypeVar("L", bound=PricedLine)


def worst_amount(charged_mw: Decimal, settled_cents: Sequence[int]) -> Decimal | None:
    """Prices a line as if it failed impact in every period that settled above zero. None if one has no price."""
    if MISSING in settled_cents:
        return None
    return line_amount(charged_mw, dollars(sum(cents for cents in settled_cents if cents > 0)), len(settled_cents))


def worst_total(lines: Iterable[L], at_worst: Callable[[L], Decimal | None]) -> Decimal | None:
    """Adds up the lines as a charge does, with each unknown one at its worst."""
    priced = [replace(line, amount=at_worst(line)) if line.impact == "unknown" else line for line in lines]
    if any(line.amount is None for line in priced):
        return None
    return sum((hour.amount for hour in higher_of(priced)), ZERO_DOLLARS)
