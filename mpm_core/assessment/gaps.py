"""Sentences that say what data is missing, and where."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import groupby

MOST_PLACES = 12


def hour_ranges(hours: Iterable[int]) -> str:
    """[1, 2, 3, 7] reads "hours 1-3, 7"."""
    ordered = sorted(set(hours))
    runs = [[hour for _, hour in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0])]
    spans = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"{'hours' if len(ordered) > 1 else 'hour'} {spans}"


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
