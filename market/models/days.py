from django.db import models
from django.db.models.functions import Coalesce
from django.urls import reverse

from accounts.models import User
from records.models import AppendOnly, Job, StoredFile

LAST_CHANGE = Coalesce("highest_revision", "revision")


class DispatchDay(models.Model):
    date = models.DateField(primary_key=True)
    revision = models.PositiveIntegerField(default=0)  # raised with every change to anything that its assessment reads
    # Where changes turn out not to alter the day, `revision` goes back. This keeps their numbers from being used again.
    highest_revision = models.PositiveIntegerField(null=True)

    class Meta:
        ordering = ["date"]

    def get_absolute_url(self) -> str:
        return reverse("cases:day", args=[self.date])

    @property
    def last_change(self) -> int:
        """A number that only ever rises. `LAST_CHANGE` is the same for a query."""
        return self.highest_revision or self.revision


class Upload(models.Model):
    """Files for one day that arrived together."""

    class State(models.TextChoices):
        CHECKING = "checking"
        REFUSED = "refused"
        READY = "ready", "Ready to load"
        LOADING = "loading"
        ASSESSING = "assessing"
        LOADED = "loaded"
        DISCARDED = "discarded"

    class Route(models.TextChoices):
        PERSON = "person", "An upload"  # the only one with a preview to confirm
        COMMAND = "command", "The command line"
        FOLDER = "folder", "The watched folder"
        SITE = "site", "The site of public reports"

    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField()
    route = models.CharField(max_length=10, choices=Route, default=Route.PERSON)
    source = models.TextField(blank=True)  # the path that it was taken from
    files = models.ManyToManyField(StoredFile, related_name="+")
    digest = models.CharField(max_length=64, blank=True, db_index=True)  # equal where the same bytes come again
    afresh = models.BooleanField(default=False)
    state = models.CharField(max_length=10, choices=State, default=State.CHECKING, db_index=True)
    dispatch_day = models.DateField(null=True, db_index=True)
    problems = models.JSONField(default=list)
    preview = models.JSONField(default=dict)
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")

    def get_absolute_url(self) -> str:
        return reverse("cases:upload", args=[self.pk])

    @property
    def sender(self) -> str:
        return str(self.by or self.get_route_display())

    @property
    def can_be_discarded(self) -> bool:
        return self.state in (self.State.CHECKING, self.State.REFUSED, self.State.READY)


class DayFile(models.Model):
    """One file of a day, which came loose or in a zip."""

    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="files")
    upload = models.ForeignKey(Upload, models.PROTECT, related_name="+")
    original = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    name = models.TextField()
    slot = models.TextField()  # a later file with the same slot replaces it
    created = models.CharField(max_length=40, blank=True)  # an IESO report's own stamp
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    in_use = models.BooleanField(default=True)

    class Meta:
        ordering = ["id"]


class Arrival(models.Model):
    """A file in the watched folder."""

    path = models.TextField(unique=True)
    signature = models.CharField(max_length=60)  # its size and time of change
    since = models.DateTimeField()  # when that signature was first seen
    is_handled = models.BooleanField(default=False)
    sha256 = models.CharField(max_length=64, blank=True)  # of what was last taken
    uploads = models.ManyToManyField(Upload, related_name="+")  # that took it; a zip may hold many days


class StoredTable(AppendOnly):
    """One table of a day, as a Parquet file. Versions and assessments that hold the same values share it."""

    name = models.CharField(max_length=100)
    fingerprint = models.CharField(max_length=64, db_index=True)
    rows = models.PositiveBigIntegerField()
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["name"]


class StoredRun(AppendOnly):
    """What an engine gave for one scenario of a day: see `market.runs`."""

    key = models.CharField(max_length=64, unique=True)  # the hash of its inputs
    engine = models.CharField(max_length=100)
    engine_version = models.CharField(max_length=100)
    at = models.DateTimeField()
    tables = models.ManyToManyField(StoredTable, related_name="+")


class DayVersion(AppendOnly):
    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    upload = models.OneToOneField(Upload, models.PROTECT, related_name="version")
    settings = models.JSONField()
    tables = models.ManyToManyField(StoredTable, related_name="+")
    files = models.ManyToManyField(DayFile, related_name="+")
    hours = models.JSONField(default=dict)  # that have offers and prices: see `market.coverage`
    changed = models.JSONField(default=list)  # the tables that differ from the version before
    basis = models.PositiveIntegerField(default=1)  # the last version that corrected the day, not just added to it

    class Meta:
        ordering = ["number"]
        get_latest_by = "number"
        constraints = [models.UniqueConstraint(fields=["day", "number"], name="versions_numbered_per_day")]

    def get_absolute_url(self) -> str:
        return reverse("cases:version", args=[self.day_id, self.number])

    @property
    def is_correction(self) -> bool:
        """Whether it restated the day's market data, and did not just add to it. The first version counts as one."""
        return self.basis == self.number

    def previous(self) -> "DayVersion":
        return self.day.versions.get(number=self.number - 1)

    @property
    def simulations(self) -> list[str]:
        """The fingerprints of those that its own simulated prices answer."""
        ties = self.ties.last()
        matches = ties.by_file.values() if ties else ()
        return [answer["fingerprint"] for match in matches for answer in match["answers"]]


class Ties(AppendOnly):
    """Which simulations a version's files of simulated prices answer: see `cases.assessment.price_matching`."""

    version = models.ForeignKey(DayVersion, models.PROTECT, related_name="ties")
    by_file = models.JSONField()  # see `cases.assessment.matches`
    schedules = models.JSONField()  # see `intertie.schedules.borrowed`

    class Meta:
        ordering = ["id"]
