"""An amount together with the arithmetic that gives it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from mpm_core.dayfolder.tables.cells import LARGEST_NUMBER
from mpm_core.rulebook.amounts import round_to_cent, to_cents


class Term(NamedTuple):
    name: str
    arithmetic: str  # in words, with the numbers put in
    amount: Decimal | Fraction | None  # exact
    missing: tuple[str, ...] = ()  # why it has no amount


@dataclass(frozen=True)
class Figure:
    """The sum of its terms, rounded to the cent. It has no amount if one of them has none."""

    terms: tuple[Term, ...]
    amount: Decimal | None

    @property
    def missing(self) -> tuple[str, ...]:
        return lacking([self])


class Step(NamedTuple):
    up_to_mw: Decimal
    level: Figure


def total(*terms: Term) -> Figure:
    """Terms of zero are left out of the arithmetic."""
    shown = tuple(term for term in terms if term.amount != 0)
    amounts = [Fraction(term.amount) for term in shown if term.amount is not None]
    if len(amounts) < len(shown):
        return Figure(shown, None)
    if abs(amount := round_to_cent(sum(amounts, Fraction()))) >= LARGEST_NUMBER:  # no file could hold it
        return Figure((*shown, Term("The sum", "", None, ("An amount too large to be right",))), None)
    return Figure(shown, amount)


def lacking(figures: Iterable[Figure | None]) -> tuple[str, ...]:
    """Each cause for which any of them has no amount, once."""
    return tuple(dict.fromkeys(cause for one in figures if one for term in one.terms for cause in term.missing))


def cost_up_to(curve: Sequence[Step], mw: Decimal) -> Decimal | None:
    """The area under a curve. Past its end, its last price continues."""
    area, reached = Decimal(), Decimal()
    for step in curve:
        if step.level.amount is None:
            return None
        end = mw if step is curve[-1] else min(mw, step.up_to_mw)
        area, reached = area + (end - reached) * step.level.amount, end
    return area


def cents_of(level: Figure | None) -> int | None:
    """None if the level is not registered, or lacks a price."""
    return None if level is None or level.amount is None else to_cents(level.amount)
