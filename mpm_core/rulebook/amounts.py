"""Exact money and megawatts. Tables hold whole cents and kilowatts; results hold `Decimal` dollars and MW."""

from decimal import Decimal
from fractions import Fraction

CENT = Decimal("0.01")
ZERO_DOLLARS = Decimal("0.00")


def dollars(cents: int) -> Decimal:
    return Decimal(int(cents)).scaleb(-2)


def megawatts(kilowatts: int) -> Decimal:
    return trimmed(Decimal(int(kilowatts)).scaleb(-3))


def to_cents(amount: Decimal | Fraction | str) -> int:
    """Dollars as whole cents, halves away from zero."""
    exact = Fraction(amount) * 100
    whole = int(abs(exact) + Fraction(1, 2))
    return whole if exact >= 0 else -whole


def to_kilowatts(quantity: Decimal | str) -> int:
    return int(Decimal(quantity).scaleb(3))


def round_to_cent(amount: Decimal | Fraction) -> Decimal:
    return dollars(to_cents(amount))


def trimmed(number: Decimal) -> Decimal:
    """The same number without trailing zeros or an exponent."""
    return Decimal(f"{number.normalize():f}")


def as_price(amount: Decimal) -> Decimal:
    """Two decimals, or more where a threshold falls between cents. Never rounded."""
    return amount.quantize(CENT) if amount == amount.quantize(CENT) else trimmed(amount)


def format_dollars(amount: Decimal | str) -> str:
    price = as_price(Decimal(amount))
    return f"{'−' if price < 0 else ''}${abs(price):,f}"


def format_number(number: Decimal | str) -> str:
    return f"{trimmed(Decimal(number)):,f}".replace("-", "−")
