from django.db import models

from records.models import AppendOnly


class HolidayEdit(models.Model):
    """A departure from the standard holidays, which are worked out for any year."""

    day = models.DateField(unique=True)
    name = models.CharField(max_length=100, blank=True)  # blank: a standard holiday that is not kept


class Policy(AppendOnly):
    """What an administrator has allowed. The latest row is in force."""

    notices_on_built_in_prices = models.BooleanField()

    class Meta:
        ordering = ["id"]
