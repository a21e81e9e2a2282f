"""Gathers what each app has waiting for a user."""

from datetime import date

from accounts.desk import TO_DOS
from accounts.models import User
from ui.todos import ToDo


def to_dos(user: User) -> list[ToDo]:
    """Warnings come first, and then whatever is due soonest."""
    found = [to_do for of_one_app in TO_DOS(user) for to_do in of_one_app]
    return sorted(found, key=lambda to_do: (not to_do.is_warning, to_do.by or date.max))
