"""Catching a name that has slipped into text for the public."""

import re
from collections.abc import Iterable


def named_in(text: str, names: Iterable[str]) -> str | None:
    """The first of the names that the text has as whole words, as the text spells it."""
    patterns = [rf"(?<!\w){re.escape(name)}(?!\w)" for name in sorted(names) if name]
    found = patterns and re.search("|".join(patterns), " ".join(text.split()), re.IGNORECASE)
    return found[0] if found else None
