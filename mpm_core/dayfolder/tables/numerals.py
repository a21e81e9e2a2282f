"""Numbers as people write them. What could mean two things is settled by the rest of its file, or refused."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

_LONGEST = 100
_PLAIN = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_CURRENCY = re.compile(r"\s*(?:CA?\$|\$(?:\s?CAD?)?|CAD)\s*", re.IGNORECASE)
_GAP = re.compile(r"[\s'\u2019]")
_BY_DECIMAL_MARK = {
    mark: re.compile(
        rf"[+-]?(?:[1-9]\d{{0,2}}(?:(?:[{group}]\d{{3}})+|(?: \d{{3}})+)|\d+|(?=[{mark}]\d))"
        rf"(?:[{mark}]\d*)?(?:[eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, group in (".,", ",.")
}
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_DOTTED_THOUSANDS = re.compile(r"\.\d{3}[.,]", re.ASCII)


def plain_number(text: str) -> str:
    """As `Decimal` reads it. Alone, `1.200` has a decimal point, and `1,200` is refused."""
    if len(text) <= _LONGEST and _PLAIN.fullmatch(text):
        return text
    readings = _readings(text)
    if not readings:
        raise ValueError("is not a number")
    if "," in text and len(set(readings.values())) > 1:
        raise ValueError(_doubt(readings))
    return next(iter(readings.values()))


def _readings(text: str) -> dict[str, str]:
    """The number that the text is under each decimal mark that fits it."""
    bare = _CURRENCY.sub("", text[:_LONGEST], 1).replace("\u2212", "-").replace("\u2013", "-")
    if bare.startswith("(") and bare.endswith(")"):
        bare = f"-{bare[1:-1].strip()}"
    elif bare.endswith("-"):
        bare = f"-{bare[:-1].strip()}"
    bare = _GAP.sub(" ", bare)
    return {
        mark: re.sub(rf"[^-+\deE{mark}]", "", bare).replace(",", ".")
        for mark, pattern in _BY_DECIMAL_MARK.items()
        if len(text) <= _LONGEST and pattern.fullmatch(bare)
    }


def _doubt(readings: dict[str, str]) -> str:
    fraction, whole = sorted(readings.values(), key=len, reverse=True)
    return (
        f"is ambiguous: it could be {whole}, with a thousands separator, or {fraction.rstrip('0').rstrip('.')}, with "
        "a decimal mark. Write it without a thousands separator, and use the decimal point throughout"
    )


@dataclass(frozen=True)
class Marks:
    """What some numbers show about how they were written."""

    decimal: frozenset[str] = frozenset()
    dotted_thousands: bool = False

    @classmethod
    def shown_by(cls, texts: Iterable[str], comma_separated: bool) -> "Marks":
        marks, dotted, has_whole, has_padded = set[str](), False, False, False
        for text in map(str.strip, texts):
            if text.isdigit():
                has_whole = True
            elif len(readings := _readings(text)) == 1:
                marks.update(readings)
                dotted |= bool(_DOTTED_THOUSANDS.search(text))
            elif readings and comma_separated and _EITHER.search(text):
                has_padded |= text.endswith("0")
                if "." in text or text.startswith(("$", "-$")):
                    marks.add(".")
        # Whatever wrote 75 without decimals would have written 1,2 and not 1,200.
        return cls(frozenset(marks or ({"."} if has_whole and has_padded else ())), dotted)

    def __or__(self, other: "Marks") -> "Marks":
        return Marks(self.decimal | other.decimal, self.dotted_thousands or other.dotted_thousands)

    def settle(self, text: str) -> str:
        if not _EITHER.search(text) or len(set((readings := _readings(text)).values())) < 2:
            return text
        if self.decimal == {","} and ("," in text or self.dotted_thousands):
            return readings[","]
        if self.decimal == {"."} or ("." in text and not self.decimal):
            return readings["."]
        raise ValueError(_doubt(readings))


def settlers(columns: Sequence[Sequence[str]], comma_separated: bool) -> list[Callable[[str], str] | None]:
    """For each column of numbers in a file, what takes the doubt out of its texts. Without a comma there is none."""
    if not any("," in "".join(texts) for texts in columns):
        return [None] * len(columns)
    own = [Marks.shown_by(texts, comma_separated) for texts in columns]
    file = Marks()
    for marks in own:
        file |= marks
    return [(marks if len(file.decimal) > 1 and marks.decimal else file).settle for marks in own]
