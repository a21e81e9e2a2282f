"""Names that may be one name whose accents were lost or damaged: "Côté", "Cote", "C™tŽ", "C?t?" and "Ct".

A wrong encoding spares plain letters and digits, so names are compared by those. No encoding is guessed at.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from mpm_core.words import folded

_TAKE_ACCENTS = "aeiouycnszl"
_NOT_IN_OUTLINE = re.compile(f"[^a-z0-9]|[{_TAKE_ACCENTS}]")
_USUAL_ACCENTS = "àâçéèêëîïôùûüÿáíóúñäö"  # these are taken to be meant, so "Côté" is not "Cité"

Place = tuple[str, bool]  # the plain letters that may stand at a place in a name, and whether none may


class Lookalikes:
    """Known names, to be found by a name that may be one of them."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._by_outline: dict[str, list[str]] = defaultdict(list)
        self._all_plain = True
        for name in names:
            self.add(name)

    def add(self, name: str) -> None:
        self._by_outline[_outline(name)].append(name)
        self._all_plain &= _is_plain(name)

    def find(self, name: str) -> str | None:
        """A known name, other than this one, that differs from it only where either has an accent or its remains."""
        if self._all_plain and _is_plain(name):
            return None
        return next((known for known in self._by_outline.get(_outline(name), ()) if _are_alike(name, known)), None)


def _outline(name: str) -> str:
    """What no damage to accents can change."""
    return _NOT_IN_OUTLINE.sub("", name.encode("ascii", "ignore").decode().lower())


def _are_alike(name: str, other: str) -> bool:
    if name == other or (_is_plain(name) and _is_plain(other)):
        return False
    if not (_is_latin(name) or _is_latin(other)):  # names in other scripts have no plain letters to go by
        return False
    return _fits(name, other) or _fits(other, name)


def _is_plain(name: str) -> bool:
    return name.isascii() and "?" not in name


def _is_latin(name: str) -> bool:
    return "".join(filter(str.isalpha, folded(name))).isascii() and any(map(str.isalpha, name))


def _fits(name: str, other: str) -> bool:
    """Whether the places of `name` can spell the letters that are certain in `other`."""
    certain = [letters for letters, _ in _places(other) if len(letters) == 1]
    reached = {0}
    for letters, may_be_lost in _places(name):
        spelt = {at + 1 for at in reached if at < len(certain) and certain[at] in letters}
        reached = spelt | reached if may_be_lost else spelt
    return bool(certain) and len(certain) in reached


def _places(name: str) -> list[Place]:
    places = []
    for before, character in pairwise(f" {name}"):
        may_be_capital = name.isupper() or not before.isalpha()
        if (character.lower() if may_be_capital else character) in _USUAL_ACCENTS:
            places.append((folded(character), True))
        elif not _is_plain(character):
            places.append((_TAKE_ACCENTS, True))
        elif character.isalnum():
            places.append((character.lower(), False))
    return places
