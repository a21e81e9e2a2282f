"""Gathers what each app has waiting for a user."""

from collections.abc import Iterator
from datetime import date

from django.urls import reverse

import cases.intake.todos
import designations.todos
import market.todos
import referencequantities.todos
import reports.todos
import rulechanges.todos
import settlement.todos
from accounts.models import Role, User
from mpm_site import checklist
from ui.todos import ToDo

_APPS = (
    cases.intake.todos,
    rulechanges.todos,
    settlement.todos,
    referencequantities.todos,
    designations.todos,
    reports.todos,
    market.todos,
)


def to_dos(user: User) -> list[ToDo]:
    found = [*(one for app in _APPS for one in app.to_dos(user)), *_set_up(user)]
    return sorted(found, key=lambda one: (not one.is_warning, one.by or date.max))


def _set_up(user: User) -> Iterator[ToDo]:
    if user.has_role(Role.ANALYST) and (left := len(checklist.outstanding())):
        yield ToDo(f"Finish the set-up: {left} step{'s are' if left > 1 else ' is'} left", reverse("set-up"))
