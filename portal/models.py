from django.db import models

from cases.models import Case
from market.models import Participant
from records.models import StoredFile


class Reply(models.Model):
    """Representations that are still being written. Staff cannot see them."""

    # It answers one case, or several of a participant's.
    case = models.OneToOneField(Case, models.PROTECT, null=True, related_name="+")
    participant = models.OneToOneField(Participant, models.PROTECT, null=True, related_name="+")
    sheet = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    typed = models.JSONField(default=dict)  # the form as it was posted, valid or not
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    saved_at = models.DateTimeField()
