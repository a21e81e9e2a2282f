"""The one table of cases, whatever their kind."""

from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from django.db import models
from django.urls import reverse

from accounts.models import User
from cases.models.assessments import Finding
from cases.models.deadlines import ANSWER, APPLY, COLUMNS, DeadlineRule
from cases.models.queries import FLAGGED, CaseManager
from cases.models.sizes import Size
from cases.models.states import (
    AFTER_NOTICE,
    BILLED,
    CHARGED_STATES,
    CLOSED,
    State,
    state_labels,
)
from cases.registry import KINDS
from market.models import DispatchDay, Participant
from mpm_core.moved import former_names
from mpm_core.rulebook.deadlines import Deadline
from notices.models import Notice
from records import clock, events, prepared
from records.models import AppendOnly, Job, StoredFile

if TYPE_CHECKING:
    from cases.kinds import Kind
    from cases.models.procedure import InformationRequest
    from cases.models.representations import Request, Submission
    from cases.workflow.base import Workflow


# Each of a case's events records these, so that the log vouches for the row.
VOUCHED = (
    *("participant_id", "finding_id", "first_notice_id", "decision_notice_id", "current_notice_id"),
    *("amount_cents", "billed_cents", "awaits_statement", "stated_on"),
    *("first_notice_by", "representations_by", "decision_by", "apply_by", "disagree_by", "answer_by"),
)

# What lists and reports filter, sort and add up by. An index of these is read in a third of the table's time.
_FOR_LISTS = (
    *("stored_state", "kind_key", "first_notice_by", "representations_by", "decision_by", "apply_by", "answer_by"),
    *("stated_on", "day", "participant", "assignee", "amount_cents", "ceiling_cents", "billed_cents"),
    *("awaits_statement", "late_pending", "draft", "finding", "latest", "reviewed", "noticed"),
    *("first_notice", "decision_notice", "current_notice", "subject", "id"),
)


