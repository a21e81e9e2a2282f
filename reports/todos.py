from collections.abc import Iterator

from django.urls import reverse

from accounts.models import Role, User
from reports.models import ReportDraft
from reports.public.series import SERIES
from ui.todos import ToDo

MOST_NAMED = 4


def to_dos(user: User) -> Iterator[ToDo]:
    drafts = list(ReportDraft.objects.waiting()) if user.has_role(Role.MANAGER) else []
    if len(drafts) > MOST_NAMED:
        yield ToDo(f"Publish {len(drafts)} monthly reports", reverse("reports:publications"))
        return
    for one in drafts:
        what = "a correction" if one.is_correction else "a report"
        yield ToDo(f"Publish {what}: {SERIES[one.series].title}, {one.month:%B %Y}", one.get_absolute_url())
