from datetime import date
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, ClassVar

from django.apps import apps
from django.db import models
from django.db.models import Exists, F, OuterRef, Q, Subquery, Value, When
from django.db.models.functions import Coalesce
from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import READERS
from cases.models.assessments import Finding
from market.models import DispatchDay, Participant
from mpm_core.rulebook.deadlines import Deadline
from notices.models import Notice
from records import clock, events
from records.models import AppendOnly, Job, StoredFile

if TYPE_CHECKING:
    from cases.kinds import Kind
    from cases.models.procedure import InformationRequest
    from cases.models.representations import Request, Submission


class State(models.TextChoices):
    FINDING = "finding"  # nobody has opened it yet
    OPEN = "open"
    DISMISSAL_TO_APPROVE = "dismissal_to_approve", "Dismissal to confirm"
    DISMISSED = "dismissed"
    FIRST_TO_APPROVE = "first_notice_to_approve", "First notice to approve"
    REPRESENTATIONS = "representations"
    REVIEW = "review"
    DECISION_TO_APPROVE = "decision_to_approve", "Decision to approve"
    CHARGED = "charged"  # and the amount is not yet what has been exported
    EXPORTED = "exported"
    SETTLED = "settled"
    REVERSED = "reversed"
    DISCONTINUED = "discontinued"
    LAPSED = "lapsed"


BEFORE_NOTICE = (State.FINDING, State.OPEN, State.DISMISSAL_TO_APPROVE, State.FIRST_TO_APPROVE)
AFTER_NOTICE = (State.REPRESENTATIONS, State.REVIEW, State.DECISION_TO_APPROVE)
UNDECIDED = BEFORE_NOTICE + AFTER_NOTICE
CHARGED_STATES = (State.CHARGED, State.EXPORTED, State.SETTLED)
BILLED = (*CHARGED_STATES, State.REVERSED)
_BY_THE_CLOCK: dict[str, tuple[State, ...]] = {State.LAPSED: UNDECIDED, State.REVIEW: (State.REPRESENTATIONS,)}

# A charge that a later assessment of its day no longer gives, until someone has adjusted it or let it stand.
# A subquery, where a join or an `Exists` would fetch the finding of every case.
_LATEST_CHARGE = Subquery(Finding.objects.filter(pk=OuterRef("latest")).values("charge_cents"))
FLAGGED = (
    Q(stored_state__in=CHARGED_STATES)
    & ~Q(latest=F("finding"))
    & (Q(reviewed=None) | ~Q(reviewed=F("latest")))
    & ~Q(amount_cents=Coalesce(_LATEST_CHARGE, -1))
)
TO_EXPORT = Q(stored_state__in=(State.CHARGED, State.REVERSED)) & ~Q(amount_cents=F("billed_cents"))
UNSETTLED = TO_EXPORT | Q(awaits_statement=True)
TO_APPLY = Q(stored_state__in=CHARGED_STATES, apply_by__isnull=False, stated_on=None)
DISAGREED = Q(answer_by__isnull=False)
LIVE = Q(deadline__isnull=False) | Q(stored_state__in=(*BILLED, State.DISCONTINUED), draft__isnull=False)
LIVE |= UNSETTLED | FLAGGED

# Each of a case's events records these, so that the log vouches for the row.
VOUCHED = (
    *("participant_id", "finding_id", "first_notice_id", "decision_notice_id", "current_notice_id"),
    *("amount_cents", "billed_cents", "awaits_statement", "stated_on"),
    *("first_notice_by", "representations_by", "decision_by", "apply_by", "disagree_by", "answer_by"),
)


class CaseQuerySet(models.QuerySet["Case"]):
    """The one definition of who sees which case."""

    def for_staff(self, user: User) -> "CaseQuerySet":
        if user.has_role(*READERS):
            return self
        return self.filter(first_notice__isnull=False) if user.has_role(Role.SETTLEMENTS) else self.none()

    def for_participant(self, user: User) -> "CaseQuerySet":
        return self.filter(first_notice__participant__in=Participant.objects.of(user))

    def in_state(self, *states: str) -> "CaseQuerySet":
        """The stored state is there for its index."""
        stored = (*states, *(earlier for state in states for earlier in _BY_THE_CLOCK.get(state, ())))
        return self.filter(Q(stored_state__in=stored), Q(state__in=states))

    def by_deadline(self) -> "CaseQuerySet":
        return self.order_by(
            F("deadline").asc(nulls_last=True), F("day").desc(), F("finding__charge_cents").desc(nulls_last=True), "pk"
        )

    def for_lists(self) -> "CaseQuerySet":
        """With all that a row of a list shows, and without the findings' lines."""
        undecided = apps.get_model("cases", "Request").objects.counting().filter(case=OuterRef("pk"), decisions=None)
        related = self.select_related("participant", "assignee", "finding", "latest", "draft", "rerun_job")
        return related.defer("finding__entry", "latest__entry", "draft__content").annotate(
            awaits_decisions=Exists(undecided), is_flagged=models.Case(When(FLAGGED, then=True), default=False)
        )


