from datetime import date

from django.db import models

from fetching.series import SERIES, SURELY_ONLINE, Series
from records import clock
from records.models import StoredFile


class Report(models.Model):
    """One series' files for one dispatch day, whether they have come or not."""

    series_name = models.CharField(max_length=50)
    day = models.DateField()
    late_on = models.DateField()
    asked_at = models.DateTimeField(null=True)
    is_whole = models.BooleanField(default=False)  # every file has come, and has been read
    missing = models.CharField(max_length=300, blank=True)  # as in "hours 3-4"
    problems = models.JSONField(default=list)  # from when it was last asked for
    is_noted = models.BooleanField(default=False)  # an analyst has seen what it lacks

    class Meta:
        ordering = ["day", "id"]
        constraints = [models.UniqueConstraint(fields=["day", "series_name"], name="reports_fetched_once")]

    @property
    def series(self) -> Series:
        return SERIES[self.series_name]

    @property
    def online_until(self) -> date:
        return self.day + SURELY_ONLINE

    @property
    def may_be_gone(self) -> bool:
        return self.online_until < clock.today()

    @property
    def faults(self) -> list[str]:
        if not self.asked_at:
            return ["It has not been asked for yet."]
        if not (self.is_whole or self.missing or self.problems):
            return ["Fetching it has not finished."]
        return [*([f"Not on the site: {self.missing}."] if self.missing else []), *self.problems]


class Copy(models.Model):
    """What the site last gave under one name. What it gave before stays with the day or import that read it."""

    report = models.ForeignKey(Report, models.PROTECT, related_name="copies")
    name = models.CharField(max_length=100, unique=True)
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    validators = models.JSONField(default=dict)  # the headers that ask for it only if it has changed
    is_read = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]
