"""What is worked out from each day's latest assessment, and which requests for simulations have been sent."""

from django.db import models

from accounts.models import User
from cases.models import Assessment, Case
from market.models import DispatchDay


class DaySummary(models.Model):
    """What a day's page, a period's funnel and the queue need of an assessment. It can always be worked out again."""

    assessment = models.OneToOneField(Assessment, models.PROTECT, related_name="+")
    day = models.OneToOneField(DispatchDay, models.PROTECT, related_name="+")
    funnels = models.JSONField()  # by kind
    has_gaps = models.BooleanField()
    near_misses = models.JSONField()
    prices = models.JSONField()  # by run


class NeededSimulation(models.Model):
    """One simulation that an assessment called for, answered or not."""

    class Prices(models.TextChoices):
        NONE = "none"  # or only some
        BUILT_IN = "built_in"
        IMPORTED = "imported"

    summary = models.ForeignKey(DaySummary, models.CASCADE, related_name="simulations")
    token = models.CharField(max_length=20, db_index=True)  # it changes whenever the request does
    owner = models.TextField()
    market = models.CharField(max_length=3)
    condition = models.TextField()
    hours = models.JSONField()
    prices = models.CharField(max_length=10, choices=Prices)
    is_on_day_ahead_engine = models.BooleanField(default=False)  # and not on the hourly simulator
    missing_curves = models.JSONField()  # a resource and a product for each
    lacks_curves = models.BooleanField()
    cases = models.ManyToManyField(Case, related_name="+")


class SentRequest(models.Model):
    """An analyst's word that one request for a simulation has gone to the operator's engine."""

    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="+")
    token = models.CharField(max_length=20, unique=True)
    series = models.CharField(max_length=16)  # a hash of its owner, market and condition, which outlasts a change
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()

    class Meta:
        ordering = ["id"]


class EngineComparison(models.Model):
    """A day's as-offered prices from the day-ahead engine, against the settled ones. It can be worked out again."""

    assessment = models.OneToOneField(Assessment, models.PROTECT, related_name="+")
    day = models.OneToOneField(DispatchDay, models.PROTECT, related_name="+")
    basis = models.CharField(max_length=64)  # a hash of the release and the rule values that it was made with
    agreement = models.JSONField(null=True)  # none where the engine gave no prices
    problem = models.TextField(blank=True)  # why it gave none
