from django.db import models

from market.models import Participant
from referencequantities.models.versions import Proposal, Version


class Intention(models.Model):
    """What one participant was told of a proposal that it had not asked for (detailed design 3.17.1)."""

    proposal = models.ForeignKey(Proposal, models.PROTECT, related_name="intentions")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    content = models.JSONField()  # its own part of the proposal's
    at = models.DateTimeField()
    opened_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]

    def drafts(self) -> list[Version]:
        return Version.from_content(self.proposal.kind, self.content)

    @property
    def resources(self) -> list[str]:
        return sorted({one["resource"] for one in self.content})

    @property
    def is_waiting(self) -> bool:
        return self.proposal.state == Proposal.State.PROPOSED

    @property
    def stage(self) -> str:
        """In the participant's words: it is not told whether a proposal was returned or withdrawn."""
        if self.is_waiting:
            return "To be registered"
        return "Registered" if self.proposal.state == Proposal.State.REGISTERED else "Withdrawn"
