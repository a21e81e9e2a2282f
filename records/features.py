"""Optional procedures. Until an administrator turns one on, nothing of it is shown to anyone.

A kind of case, a register, a topic of rules or a menu link names its `feature`, and whatever lists those asks here.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Protocol, TypeVar

from records import events
from records.models import Event
from records.plugins import Registry
from records.refusal import Refused
from records.remembering import remembered

TURNED = events.Verb("feature.turned", "Turned {way}: {title}")


@dataclass(frozen=True, kw_only=True)
class Feature:
    key: str  # also that of its supplement to the day folder, if it has one
    title: str
    lead: str
    is_in_use: Callable[[], bool]  # whether there are records that turning it off would hide

    @property
    def is_on(self) -> bool:
        return is_on(self.key)


class Optional(Protocol):
    @property
    def feature(self) -> str:
        """The key of the feature that it belongs to. Blank if every installation has it."""


FEATURES: Registry[Feature] = Registry()
T = TypeVar("T", bound=Optional)


@remembered(Event)
def turned_on() -> frozenset[str]:
    """Gives the keys of those that are on. The log is the only record of that."""
    turns = Event.objects.filter(subject="features").order_by("number").values_list("data", flat=True)
    last = {data["feature"]: data["way"] for data in turns}
    return frozenset(key for key, way in last.items() if way == "on")


def is_on(key: str) -> bool:
    return not key or key in turned_on()


def shown(things: Iterable[T]) -> list[T]:
    """Leaves out what belongs to a feature that is off."""
    listed = list(things)
    on = turned_on() if any(thing.feature for thing in listed) else frozenset()
    return [thing for thing in listed if not thing.feature or thing.feature in on]


def turn(actor: events.Actor, feature: Feature, *, on: bool, reason: str) -> None:
    """The caller checks that the actor may."""
    way = "on" if on else "off"
    with events.writing():
        if feature.is_on == on:
            raise Refused(f"It is already {way}.")
        if not on and feature.is_in_use():
            raise Refused("It has records, which must stay in sight, so it cannot be turned off.")
        events.record(actor, TURNED, "features", reason, feature=feature.key, title=feature.title, way=way)
