from collections.abc import Iterator

from accounts.models import User
from records.todos import ToDo


def to_dos(user: User) -> Iterator[ToDo]:
    yield from ()
