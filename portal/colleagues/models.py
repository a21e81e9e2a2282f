from datetime import timedelta
from typing import ClassVar

from django.db import models

from accounts.models import User
from market.models import Membership, Participant
from records import clock

OPEN_FOR = timedelta(days=7)


class InvitationManager(models.Manager["Invitation"]):
    def open(self) -> models.QuerySet["Invitation"]:
        """An invitation ends with its sender's right to make it."""
        return self.filter(
            at__gt=clock.now() - OPEN_FOR,
            by__is_active=True,
            by__memberships__participant=models.F("participant"),
            by__memberships__role=Membership.Role.SUBMITTER,
        )


class Invitation(models.Model):
    """Only an address until it is accepted, so it looks the same whether or not the address has an account."""

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    email = models.EmailField()
    role = models.CharField(max_length=10, choices=Membership.Role)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()

    objects: ClassVar[InvitationManager] = InvitationManager()

    class Meta:
        ordering = ["email"]
        constraints = [models.UniqueConstraint(fields=["participant", "email"], name="invited_once")]
