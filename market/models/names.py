from django.db import models
from django.urls import reverse

from accounts.models import User


class Alias(models.Model):
    """An old name of a participant or a control entity. Wherever it is met, it means the current one."""

    name = models.CharField(max_length=200, unique=True)
    current = models.CharField(max_length=200)

    class Meta:
        ordering = ["name"]


class NameProposal(models.Model):
    """A change of name that waits for a second person."""

    class Kind(models.TextChoices):
        CORRECTION = "correction"
        MERGE = "merge"

    class State(models.TextChoices):
        WAITING = "waiting"
        APPROVED = "approved"
        REJECTED = "rejected"

    kind = models.CharField(max_length=10, choices=Kind)
    name = models.CharField(max_length=200)
    new_name = models.CharField(max_length=200)
    reason = models.TextField()
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        if self.kind == self.Kind.MERGE:
            return f"Merge “{self.name}” into “{self.new_name}”"
        return f"Correct “{self.name}” to “{self.new_name}”"

    def get_absolute_url(self) -> str:
        return reverse("names:proposal", args=[self.pk])
