"""Exact money and megawatts. Tables hold whole cents and kilowatts; results hold `Decimal` dollars and MW."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

CENT = Decimal("0.01")
ZERO_DOLLARS = Decimal("0.00")


def dollars(cents: int) -> Decimal:
    return CENT * int(cents)


@lru_cache(maxsize=4096)  # the same few quantities come up in hour after hour
def megawatts(kilowatts: int) -> Decimal:
    return trimmed(Decimal(int(kilowatts)).scaleb(-3))


def to_cents(amount: Decimal | Fraction | str) -> int:
    """Dollars as whole cents, halves away from zero."""
    numerator, denominator = (Fraction(amount) if isinstance(amount, str) else amount).as_integer_ratio()
    whole = (200 * abs(numerator) + denominator) // (2 * denominator)
    return whole if numerator >= 0 else -whole


def to_kilowatts(quantity: Decimal | str) -> int:
    return int(Decimal(quantity).scaleb(3))


def round_to_cent(amount: Decimal | Fraction) -> Decimal:
    return dollars(to_cents(amount))


def trimmed(number: Decimal) -> Decimal:
    """The same number without trailing zeros or an exponent."""
    return Decimal(f"{number.normalize():f}")


def as_price(amount: Decimal) -> Decimal:
    """Two decimals, or more where a threshold falls between cents. Never rounded."""
    return rounded if (rounded := amount.quantize(CENT)) == amount else trimmed(amount)


def format_dollars(amount: Decimal | str) -> str:
    price = as_price(Decimal(amount))
    return f"{'−' if price < 0 else ''}${abs(price):,f}"


def format_number(number: Decimal | str) -> str:
    return f"{trimmed(Decimal(number)):,f}".replace("-", "−")
