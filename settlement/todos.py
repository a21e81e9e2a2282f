from collections.abc import Iterator

from django.db.models import Count, Min
from django.urls import reverse

from accounts.models import Role, User
from cases.models import Case, CaseQuerySet
from cases.models.states import BILLED, TO_APPLY
from mpm_core.words import counted
from records import clock
from settlement import exporting, reconciling
from settlement.models import Batch
from settlement.registers import CHARGE_TYPES, uncoded_on
from ui.todos import ToDo


def to_dos(user: User) -> Iterator[ToDo]:
    if user.has_role(Role.ADMINISTRATOR) and exporting.due().exists() and uncoded_on(clock.today()):
        text = "Set the missing charge type codes: no charge can be exported without its code"
        yield ToDo(text, CHARGE_TYPES.get_absolute_url(), is_warning=True)
    if not user.has_role(Role.SETTLEMENTS, Role.MANAGER):
        return
    cases, overview = Case.objects.all().filter(stored_state__in=BILLED), reverse("settlement:overview")
    if user.has_role(Role.SETTLEMENTS):
        yield from _with_limit(exporting.due(), "Export the charges and credits of {}", overview)
        for batch in Batch.objects.unsent():
            yield ToDo(
                f"Download {batch}, and send it to the settlement system", batch.get_absolute_url(), is_warning=True
            )
        awaiting = cases.filter(awaits_statement=True)
        yield from _with_limit(awaiting, "Record the statement for {}", f"{overview}?show=awaiting#batches")
    if count := reconciling.differing(cases).count():
        text = f"On {counted(count, 'case')}, the statement differs from what was exported"
        yield ToDo(text, f"{overview}#differences", is_warning=True)
    if count := cases.filter(answer_by__lt=clock.today()).count():
        text = f"The answer to a notice of disagreement is overdue on {counted(count, 'case')}"
        yield ToDo(text, f"{overview}#disagreements", is_warning=True)


def _with_limit(cases: CaseQuerySet, text: str, url: str) -> Iterator[ToDo]:
    found = cases.aggregate(count=Count("pk"), by=Min("apply_by", filter=TO_APPLY))
    if count := found["count"]:
        yield ToDo(text.format(counted(count, "case")), url, found["by"])
