from django.db import models
from django.urls import reverse

from accounts.models import User
from designations.criteria.hours import WHOLE_DAY, Bindings, day_and_hour, hour_number, hours_in
from designations.merging import Found, Merged
from market.models import DispatchDay
from mpm_core.hashing import fingerprint
from records.models import AppendOnly, Job, StoredFile
from ui.formatting import long_date

NCA, DCA_DAM, DCA_RTM, UNCOMPETITIVE, REFERENCE = "nca", "dca-dam", "dca-rtm", "uncompetitive", "reference"


def hour_in_words(hour: int, with_time: bool) -> str:
    day, ending = day_and_hour(hour)
    return f"{long_date(day)}, {ending - 1:02}:00 EST" if with_time else long_date(day)


class BindingDayQuerySet(models.QuerySet["BindingDay"]):
    def current(self) -> "BindingDayQuerySet":
        same = {name: models.OuterRef(name) for name in ("day", "market")}
        return self.exclude(models.Exists(BindingDay.objects.filter(**same, pk__gt=models.OuterRef("pk"))))


class BindingDay(AppendOnly):
    """One market's day of shadow prices. A day with no row is unknown. The latest row holds all that is known."""

    day = models.DateField()
    market = models.CharField(max_length=3)
    hours_covered = models.PositiveSmallIntegerField()
    covered = models.PositiveIntegerField(default=0)  # which hours those are, as in `Bindings`
    hours = models.JSONField()  # the rest of a `Bindings`
    parts = models.JSONField(default=list)  # the file that each hour came from. With none, all came from `source`
    created_at = models.DateTimeField(null=True)  # as `source` says, if it is a report
    source = models.CharField(max_length=255)  # the last file that gave any hour
    files = models.ManyToManyField(StoredFile, related_name="+")
    at = models.DateTimeField()

    objects = BindingDayQuerySet.as_manager()

    class Meta:
        ordering = ["day", "market", "id"]
        indexes = [models.Index(fields=["day", "market"])]

    @property
    def bindings(self) -> Bindings:
        return Bindings(self.hours_covered, covered=self.covered, **self.hours)

    @property
    def unknown_hours(self) -> list[int]:
        """The hours that no file gives."""
        return hours_in(WHOLE_DAY & ~Bindings(self.hours_covered, covered=self.covered).covered)

    @property
    def file_names(self) -> list[str]:
        return list(dict.fromkeys(part["file"] for part in self.parts)) or [self.source]

    def merged(self) -> Merged:
        if self.parts:
            return Merged.restored(self.bindings, self.parts)
        file_ids = tuple(file.pk for file in self.files.all())
        return Merged([Found(self.bindings, self.source, created_at=self.created_at, file_ids=file_ids)])


class Action(models.TextChoices):
    DESIGNATE = "designate", "Designated"
    RENEW = "renew", "Renewed"  # with the members and constraints that the registers now have
    UPDATE = "update", "Updated"  # only to drop members and change names, which needs less notice
    REMOVE = "remove", "Removed"


class Decision(AppendOnly):
    kind = models.CharField(max_length=20)
    name = models.CharField(max_length=200)  # of the area or zone
    action = models.CharField(max_length=10, choices=Action)
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # none if it followed the rule
    published_at = models.DateTimeField()
    effective_on = models.DateField()
    effective_hour = models.PositiveSmallIntegerField(default=1)
    is_by_rule = models.BooleanField(default=False)  # the criterion bore it out, whatever grounds were stated
    criteria = models.TextField()
    grounds = models.TextField(blank=True)
    particulars = models.JSONField(default=dict)  # as published: days are tested on these, not on the registers
    version = models.PositiveIntegerField(null=True)  # of the report that first had it

    class Meta:
        ordering = ["effective_on", "effective_hour", "id"]
        indexes = [models.Index(fields=["kind", "name"])]

    @property
    def starts(self) -> int:
        return hour_number(self.effective_on, self.effective_hour)

    @property
    def effective(self) -> str:
        return hour_in_words(self.starts, self.kind == DCA_RTM)

    @property
    def seal(self) -> str:
        return fingerprint([self.kind, self.name, self.action, self.starts, self.particulars])

    @property
    def designates(self) -> bool:
        return self.action != Action.REMOVE

    @property
    def members(self) -> list[str]:
        return [one["resource"] for one in self.particulars.get("resources", ())]

    @property
    def constraints(self) -> dict[str, str]:
        return {one["constraint"]: one["inbound_sign"] for one in self.particulars.get("constraints", ())}


