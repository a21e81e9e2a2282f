"""What settlement needs besides the revision: interest, the uplift, and a recheck of guarantee payments (C.8)."""

from collections.abc import Iterator

from django.db.models import F, OuterRef, Q, QuerySet, Subquery

from accounts.models import Role, User
from cases.kinds.base import FurtherLine
from cases.models import Case
from cases.models.states import BILLED
from credits import FEATURE
from credits.models import Interest, Recheck
from mpm_core.dayfolder.tables.layout import ENERGY
from records.refusal import Refused
from settlement import ledger
from ui.todos import ToDo

REVISION, REVISION_CODE, UPLIFT_CODE = ("RTM", ENERGY), "120", "170"
_INTEREST = "INTEREST"


def interest_cents(case: Case) -> int | None:
    """Gives all the interest on the amount as it now stands. None if that has not been entered."""
    if not case.amount_cents:
        return 0
    last = Interest.objects.filter(case=case).last()
    return last.amount_cents if last and last.revision_cents == case.amount_cents else None


def further_lines(case: Case) -> list[FurtherLine]:
    """Gives the interest that has not been billed yet, and the credit of the whole sum to those who pay uplift."""
    if (interest := interest_cents(case)) is None:
        raise Refused("Enter the interest on the case's page first. If there is none, enter 0.")
    interest -= ledger.billed_beside(case).get(_INTEREST, 0)
    note = f"Credit to those who pay hourly uplift. Recheck the guarantee payments of {case.subject} on {case.day_id}."
    uplift = FurtherLine("UPLIFT", UPLIFT_CODE, -case.to_export_cents - interest, note, is_participants=False)
    if not interest:
        return [uplift]
    return [FurtherLine(_INTEREST, REVISION_CODE, interest, "LMP CMSC Revision Interest"), uplift]


def to_recheck() -> QuerySet[Case]:
    """Finds the revisions whose amount is not the one at which the guarantee payments were last rechecked."""
    last = Recheck.objects.filter(case=OuterRef("pk")).order_by("-pk").values("revision_cents")[:1]
    revised = Case.objects.filter(kind_key=FEATURE, stored_state__in=BILLED).alias(rechecked_at=Subquery(last))
    return revised.filter(Q(rechecked_at__isnull=True) | ~Q(rechecked_at=F("amount_cents")))


def to_dos(user: User) -> Iterator[ToDo]:
    if not user.has_role(Role.SETTLEMENTS):
        return
    for case in to_recheck().order_by("pk"):
        text = f"Recheck the guarantee payments of {case.subject}, whose credits were revised in {case.reference}"
        yield ToDo(text, f"{case.get_absolute_url()}guarantees-rechecked/", case.apply_by)
