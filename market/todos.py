"""Changes of name that wait for a second person, on the home page."""

from collections.abc import Iterator

from accounts.models import User
from market.names import changing
from ui.todos import ToDo


def to_dos(user: User) -> Iterator[ToDo]:
    if user.has_role(*changing.DECIDERS):
        for proposal in changing.waiting().exclude(by=user):
            yield ToDo(f"Approve or reject: {proposal}", proposal.get_absolute_url())