class CaseManager(models.Manager["Case"]):
    def get_queryset(self) -> CaseQuerySet:
        """What the clock decides is derived on every read, so it is right even if no job has run."""
        return self._on(clock.today(), self._db).all()

    @staticmethod
    @lru_cache(maxsize=2)  # building the expressions takes longer than most queries do
    def _on(today: date, database: str | None) -> CaseQuerySet:
        state = models.Case(
            When(stored_state__in=BEFORE_NOTICE, first_notice_by__lt=today, then=Value(State.LAPSED.value)),
            When(stored_state__in=AFTER_NOTICE, decision_by__lt=today, then=Value(State.LAPSED.value)),
            When(stored_state=State.REPRESENTATIONS, representations_by__lt=today, then=Value(State.REVIEW.value)),
            default=F("stored_state"),
            output_field=models.CharField(),
        )
        # Not from `state`, whose SQL would be repeated in every branch.
        deadline = models.Case(
            When(stored_state__in=BEFORE_NOTICE, first_notice_by__gte=today, then=F("first_notice_by")),
            When(stored_state=State.REPRESENTATIONS, representations_by__gte=today, then=F("representations_by")),
            When(stored_state__in=AFTER_NOTICE, decision_by__gte=today, then=F("decision_by")),
            When(TO_APPLY & (~DISAGREED | Q(apply_by__lte=F("answer_by"))), then=F("apply_by")),
            default=F("answer_by"),
        )
        derived = {"state": state, "deadline": deadline}
        return CaseQuerySet(Case, using=database).annotate(**derived)

    def all(self) -> CaseQuerySet:
        return self.get_queryset()


