"""The kinds of cell. Each reads one non-blank text exactly, or raises `ValueError` saying what is wrong with it."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.tables import dates
from mpm_core.dayfolder.tables.numerals import plain_number

LABELS = pa.dictionary(pa.int32(), pa.string())
LONGEST_NAME = 200
LARGEST_NUMBER = 10**9  # keeps every sum of cents or kilowatts far inside 64 bits
MOST_DECIMALS = 18  # of a factor; a spreadsheet gives up to 17
LARGEST_AMOUNT = 10**12  # in dollars, of one charge; 90,000 such charges still add up inside 64 bits

_FLAGS = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_SPACE = re.compile(r"\s")
_INVISIBLE = re.compile(r"[\u00ad\u200b\u2060\ufeff]")


@dataclass(frozen=True)
class Cell:
    type: pa.DataType
    read: Callable[[str], Any]
    decimals: int = 0  # a number is stored as a whole count of this decimal place
    options: Sequence[str] = field(default=(), compare=False)  # all that it takes, where that is a short list
    may_be_number: bool = False  # though it is held as text
    read_all: Callable[[list[str]], list[Any] | None] | None = None  # the quick way, if all are in the usual form

    @property
    def has_fraction(self) -> bool:
        return bool(self.decimals) or self.type == pa.float64()

    @property
    def is_number(self) -> bool:
        return self.may_be_number or pa.types.is_integer(self.type) or pa.types.is_floating(self.type)


def _name(text: str) -> str:
    if len(text) > LONGEST_NAME:
        raise ValueError(f"is longer than {LONGEST_NAME} characters")
    if text.isascii() and text.isprintable():
        return text
    if _CONTROL.search(text):
        raise ValueError("contains a line break or another control character")
    # Names that look the same must be the same, or a row would silently match nothing.
    if not (name := unicodedata.normalize("NFC", _SPACE.sub(" ", _INVISIBLE.sub("", text)).strip())):
        raise ValueError("has only invisible characters")
    return name


def _location(text: str) -> str:
    name = _name(text)
    return (name[:-4] or name) if name[-4:].upper() == ":LMP" else name


def _number(text: str, largest: int = LARGEST_NUMBER) -> Decimal:
    if abs(number := Decimal(plain_number(text))) >= largest:
        raise ValueError("is too large")
    return number


def _scaled(decimals: int, *, signed: bool = True, rounded: bool = False, largest: int = LARGEST_NUMBER) -> Cell:
    step = Decimal(1).scaleb(-decimals)
    usual = re.compile(rf"(?:{'-?' if signed else ''}\d{{1,9}}(?:\.\d{{1,{decimals}}})?,)*+", re.ASCII)

    def read_all(texts: list[str]) -> list[int] | None:
        joined = ",".join([*texts, ""])
        if joined.count(",") != len(texts) or not usual.fullmatch(joined):
            return None
        # Exact: these have at most 12 digits, and a float keeps 15.
        return np.rint(np.fromiter(map(float, texts), float) * 10**decimals).astype(np.int64).tolist()

    def read(text: str) -> int:
        number = _number(text, largest)
        if number < 0 and not signed:
            raise ValueError("is negative")
        nearest = number.quantize(step, ROUND_HALF_UP)
        if nearest != number and not rounded:
            raise ValueError(f"has more than {decimals} decimals")
        return int(nearest.scaleb(decimals))

    return Cell(pa.int64(), read, decimals, read_all=read_all)


def _rule_number(text: str) -> str:
    """Kept as text, because a rule's unit decides its scale."""
    QUANTITY.read(text)
    return f"{_number(text):f}"


def _exact(text: str) -> str:
    """A factor or a ratio. It is kept as text, in one spelling, so that no decimal is lost."""
    if (number := _number(text)) != round(number, MOST_DECIMALS):
        raise ValueError(f"has more than {MOST_DECIMALS} decimals")
    return f"{(number + 0).normalize():f}"


def _real(*, signed: bool = True) -> Cell:
    """Network data, which only the solver uses. Money and offered MW are never floats."""

    def read(text: str) -> float:
        if (number := _number(text)) < 0 and not signed:
            raise ValueError("is negative")
        return float(number)

    return Cell(pa.float64(), read)


def _ordinal(what: str, last: int) -> Cell:
    def read(text: str) -> int:
        with suppress(ValueError):
            if (number := _number(text)) in range(1, last + 1):
                return int(number)
        raise ValueError(f"is not {what} from 1 to {last}")

    return Cell(pa.int8(), read)


def _count(text: str) -> int:
    if (number := _number(text)) < 0 or number != int(number):
        raise ValueError("is not a whole number, 0 or more")
    return int(number)


def _share(text: str) -> float:
    if not 0 <= (number := _number(text)) < 1:
        raise ValueError("is not at least 0 and below 1; write 0.1% as 0.001")
    return float(number)


def choice(*options: str) -> Cell:
    by_folded = {re.sub(r"[ -]", "_", option.casefold()): option for option in options}

    def read(text: str) -> str:
        if (folded := re.sub(r"[ -]", "_", text.casefold())) not in by_folded:
            raise ValueError(f"is not one of {', '.join(options)}")
        return by_folded[folded]

    return Cell(LABELS, read, options=options)


def open_choice(*options: str) -> Cell:
    """One of the options, however it is spelt, or else any other name."""
    listed = choice(*options)

    def read(text: str) -> str:
        with suppress(ValueError):
            return str(listed.read(text))
        return _name(text)

    return Cell(LABELS, read, options=options)


def _flag(text: str) -> bool:
    if text.casefold() not in _FLAGS:
        raise ValueError("is not yes or no")
    return _FLAGS[text.casefold()]


def _condition(text: str) -> str:
    kind, colon, area = (part.strip() for part in _name(text).partition(":"))
    if kind.upper() not in (("NCA", "DCA", "RESERVE") if area else ("BCA", "GLOBAL")) or (colon and not area):
        raise ValueError("is not BCA, GLOBAL, NCA:<area>, DCA:<area> or RESERVE:<area>")
    return f"{kind.upper()}{colon}{area}"


NAME = Cell(LABELS, _name)
LOCATION = Cell(LABELS, _location)
CONDITION = Cell(LABELS, _condition)
HOUR = _ordinal("an hour", 24)
INTERVAL = _ordinal("an interval", 12)
LEAD_HOURS = _ordinal("a whole number of hours", 48)
DATE = Cell(pa.date32(), dates.read_date)
MOMENT = Cell(pa.timestamp("ms", "-05:00"), dates.read_moment)
FLAG = Cell(pa.bool_(), _flag)
PRICE = _scaled(2)
SIMULATED_PRICE = _scaled(2, rounded=True)
QUANTITY = _scaled(3, signed=False)
SIGNED_QUANTITY = _scaled(3)
PENALTY = _scaled(2, signed=False)
CHARGE = _scaled(2, signed=False, largest=LARGEST_AMOUNT)
SIGNED_CHARGE = _scaled(2, largest=LARGEST_AMOUNT)
TEXT = Cell(LABELS, str)
RULE_NUMBER = Cell(LABELS, _rule_number, may_be_number=True)
EXACT = Cell(LABELS, _exact, may_be_number=True)
NUMBER_OR_WORD = Cell(LABELS, _name, may_be_number=True)
MULTIPLIER = _ordinal("a whole number", 99)
REAL = _real()
LIMIT = _real(signed=False)
SHARE = Cell(pa.float64(), _share)
COUNT = Cell(pa.int64(), _count)
PASS = _ordinal("a pass", 3)
