from datetime import date
from typing import Any

from django.db import models
from django.urls import reverse

from accounts.models import User
from mpm_core.dayfolder.tables.layout import MARKETS
from records import clock
from records.models import AppendOnly, StoredFile
from ui.labels import product_label


class Kind(models.TextChoices):
    QUANTITY = "quantity", "Reference quantity"
    LEVEL = "level", "Reference level curve"
    COSTS = "costs", "Costs"
    OPERATING = "operating", "Non-financial levels"

    @classmethod
    def of_whole_resource(cls) -> tuple["Kind", ...]:
        """Those that cover every product in both markets."""
        return cls.COSTS, cls.OPERATING


class Method(models.TextChoices):
    TABLE = "table"  # by season, month or hour; a level curve is always one
    TEMPERATURE = "temperature"
    CURVE = "curve"  # on any other measure, which each of its rows names
    SERIES = "series"
    NONE = "none"  # ends the one before it


class Proposal(models.Model):
    """One or many versions, which an approver registers together or not at all."""

    class State(models.TextChoices):
        PREVIEW = "preview", "Not proposed yet"
        PROPOSED = "proposed", "To approve"
        REGISTERED = "registered"
        RETURNED = "returned"
        WITHDRAWN = "withdrawn"
        REFUSED = "refused"

    kind = models.CharField(max_length=10, choices=Kind)
    content = models.JSONField()
    count = models.PositiveIntegerField()
    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    warnings = models.JSONField(default=list)  # about the file's columns
    request = models.ForeignKey(
        "referencequantities.ChangeRequest", models.PROTECT, null=True, related_name="proposals"
    )
    state = models.CharField(max_length=10, choices=State, default=State.PREVIEW)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    reason = models.TextField(blank=True)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    comment = models.TextField(blank=True)
    outcome = models.OneToOneField("referencequantities.Import", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]

    def get_absolute_url(self) -> str:
        return reverse("referencequantities:proposal", args=[self.pk])

    @property
    def is_pending(self) -> bool:
        return self.state in (self.State.PREVIEW, self.State.PROPOSED)

    def settle(self, state: "Proposal.State", by: User, comment: str) -> None:
        self.state, self.decided_by, self.decided_at, self.comment = state, by, clock.now(), comment
        self.save()

    def drafts(self) -> list["Version"]:
        """Its versions, unsaved."""
        return Version.from_content(self.kind, self.content)


class Version(AppendOnly):
    """In force from `starts` until one that starts later. Of two that start together, the later registered wins."""

    kind = models.CharField(max_length=10, choices=Kind)
    resource = models.CharField(max_length=200, db_index=True)
    market = models.CharField(max_length=3, blank=True)  # blank for both
    product = models.CharField(max_length=10, blank=True)  # blank for a kind that covers all
    number = models.PositiveIntegerField()
    starts = models.DateField()
    method = models.CharField(max_length=12, choices=Method)
    station = models.CharField(max_length=200, blank=True)
    rows = models.JSONField(default=list)  # the cells of its file's rows that are not blank
    proposal = models.ForeignKey(Proposal, models.PROTECT, related_name="versions")

    class Meta:
        ordering = ["starts", "id"]
        constraints = [
            models.UniqueConstraint(fields=["kind", "resource", "product", "number"], name="versions_numbered_once")
        ]

    @property
    def product_name(self) -> str:
        return product_label(self.product) or "all products"

    @property
    def markets(self) -> tuple[str, ...]:
        return (self.market,) if self.market else MARKETS

    @property
    def definition(self) -> tuple[Any, ...]:
        return self.method, self.station, self.rows

    @property
    def measure(self) -> str:
        """What a curve follows, such as humidity. Blank for the other methods."""
        return str(self.rows[0]["measure"]) if self.method == Method.CURVE else ""

    @property
    def varies_by(self) -> list[str]:
        return [name for name in ("season", "month", "hour") if any(name in row for row in self.rows)]

    @classmethod
    def from_content(cls, kind: str, content: list[dict[str, Any]]) -> list["Version"]:
        return [cls(**{**one, "starts": date.fromisoformat(one["starts"])}, kind=kind) for one in content]

    def as_content(self) -> dict[str, Any]:
        names = ("resource", "market", "product", "method", "station", "rows")
        return {"starts": self.starts.isoformat(), **{name: getattr(self, name) for name in names}}
