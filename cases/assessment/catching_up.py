"""For what an app works out from each day's latest assessment, and may lack, as after an upgrade."""

from collections.abc import Callable

from django.db.models import Exists, Model, OuterRef, QuerySet

from cases.models import Assessment
from records import jobs

MOST_QUEUED = 30  # at a time, so that years of days do not hold up other work


def latest_assessments() -> QuerySet[Assessment]:
    later = Assessment.objects.filter(day=OuterRef("day"), revision__gt=OuterRef("revision"))
    return Assessment.objects.filter(~Exists(later))


def lacking(model: type[Model]) -> QuerySet[Assessment]:
    """Finds the latest assessments that no row of this model has as its `assessment`, the newest day first."""
    rows = model._default_manager.filter(assessment=OuterRef("pk"))
    return latest_assessments().filter(~Exists(rows)).order_by("-day")


def queue(task: Callable[..., object], assessments: QuerySet[Assessment], doing: str) -> None:
    """Gives the first few of these a job each, whose argument is `assessment`. `doing` is followed by the day."""
    pending = list(jobs.pending(task).values_list("arguments__assessment", "error"))
    room = MOST_QUEUED - sum(not error for _, error in pending)
    wanted = assessments.exclude(pk__in=[pk for pk, _ in pending])
    for pk, day in wanted.values_list("pk", "day")[: max(room, 0)]:
        jobs.enqueue(task, f"{doing} {day}", assessment=pk)
