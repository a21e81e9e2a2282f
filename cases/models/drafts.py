from django.db import models

from accounts.models import User
from cases.models.assessments import Assessment, Finding
from cases.models.case import Case
from market.models import Participant
from notices.models import Notice
from records.models import AppendOnly, Job, StoredFile


class DraftKind(models.TextChoices):
    FIRST = "first", "first notice"
    SECOND = "second", "second notice"
    DISCONTINUATION = "discontinuation", "notice of discontinuation"
    CORRECTION = "correction", "correction"
    ADJUSTMENT = "adjustment", "adjustment"
    DISMISSAL = "dismissal", "dismissal"


# These wait for an approver while the case stays in its state.
AMENDMENTS = (DraftKind.CORRECTION, DraftKind.ADJUSTMENT)


class Draft(AppendOnly):
    """What an analyst puts to an approver. Only the number and the dates are added at issue."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="drafts")
    kind = models.CharField(max_length=20, choices=DraftKind)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    finding = models.ForeignKey(Finding, models.PROTECT, related_name="+")
    content = models.JSONField(default=dict)
    comment = models.TextField(blank=True)  # for the approver alone
    earlier_authors = models.ManyToManyField(User, related_name="+")  # of the drafts that it amends

    @property
    def authors(self) -> list[User]:
        """Lists those who had a hand in it, none of whom may approve it."""
        return [self.by, *self.earlier_authors.all()]

    @property
    def amount_cents(self) -> int | None:
        """What the notice would put to the participant, or what a dismissal would give up."""
        if self.kind == DraftKind.DISMISSAL or "entry" in self.content:
            return self.finding.charge_cents
        return self.content.get("adjusted_cents", 0)


class Approval(AppendOnly):
    """The first of two approvals. It is of one draft, and so falls with it. The second is the decision itself."""

    draft = models.ForeignKey(Draft, models.PROTECT, related_name="approvals")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    at_stake_cents = models.BigIntegerField(null=True)  # as the approver was shown it; none if it was unknown
    comment = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]


class Issuance(AppendOnly):
    """Ties a notice to the draft that was read and the assessment that stood when it was issued."""

    notice = models.OneToOneField(Notice, models.PROTECT, related_name="issuance")
    draft = models.OneToOneField(Draft, models.PROTECT, related_name="issuance")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="+")
    auditor_bundle = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    participant_bundle = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    served_otherwise = models.TextField(blank=True)  # how, if not in the portal


class BatchIssue(models.Model):
    """An approver's instruction to issue several of one participant's drafts, which a job carries out."""

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    drafts = models.ManyToManyField(Draft, related_name="+")
    options = models.JSONField()
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    outcome = models.JSONField(null=True)


class Occasion(models.TextChoices):
    DISAGREEMENT = "disagreement", "A notice of disagreement"
    DISPUTE = "dispute", "A dispute"
    FLAG = "flag", "A later assessment of the day"
