"""An offer curve laid against its reference level, MW by MW. Amounts are cents and kilowatts."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from mpm_core.dayfolder.tables.curves import Step
from mpm_core.mitigation.findings import Pair
from mpm_core.rulebook.amounts import dollars, megawatts, to_cents, to_kilowatts

Span = tuple[int, int]  # from and to, in kilowatts


class Piece(NamedTuple):
    """A range over which neither the offer nor the level changes."""

    from_kw: int
    to_kw: int
    offered_cents: int
    level_cents: int


def price_at(curve: Sequence[Step], kilowatt: int) -> int:
    """Past a curve's end, its last price continues."""
    return next((step.cents for step in curve if kilowatt <= step.to_kw), curve[-1].cents)


def cut(span: Span, *curves: Sequence[Step]) -> Iterator[Span]:
    """Cuts a span wherever one of the curves steps."""
    start, end = span
    steps = {step.to_kw for curve in curves for step in curve if start < step.to_kw < end}
    return pairwise(sorted({start, *steps, end}) if start < end else ())


def pieces(offer: Sequence[Step], level: Sequence[Step]) -> Iterator[Piece]:
    """Cuts an offer wherever it or the level steps. Past the level's end, its last price continues."""
    at = 0
    for start, end, cents in offer:
        while start < end:
            while at < len(level) - 1 and level[at].to_kw <= start:
                at += 1
            stop = end if at == len(level) - 1 else min(end, level[at].to_kw)
            yield Piece(start, stop, cents, level[at].cents)
            start = stop


def capped(offer: Sequence[Step], level: Sequence[Step], up_to_kw: int) -> list[Step]:
    """Gives each MW up to `up_to_kw` the lesser of its price and the level, and leaves the rest."""
    steps = []
    for start, end, offered, limit in pieces(offer, level):
        if start < up_to_kw:
            steps.append(Step(start, min(end, up_to_kw), min(offered, limit)))
        if end > up_to_kw:
            steps.append(Step(max(start, up_to_kw), end, offered))
    return joined(steps)


def joined(steps: Iterable[Step]) -> list[Step]:
    """Joins neighbours at one price, and drops steps of no MW."""
    kept: list[Step] = []
    for step in steps:
        if kept and kept[-1].cents == step.cents:
            kept[-1] = Step(kept[-1].from_kw, step.to_kw, step.cents)
        elif step.size_kw:
            kept.append(step)
    return kept


def pairs_of(steps: Iterable[Step]) -> tuple[Pair, ...]:
    return tuple(Pair(dollars(step.cents), megawatts(step.to_kw)) for step in steps)


def pairs_of_level(level: Sequence[Step]) -> tuple[Pair, ...]:
    """Joins equal neighbours. A level that is one pair at 0 MW is kept, because its price continues."""
    return pairs_of(joined(level) or level)


def steps_of(pairs: Sequence[Pair]) -> list[Step]:
    ends = [to_kilowatts(pair.quantity_mw) for pair in pairs]
    return list(map(Step, [0, *ends], ends, (to_cents(pair.price) for pair in pairs)))
