"""Tells whoever imported something what it did to the cases, once its days have been assessed again."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, TypedDict

from market.models import DispatchDay
from records import clock, events, prepared
from referencequantities.models import Import, Reassessment

What = Literal["closed", "found", "changed", "stale", "undecided"]


class Effect(TypedDict):
    case: int
    reference: str
    subject: str
    what: What  # "undecided": a ticket may explain it, if the day's own quantities are not net of outages
    now: str
    tickets: list[str]


@dataclass(frozen=True)
class Outcome:
    days: int
    waiting: int
    effects: list[dict[str, Any]]

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(effect["what"] for effect in self.effects)
        return {what: found[what] for what in ("closed", "found", "changed", "stale", "undecided")}


def loaded_days(spans: Iterable[tuple[date, date]]) -> list[date]:
    wanted, loaded = set(spans), DispatchDay.objects.values_list("date", flat=True)
    return [day for day in loaded if any(first <= day <= last for first, last in wanted)]


def begin(title: str, summary: str, **about: Any) -> Import:
    return Import.objects.create(title=title, summary=summary, at=clock.now(), **about)


@events.writing()
def watch(cause: Import, days: Iterable[date]) -> None:
    """Notes that an import waits for these days' assessments. Call it in the transaction that raises their revision."""
    Reassessment.objects.bulk_create(Reassessment(cause=cause, day_id=day) for day in days)


def is_awaited(day: date) -> bool:
    return Reassessment.objects.filter(day=day, effects__isnull=True).exists()


def note(day: date, effects: Sequence[Effect]) -> None:
    """The day's present revision has been assessed. Imports that waited for it together share its effects."""
    prepared.last(lambda: Reassessment.objects.filter(day=day, effects__isnull=True).update(effects=effects))


def of(cause: Import) -> Outcome:
    days = list(cause.days.all())
    effects = [{**effect, "day": one.day_id} for one in days for effect in one.effects or ()]
    return Outcome(len(days), sum(one.effects is None for one in days), effects)
