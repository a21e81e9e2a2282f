from django.db import models
from django.urls import reverse

from accounts.models import User
from market.models import Participant
from records.models import StoredFile


class Declaration(models.Model):
    """A participant names its market control entity (detailed design 3.9.2). Only the registers count."""

    class Ground(models.TextChoices):
        OFFER_AGREEMENT = "offer_agreement", "It sets the offers by agreement, and gets over half of the payments"
        VOTING_MAJORITY = "voting_majority", "It holds over half of the votes, and can elect most of the directors"
        APPOINTS_DIRECTORS = "appoints_directors", "There are no shares, and it can appoint most of the directors"
        PROFIT_SHARE = "profit_share", "The participant is no corporation, and it gets over half of the profits"
        GENERAL_PARTNER = "general_partner", "It is the general partner of a limited partnership"
        ITSELF = "itself", "None of these applies, so the participant controls itself"

    class State(models.TextChoices):
        SUBMITTED = "submitted", "Being considered"
        ACCEPTED = "accepted"
        REFUSED = "refused"

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    resource = models.CharField(max_length=200, blank=True)  # blank for the participant as a whole
    control_entity = models.CharField(max_length=200)  # as it was typed, whatever the registers call it
    ground = models.CharField(max_length=20, choices=Ground)
    starts = models.DateField()
    text = models.TextField()
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    state = models.CharField(max_length=10, choices=State, default=State.SUBMITTED)
    decided_at = models.DateTimeField(null=True)
    refusal = models.TextField(blank=True)

    class Meta:
        ordering = ["-id"]

    def get_absolute_url(self) -> str:
        return reverse("referencequantities:declaration", args=[self.pk])

    @property
    def reference(self) -> str:
        return f"CE-{self.pk:05}"
