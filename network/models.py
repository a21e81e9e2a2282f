from django.db import models
from django.urls import reverse

from accounts.models import User
from market.models import DispatchDay
from records.models import StoredFile


class ClosingState(models.Model):
    """How a day's day-ahead schedule left each resource, for the next day to start from."""

    class Source(models.TextChoices):
        SCHEDULES = "schedules", "its schedules.csv"
        ENGINE = "engine", "the built-in engine's as-offered run of it"

    day = models.OneToOneField(DispatchDay, models.PROTECT, related_name="+")
    last_change = models.PositiveIntegerField()  # the day's, when this was worked out
    source = models.CharField(max_length=10, choices=Source, blank=True)  # blank: the state is unknown
    why_unknown = models.TextField(blank=True)
    resources = models.JSONField(default=dict)  # a `closing.UnitState` by name
    net_import_kw = models.BigIntegerField(null=True)


class CaseImport(models.Model):
    """A MATPOWER case, which changes nothing until it is confirmed."""

    class Rating(models.TextChoices):
        RATE_C = "rate_c", "rateC, or rateB where that is 0"
        RATE_B = "rate_b", "rateB, or rateC where that is 0"

    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    starts = models.DateField()
    emergency_rating = models.CharField(max_length=10, choices=Rating)
    uses_bus_names = models.BooleanField(default=False)
    imported_at = models.DateTimeField(null=True)

    def get_absolute_url(self) -> str:
        return reverse("network:preview", args=[self.pk])
