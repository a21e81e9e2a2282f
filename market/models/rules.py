from datetime import date
from decimal import Decimal
from typing import Any

from django.db import models
from django.urls import reverse

from accounts.models import User
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.rules import Rule, standard_rulebook
from records.models import AppendOnly


class HolidayEdit(models.Model):
    """A departure from the standard holidays, which are worked out for any year."""

    day = models.DateField(unique=True)
    name = models.CharField(max_length=100, blank=True)  # blank: a standard holiday that is not kept


class Policy(AppendOnly):
    """What an administrator has allowed. The latest row is in force."""

    notices_on_built_in_prices = models.BooleanField()  # from the hourly simulator
    notices_on_day_ahead_engine = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]


class RuleChangeQuerySet(models.QuerySet["RuleChange"]):
    def waiting(self) -> "RuleChangeQuerySet":
        return self.filter(decisions=None)

    def approved(self) -> "RuleChangeQuerySet":
        """In the order of approval, without those that were withdrawn afterwards."""
        standing = self.exclude(decisions__outcome=RuleDecision.Outcome.WITHDRAWN)
        return standing.filter(decisions__outcome=RuleDecision.Outcome.APPROVED).order_by("decisions__id")


class RuleChange(AppendOnly):
    """New values that an administrator has proposed. They join the rulebook once a manager approves them."""

    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    starts = models.DateField()
    citation = models.CharField(max_length=200)
    reason = models.TextField()
    values = models.JSONField()  # each with its key, value, unit and percent

    objects = RuleChangeQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Rule change {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("administration:change", args=[self.pk])

    @property
    def rules(self) -> list[Rule]:
        return [new_rule(self.starts, self.citation, **value) for value in self.values]

    @property
    def seal(self) -> str:
        return fingerprint([self.starts, self.citation, self.values])

    @property
    def decision(self) -> "RuleDecision | None":
        return max(self.decisions.all(), key=lambda decision: decision.pk, default=None)


def new_rule(starts: date, citation: str, key: str, value: Any, unit: str, percent: Any = None) -> Rule:
    title = next(rule.title for rule in standard_rulebook().entries if rule.key == key)
    return Rule(key, title, starts, Decimal(value), unit, citation, None if percent is None else Decimal(percent))


class RuleDecision(AppendOnly):
    class Outcome(models.TextChoices):
        APPROVED = "approved"
        REFUSED = "refused"
        WITHDRAWN = "withdrawn"

    change = models.ForeignKey(RuleChange, models.PROTECT, related_name="decisions")
    outcome = models.CharField(max_length=10, choices=Outcome)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    reason = models.TextField(blank=True)
    shown = models.JSONField(null=True)  # what the manager who approved it was shown

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["change", "outcome"], name="each_outcome_once")]


class RuleTrial(models.Model):
    """How a waiting change would alter one day's findings. It holds for one revision, under one rulebook."""

    change = models.ForeignKey(RuleChange, models.PROTECT, related_name="trials")
    day = models.ForeignKey("market.DispatchDay", models.PROTECT, related_name="+")
    revision = models.PositiveIntegerField()
    rulebook = models.CharField(max_length=64)
    findings = models.JSONField()  # only those that differ

    class Meta:
        constraints = [models.UniqueConstraint(fields=["change", "day"], name="one_trial_a_day")]


class RulesConfirmation(AppendOnly):
    """Someone's word that the values were checked against the market rules in force."""

    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    source = models.CharField(max_length=200)

    class Meta:
        ordering = ["id"]
