"""What staff enter on a review. A later row replaces an earlier one."""

from django.db import models

from cases.models import Case
from cases.models.procedure import Entered


class ReviewPrice(Entered):
    class Use(models.TextChoices):
        REPLACEMENT = "replacement", "Replacement price"  # the limit of a persistent and significant event
        AGREED = "agreed", "Price agreed, or found by an inquiry"

    case = models.ForeignKey(Case, models.PROTECT, related_name="review_prices")
    use = models.CharField(max_length=20, choices=Use)
    constrained = models.CharField(max_length=3)
    first_hour = models.PositiveSmallIntegerField()
    last_hour = models.PositiveSmallIntegerField()
    price_cents = models.BigIntegerField(null=True)  # none withdraws an earlier one
    source = models.TextField()  # the participant reads it


class AgreedAmount(Entered):
    case = models.ForeignKey(Case, models.PROTECT, related_name="agreed_amounts")
    amount_cents = models.BigIntegerField(null=True)  # none withdraws an earlier one
    source = models.TextField()


class Interest(Entered):
    """All the interest on a revision, as its amount then stood."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="interest")
    revision_cents = models.BigIntegerField()
    amount_cents = models.BigIntegerField()


class Recheck(Entered):
    """Says that the guarantee payments were rechecked, as the revision then stood (C.8)."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="rechecks")
    revision_cents = models.BigIntegerField()
