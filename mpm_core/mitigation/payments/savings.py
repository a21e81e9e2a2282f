"""What replacing a payment's failed parameters saves in offered cost."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from mpm_core.dayfolder.tables.layout import ENERGY, INTERVALS, PRODUCTS
from mpm_core.mitigation.curves import pieces
from mpm_core.mitigation.findings import (
    COMMITMENT_COSTS,
    MIN_LOAD,
    START_UP,
    FailedParameter,
    SavedLamination,
    Saving,
    offer_of,
)
from mpm_core.mitigation.parameters import Parameters
from mpm_core.mitigation.payments.payment import Payment
from mpm_core.mitigation.schedules import Schedules
from mpm_core.rulebook.amounts import as_price, dollars, megawatts

_SHOWN_TO = Decimal("0.00001")  # a cent for a kilowatt-hour


def savings(
    payment: Payment, failed: Sequence[FailedParameter], used: Parameters, schedules: Schedules
) -> tuple[tuple[Saving, ...], Fraction]:
    """Gives the saving on each failed parameter, and their exact total."""
    resource, market, _ = payment.span
    min_load_kw = int(used.min_load_kw[resource])
    min_load_hours = {parameter.hour for parameter in failed if parameter.parameter == MIN_LOAD}
    found, total = [], Fraction()
    for parameter in failed:
        name, hour = parameter.parameter, (resource, market, parameter.hour - 1)
        laminations: tuple[SavedLamination, ...] = ()
        if name in COMMITMENT_COSTS:
            is_incurred = bool(schedules.is_start[hour] if name == START_UP else schedules.is_on[hour])
            (breach,) = parameter.breaches
            saved = Fraction(breach.offered - breach.level) if is_incurred else Fraction()
        else:
            place = (*hour, PRODUCTS.index(offer_of(name)))
            scheduled_kw = schedules.kilowatts[place].tolist()
            if name == MIN_LOAD:
                scheduled_kw = [min(kilowatts, min_load_kw) for kilowatts in scheduled_kw]
            # Energy is replaced from 0 MW. Where the part up to minimum load failed too, it is counted there.
            from_kw = min_load_kw if name == ENERGY and parameter.hour in min_load_hours else 0
            is_incurred = max(scheduled_kw) > from_kw
            laminations = tuple(_saved_laminations(used, place, from_kw, scheduled_kw))
            saved = sum(map(_area, laminations), Fraction())
        total += saved
        found.append(Saving(parameter.hour, name, laminations, is_incurred, _shown(saved)))
    return tuple(found), total


def _shown(saved: Fraction) -> Decimal:
    return as_price((Decimal(saved.numerator) / saved.denominator).quantize(_SHOWN_TO))


def _saved_laminations(
    used: Parameters, place: tuple[int, int, int, int], from_kw: int, scheduled_kw: Sequence[int]
) -> Iterator[SavedLamination]:
    """Takes the MW scheduled in each twelfth of the hour."""
    most_kw = max(scheduled_kw)
    for piece in pieces(used.offers.steps(place), used.levels.steps(place)):
        if piece.offered_cents <= piece.level_cents or piece.from_kw >= most_kw:
            continue
        start, prices = max(piece.from_kw, from_kw), (dollars(piece.offered_cents), dollars(piece.level_cents))
        ends = Counter(min(kilowatts, piece.to_kw) for kilowatts in scheduled_kw)
        for end, twelfths in sorted(ends.items()):
            if end > start:
                yield SavedLamination(megawatts(start), megawatts(end), *prices, twelfths)


def _area(saved: SavedLamination) -> Fraction:
    return Fraction((saved.offered - saved.level) * (saved.to_mw - saved.from_mw) * saved.twelfths) / len(INTERVALS)
