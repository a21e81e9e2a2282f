"""What an app needs in order to add its own checks to `mpm verify`."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from records.models import Event
from records.plugins import Hook

Facts = dict[str, Any]  # as an event's data has them
Checks = dict[str, Callable[[], Iterator[str]]]  # by what each one checks; a check yields a sentence for each fault

CHECKS: Hook[[], Checks] = Hook()


def compared(held: Iterable[tuple[str, Facts]], logged: Iterable[tuple[str, Event]]) -> Iterator[str]:
    """Yields a sentence for each row that no event agrees with, and each event whose row is gone. Both go by name."""
    recorded: dict[str, Event] = {}
    for name, event in logged:
        recorded.setdefault(name, event)
    for name, facts in held:
        if not (made := recorded.pop(name, None)):
            yield f"{name} has no event in the log."
        elif differing := [key for key, value in facts.items() if _differs(made.data.get(key, value), value)]:
            yield f"{name} is not what event {made.number} recorded ({', '.join(differing)})."
    for name, event in recorded.items():
        yield f"{name}, which event {event.number} recorded, is missing."


def _differs(recorded: Any, held: Any) -> bool:
    return bool(sorted(recorded) != sorted(held) if isinstance(held, list) else recorded != held)
