"""What staff add to a case on the way to a decision."""

from django.db import models

from accounts.models import User
from cases.models.case import Case
from cases.models.representations import Submission
from cases.models.scopes import Scope
from records import clock
from records.models import AppendOnly


class Entered(AppendOnly):
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()

    class Meta:
        abstract = True
        ordering = ["id"]


class InformationRequestQuerySet(models.QuerySet["InformationRequest"]):
    def unanswered(self) -> "InformationRequestQuerySet":
        return self.exclude(answers__in=Submission.objects.counting())


class InformationRequest(Entered):
    case = models.ForeignKey(Case, models.PROTECT, related_name="information_requests")
    question = models.TextField()
    due = models.DateField()
    answers = models.ManyToManyField(Submission, related_name="questions")  # a late one counts once it is admitted

    objects = InformationRequestQuerySet.as_manager()

    @property
    def answer(self) -> Submission | None:
        """The first that counts."""
        return self.answers.counting().first()

    @property
    def is_overdue(self) -> bool:
        return self.due < clock.today()


class LimitChange(Entered):
    class Kind(models.TextChoices):
        EXTENSION = "extension"
        LATER_RECEIPT = "later_receipt", "Later receipt"

    case = models.ForeignKey(Case, models.PROTECT, related_name="limit_changes")
    kind = models.CharField(max_length=20, choices=Kind)
    reason = models.TextField()  # for staff
    message = models.TextField()  # for the participant
    consent = models.TextField(blank=True)
    representations_before = models.DateField()
    representations_after = models.DateField()
    decision_before = models.DateField()
    decision_after = models.DateField()


class Availability(Entered):
    """The MW that a resource really had, or hours in which it is not tested. A later record replaces an earlier."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="availability")
    where = models.JSONField()
    value = models.BigIntegerField(null=True)  # kilowatts; none: exempt
    reason = models.TextField()
    estimate_before_cents = models.BigIntegerField(null=True)
    ceiling_before_cents = models.BigIntegerField(null=True)  # release 0.1.0 kept none

    @property
    def at_most_before_cents(self) -> int | None:
        return self.ceiling_before_cents if self.estimate_before_cents is None else self.estimate_before_cents

    @property
    def scope(self) -> Scope:
        return Scope(**self.where)

    @property
    def wording(self) -> str:
        return "Exempt" if self.value is None else f"{self.case.kind.format_value(self.value)} available"
