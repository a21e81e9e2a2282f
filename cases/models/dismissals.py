"""Why findings were dismissed, in a form that can be counted."""

from django.db import models
from django.db.models import Count, F, OuterRef, Subquery, Value
from django.db.models.functions import Coalesce

from cases.models.case import Case
from cases.models.procedure import Entered
from cases.models.queries import CaseQuerySet
from cases.models.states import State


class DismissalCategory(models.TextChoices):
    OUTAGE = "outage", "Outage or derate"
    FUEL = "fuel", "Fuel, water or weather"
    RESTRICTION = "restriction", "Safety, legal or operator's limit"
    REFERENCE = "reference", "Reference quantity or level is wrong"
    DATA = "data", "Error in the data"
    NO_IMPACT = "no_impact", "No price impact"
    SMALL = "small", "Too small to pursue"
    OTHER = "other", "Other"


NOT_RECORDED = "Not recorded"


class Dismissal(Entered):
    """An analyst's dismissal, whether or not it needed an approver. A dismissed case rests on its last one."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="dismissals")
    category = models.CharField(max_length=20, choices=DismissalCategory, blank=True)
    reason = models.TextField()


def dismissed(cases: CaseQuerySet) -> CaseQuerySet:
    """Selects those that stand dismissed, and gives each its `dismissal_category`: blank if none was recorded."""
    last = Dismissal.objects.filter(case=OuterRef("pk")).order_by("-pk").values("category")[:1]
    return cases.filter(stored_state=State.DISMISSED).annotate(dismissal_category=Coalesce(Subquery(last), Value("")))


def counts_by_category(cases: CaseQuerySet) -> dict[str, int]:
    """Counts the dismissed cases under each category's label, the commonest first."""
    category = F("dismissal_category")
    counted = dismissed(cases).values_list(category).annotate(count=Count("pk"))
    labels = dict(DismissalCategory.choices)
    return {labels.get(key, NOT_RECORDED): count for key, count in counted.order_by("-count", category)}
