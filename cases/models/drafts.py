from django.db import models

from accounts.models import User
from cases.models.assessments import Assessment, Finding
from cases.models.case import Case
from notices.models import Notice
from records.models import AppendOnly


class DraftKind(models.TextChoices):
    FIRST = "first", "first notice"
    SECOND = "second", "second notice"
    DISCONTINUATION = "discontinuation", "notice of discontinuation"
    DISMISSAL = "dismissal", "dismissal"


class Draft(AppendOnly):
    """What an analyst puts to an approver. Only the number and the dates are added at issue."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="drafts")
    kind = models.CharField(max_length=20, choices=DraftKind)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    finding = models.ForeignKey(Finding, models.PROTECT, related_name="+")
    content = models.JSONField(default=dict)
    comment = models.TextField(blank=True)  # for the approver alone


class Issuance(AppendOnly):
    """Ties a notice to the draft that was read and the assessment that stood when it was issued."""

    notice = models.OneToOneField(Notice, models.PROTECT, related_name="issuance")
    draft = models.OneToOneField(Draft, models.PROTECT, related_name="issuance")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="+")
