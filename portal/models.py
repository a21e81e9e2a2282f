from django.db import models

from cases.models import Case
from records.models import StoredFile


class Reply(models.Model):
    """Representations that are still being written. Staff cannot see them."""

    case = models.OneToOneField(Case, models.PROTECT, related_name="+")
    typed = models.JSONField(default=dict)  # the form as it was posted, valid or not
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    saved_at = models.DateTimeField()
