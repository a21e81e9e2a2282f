from django.db import models

from accounts.models import User
from cases.models import Assessment


class DayDigest(models.Model):
    """Says which assessment of a day the rows below were worked out from."""

    day = models.DateField(primary_key=True)
    assessment = models.OneToOneField(Assessment, models.PROTECT, related_name="+")


class ResourceDay(models.Model):
    """One resource on one day, small enough that a page can read ninety. Names are spelt as the day spelt them."""

    resource = models.CharField(max_length=200)
    day = models.DateField(db_index=True)
    participant = models.CharField(max_length=200)
    control_entity = models.CharField(max_length=200)
    kind = models.CharField(max_length=20)
    capacity_kw = models.BigIntegerField()
    pricing_location = models.CharField(max_length=200)
    areas = models.JSONField()  # such as "NCA:Northwest"
    conditions = models.JSONField()  # those that it met in any hour
    grids = models.BinaryField()  # see `investigation.grids`

    class Meta:
        ordering = ["day", "resource"]
        constraints = [models.UniqueConstraint(fields=["resource", "day"], name="one_digest_a_resource_day")]


class TraderDay(models.Model):
    """One trader's intertie offers on one day, summed up for each resource, direction, product and market."""

    participant = models.CharField(max_length=200)
    day = models.DateField(db_index=True)
    offers = models.JSONField()

    class Meta:
        ordering = ["day", "participant"]
        constraints = [models.UniqueConstraint(fields=["participant", "day"], name="one_digest_a_trader_day")]


class StandingNote(models.Model):
    """What staff should know whenever they deal with a company. It is retired, and never changed or removed."""

    name = models.CharField(max_length=200, db_index=True)  # of a participant or a market control entity
    text = models.TextField()
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    retired_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    retired_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
