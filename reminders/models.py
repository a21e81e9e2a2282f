from django.db import models

from accounts.models import User
from cases.models import Case
from correspondence.models import Thread


class Digest(models.Model):
    """A person's one email of a day."""

    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    day = models.DateField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["day", "user"], name="one_digest_a_day")]


class Reminder(models.Model):
    """Written once its digest has gone, so that whatever could not be mailed is still due the next day."""

    digest = models.ForeignKey(Digest, models.PROTECT, related_name="reminders")
    case = models.ForeignKey(Case, models.PROTECT, null=True, related_name="+")
    day = models.DateField(null=True)  # in place of a case: a dispatch day that is not fully tested
    thread = models.ForeignKey(Thread, models.PROTECT, null=True, related_name="+")  # in place of either
    limit = models.CharField(max_length=30)
    ends = models.DateField(db_index=True)  # an extension makes it another limit, with reminders of its own
    stage = models.PositiveSmallIntegerField()
