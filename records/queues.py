"""Jobs wait in three queues, so that a long one holds up no email, receipt or upload."""

from django.db.models import Q

from records.plugins import Registry

MAIL, UPLOADS, LONG = QUEUES = ("mail", "uploads", "long")
HOLDS = {MAIL: "emails and receipts", UPLOADS: "uploads", LONG: "assessments, reruns and batches"}

_BY_TASK: Registry[str] = Registry()


def route(queue: str, *tasks: str) -> None:
    """Has these tasks, by their names in `jobs.TASKS`, wait in a queue other than the long one."""
    for task in tasks:
        _BY_TASK.register(task, queue)


def of(task: str) -> str:
    return _BY_TASK.get(task, LONG)


def holding(queue: str) -> Q:
    """Picks a queue's jobs."""
    if queue == LONG:
        return ~Q(task__in=list(_BY_TASK))
    return Q(task__in=[task for task, its in _BY_TASK.items() if its == queue])
