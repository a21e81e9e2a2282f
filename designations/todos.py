from collections.abc import Iterator

from accounts.models import User
from designations.models import Evaluation
from ui.todos import ToDo


def to_dos(user: User) -> Iterator[ToDo]:
    """As the schedule last found them."""
    for one in Evaluation.objects.values_list("to_dos", flat=True).first() or ():
        if user.has_role(one["role"]):
            yield ToDo(one["text"], one["url"], is_warning=one["is_warning"])
