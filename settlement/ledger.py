"""Keeps a case's own figures equal to its postings and statements."""

from collections import Counter

from django.db.models import Min

from cases.models import Case
from settlement.models import Statement


def carry_to(case: Case) -> None:
    """Call it within the transition that changed them, which saves the case."""
    case.billed_cents = sum(case.postings.standing().values_list("amount_cents", flat=True))
    case.awaits_statement = case.postings.awaiting().exists()
    charges = Statement.objects.standing().of(case).filter(posting__amount_cents__gt=0)
    case.stated_on = charges.aggregate(first=Min("dated"))["first"]


def billed_beside(case: Case) -> dict[str, int]:
    """Gives the cents that the participant has been billed besides the case's amount, by the name of their line."""
    billed = Counter[str]()
    for parts in case.postings.standing().values_list("parts", flat=True):
        billed.update({part["product"]: part["cents"] for part in parts if part.get("is_participants")})
    return {name: cents for name, cents in billed.items() if cents}
