import json

from django.db import models

from accounts.models import User
from market import archive
from market.models import DayVersion, DispatchDay, Participant, StoredTable
from market.names import aliases
from mpm_core.dayfolder import Day
from records.models import AppendOnly, Job, StoredFile


class Assessment(AppendOnly):
    """One run of `assess` on one revision of a day, with all that is needed to run it again."""

    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="assessments")
    revision = models.PositiveIntegerField()
    version = models.ForeignKey(DayVersion, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    inputs = models.ManyToManyField(StoredTable, related_name="+")
    settings = models.JSONField()
    rules = models.JSONField()
    product_version = models.CharField(max_length=20)
    gaps = models.JSONField()
    result = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    in_hand: Day | None = None  # the day, while this is being recorded and its inputs cannot be read back

    class Meta:
        ordering = ["revision"]
        constraints = [models.UniqueConstraint(fields=["day", "revision"], name="each_revision_assessed_once")]

    def tested_nothing(self) -> bool:
        """Whether nothing was put to a conduct test. It reads the result, and one of release 0.1.0 does not say."""
        return json.loads(self.result.read()).get("any_tested") is False

    def assembled_day(self, *only: str) -> Day:
        """The day that was assessed, or only its named tables."""
        if self.in_hand:
            return self.in_hand
        tables = self.inputs.filter(name__in=only) if only else self.inputs.all()
        return archive.restore(self.day_id, self.settings, tables)


class Finding(AppendOnly):
    """One resource's or participant's entry in a result. Later assessments that find the same share it."""

    class Status(models.TextChoices):
        WITHHOLDING = "withholding"
        INCOMPLETE = "incomplete", "Impact test not run"
        NO_IMPACT = "no_impact", "No price impact"
        CLEARED = "cleared", "No conduct failure"
        # For the kinds that are not about withholding.
        AMOUNT_DUE = "amount_due", "An amount is worked out"
        NOTHING_DUE = "nothing_due", "It comes to nothing"
        LACKS_DATA = "lacks_data", "Data is missing"

    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="+")
    status = models.CharField(max_length=20, choices=Status)
    charge_cents = models.BigIntegerField(null=True)
    lacks_only_settled_prices = models.BooleanField(default=False)  # for lists, which do not read the entry
    entry = models.JSONField()
    fingerprint = models.CharField(max_length=64)

    class Meta:
        indexes = [models.Index(fields=["id", "charge_cents"], name="finding_for_reports")]

    @property
    def may_be_charged(self) -> bool:
        return self.status not in (self.Status.NO_IMPACT, self.Status.CLEARED, self.Status.NOTHING_DUE)

    @property
    def status_label(self) -> str:
        """A finding can also be incomplete after its impact test, for want of the LMP that it is charged at."""
        return "No LMP to charge at" if self.lacks_only_settled_prices else self.get_status_display()

    def is_against_another_than(self, participant: Participant) -> bool:
        named = self.entry["participant"] if self.entry else participant.name
        return named != participant.name and aliases.current(named) != participant.name


class PriceAnswer(AppendOnly):
    """Prices from the operator's engine, good only for one simulation of one version of the market data."""

    version = models.ForeignKey(DayVersion, models.PROTECT, related_name="price_answers")
    simulation = models.CharField(max_length=64)
    offers = models.CharField(max_length=64, blank=True)  # a hash of those that were sent; blank from release 0.1.0
    rows = models.JSONField()
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["id"]


class WhatIf(models.Model):
    """A trial of other reference values. Nothing else ever reads it."""

    case = models.ForeignKey("cases.Case", models.PROTECT, related_name="what_ifs")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    scope = models.JSONField()
    value = models.BigIntegerField(null=True)  # none: find the value at which the charge vanishes
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    outcome = models.JSONField(null=True)

    class Meta:
        ordering = ["-id"]
