from collections.abc import Iterator

from django.urls import reverse

from accounts.models import Role, User
from designations.models import Evaluation, ProposedArea, Survey
from mpm_core.words import counted
from ui.todos import ToDo


def to_dos(user: User) -> Iterator[ToDo]:
    yield from _scheduled(user)
    if user.has_role(Role.ANALYST):
        yield from _proposed_areas()


def _proposed_areas() -> Iterator[ToDo]:
    """Those of the last survey that finished, which supersedes the earlier ones."""
    last = Survey.objects.exclude(coverage={}).reverse()[:1]
    undecided = ProposedArea.objects.filter(survey__in=last, state=ProposedArea.State.PROPOSED)
    if surveys := list(undecided.values_list("survey", flat=True)):
        text = f"Accept or dismiss {counted(len(surveys), 'proposed area')}"
        yield ToDo(text, reverse("designations:survey", args=[surveys[0]]))


def _scheduled(user: User) -> Iterator[ToDo]:
    """As the schedule last found them."""
    for one in Evaluation.objects.values_list("to_dos", flat=True).first() or ():
        if user.has_role(one["role"]):
            yield ToDo(one["text"], one["url"], is_warning=one["is_warning"])
