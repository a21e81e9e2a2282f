"""Small pieces of English, for messages of every layer."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from itertools import groupby

_ACCENTS = re.compile(r"[\u0300-\u036f]")  # the marks of other scripts are letters in their own right
_PLAIN_LETTERS = str.maketrans({"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d"})  # Unicode does not split these


def plural(noun: str, count: int) -> str:
    return noun if count == 1 else f"{noun}s"


def counted(count: int, noun: str) -> str:
    """Such as "1 case" or "1,200 cases"."""
    return f"{count:,} {plural(noun, count)}"


def first_few(names: Sequence[str], most: int) -> str:
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def hour_ranges(hours: Iterable[int]) -> str:
    """[1, 2, 3, 7] reads "hours 1-3, 7"."""
    distinct = set(hours)
    return f"{'hours' if len(distinct) > 1 else 'hour'} {number_ranges(distinct)}"


def number_ranges(numbers: Iterable[int]) -> str:
    """[1, 2, 3, 7] reads "1-3, 7"."""
    ordered = sorted(set(numbers))
    runs = [[number for _, number in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def printable(text: str) -> str:
    return "".join(filter(str.isprintable, text))


def folded(text: str) -> str:
    """The text without its case, accents and runs of spaces, for comparing: "Énergie  Côté" gives "energie cote"."""
    if not text.isascii():
        apart = unicodedata.normalize("NFKD", text).casefold()
        text = unicodedata.normalize("NFC", _ACCENTS.sub("", apart)).translate(_PLAIN_LETTERS)
    return " ".join(text.casefold().split())


def named_in(text: str, names: Iterable[str]) -> str | None:
    """The first of the names that the text has as whole words, as the text spells it."""
    patterns = [rf"(?<!\w){re.escape(name)}(?!\w)" for name in sorted(names) if name]
    found = patterns and re.search("|".join(patterns), " ".join(text.split()), re.IGNORECASE)
    return found[0] if found else None


def others_named_in(text: str, others: Iterable[str], own: Collection[str]) -> list[str]:
    """Lists those of `others` that the text names. One that is only part of an `own` name there does not count."""
    text, found = " ".join(text.casefold().split()), []
    for name in sorted(name for name in others if name.casefold() in text):
        rest = text
        for longer in (one for one in own if named_in(one, [name])):
            rest = rest.replace(longer.casefold(), " ")
        if named_in(rest, [name.casefold()]):
            found.append(name)
    return found
