"""Finding load pockets and their constraints, by the correlations of Market Manual 14.1, 2.1.2."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np

from designations.criteria.congestion import Congestion, Hours
from designations.criteria.hours import DAY, NEGATIVE, POSITIVE, Bindings, union
from mpm_core.rulebook.rules import Rules

RULES = "designation.potential."
Signed = tuple[str, str]  # a constraint, and the sign of its shadow price


class Thresholds(NamedTuple):
    margin: float  # dollars above the median
    hours: int
    correlation: float  # between locations
    link: float  # the correlation of a pocket's hours with a constraint's, or with a wider pocket's
    confirmation: float  # the share of those hours in which it was congested
    extent: float  # the share of all locations

    @classmethod
    def of(cls, rules: Rules) -> "Thresholds":
        margin, hours, correlation, link, confirmation, extent = (
            float(rules[RULES + name].value) for name in cls._fields
        )
        return cls(margin, int(hours), correlation, link, confirmation / 100, extent / 100)

    def links(self, cause: Hours, effect: Hours) -> bool:
        """Whether the two are correlated, and the cause seldom came without the effect."""
        if not (together := (cause.held & effect.held).bit_count()):
            return False
        is_confirmed = together / cause.within(effect.known).count >= self.confirmation
        return is_confirmed and (cause.correlation(effect) or 0) >= self.link


@dataclass
class Pocket:
    centre: int  # a place in the `Congestion`, as the locations are
    group: list[int]  # those that are correlated with the centre
    hours: Hours  # an hour in which a wider pocket was congested says nothing of this one, and is left out
    constraints: list[Signed]
    inner: list[int] = field(default_factory=list)  # congested whenever the group is, and at other times too

    @property
    def places(self) -> list[int]:
        return [*self.group, *self.inner]


def binding_hours(first: date, days: Iterable[tuple[date, Bindings]]) -> dict[Signed, Hours]:
    """Each direction of each constraint that bound on those days."""
    bound: dict[Signed, int] = defaultdict(int)
    blank: dict[str, int] = defaultdict(int)
    covered = 0
    for day, bindings in days:
        offset = (day - first).days * DAY
        covered |= bindings.covered << offset
        for sign, by_name in ((POSITIVE, bindings.positive), (NEGATIVE, bindings.negative)):
            for name, hours in by_name.items():
                bound[name, sign] |= hours << offset
        for name, hours in bindings.blank.items():
            blank[name] |= hours << offset
    return {key: Hours(hours, covered & ~blank[key[0]] | hours) for key, hours in sorted(bound.items())}


def find(congestion: Congestion, constraints: Mapping[Signed, Hours], least: Thresholds) -> list[Pocket]:
    """The pockets, the most congested first. Some may be too wide to propose: see `is_system_wide`."""
    groups = [(centre, group, _majority(congestion, group)) for centre, group in _groups(congestion, least)]
    pockets: list[Pocket] = []
    # A group inside a pocket is congested at least as often as the rest of it, so the rest comes first.
    for centre, group, hours in sorted(groups, key=lambda one: one[2].frequency):
        wider = [pocket for pocket in pockets if least.links(pocket.hours, hours)]
        for pocket in wider:
            pocket.inner += group
        own = hours.within(~union(pocket.hours.held for pocket in wider))
        linked = [key for key, bound in constraints.items() if least.links(bound, own)]
        # With no constraint to bear it out, one location may be noise, and so may a few hours beyond a wider pocket's.
        stands_alone = len(group) > 1 and own.count > (1 - least.confirmation) * hours.count
        if own.count >= least.hours and (linked or stands_alone):
            pockets.append(Pocket(centre, group, own, linked))
    return sorted(pockets, key=lambda pocket: -pocket.hours.count)


def is_system_wide(pocket: Pocket, congestion: Congestion, least: Thresholds) -> bool:
    return len(pocket.places) > least.extent * sum(bool(hours.known) for hours in congestion.hours)


def _groups(congestion: Congestion, least: Thresholds) -> Iterator[tuple[int, list[int]]]:
    """The location that is correlated with the most others takes them, and so on with those that are left."""
    often = [place for _, place in sorted(congestion.places.items()) if congestion.hours[place].count >= least.hours]
    often.sort(key=congestion.intervals, reverse=True)  # a tie goes to the one with the most prices
    places = np.array(often, int)
    close = np.eye(len(places), dtype=bool)
    for row, place in enumerate(often):
        close[row] |= congestion.correlations(place, least.hours)[places] >= least.correlation
    while len(places):
        centre = close.sum(axis=1).argmax()
        yield int(places[centre]), places[close[centre]].tolist()
        left = ~close[centre]
        places, close = places[left], close[np.ix_(left, left)]


def _majority(congestion: Congestion, group: list[int]) -> Hours:
    """The hours in which at least half of those with a price were congested."""
    members = [congestion.hours[place] for place in group]
    known = union(one.known for one in members)
    size = known.bit_length() // 8 + 1

    def counted(sets_of_hours: Iterable[int]) -> np.ndarray:
        packed = np.frombuffer(b"".join(hours.to_bytes(size, "little") for hours in sets_of_hours), np.uint8)
        return np.unpackbits(packed.reshape(-1, size), axis=1).sum(axis=0)

    most = 2 * counted(one.held for one in members) >= counted(one.known for one in members)
    return Hours(int.from_bytes(np.packbits(most).tobytes(), "little") & known, known)