class BulletinQuerySet(models.QuerySet["Bulletin"]):
    def current(self) -> "BulletinQuerySet":
        later = Bulletin.objects.filter(report=models.OuterRef("report"), version__gt=models.OuterRef("version"))
        return self.exclude(models.Exists(later))


class Bulletin(AppendOnly):
    """A version of a public report. It holds all that the public may read, and nothing else."""

    report = models.CharField(max_length=30)  # a kind of designation, or a month of global market power
    version = models.PositiveIntegerField()
    at = models.DateTimeField()
    title = models.CharField(max_length=200)
    content = models.JSONField()

    objects = BulletinQuerySet.as_manager()

    class Meta:
        ordering = ["report", "version"]
        constraints = [models.UniqueConstraint(fields=["report", "version"], name="each_bulletin_once")]

    def get_absolute_url(self) -> str:
        return reverse("public:bulletin", args=[self.report, self.version])


class Declined(AppendOnly):
    """A proposal that a manager has set aside for a time."""

    kind = models.CharField(max_length=20)
    name = models.CharField(max_length=200)
    action = models.CharField(max_length=10, choices=Action)
    until = models.DateField()


class Following(AppendOnly):
    """The last row says whether dynamic areas follow the rule by themselves."""

    is_on = models.BooleanField()

    class Meta:
        ordering = ["id"]


class Evaluation(models.Model):
    """One row: what the schedule last found, so that the home page need not read a year of evidence."""

    basis = models.CharField(max_length=64)
    to_dos = models.JSONField()

    @classmethod
    def settle(cls, about: str) -> None:
        """Takes what has just been done off the home page, without waiting for the schedule."""
        for held in cls.objects.all():
            held.to_dos = [one for one in held.to_dos if one["about"] != about]
            held.save()


class GlobalDay(models.Model):
    """A loaded day's hours of global market power, kept until its revision moves on."""

    day = models.OneToOneField(DispatchDay, models.CASCADE, primary_key=True, related_name="+")
    revision = models.PositiveIntegerField()
    markets = models.JSONField()

    class Meta:
        ordering = ["day"]


class Survey(models.Model):
    """A search of a period's real-time congestion for potential constrained areas."""

    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # none from the command line
    at = models.DateTimeField()
    first = models.DateField()
    last = models.DateField()
    is_from_reports = models.BooleanField(default=False)  # and not from the loaded days
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    thresholds = models.JSONField(default=dict)  # the rule values that it used
    coverage = models.JSONField(default=dict)  # see `criteria.surveys`

    class Meta:
        ordering = ["id"]

    def get_absolute_url(self) -> str:
        return reverse("designations:survey", args=[self.pk])

    @property
    def is_done(self) -> bool:
        return bool(self.coverage)


class ProposedArea(models.Model):
    class State(models.TextChoices):
        PROPOSED = "proposed"
        ACCEPTED = "accepted"
        DISMISSED = "dismissed"

    survey = models.ForeignKey(Survey, models.PROTECT, related_name="areas")
    evidence = models.JSONField()  # see `criteria.surveys`
    state = models.CharField(max_length=10, choices=State, default=State.PROPOSED)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    area = models.CharField(max_length=200, blank=True)  # the name under which it was accepted
    reason = models.TextField(blank=True)  # why it was dismissed

    class Meta:
        ordering = ["id"]

    def get_absolute_url(self) -> str:
        return reverse("designations:proposed", args=[self.pk])

    @property
    def centre(self) -> str:
        return self.evidence["centre"]

    @property
    def is_open(self) -> bool:
        return self.state == self.State.PROPOSED
