import base64

from django.db import models
from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import READERS
from market.models import Participant
from records.models import AppendOnly, StoredFile


class Issuer(AppendOnly):
    """The letterhead. The latest row is the one in use."""

    name = models.CharField(max_length=200)
    address = models.TextField()
    contact = models.CharField(max_length=200)
    logo = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]

    def logo_url(self) -> str | None:
        """Embedded, so that a stored notice needs nothing outside itself."""
        return (
            f"data:{self.logo.content_type};base64,{base64.b64encode(self.logo.read()).decode()}" if self.logo else None
        )


class Wording(AppendOnly):
    """An administrator's text for a passage of the notices. The latest row for each is the one in use."""

    passage = models.CharField(max_length=50)
    text = models.TextField(null=True)  # noqa: DJ001  # none: the standard text again
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    reason = models.TextField()

    class Meta:
        ordering = ["id"]


class NoticeKind(models.TextChoices):
    FIRST = "first", "First notice"
    INTERIM = "interim", "Notice of a further step"
    SECOND = "second", "Second notice"
    DISCONTINUATION = "discontinuation", "Notice of discontinuation"
    CORRECTION = "correction", "Correction"
    ADJUSTMENT = "adjustment", "Notice of adjustment"
    RECEIPT = "receipt", "Receipt"

    def label_for(self, title: str) -> str:
        """What a list calls a notice. Its title says more than its kind: an adjustment may answer a disagreement."""
        return self.label if self in (NoticeKind.CORRECTION, NoticeKind.RECEIPT) else title.partition(":")[0]


class NoticeQuerySet(models.QuerySet["Notice"]):
    def visible_to(self, user: User) -> "NoticeQuerySet":
        if user.has_role(*READERS, Role.SETTLEMENTS):
            return self
        return self.filter(participant__in=Participant.objects.of(user))


class Notice(AppendOnly):
    series = models.CharField(max_length=1)
    sequence = models.PositiveIntegerField()
    number = models.CharField(max_length=20, unique=True)
    kind = models.CharField(max_length=20, choices=NoticeKind)
    title = models.CharField(max_length=200)
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="notices")
    subject = models.CharField(max_length=60, db_index=True)  # whose history its events join
    issued_at = models.DateTimeField()
    issued_on = models.DateField()
    issued_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    received_on = models.DateField(null=True)
    amount_cents = models.BigIntegerField(null=True)
    supersedes = models.OneToOneField("self", models.PROTECT, null=True, related_name="superseded_by")
    content = models.JSONField()
    pdf = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    html = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    objects = NoticeQuerySet.as_manager()

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["series", "sequence"], name="numbered_once")]
        indexes = [
            models.Index(fields=["id", "issued_on", "amount_cents"], name="notice_for_reports"),
            models.Index(fields=["issued_on"], name="notice_by_day"),
        ]

    def get_absolute_url(self) -> str:
        return reverse("notices:notice", args=[self.number])

    @property
    def label(self) -> str:
        return NoticeKind(self.kind).label_for(self.title)


class FirstOpening(AppendOnly):
    notice = models.OneToOneField(Notice, models.PROTECT, related_name="first_opening")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()


class PlaceInLine(models.Model):
    """A notice or a receipt that is being rendered: see `numbering`."""

    series = models.CharField(max_length=1)
    until = models.DateTimeField()
