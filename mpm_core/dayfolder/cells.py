"""The kinds of cell. Each reads one non-blank text exactly, or raises `ValueError` saying what is wrong with it."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

import pyarrow as pa

LABELS = pa.dictionary(pa.int32(), pa.string())
LONGEST_NAME = 200
LARGEST_NUMBER = 10**9  # keeps every sum of cents or kilowatts far inside 64 bits

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+\.\d*", re.ASCII)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_SPACE = re.compile(r"\s")
_INVISIBLE = re.compile(r"[\u00ad\u200b\u2060\ufeff]")
_DATE = re.compile(r"(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T]0?0:00(?::00)?)?", re.ASCII)
_MOMENT = re.compile(
    r"(?P<day>.+?)(?:(?:T|,? +)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.0+)?)?"
    r" *(?:(?P<half>[AP])\.?M\.?)? *(?P<zone>EST|EDT|UTC|Z|[+-][01]\d(?::?[0-5]\d)?)?)?",
    re.ASCII | re.IGNORECASE,
)
_ZONES = {"EST": "-0500", "EDT": "-0400", "UTC": "+0000", "Z": "+0000"}
MARKET_TIME = timezone(timedelta(hours=-5), "EST")


@dataclass(frozen=True)
class Cell:
    type: pa.DataType
    read: Callable[[str], Any]
    decimals: int = 0  # a number is stored as a whole count of this decimal place

    @property
    def has_fraction(self) -> bool:
        return bool(self.decimals) or self.type == pa.float64()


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


def _number(text: str) -> Decimal:
    text = text.replace("−", "-").replace("$", "", 1).strip()
    if _THOUSANDS.fullmatch(text):
        text = text.replace(",", "")
    if not _NUMBER.fullmatch(text):
        hint = "; write it with a decimal point and no thousands separator" if "," in text else ""
        raise ValueError(f"is not a number{hint}")
    if abs(number := Decimal(text)) >= LARGEST_NUMBER:
        raise ValueError("is too large")
    return number


def _scaled(decimals: int, *, signed: bool = True, rounded: bool = False) -> Cell:
    step = Decimal(1).scaleb(-decimals)
    usual = re.compile(rf"({'-?' if signed else ''}\d{{1,9}})(?:\.(\d{{0,{decimals}}}))?", re.ASCII)

    def read(text: str) -> int:
        if parts := usual.fullmatch(text):
            return int(parts[1] + (parts[2] or "").ljust(decimals, "0"))
        number = _number(text)
        if number < 0 and not signed:
            raise ValueError("is negative")
        nearest = number.quantize(step, ROUND_HALF_UP)
        if nearest != number and not rounded:
            raise ValueError(f"has more than {decimals} decimals")
        return int(nearest.scaleb(decimals))

    return Cell(pa.int64(), read, decimals)


def _rule_number(text: str) -> str:
    """Kept as text, because a rule's unit decides its scale."""
    QUANTITY.read(text)
    return f"{_number(text):f}"


def _real(*, signed: bool = True) -> Cell:
    """Network data, which only the solver uses. Money and offered MW are never floats."""

    def read(text: str) -> float:
        if (number := _number(text)) < 0 and not signed:
            raise ValueError("is negative")
        return float(number)

    return Cell(pa.float64(), read)


def _ordinal(what: str, last: int) -> Cell:
    def read(text: str) -> int:
        if not _NUMBER.fullmatch(text) or Decimal(text) not in range(1, last + 1):
            raise ValueError(f"is not {what} from 1 to {last}")
        return int(Decimal(text))

    return Cell(pa.int8(), read)


def read_date(text: str) -> date:
    if not (parts := _DATE.fullmatch(text)):
        raise ValueError("is not a date; write the year first, as in 2026-06-30")
    try:
        return date(*map(int, parts.groups()))
    except ValueError:
        raise ValueError("is not a day of the calendar") from None


def read_moment(text: str) -> datetime:
    """In market time, which is Eastern Standard Time all year, unless the text names another zone."""
    if not (parts := _MOMENT.fullmatch(text)):
        raise ValueError("is not a date and time; write it as in 2026-06-30 14:30")
    hour, minute, second = (int(parts[name] or 0) for name in ("hour", "minute", "second"))
    if parts["half"] and 1 <= hour <= 12:
        hour = hour % 12 + 12 * (parts["half"].upper() == "P")
    elif parts["half"]:
        raise ValueError("has no such time of day")
    if minute > 59 or second > 59 or (hour, minute, second) > (24, 0, 0):
        raise ValueError("has no such time of day")
    day, zone = read_date(parts["day"]), (parts["zone"] or "EST").upper()
    offset = datetime.strptime(_ZONES.get(zone, zone).ljust(5, "0"), "%z").utcoffset() or timedelta()
    clock = timedelta(hours=hour, minutes=minute, seconds=second)
    return datetime(day.year, day.month, day.day, tzinfo=MARKET_TIME) + clock - offset + MARKET_TIME.utcoffset(None)


def choice(*options: str) -> Cell:
    by_folded = {re.sub(r"[ -]", "_", option.casefold()): option for option in options}

    def read(text: str) -> str:
        if (folded := re.sub(r"[ -]", "_", text.casefold())) not in by_folded:
            raise ValueError(f"is not one of {', '.join(options)}")
        return by_folded[folded]

    return Cell(LABELS, read)


def _flag(text: str) -> bool:
    if text.casefold() not in ("yes", "no", "true", "false"):
        raise ValueError("is not yes or no")
    return text.casefold() in ("yes", "true")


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
DATE = Cell(pa.date32(), read_date)
MOMENT = Cell(pa.timestamp("ms", "-05:00"), read_moment)
FLAG = Cell(pa.bool_(), _flag)
PRICE = _scaled(2)
SIMULATED_PRICE = _scaled(2, rounded=True)
QUANTITY = _scaled(3, signed=False)
SIGNED_QUANTITY = _scaled(3)
PENALTY = _scaled(2, signed=False)
TEXT = Cell(LABELS, str)
RULE_NUMBER = Cell(LABELS, _rule_number)
MULTIPLIER = _ordinal("a whole number", 99)
REAL = _real()
LIMIT = _real(signed=False)
