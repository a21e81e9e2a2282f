"""What old names now mean."""

from collections import defaultdict

from market.models import Alias
from records.remembering import remembered


@remembered(Alias)
def current_names() -> dict[str, str]:
    """By old name."""
    return dict(Alias.objects.values_list("name", "current"))


def current(name: str) -> str:
    return Alias.objects.filter(name=name).values_list("current", flat=True).first() or name


def old_names() -> dict[str, list[str]]:
    """By current name."""
    found = defaultdict(list)
    for old, now in current_names().items():
        found[now].append(old)
    return dict(found)


def add(old: str, new: str) -> None:
    """Every alias leads straight to a current name, so one step is always enough."""
    Alias.objects.filter(name=new).delete()
    for alias in Alias.objects.filter(current=old):
        alias.current = new
        alias.save()
    Alias.objects.create(name=old, current=new)
