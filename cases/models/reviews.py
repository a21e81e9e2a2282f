"""A colleague's or counsel's recorded opinion on a case. A participant never learns of one."""

from django.db import models
from django.urls import reverse

from accounts.models import User
from cases.models.assessments import Finding
from cases.models.case import Case
from cases.models.drafts import Draft
from cases.models.procedure import Entered


class Review(Entered):
    case = models.ForeignKey(Case, models.PROTECT, related_name="reviews")
    reviewer = models.ForeignKey(User, models.PROTECT, related_name="+")
    question = models.TextField()
    due = models.DateField()
    draft = models.ForeignKey(Draft, models.PROTECT, null=True, related_name="+")  # pending when it was asked

    def get_absolute_url(self) -> str:
        return reverse("cases:review", args=[self.pk])

    @property
    def outcome(self) -> "ReviewAnswer | None":
        return getattr(self, "answer", None)


class ReviewAnswer(Entered):
    """What ends a review: the answer, or the withdrawal of the question."""

    review = models.OneToOneField(Review, models.PROTECT, related_name="answer")
    text = models.TextField(blank=True)
    is_withdrawal = models.BooleanField(default=False)
    draft = models.ForeignKey(Draft, models.PROTECT, null=True, related_name="+")  # the one that the reviewer read
    finding = models.ForeignKey(Finding, models.PROTECT, related_name="+")
