from datetime import UTC

from django.db import models
from django.urls import reverse

from accounts.models import Role, User
from cases.models import Case
from mpm_core.hashing import fingerprint
from notices.models import Notice
from records.events import subject_of
from records.files import DOWNLOADED
from records.models import AppendOnly, Event, StoredFile


class BatchQuerySet(models.QuerySet["Batch"]):
    def awaiting(self) -> "BatchQuerySet":
        """The cases' own flag spares the database most of the postings."""
        return self.filter(pk__in=Posting.objects.awaiting().filter(case__awaits_statement=True).values("batch"))

    def unsent(self) -> "BatchQuerySet":
        """Nobody in settlements has downloaded the file, so the settlement system cannot have it."""
        keys = {subject_of(batch): batch.pk for batch in self.awaiting()}
        clerks = User.objects.filter(staff_roles__role=Role.SETTLEMENTS).values("pk")
        downloads = Event.objects.filter(verb=DOWNLOADED, subject__in=keys, actor_id__in=clerks)
        sent = set(downloads.values_list("subject", flat=True))
        return self.filter(pk__in=[pk for subject, pk in keys.items() if subject not in sent])

    def for_lists(self) -> "BatchQuerySet":
        postings = models.Prefetch("postings", Posting.objects.for_lists())
        return self.select_related("by", "file", "voiding__by").prefetch_related(postings)


class Batch(AppendOnly):
    """One file of charges and credits for the settlement system."""

    id = models.PositiveIntegerField(primary_key=True)  # without gaps, since the file states it
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    objects = BatchQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("settlement:batch", args=[self.pk])

    @property
    def number(self) -> str:
        return f"SB-{self.pk:05}"

    @property
    def is_voided(self) -> bool:
        return hasattr(self, "voiding")

    @property
    def amount_cents(self) -> int:
        return sum(posting.amount_cents for posting in self.postings.all())

    @property
    def stated_cents(self) -> int:
        return sum(posting.stated_cents for posting in self.postings.all())

    @property
    def awaiting(self) -> list["Posting"]:
        return [posting for posting in self.postings.all() if posting.awaits_statement]

    @property
    def differing(self) -> list["Posting"]:
        return [posting for posting in self.postings.all() if posting.difference_cents]

    @property
    def can_be_voided(self) -> bool:
        return len(self.awaiting) == len(self.postings.all())

    @property
    def seal(self) -> str:
        posted = self.postings.order_by("pk").values_list("case", "notice", "amount_cents", "parts")
        return fingerprint([self.pk, self.by_id, self.at.astimezone(UTC), self.file.sha256, list(posted)])


class Voiding(AppendOnly):
    """The settlement system rejected the batch, so nothing in it was billed."""

    batch = models.OneToOneField(Batch, models.PROTECT, related_name="voiding")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    reason = models.TextField()


class PostingQuerySet(models.QuerySet["Posting"]):
    def standing(self) -> "PostingQuerySet":
        return self.exclude(batch__in=Voiding.objects.values("batch"))

    def awaiting(self) -> "PostingQuerySet":
        return self.standing().exclude(
            models.Exists(Statement.objects.standing().filter(posting=models.OuterRef("pk")))
        )

    def for_lists(self) -> "PostingQuerySet":
        related = self.select_related("batch__voiding", "notice", "case__participant")
        statements = models.Prefetch("statements", Statement.objects.select_related("replaced_by"))
        return related.defer("notice__content", "case__limits").prefetch_related(statements)


class Posting(AppendOnly):
    """One case's charge or credit in a batch: the difference between its latest notice and what had been billed."""

    batch = models.ForeignKey(Batch, models.PROTECT, related_name="postings")
    case = models.ForeignKey(Case, models.PROTECT, related_name="postings")
    notice = models.ForeignKey(Notice, models.PROTECT, related_name="+")
    amount_cents = models.BigIntegerField()  # negative for a credit
    parts = models.JSONField()  # each with its market, product, charge_type and cents

    objects = PostingQuerySet.as_manager()

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["batch", "case"], name="a_case_is_posted_once_a_batch")]

    @property
    def type(self) -> str:
        return "charge" if self.amount_cents > 0 else "credit"

    @property
    def carried_by(self) -> list["Statement"]:
        return [statement for statement in self.statements.all() if statement.stands]

    @property
    def awaits_statement(self) -> bool:
        return not self.batch.is_voided and not self.carried_by

    @property
    def stated_cents(self) -> int:
        return sum(statement.amount_cents for statement in self.carried_by)

    @property
    def difference_cents(self) -> int:
        """How much more the statements have than the batch. Nothing until there is one."""
        return self.stated_cents - self.amount_cents if self.carried_by else 0

    @property
    def needs_statement(self) -> bool:
        """A further statement may make up a difference."""
        return self.awaits_statement or bool(self.difference_cents)


class StatementQuerySet(models.QuerySet["Statement"]):
    def standing(self) -> "StatementQuerySet":
        return self.filter(replaced_by=None).exclude(amount_cents=0)

    def of(self, case: Case) -> "StatementQuerySet":
        return self.filter(posting__case=case).order_by("dated", "pk")


class Statement(AppendOnly):
    """What one settlement statement showed for a posting. A correction to nothing withdraws the record."""

    posting = models.ForeignKey(Posting, models.PROTECT, related_name="statements")
    reference = models.CharField(max_length=200)
    dated = models.DateField()
    amount_cents = models.BigIntegerField()
    replaces = models.OneToOneField("self", models.PROTECT, null=True, related_name="replaced_by")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()

    objects = StatementQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    @property
    def stands(self) -> bool:
        return bool(self.amount_cents) and not hasattr(self, "replaced_by")

    @property
    def seal(self) -> str:
        what = [self.posting_id, self.reference, self.dated, self.amount_cents, self.replaces_id]
        return fingerprint([what, self.by_id, self.at.astimezone(UTC)])
