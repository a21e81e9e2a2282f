"""The list of all registers, by app. Those that share an overview are one row of it."""

from collections import defaultdict
from dataclasses import dataclass

from django.apps import apps
from django.db.models import Count, Max

from accounts.models import User
from market.models import RegisterChange, RegisterEntry
from market.registry.register import Overview, Register, by_app


@dataclass(frozen=True)
class Listed:
    group: str
    page: Register | Overview
    rows: int
    change: RegisterChange | None  # the latest


def for_user(user: User) -> list[Listed]:
    counts = dict(RegisterEntry.objects.standing().order_by().values_list("register").annotate(Count("pk")))
    last = RegisterChange.objects.order_by().values("register").annotate(last=Max("pk")).values("last")
    latest = list(RegisterChange.objects.filter(pk__in=last).select_related("by").reverse())
    names: dict[tuple[str, Register | Overview], list[str]] = defaultdict(list)
    for app, registers in by_app().items():
        for register in registers:
            if user.has_role(*register.readers):
                names[str(apps.get_app_config(app).verbose_name), register.part_of or register].append(register.name)
    return [
        Listed(
            group=group,
            page=page,
            rows=sum(counts.get(name, 0) for name in covered),
            change=next((change for change in latest if change.register in covered), None),
        )
        for (group, page), covered in names.items()
    ]