class Case(models.Model):
    """One resource's day, or one trader's. Read it through `objects`, and change it through its workflow."""

    kind_key = models.CharField(max_length=20)
    day = models.ForeignKey(DispatchDay, models.PROTECT, related_name="cases")
    subject = models.CharField(max_length=200)
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="cases")
    control_entity = models.CharField(max_length=200, blank=True)
    held_by_another = models.BooleanField(default=False)  # its finding names someone else than its first notice did
    assignee = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    stored_state = models.CharField(max_length=30, choices=State, default=State.FINDING)
    version = models.PositiveIntegerField(default=0)  # forms carry it, so that nobody acts on an outdated page

    finding = models.ForeignKey(Finding, models.PROTECT, related_name="+")  # what the case rests on
    latest = models.ForeignKey(Finding, models.PROTECT, related_name="+")  # what the day's last assessment found
    previous = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")  # before the last rerun
    noticed = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")  # in the first notice
    reviewed = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")  # the last flag dealt with
    rerun_job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")

    # A finding never changes, but its ceiling follows the settled prices. Null where one of those is missing.
    ceiling_cents = models.BigIntegerField(null=True)  # of `finding`; its charge, where that is known
    latest_ceiling_cents = models.BigIntegerField(null=True)

    # The size of `finding`, for lists to sort and filter by: see `cases/models/sizes.py`.
    peak_kw = models.BigIntegerField(null=True)
    short_kwh = models.BigIntegerField(null=True)
    failed_hours = models.PositiveSmallIntegerField(null=True)
    peak_lmp_cents = models.BigIntegerField(null=True)
    conditions = models.TextField(blank=True, default="")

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

    awaits_decisions: bool

    objects: ClassVar[CaseManager] = CaseManager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["day", "kind_key", "subject"], name="one_case_a_day")]
        indexes = [
            models.Index(fields=_FOR_LISTS, name="case_for_lists"),
            models.Index(
                fields=["control_entity", "kind_key", "stored_state", "decision_notice", "day", "subject"],
                name="case_of_entity",
            ),
            models.Index(fields=["subject", "day"], name="case_of_subject"),
            models.Index(fields=["conditions"], name="case_conditions"),
        ]

    def get_absolute_url(self) -> str:
        return reverse("cases:case", args=[self.pk])

    @events.needs_lock
    def commit(self, actor: User | None, verb: events.Verb, reason: str = "", /, **data: Any) -> None:
        """Saves a change with its event. The case must have been read under the lock."""
        self.version += 1
        prepared.save(self)
        facts = {name: getattr(self, name) for name in VOUCHED}
        events.record(actor, verb, self, reason, state=self.stored_state, version=self.version, facts=facts, **data)

    def set_limit(self, name: str, limit: Deadline) -> None:
        if name in COLUMNS:
            setattr(self, name, limit.ends)
        self.limits[name] = limit.as_json()

    def allow_disagreement(self, limit: Deadline) -> None:
        """Time once given is never taken back."""
        if limit.ends > (self.disagree_by or date.min):
            self.set_limit("disagree_by", limit)

    @property
    def kind(self) -> "Kind":
        return KINDS[self.kind_key]

    @property
    def workflow(self) -> "Workflow":
        return self.kind.workflow

    @property
    def state(self) -> str:
        """The stored state, unless a deadline has passed since it was stored."""
        passed = self.passed_deadline
        return str(passed.then if passed else self.stored_state)

    @state.setter
    def state(self, from_sql: str) -> None:
        """`objects` works it out too, to filter and sort by."""

    @property
    def deadline(self) -> date | None:
        """The day that the case counts down to."""
        running = self.running_deadline
        return running.ends(self) if running else None

    @deadline.setter
    def deadline(self, from_sql: date | None) -> None:
        """As `state`."""

    @property
    def passed_deadline(self) -> DeadlineRule | None:
        """The last deadline that has moved the case on from its stored state."""
        if not (deadlines := self._deadlines_of_state()):
            return None
        today = clock.today()
        return next((rule for rule, ends in reversed(deadlines) if rule.then and ends < today), None)

    @property
    def running_deadline(self) -> DeadlineRule | None:
        """The first of its state's that has not moved it on. After a charge, the operator's soonest, even if late."""
        for rule, ends in self._deadlines_of_state():
            if ends >= clock.today() or not rule.then:
                return rule
        if self.stored_state in CHARGED_STATES and self.apply_by and not self.stated_on:
            return APPLY if self.apply_by <= (self.answer_by or date.max) else ANSWER
        return ANSWER if self.answer_by else None

    def _deadlines_of_state(self) -> list[tuple[DeadlineRule, date]]:
        state, rules = self.stored_state, self.workflow.deadlines
        return [(rule, ends) for rule in rules if state in rule.states and (ends := rule.ends(self))]

    @property
    def age_days(self) -> int:
        """Counts from the dispatch day. A list shows it where an open case has no deadline."""
        return (clock.today() - self.day_id).days

    @property
    def is_undecided(self) -> bool:
        return self.state not in (*CLOSED, *BILLED)

    @property
    def is_known_to_participant(self) -> bool:
        return self.first_notice_id is not None or not self.workflow.starts_with_a_notice

    @property
    def draft_label(self) -> str:
        """What its pending draft is called within a sentence."""
        return self.workflow.draft_label(self.draft) if self.draft else ""

    @property
    def reference(self) -> str:
        return f"{self.kind.prefix}-{self.pk:05}"

    @property
    def state_label(self) -> str:
        return self.label_of(self.state)

    def label_of(self, state: str) -> str:
        of_a_credit: dict[str, str] = {State.CHARGED: "Credited", State.DISCONTINUED: "Refused"}
        return of_a_credit[state] if self.kind.is_credit and state in of_a_credit else state_labels()[state]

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
    def at_most_cents(self) -> int | None:
        """`listed_cents`, or the ceiling where that is not known."""
        return self.amount_cents if self.is_billed else self.ceiling_cents

    @property
    def ceiling_has_risen(self) -> bool:
        """Whether the day's last assessment allows for more than the case's own finding does."""
        latest, own = self.latest_ceiling_cents, self.ceiling_cents
        return own is not None and (latest is None or latest > own)

    @property
    def size(self) -> Size:
        return Size(self.peak_kw, self.short_kwh, self.failed_hours, self.peak_lmp_cents, self.conditions)

    @property
    def is_selectable(self) -> bool:
        """Whether the work list offers to open, dismiss or assign it together with others."""
        return self.state == State.FINDING or (self.deadline is not None and not self.is_billed)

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


if not TYPE_CHECKING:
    __getattr__ = former_names(__name__)
