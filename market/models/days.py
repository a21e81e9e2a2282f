from django.db import models
from django.urls import reverse

from accounts.models import User
from records.models import AppendOnly, Job, StoredFile


class DispatchDay(models.Model):
    date = models.DateField(primary_key=True)
    revision = models.PositiveIntegerField(default=0)  # raised with every change to anything that its assessment reads

    class Meta:
        ordering = ["date"]

    def get_absolute_url(self) -> str:
        return reverse("cases:day", args=[self.date])


class Upload(models.Model):
    class State(models.TextChoices):
        CHECKING = "checking"
        REFUSED = "refused"
        READY = "ready", "Ready to load"
        LOADING = "loading"
        ASSESSING = "assessing"
        LOADED = "loaded"

    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    files = models.ManyToManyField(StoredFile, related_name="+")
    state = models.CharField(max_length=10, choices=State, default=State.CHECKING)
    dispatch_day = models.DateField(null=True)
    problems = models.JSONField(default=list)
    preview = models.JSONField(default=dict)
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")

    def get_absolute_url(self) -> str:
        return reverse("cases:upload", args=[self.pk])


class StoredTable(AppendOnly):
    """One table of a day, as a Parquet file. Versions and assessments that hold the same values share it."""

    name = models.CharField(max_length=100)
    fingerprint = models.CharField(max_length=64, db_index=True)
    rows = models.PositiveBigIntegerField()
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["name"]


class DayVersion(AppendOnly):
    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    upload = models.OneToOneField(Upload, models.PROTECT, related_name="version")
    settings = models.JSONField()
    tables = models.ManyToManyField(StoredTable, related_name="+")
    simulations = models.JSONField()  # the fingerprints of those that its own simulated prices answer

    class Meta:
        ordering = ["number"]
        get_latest_by = "number"
        constraints = [models.UniqueConstraint(fields=["day", "number"], name="versions_numbered_per_day")]
