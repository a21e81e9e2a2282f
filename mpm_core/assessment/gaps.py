"""Gaps: what data is missing and where, in a sentence, with whom that may concern."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Self

from mpm_core.dayfolder.tables.layout import PRODUCTS, RUNS
from mpm_core.words import hour_ranges

MOST_PLACES = 12


@dataclass(frozen=True)
class GapPlace:
    """One place that a gap names. A gap has all its places, though its sentence lists only the first few."""

    name: str  # a resource, a trader, an area or a zone; blank for a whole market
    subjects: frozenset[str]  # the resources and participants that are there
    market: str  # DAM, PD or RTM; blank if the gap does not say
    product: str  # likewise
    details: tuple[str, ...]  # what else it says, such as a direction, or "under" and a condition
    hours: tuple[int, ...]


class Gap(str):
    """A sentence on missing data. JSON and pages take it as text; code decides by its fields."""

    subjects: frozenset[str]  # the resources and participants that may have gone untested
    is_market_wide: bool  # whether any other may have too
    what: str  # what is missing, without where
    places: tuple[GapPlace, ...]

    def __new__(
        cls,
        sentence: str,
        subjects: Iterable[str] = (),
        *,
        is_market_wide: bool = False,
        what: str = "",
        places: Iterable[GapPlace] = (),
    ) -> Self:
        made = super().__new__(cls, sentence)
        made.subjects, made.is_market_wide = frozenset(subjects), is_market_wide
        made.what, made.places = what or str(sentence), tuple(places)
        return made

    def concerns(self, subject: str) -> bool:
        return self.is_market_wide or subject in self.subjects


class About(str):
    """The name of a place in a gap, such as "HYDRO ENERGY DAM", with the resources or participants that are there."""

    subjects: frozenset[str]
    parts: tuple[str, ...]  # a name and its details, where they were given apart

    def __new__(cls, name: str, subjects: Iterable[str] = (), parts: Iterable[str] = ()) -> Self:
        made = super().__new__(cls, name)
        made.subjects, made.parts = frozenset(subjects), tuple(parts)
        return made


def place_of(subject: str, *details: str) -> About:
    """Names a place that concerns one resource or participant."""
    return About(" ".join((subject, *details)), [subject], (subject, *details))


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
    places = {name: _place(name, hours[name]) for name in sorted(hours)}
    named = [f"{name} {hour_ranges(places[name].hours)}" for name in list(places)[:MOST_PLACES]]
    more = f"; and {len(hours) - len(named):,} more" if len(hours) > len(named) else ""
    subjects = (subject for name in hours if isinstance(name, About) for subject in name.subjects)
    is_market_wide = not all(isinstance(name, About) for name in hours)
    sentence = f"{what}: {'; '.join(named)}{more}."
    return [Gap(sentence, subjects, is_market_wide=is_market_wide, what=what, places=places.values())]


def _place(label: str, hours: Iterable[int]) -> GapPlace:
    about = label if isinstance(label, About) else About(label)
    name, *details = about.parts or _parts_of(label)
    market = next((detail for detail in details if detail in RUNS), "")
    product = next((detail for detail in details if detail in PRODUCTS), "")
    others = tuple(detail for detail in details if detail not in (market, product))
    return GapPlace(name, about.subjects, market, product, others, tuple(sorted(set(map(int, hours)))))


def _parts_of(label: str) -> list[str]:
    """Splits a market and a product off the end of a label: "North Tie ENERGY DAM" has three parts."""
    name, codes = label, []
    for known in (RUNS, PRODUCTS):
        before, _, last = name.rpartition(" ")
        if last in known:
            name = before
            codes.append(last)
    return [name, *codes]


def may_concern(sentence: str, name: str) -> bool:
    """Says whether a gap may concern a resource or a participant.

    Assessments stored by release 0.1.0 have only the sentence. Such a gap is taken to concern a name that it has,
    and anyone if it covers whole hours of a market or has more places than it lists.
    """
    if isinstance(sentence, Gap):
        return sentence.concerns(name)
    return bool(re.search(rf" {re.escape(name)}[ ,]|: (DAM|RTM) hours? | more\.$", sentence))
