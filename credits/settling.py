"""What settlement needs besides the revision: interest, the uplift, and a recheck of guarantee payments (C.8)."""

from collections.abc import Iterator

from django.db.models import Exists, OuterRef

from accounts.models import Role, User
from cases.kinds.base import FurtherLine
from cases.models import Case
from cases.models.states import BILLED
from credits import FEATURE
from credits.models import Interest, Recheck
from mpm_core.dayfolder.tables.layout import ENERGY
from records.refusal import Refused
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
    posted = (part for parts in case.postings.standing().values_list("parts", flat=True) for part in parts)
    interest -= sum(part["cents"] for part in posted if part["product"] == _INTEREST)
    note = f"Credit to those who pay hourly uplift. Recheck the guarantee payments of {case.subject} on {case.day_id}."
    uplift = FurtherLine("UPLIFT", UPLIFT_CODE, -case.to_export_cents - interest, note, is_participants=False)
    if not interest:
        return [uplift]
    return [FurtherLine(_INTEREST, REVISION_CODE, interest, "LMP CMSC Revision Interest"), uplift]


def is_rechecked(case: Case) -> bool:
    return Recheck.objects.filter(case=case, revision_cents=case.amount_cents or 0).exists()


def to_dos(user: User) -> Iterator[ToDo]:
    if not user.has_role(Role.SETTLEMENTS):
        return
    rechecked = Recheck.objects.filter(case=OuterRef("pk"), revision_cents=OuterRef("amount_cents"))
    for case in Case.objects.filter(~Exists(rechecked), kind_key=FEATURE, stored_state__in=BILLED).order_by("pk"):
        text = f"Recheck the guarantee payments of {case.subject}, whose credits were revised in {case.reference}"
        yield ToDo(text, f"{case.get_absolute_url()}guarantees-rechecked/", case.apply_by)
