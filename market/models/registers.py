from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse

from accounts.models import User
from records.models import AppendOnly, StoredFile


class RegisterChange(AppendOnly):
    """One edit or import."""

    register = models.CharField(max_length=50, db_index=True)
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField()
    reason = models.TextField(blank=True)
    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]


class RegisterEntryQuerySet(models.QuerySet["RegisterEntry"]):
    def standing(self) -> "RegisterEntryQuerySet":
        return self.filter(successor__isnull=True, removed=False)


class RegisterEntry(AppendOnly):
    """A row of a register. To correct or remove it is to add an entry that replaces it."""

    register = models.CharField(max_length=50)
    subject = models.CharField(max_length=200)  # its first column
    row = models.JSONField(encoder=DjangoJSONEncoder)
    text = models.TextField()  # what a search looks in
    first_day = models.DateField()  # the dispatch days that it may bear on
    last_day = models.DateField()
    removed = models.BooleanField(default=False)
    replaces = models.OneToOneField("self", models.PROTECT, null=True, related_name="successor")
    change = models.ForeignKey(RegisterChange, models.PROTECT, related_name="entries")

    objects = RegisterEntryQuerySet.as_manager()

    class Meta:
        ordering = ["subject", "first_day", "id"]
        indexes = [models.Index(fields=["register", "subject"]), models.Index(fields=["register", "last_day"])]


class RegisterImport(models.Model):
    """A file that changes nothing until it is confirmed."""

    register = models.CharField(max_length=50)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    starts = models.DateField(null=True)  # for rows that give no start
    is_whole = models.BooleanField(default=False)  # rows that it lacks are removed
    change = models.OneToOneField(RegisterChange, models.PROTECT, null=True, related_name="+")

    def get_absolute_url(self) -> str:
        return reverse("registers:preview", args=[self.register, self.pk])
