import gzip
import hashlib

from django.core.files.storage import default_storage
from django.db import models
from django.utils import timezone

from records.refusal import NotRead


class AppendOnly(models.Model):
    """The database refuses to change or delete these rows: see `triggers`."""

    class Meta:
        abstract = True


class WriteLock(models.Model):
    """One row, which every writer locks: see `events.writing`."""


class EventManager(models.Manager["Event"]):
    def get_queryset(self) -> models.QuerySet["Event"]:
        return super().get_queryset().defer("rows")  # large, and only the checks read them


class Event(AppendOnly):
    number = models.PositiveBigIntegerField(primary_key=True)
    at = models.DateTimeField()
    actor_id = models.BigIntegerField(null=True)  # none for the clock and for jobs
    actor_name = models.TextField(blank=True)
    verb = models.CharField(max_length=60)
    subject = models.CharField(max_length=60, db_index=True)
    data = models.JSONField(default=dict)
    reason = models.TextField(blank=True)
    previous_hash = models.CharField(max_length=64)
    hash = models.CharField(max_length=64)
    rows = models.JSONField(null=True)  # the seals of the rows that changed with it: see `vouching`

    objects = EventManager()

    class Meta:
        ordering = ["number"]


class DamagedFile(OSError):
    pass


class StoredFile(AppendOnly):
    """`size` and `sha256` are those of what `read` gives. What lies at `path` may be less: see `files.stage`."""

    name = models.CharField(max_length=255)
    content_type = models.CharField(max_length=100)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    path = models.CharField(max_length=255, unique=True)
    base = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")  # the file that it begins with
    is_gzipped = models.BooleanField(default=False, db_default=False)
    stored_sha256 = models.CharField(max_length=64, blank=True, db_default="")  # of what lies at `path`, if it differs

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["sha256"])]

    def read(self) -> bytes:
        try:
            with default_storage.open(self.path) as file:
                data: bytes = file.read()
        except FileNotFoundError:
            raise  # trying again will not bring it back
        except OSError as error:
            raise NotRead from error
        if self.stored_sha256:
            self._check(data, self.stored_sha256)
        data = (self.base.read() if self.base else b"") + (gzip.decompress(data) if self.is_gzipped else data)
        self._check(data, self.sha256)
        return data

    def _check(self, data: bytes, sha256: str) -> None:
        if hashlib.sha256(data).hexdigest() != sha256:
            raise DamagedFile(f"The stored file {self.path} ({self.name}) no longer matches its SHA-256.")


class Job(models.Model):
    class State(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    task = models.CharField(max_length=200)  # its name in `jobs.TASKS`
    arguments = models.JSONField(default=dict)
    inputs = models.CharField(max_length=64, blank=True)  # what it was queued for: see `jobs.keep_queued`
    description = models.TextField()
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED)
    attempts = models.PositiveIntegerField(default=0)
    due = models.DateTimeField(default=timezone.now)  # while it runs: when to take it for lost
    error = models.TextField(blank=True)
    progress = models.CharField(max_length=200, blank=True)
    tried_at = models.DateTimeField(null=True, db_index=True)  # when its last attempt ended
    cancelled_by = models.TextField(blank=True, default="", db_default="")  # a name; the job may still be stopping
    helps = models.ForeignKey("self", models.CASCADE, null=True, related_name="shares")  # see `sharing`

    class Meta:
        indexes = [models.Index(fields=["state", "due"])]


class Routine(models.Model):
    """Recurring work that only one process at a time may do: see `leases`."""

    name = models.CharField(max_length=50, primary_key=True)
    due = models.DateTimeField(default=timezone.now)
    succeeded_at = models.DateTimeField(default=timezone.now)
    error = models.TextField(blank=True)


class DataKey(models.Model):
    """One row: the key for secrets in the database, itself encrypted with the secret key. See `vault`."""

    wrapped = models.TextField()
