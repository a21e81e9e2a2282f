from datetime import date

from django.db import models

from accounts.models import User
from cases.models.case import Case
from cases.models.scopes import Scope
from market.models import Participant
from notices.models import Notice
from records.models import AppendOnly, StoredFile
from ui.formatting import as_date, moment


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def representations(self) -> "SubmissionQuerySet":
        return self.filter(kind=Submission.Kind.REPRESENTATIONS)

    def counting(self) -> "SubmissionQuerySet":
        """Those that were on time, or were admitted."""
        return self.representations().filter(models.Q(is_late=False) | models.Q(ruling__admitted=True))


class Submission(AppendOnly):
    class Kind(models.TextChoices):
        REPRESENTATIONS = "representations"
        DISAGREEMENT = "disagreement", "Notice of disagreement"

    kind = models.CharField(max_length=20, choices=Kind, default=Kind.REPRESENTATIONS)
    is_late = models.BooleanField(default=False)  # then it counts only once a ruling admits it
    letter_received_on = models.DateField(null=True)  # set where staff entered it
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    cases = models.ManyToManyField(Case, related_name="submissions")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    text = models.TextField()
    attachments = models.ManyToManyField(StoredFile, related_name="+")

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {moment(self.at)}"

    @property
    def received_on(self) -> date:
        return self.letter_received_on or as_date(self.at)


class Ruling(AppendOnly):
    """An approver's answer to a late submission. The participant sees the reason."""

    submission = models.OneToOneField(Submission, models.PROTECT, related_name="ruling")
    admitted = models.BooleanField()
    reason = models.TextField()
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()


class Receipt(AppendOnly):
    """Apart from its submission, which counts from the moment that it is made even if no PDF can be."""

    submission = models.OneToOneField(Submission, models.PROTECT, related_name="receipt")
    notice = models.OneToOneField(Notice, models.PROTECT, related_name="+")


class RequestQuerySet(models.QuerySet["Request"]):
    def counting(self) -> "RequestQuerySet":
        return self.filter(submission__in=Submission.objects.counting())


class Request(AppendOnly):
    """An alternative reference value that a participant asks for."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="requests")
    case = models.ForeignKey(Case, models.PROTECT, related_name="requests")
    target = models.JSONField()
    market = models.CharField(max_length=3, blank=True)  # blank: both
    first_hour = models.PositiveSmallIntegerField()
    last_hour = models.PositiveSmallIntegerField()
    value = models.BigIntegerField()  # kilowatts or cents, as the case's kind has it
    grounds = models.CharField(max_length=30)
    explanation = models.TextField(blank=True)

    objects = RequestQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    @property
    def scope(self) -> Scope:
        return Scope(self.target, self.market, self.first_hour, self.last_hour)

    @property
    def decision(self) -> "Decision | None":
        return max(self.decisions.all(), key=lambda decision: decision.pk, default=None)


class Decision(AppendOnly):
    """A request's latest decision is the one that stands."""

    class Outcome(models.TextChoices):
        ACCEPTED = "accepted"
        PARTLY_ACCEPTED = "partly_accepted", "Partly accepted"
        REJECTED = "rejected"

    request = models.ForeignKey(Request, models.PROTECT, related_name="decisions")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    outcome = models.CharField(max_length=20, choices=Outcome)
    reasons = models.TextField()
    market = models.CharField(max_length=3, blank=True)
    first_hour = models.PositiveSmallIntegerField()
    last_hour = models.PositiveSmallIntegerField()
    value = models.BigIntegerField(null=True)  # what is granted

    class Meta:
        ordering = ["id"]

    @property
    def scope(self) -> Scope:
        return Scope(self.request.target, self.market, self.first_hour, self.last_hour)
