"""Gaps: what data is missing and where, in a sentence, with whom that may concern."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Self

from mpm_core.words import hour_ranges

MOST_PLACES = 12


class Gap(str):
    """A sentence on missing data. JSON and pages take it as text; code decides by its fields."""

    subjects: frozenset[str]  # the resources and participants that may have gone untested
    is_market_wide: bool  # whether any other may have too

    def __new__(cls, sentence: str, subjects: Iterable[str] = (), *, is_market_wide: bool = False) -> Self:
        made = super().__new__(cls, sentence)
        made.subjects, made.is_market_wide = frozenset(subjects), is_market_wide
        return made

    def concerns(self, subject: str) -> bool:
        return self.is_market_wide or subject in self.subjects


class About(str):
    """The name of a place in a gap, such as "HYDRO ENERGY DAM", with the resources or participants that are there."""

    subjects: frozenset[str]

    def __new__(cls, name: str, subjects: Iterable[str] = ()) -> Self:
        made = super().__new__(cls, name)
        made.subjects = frozenset(subjects)
        return made


def place_of(subject: str, *details: str) -> About:
    """Names a place that concerns one resource or participant."""
    return About(" ".join((subject, *details)), [subject])


def gap(what: str, places: Iterable[tuple[str, int]]) -> list[str]:
    """Makes one `Gap` for everywhere that `what` applies, or none. A place is a name and an hour.

    A name that is no `About`, such as a market's, may concern anyone.
    """
    hours = defaultdict(list)
    for name, hour in places:
        hours[name].append(hour)
    return gap_in(what, hours)


def gap_in(what: str, hours: Mapping[str, Iterable[int]]) -> list[str]:
    """Does the same from each name's hours."""
    if not hours:
        return []
    named = [f"{name} {hour_ranges(hours[name])}" for name in sorted(hours)[:MOST_PLACES]]
    more = f"; and {len(hours) - len(named):,} more" if len(hours) > len(named) else ""
    subjects = (subject for name in hours if isinstance(name, About) for subject in name.subjects)
    is_market_wide = not all(isinstance(name, About) for name in hours)
    return [Gap(f"{what}: {'; '.join(named)}{more}.", subjects, is_market_wide=is_market_wide)]


def may_concern(sentence: str, name: str) -> bool:
    """Says whether a gap may concern a resource or a participant.

    Assessments stored up to release 0.2.0 have only the sentence. Such a gap is taken to concern a name that it has,
    and anyone if it covers whole hours of a market or has more places than it lists.
    """
    if isinstance(sentence, Gap):
        return sentence.concerns(name)
    return bool(re.search(rf" {re.escape(name)}[ ,]|: (DAM|RTM) hours? | more\.$", sentence))
