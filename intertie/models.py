from django.db import models

from market.models import StoredTable


class Zone(models.Model):
    name = models.CharField(max_length=200, unique=True)

    class Meta:
        ordering = ["name"]


class BoundaryResource(models.Model):
    """Where trades cross into a zone. Any number of participants may use one."""

    zone = models.ForeignKey(Zone, models.PROTECT, related_name="resources")
    name = models.CharField(max_length=200)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["zone", "name"], name="boundary_resource_once")]


class ZoneStatus(models.Model):
    zone = models.ForeignKey(Zone, models.PROTECT, related_name="statuses")
    day = models.DateField(db_index=True)
    pricing_location = models.CharField(max_length=200)
    uncompetitive = models.BooleanField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["zone", "day"], name="one_status_a_day")]


class ScheduleDay(models.Model):
    """A day whose schedules are known. A day with no row here is unknown, which is not the same as empty."""

    day = models.DateField(primary_key=True)
    table = models.ForeignKey(StoredTable, models.PROTECT, null=True, related_name="+")  # none: nothing was scheduled
    source = models.CharField(max_length=300)
    loaded_with = models.DateField(null=True)  # the dispatch day whose upload brought it; none for an import

    class Meta:
        ordering = ["day"]
