"""Keeps a case's own figures equal to its postings and statements."""

from django.db.models import Min

from cases.models import Case
from settlement.models import Statement


def carry_to(case: Case) -> None:
    """Call it within the transition that changed them, which saves the case."""
    case.billed_cents = sum(case.postings.standing().values_list("amount_cents", flat=True))
    case.awaits_statement = case.postings.awaiting().exists()
    charges = Statement.objects.standing().of(case).filter(posting__amount_cents__gt=0)
    case.stated_on = charges.aggregate(first=Min("dated"))["first"]
