from django.db import models
from django.urls import reverse

from accounts.models import User
from designations.models import Bulletin
from records.models import AppendOnly, StoredFile


class MonthlyRecord(AppendOnly):
    """One month of one public report."""

    series = models.CharField(max_length=30)
    month = models.DateField()  # its first day
    version = models.PositiveIntegerField()
    figures = models.JSONField()
    at = models.DateTimeField()

    class Meta:
        abstract = True

    @property
    def subject(self) -> str:
        """Every draft and version of a month shares one history."""
        return f"report:{self.series}:{self.month:%Y-%m}"

    @property
    def is_correction(self) -> bool:
        return self.version > 1


class ReportDraftQuerySet(models.QuerySet["ReportDraft"]):
    def waiting(self) -> "ReportDraftQuerySet":
        return self.filter(publication=None, withdrawal=None)


class ReportDraft(MonthlyRecord):
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # none for the schedule

    objects = ReportDraftQuerySet.as_manager()

    class Meta:
        ordering = ["month", "-series", "id"]

    def get_absolute_url(self) -> str:
        return reverse("reports:draft", args=[self.pk])


class Withdrawal(AppendOnly):
    """A draft that was returned or overtaken, and can no longer be published. Its event says why."""

    draft = models.OneToOneField(ReportDraft, models.PROTECT, related_name="withdrawal")


class PublicationQuerySet(models.QuerySet["Publication"]):
    def current(self) -> "PublicationQuerySet":
        """The latest version of each month."""
        same = {name: models.OuterRef(name) for name in ("series", "month")}
        return self.exclude(models.Exists(Publication.objects.filter(**same, version__gt=models.OuterRef("version"))))

    def versions_of(self, record: MonthlyRecord) -> "PublicationQuerySet":
        return self.filter(series=record.series, month=record.month)


class Publication(MonthlyRecord):
    draft = models.OneToOneField(ReportDraft, models.PROTECT, related_name="publication")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    explanation = models.TextField(blank=True)  # of a correction, for the public
    html = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    pdf = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    csv = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    objects = PublicationQuerySet.as_manager()

    class Meta:
        ordering = ["month", "version"]
        constraints = [models.UniqueConstraint(fields=["series", "month", "version"], name="each_version_once")]

    def get_absolute_url(self) -> str:
        return reverse("public:version", args=[self.series, self.month, self.version])


class Rendition(AppendOnly):
    """A bulletin in one format. It is made when it is first asked for, and never again."""

    bulletin = models.ForeignKey(Bulletin, models.PROTECT, related_name="+")
    suffix = models.CharField(max_length=4)
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["bulletin", "suffix"], name="each_rendition_once")]
