from django.db import models
from django.urls import reverse

from accounts.models import User
from market.models import DispatchDay, RegisterChange, StoredTable
from records.models import AppendOnly, StoredFile


class Import(AppendOnly):
    """One change to what reference values are worked out from, kept so that its effect can be reported."""

    title = models.CharField(max_length=100)
    summary = models.TextField()
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField()
    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    change = models.OneToOneField(RegisterChange, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]

    def get_absolute_url(self) -> str:
        return reverse("referencequantities:import", args=[self.pk])


class Reassessment(models.Model):
    """A day that an import changed, and what became of its cases."""

    cause = models.ForeignKey(Import, models.PROTECT, related_name="days")
    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="+")
    effects = models.JSONField(null=True)  # none until the day has been assessed again

    class Meta:
        ordering = ["day_id"]


class HourlyDay(AppendOnly):
    """All the temperatures, or all the series, of one day. The last row for a day is in force."""

    name = models.CharField(max_length=20)
    day = models.DateField()
    table = models.ForeignKey(StoredTable, models.PROTECT, related_name="+")
    source = models.ForeignKey(Import, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["name", "day"])]
