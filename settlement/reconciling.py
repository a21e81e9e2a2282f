"""Sets each case's notice against its batches and its statements. Each figure comes from its own records."""

from typing import Any

from django.db import models
from django.db.models import BigIntegerField, F, Func, OuterRef, Q, QuerySet, Subquery, When
from django.db.models.functions import Coalesce

from cases.models import CaseQuerySet
from cases.models.queries import UNSETTLED
from cases.models.states import BILLED
from settlement.models import Posting, Statement

# What the statements have beyond the notice, less all that is known to be on its way.
DIFFERENCE = F("stated_cents") + F("awaited_cents") + F("unexported_cents") - F("noticed_cents")
DIFFERS = ~Q(difference_cents=0)
UNDER_WAY = UNSETTLED & ~DIFFERS
AGREES = ~UNSETTLED & ~DIFFERS


def _total(rows: QuerySet[Any], case: str) -> Coalesce:
    """Not `Sum`, which would have the database group rows that are all of one case."""
    totals = rows.filter(**{case: OuterRef("pk")}).order_by().values(total=Func("amount_cents", function="SUM"))
    return Coalesce(Subquery(totals), 0, output_field=BigIntegerField())


def reconciled(cases: CaseQuerySet) -> CaseQuerySet:
    return cases.filter(stored_state__in=BILLED).annotate(
        noticed_cents=F("current_notice__amount_cents"),
        exported_cents=_total(Posting.objects.standing(), "case"),
        stated_cents=_total(Statement.objects.standing(), "posting__case"),
        unexported_cents=F("amount_cents") - F("billed_cents"),
        # Looked up only where something is awaited. A flag that was wrong would show as a difference.
        awaited_cents=models.Case(
            When(awaits_statement=True, then=_total(Posting.objects.awaiting(), "case")),
            default=0,
            output_field=BigIntegerField(),
        ),
        difference_cents=DIFFERENCE,
    )


def differing(cases: CaseQuerySet) -> CaseQuerySet:
    """For pages, which cannot wait for every case to be reconciled: only an unlike statement makes one differ."""
    unlike = Statement.objects.exclude(amount_cents=F("posting__amount_cents")).order_by()
    return reconciled(cases.filter(pk__in=set(unlike.values_list("posting__case", flat=True)))).filter(DIFFERS)
