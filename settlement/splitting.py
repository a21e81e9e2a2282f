"""Splitting a charge or a credit by market and product, to the cent."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from cases.kinds.base import Part
from cases.registry import KINDS
from mpm_core.rulebook.amounts import to_cents


def charge_parts(entry: Mapping[str, Any], kind_key: str = "physical") -> dict[Part, int]:
    """A second notice's charge, from its finding as the notice shows it.

    A multiplier or a cap scales every part alike.
    """
    return apportion(to_cents(entry["charge"]), KINDS[kind_key].charged_parts(dict(entry)))


def difference_parts(charge: Mapping[Part, int], billed: Mapping[Part, int], amount_cents: int) -> dict[Part, int]:
    """What takes the parts that were billed to their shares of a new amount.

    Going by what each part still lacks keeps rounding from building up over several adjustments, so a reversal gives
    back exactly what each was billed.
    """
    difference = amount_cents - sum(billed.values())
    sign, share = (1 if difference > 0 else -1), Fraction(amount_cents, sum(charge.values()))
    lacking = {part: max(sign * (cents * share - billed.get(part, 0)), Fraction()) for part, cents in charge.items()}
    return {part: sign * cents for part, cents in apportion(abs(difference), lacking).items()}


def apportion(total_cents: int, weights: Mapping[Part, int | Fraction]) -> dict[Part, int]:
    """Shares are rounded down. The cents left over go to those that lost most; on a tie, to the first by name."""
    if not total_cents:
        return {}
    if total_cents < 0:
        return {part: -cents for part, cents in apportion(-total_cents, weights).items()}
    whole = sum(weights.values())
    exact = {part: Fraction(total_cents * weights[part], whole) for part in sorted(weights)}
    shares = {part: int(share) for part, share in exact.items()}
    for part in sorted(exact, key=lambda part: -(exact[part] % 1))[: total_cents - sum(shares.values())]:
        shares[part] += 1
    return {part: cents for part, cents in shares.items() if cents}
