"""Sentences that say what data is missing, and where."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

from mpm_core.words import hour_ranges

MOST_PLACES = 12


def gap(what: str, places: Iterable[tuple[str, int]]) -> list[str]:
    """One sentence on everywhere that `what` applies, or none. A place is a name and an hour."""
    hours = defaultdict(list)
    for name, hour in places:
        hours[name].append(hour)
    return gap_in(what, hours)


def gap_in(what: str, hours: Mapping[str, Iterable[int]]) -> list[str]:
    """The same, from each name's hours."""
    if not hours:
        return []
    named = [f"{name} {hour_ranges(hours[name])}" for name in sorted(hours)[:MOST_PLACES]]
    more = f"; and {len(hours) - len(named):,} more" if len(hours) > len(named) else ""
    return [f"{what}: {'; '.join(named)}{more}."]


def may_concern(sentence: str, name: str) -> bool:
    """Whether a gap names it, covers whole hours of a market, or has more places than it lists."""
    return bool(re.search(rf" {re.escape(name)}[ ,]|: (DAM|RTM) hours? | more\.$", sentence))
