from datetime import date

from django.db import models
from django.urls import reverse

from accounts.models import User
from market.models import Participant
from records.models import StoredFile
from referencequantities.models.versions import Kind, Proposal, Version
from ui.formatting import as_date
from ui.labels import market_product


class ChangeRequestQuerySet(models.QuerySet["ChangeRequest"]):
    def for_participant(self, user: User) -> "ChangeRequestQuerySet":
        return self.filter(participant__in=Participant.objects.of(user))


class ChangeRequest(models.Model):
    """A participant's request about one of its reference values. Any independent review is of one of these."""

    class Ground(models.TextChoices):
        CAPABILITY = "capability", "The resource's capability has changed"
        ACCURACY = "accuracy", "The values are incomplete or inaccurate"
        METHOD = "method", "Another method would be more accurate"
        REVIEW = "review", "Independent review of the registered values"
        INTENDED = "intended", "Independent review of values that are to be registered"

    class State(models.TextChoices):
        SUBMITTED = "submitted", "Being considered"
        PROPOSED = "proposed", "Values proposed"
        REGISTERED = "registered"
        REFUSED = "refused"
        WITHDRAWN = "withdrawn"

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    resource = models.CharField(max_length=200)
    kind = models.CharField(max_length=10, choices=Kind)
    market = models.CharField(max_length=3, blank=True)
    product = models.CharField(max_length=10, blank=True)
    ground = models.CharField(max_length=12, choices=Ground)
    starts = models.DateField()  # for a change in capability, the day that it took effect
    text = models.TextField()
    content = models.JSONField(null=True)  # the values that it asks for, if it gives any, as a proposal holds them
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    limit = models.JSONField(null=True)  # for reporting a change in capability, as counted when it was reported
    state = models.CharField(max_length=10, choices=State, default=State.SUBMITTED)
    refusal = models.TextField(blank=True)

    objects = ChangeRequestQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]

    def get_absolute_url(self) -> str:
        return reverse("referencequantities:request", args=[self.pk])

    def files(self) -> models.QuerySet[StoredFile]:
        """All that came with it or its reviews. Its participant may read each."""
        ours = ChangeRequest.objects.filter(pk=self.pk)
        held = (
            ours.values_list(name, flat=True) for name in ("attachments", "reviews__attachments", "reviews__reports")
        )
        return StoredFile.objects.filter(pk__in=[pk for some in held for pk in some if pk])

    def drafts(self) -> list[Version]:
        return Version.from_content(self.kind, self.content or [])

    @property
    def reference(self) -> str:
        return f"RV-{self.pk:05}"

    @property
    def topic(self) -> str:
        """The values that it is about, as in "HYDRO's reference quantity for ENERGY in both markets"."""
        kind = self.get_kind_display().lower()
        if not self.product:
            return f"{self.resource}'s {kind}"
        return f"{self.resource}'s {kind} for {market_product({'market': self.market, 'product': self.product})}"

    @property
    def report_by(self) -> date | None:
        return as_date(self.limit["ends"]) if self.limit else None

    @property
    def is_late(self) -> bool:
        return self.report_by is not None and as_date(self.at) > self.report_by

    @property
    def is_open(self) -> bool:
        return self.state in (self.State.SUBMITTED, self.State.PROPOSED)

    @property
    def may_be_withdrawn(self) -> bool:
        """Not during a review or after an adopted change, or a participant could escape a finding against it."""
        return self.is_open and not self.open_review and not self.must_change

    @property
    def answer(self) -> Proposal | None:
        """The values that the participant has been told of."""
        told = self.state in (self.State.PROPOSED, self.State.REGISTERED)
        return self.proposals.filter(state=self.state).first() if told else None

    @property
    def is_for_review(self) -> bool:
        """It only asks for a review. Any values that it holds are those under review."""
        return self.ground in (self.Ground.REVIEW, self.Ground.INTENDED)

    @property
    def asked_values(self) -> list[Version]:
        return [] if self.is_for_review else self.drafts()

    @property
    def must_change(self) -> bool:
        """A reviewer found for a change, and the finding was adopted."""
        return any(review.outcome == Review.Outcome.CHANGE for review in self.reviews.all())

    @property
    def earliest_start(self) -> date | None:
        """Values that follow an adopted finding cannot start before the reviewer's report came."""
        adopted = self.reviews.filter(outcome=Review.Outcome.CHANGE).last()
        return adopted.received_on if adopted else None

    @property
    def answer_starts(self) -> date:
        """The day that was asked for, or the nearest that a review allows."""
        return max(self.starts, self.earliest_start or date.min)

    @property
    def open_review(self) -> "Review | None":
        return next((review for review in self.reviews.all() if not review.outcome), None)


class Review(models.Model):
    """One round of independent review (detailed design 3.17). A rejected finding starts another."""

    class Topic(models.TextChoices):
        QUANTITY_METHOD = "quantity_method", "The method of a reference quantity"
        MATERIAL = "material", "Whether supporting material is relevant"
        COST_ELIGIBILITY = "cost_eligibility", "Whether a cost is a short-run marginal cost"
        COST_AMOUNT = "cost_amount", "The amount of a cost"
        OPPORTUNITY_COST = "opportunity_cost", "The method for opportunity costs"

    class Outcome(models.TextChoices):
        UPHELD = "upheld", "Adopted: the operator's position stands"
        CHANGE = "change", "Adopted: the values are to change"
        REJECTED = "rejected", "A finding is rejected, and goes to another reviewer"

    class Rejection(models.TextChoices):
        FACTUAL_ERROR = "factual_error", "It rests on a factual error"
        NOT_ADDRESSED = "not_addressed", "An issue in the statement was not addressed"
        OUT_OF_SCOPE = "out_of_scope", "It is outside the statement of issues"
        AGAINST_RULES = "against_rules", "Adopting it would be inconsistent with the market rules"
        NO_REASONS = "no_reasons", "The report gives no reasons for it"

    request = models.ForeignKey(ChangeRequest, models.PROTECT, related_name="reviews")
    topic = models.CharField(max_length=20, choices=Topic)
    text = models.TextField()
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    at = models.DateTimeField()
    reviewer = models.CharField(max_length=200, blank=True)
    statement = models.TextField(blank=True)  # of the matters to be reviewed
    reports = models.ManyToManyField(StoredFile, related_name="+")
    findings = models.TextField(blank=True)
    received_on = models.DateField(null=True)
    dispute_by = models.DateField(null=True)
    outcome = models.CharField(max_length=10, choices=Outcome, blank=True)
    rejection = models.CharField(max_length=20, choices=Rejection, blank=True)
    reasons = models.TextField(blank=True)
    decided_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]

    @property
    def stage(self) -> str:
        if self.outcome:
            return self.get_outcome_display()
        if self.received_on:
            return "Report received"
        return "With the reviewer" if self.reviewer else "Waiting for a reviewer"