class Case(models.Model):
    """One resource's day, or one trader's. Read it through `objects`, and change it through `transitions`."""

    kind_key = models.CharField(max_length=20)
    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="cases")
    subject = models.CharField(max_length=200)
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="cases")
    control_entity = models.CharField(max_length=200, blank=True)
    held_by_another = models.BooleanField(default=False)  # its finding names someone else than its first notice did
    assignee = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    stored_state = models.CharField(max_length=30, choices=State, default=State.FINDING, db_index=True)
    version = models.PositiveIntegerField(default=0)  # forms carry it, so that nobody acts on an outdated page

    finding = models.ForeignKey(Finding, models.PROTECT, related_name="+")  # what the case rests on
    latest = models.ForeignKey(Finding, models.PROTECT, related_name="+")  # what the day's last assessment found
    previous = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")  # before the last rerun
    noticed = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")  # in the first notice
    reviewed = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")  # the last flag dealt with
    rerun_job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")

    draft = models.ForeignKey("cases.Draft", models.PROTECT, null=True, related_name="+")
    first_notice = models.OneToOneField(Notice, models.PROTECT, null=True, related_name="+")
    decision_notice = models.OneToOneField(Notice, models.PROTECT, null=True, related_name="+")
    current_notice = models.OneToOneField(Notice, models.PROTECT, null=True, related_name="+")  # of any kind
    amount_cents = models.BigIntegerField(null=True)  # as that notice has it

    first_notice_by = models.DateField(null=True)  # none for a finding with no impact
    representations_by = models.DateField(null=True)
    decision_by = models.DateField(null=True)
    apply_by = models.DateField(null=True)
    disagree_by = models.DateField(null=True)
    answer_by = models.DateField(null=True)  # only while a notice of disagreement is unanswered
    limits = models.JSONField(default=dict)  # how each of those was counted
    waived = models.BooleanField(default=False)
    waived_at = models.DateTimeField(null=True)

    billed_cents = models.BigIntegerField(default=0)  # charges less credits, in settlement batches that stand
    awaits_statement = models.BooleanField(default=False)  # for any of those
    stated_on = models.DateField(null=True)  # the first statement that carried the charge

    information_by = models.DateField(null=True)
    information_answered = models.BooleanField(default=False)  # no question is left that may still be answered
    late_pending = models.BooleanField(default=False)

    state: str
    deadline: date | None
    awaits_decisions: bool

    objects: ClassVar[CaseManager] = CaseManager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["day", "kind_key", "subject"], name="one_case_a_day")]
        indexes = [
            models.Index(
                fields=["kind_key", "control_entity", "stored_state", "decision_notice", "day", "subject"],
                name="case_for_multipliers",
            )
        ]

    def get_absolute_url(self) -> str:
        return reverse("cases:case", args=[self.pk])

    @events.needs_lock
    def commit(self, actor: User | None, verb: events.Verb, reason: str = "", /, **data: Any) -> None:
        """Saves a change with its event. The case must have been read under the lock."""
        self.version += 1
        self.save()
        facts = {name: getattr(self, name) for name in VOUCHED}
        events.record(actor, verb, self, reason, state=self.stored_state, version=self.version, facts=facts, **data)

    def set_limit(self, name: str, limit: Deadline) -> None:
        setattr(self, name, limit.ends)
        self.limits[name] = limit.as_json()

    def allow_disagreement(self, limit: Deadline) -> None:
        """Time once given is never taken back."""
        if limit.ends > (self.disagree_by or date.min):
            self.set_limit("disagree_by", limit)

    @property
    def kind(self) -> "Kind":
        from cases.kinds import KINDS

        return KINDS[self.kind_key]

    @property
    def reference(self) -> str:
        return f"{self.kind.prefix}-{self.pk:05}"

    @property
    def state_label(self) -> str:
        return State(self.state).label

    @property
    def as_noticed(self) -> dict[str, Any]:
        """The finding of the first notice, with only the lines that it charged."""
        return self.kind.only_charged(self.noticed.entry) if self.noticed else {}

    @property
    def is_stale(self) -> bool:
        return self.finding_id != self.latest_id

    @property
    def is_rerunning(self) -> bool:
        return self.rerun_job is not None and self.rerun_job.state in (Job.State.QUEUED, Job.State.RUNNING)

    @property
    def window_is_open(self) -> bool:
        """Whether representations that arrived with the request in hand are on time."""
        arrived = clock.arrival()
        within = self.representations_by is not None and arrived.date() <= self.representations_by
        is_waived = self.waived and (self.waived_at or arrived) <= arrived
        return within and not is_waived and self.state in AFTER_NOTICE

    @property
    def information_is_welcome(self) -> bool:
        within = self.information_by is not None and clock.arrival().date() <= self.information_by
        return within and self.state in AFTER_NOTICE

    @property
    def awaits_information(self) -> bool:
        return self.information_is_welcome and not self.information_answered

    @property
    def accepts_submissions(self) -> bool:
        """Whether one made now is on time."""
        return self.window_is_open or self.information_is_welcome

    @property
    def accepts_only_answers(self) -> bool:
        """The time for representations is over, but not the time for a question."""
        return self.information_is_welcome and not self.window_is_open

    @property
    def listed_cents(self) -> int | None:
        """The charge as it stands once there is one, and until then as it is assessed."""
        return self.amount_cents if self.is_billed else self.finding.charge_cents

    @property
    def is_billed(self) -> bool:
        """Whether it has had a second notice, whatever has become of the charge."""
        return self.stored_state in BILLED

    @property
    def to_export_cents(self) -> int:
        """Negative for a credit."""
        return (self.amount_cents or 0) - self.billed_cents if self.is_billed else 0

    @property
    def open_disagreement(self) -> bool:
        return self.answer_by is not None

    @property
    def disagreement_ends(self) -> date | None:
        """None while the amount has yet to reach a statement, which is what starts the limit."""
        return self.disagree_by if self.stored_state == State.SETTLED else None

    @property
    def accepts_disagreement(self) -> bool:
        return self.stored_state in CHARGED_STATES and clock.arrival().date() <= (self.disagreement_ends or date.max)

    @cached_property
    def is_flagged(self) -> bool:
        """`for_lists` fills this in, so that a list asks nothing more."""
        return Case.objects.filter(FLAGGED, pk=self.pk).exists()

    @property
    def credit_due_cents(self) -> int | None:
        """What the day's latest assessment says that the participant has overpaid. None where it cannot say."""
        if self.latest.charge_cents is None or self.amount_cents is None:
            return None
        return max(self.amount_cents - self.latest.charge_cents, 0)

    def open_questions(self) -> "list[InformationRequest]":
        """Those that have no answer yet and are still in time, the soonest first."""
        if not self.awaits_information:
            return []
        return list(self.information_requests.unanswered().filter(due__gte=clock.arrival().date()).order_by("due"))

    def counting_submissions(self) -> "models.QuerySet[Submission]":
        return self.submissions.counting()

    def counting_requests(self) -> "models.QuerySet[Request]":
        return self.requests.counting()

    def unruled_submissions(self) -> "models.QuerySet[Submission]":
        return self.submissions.filter(is_late=True, ruling=None)


class Note(AppendOnly):
    """For staff only."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="notes")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    text = models.TextField()
    files = models.ManyToManyField(StoredFile, related_name="+")

    class Meta:
        ordering = ["id"]
