"""What the audit found of each day's latest assessment, and what analysts have said of its differences."""

from functools import cached_property

from django.db import models
from django.db.models import F, OuterRef, Q, Subquery, Value
from django.db.models.functions import Coalesce
from django.urls import reverse

from accounts.models import User
from cases.models import Assessment
from market.models import DispatchDay
from mitigation.audit import packing
from mitigation.audit.findings import Findings
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder.tables.layout import MARKETS
from records.models import AppendOnly

_HELD_BACK = Q(reported_on__isnull=True) & ~Q(report="")


class DayAudit(models.Model):
    """One day's mitigation. It can always be worked out again."""

    day = models.OneToOneField(DispatchDay, models.PROTECT, related_name="+")
    assessment = models.OneToOneField(Assessment, models.PROTECT, related_name="+")
    is_tested = models.BooleanField()  # not if the day has no offers, or nothing to test them against
    is_compared = models.BooleanField(default=False)  # whether the day says what the market did
    has_gaps = models.BooleanField(default=False)
    rules = models.JSONField(default=dict)  # the wording of each value that it read, by key
    # The resource-hours in which an offer was replaced: by the market where that is known, and otherwise as calculated.
    day_ahead_hours = models.PositiveIntegerField(default=0)
    real_time_hours = models.PositiveIntegerField(default=0)
    packed_gaps = models.BinaryField(default=b"")

    class Meta:
        ordering = ["day"]

    def get_absolute_url(self) -> str:
        return reverse("mitigation:day", args=[self.day_id])

    @cached_property
    def gaps(self) -> list[Gap]:
        return packing.unpack_gaps(self.packed_gaps) if self.has_gaps else []


class ResourceAuditQuerySet(models.QuerySet["ResourceAudit"]):
    def for_lists(self) -> "ResourceAuditQuerySet":
        return self.with_reviews().select_related("audit").defer("packed", "audit__packed_gaps")

    def with_reviews(self) -> "ResourceAuditQuerySet":
        """Gives each the difference that stands `closed`, which is blank if none does."""
        latest = DifferenceReview.objects.filter(day=OuterRef("day"), resource=OuterRef("resource")).order_by("-pk")
        return self.annotate(closed=Coalesce(Subquery(latest.values("difference")[:1]), Value("")))

    def open(self) -> "ResourceAuditQuerySet":
        return self.exclude(difference="").with_reviews().exclude(difference=F("closed"))

    def held_back(self) -> "ResourceAuditQuerySet":
        return self.filter(_HELD_BACK)


class ResourceAudit(models.Model):
    """A resource that, on one day, failed a conduct test or had an offer replaced. Others have no row."""

    audit = models.ForeignKey(DayAudit, models.CASCADE, related_name="resources")
    day = models.DateField(db_index=True)
    resource = models.CharField(max_length=200)
    participant = models.CharField(max_length=200)  # as the day spelt it
    hours = models.JSONField()  # by market, those in which an offer was replaced
    parameters = models.JSONField()  # those that were replaced
    conditions = models.JSONField()  # under which an offer failed conduct
    failed_tests = models.PositiveIntegerField()  # of conduct
    unknown_tests = models.PositiveIntegerField()  # of those, the ones that an unknown impact leaves undecided
    failed_payments = models.PositiveIntegerField()  # those that failed impact too
    has_payments = models.BooleanField()  # whether any failed conduct
    # Hashes, which are blank where there is nothing: of how the market differs, and of what the participant is told.
    difference = models.CharField(max_length=64, blank=True)
    report = models.CharField(max_length=64, blank=True)
    reported_on = models.DateField(null=True)  # when its report last changed. The time for a claim runs from then.
    packed = models.BinaryField()

    objects = ResourceAuditQuerySet.as_manager()

    class Meta:
        ordering = ["day", "resource"]
        constraints = [models.UniqueConstraint(fields=["resource", "day"], name="one_audit_a_resource_day")]
        indexes = [
            models.Index(fields=["day"], condition=~Q(difference=""), name="audits_that_differ"),
            models.Index(fields=["day"], condition=_HELD_BACK, name="reports_held_back"),
        ]

    def get_absolute_url(self) -> str:
        return reverse("mitigation:resource", args=[self.day, self.resource])

    @property
    def is_open(self) -> bool:
        """Whether it has a difference that is not closed. The row must have been read `with_reviews`."""
        return self.difference not in ("", vars(self)["closed"])

    @property
    def is_held_back(self) -> bool:
        """Whether nobody can see its report, because the register and the day disagree on who held it."""
        return bool(self.report) and not self.reported_on

    @cached_property
    def findings(self) -> Findings:
        return packing.unpack(Findings, self.packed)

    @cached_property
    def reviews(self) -> list["DifferenceReview"]:
        """The latest first."""
        said = DifferenceReview.objects.filter(day=self.day, resource=self.resource)
        return list(said.select_related("by").reverse())

    @property
    def hours_by_market(self) -> list[tuple[str, list[int]]]:
        return [(market, self.hours[market]) for market in MARKETS if self.hours[market]]


class DifferenceReview(AppendOnly):
    """An analyst closed a resource's difference from the market, or opened it again. The latest stands."""

    class Cause(models.TextChoices):
        MARKET = "market", "The market's engine was wrong"
        DATA = "data", "Our data is wrong or incomplete"
        OTHER = "other", "Something else"

    day = models.DateField()
    resource = models.CharField(max_length=200)
    difference = models.CharField(max_length=64, blank=True)  # the one that was closed; blank for a reopening
    cause = models.CharField(max_length=10, choices=Cause, blank=True)
    reason = models.TextField()
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["day", "resource"], name="reviews_of_a_resource_day")]
