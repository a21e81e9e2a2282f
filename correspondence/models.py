"""A thread of messages between staff and one participant, and who may see it."""

from datetime import date
from typing import ClassVar

from django.db import models
from django.db.models import F, Q, Value, When
from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import READERS
from cases.models import Case, CaseQuerySet
from cases.registry import about_a
from market.models import Participant
from records import clock
from records.models import AppendOnly, StoredFile
from ui.formatting import long_date
from ui.labels import hours_label


class Kind(models.TextChoices):
    INQUIRY = "inquiry"
    QUESTION = "question"
    MORE_TIME = "more_time", "Request for more time"


class State(models.TextChoices):
    WITH_PARTICIPANT = "with_participant"
    WITH_STAFF = "with_staff"
    ANSWERED = "answered"  # a question, which the participant may still follow up
    CLOSED = "closed"
    WITHDRAWN = "withdrawn"
    GRANTED = "granted"
    PARTLY_GRANTED = "partly_granted", "Granted in part"
    REFUSED = "refused"
    OVERTAKEN = "overtaken", "Overtaken by events"


WAITING = (State.WITH_PARTICIPANT, State.WITH_STAFF)
OPEN = (*WAITING, State.ANSWERED)


class Overtaking(models.TextChoices):
    """What can happen to a case that leaves nothing to decide on a request for more time."""

    EXTENDED = "extended", "The time for representations was extended to at least the day that was asked for."
    DECIDED = "decided", "The case was decided before this request was. No more time was given on it."
    LAPSED = "lapsed", "The case lapsed before this request was decided, so no charge can be made."
    WAIVED = "waived", "The rest of the time for representations was waived after this request was made."


def _overtaking() -> models.Case:
    # One that was made after a waiver is late, and asks for the time back.
    waived_since = Q(case__waived=True) & (Q(is_late=False) | Q(case__waived_at__gt=F("started_at")))
    return models.Case(
        When(~Q(kind=Kind.MORE_TIME, stored_state=State.WITH_STAFF), then=Value("")),
        When(case__representations_by__gte=F("until"), then=Value(Overtaking.EXTENDED.value)),
        When(case__decision_notice__isnull=False, then=Value(Overtaking.DECIDED.value)),
        When(case__decision_by__lt=clock.today(), then=Value(Overtaking.LAPSED.value)),
        When(waived_since, then=Value(Overtaking.WAIVED.value)),
        default=Value(""),
    )


def resource_of(case: Case) -> str:
    """Gives the resource or facility that a case is about. A trader's has none."""
    return "" if case.kind.subject_field == "participant" else case.subject


def cases_about(resource: str, participant: Participant) -> CaseQuerySet:
    """Finds a resource's or facility's cases, whoever held it. With neither, finds the participant's as a trader."""
    if resource:
        return Case.objects.all().filter(~about_a("participant"), subject=resource)
    return Case.objects.all().filter(about_a("participant"), participant=participant)


class ThreadQuerySet(models.QuerySet["Thread"]):
    """The one definition of who sees which thread."""

    def for_staff(self, user: User) -> "ThreadQuerySet":
        if user.has_role(*READERS):
            return self
        return self.filter(case__first_notice__isnull=False) if user.has_role(Role.SETTLEMENTS) else self.none()

    def for_participant(self, user: User) -> "ThreadQuerySet":
        return self.filter(participant__in=Participant.objects.of(user))

    def on_case(self, case: Case) -> "ThreadQuerySet":
        """Keeps the case's own threads, and the inquiries about its resource or trader."""
        resource = resource_of(case)
        whose = Q() if resource else Q(participant=case.participant_id)
        return self.filter(Q(case=case) | Q(whose, kind=Kind.INQUIRY, resource=resource))

    def waiting(self) -> "ThreadQuerySet":
        """Keeps those on which either side owes something."""
        return self.filter(Q(stored_state__in=WAITING), Q(overtaken_by=""))

    def owed_an_answer(self) -> "ThreadQuerySet":
        """Keeps the inquiries that wait for the participant."""
        return self.filter(stored_state=State.WITH_PARTICIPANT)

    def pending_requests(self) -> "ThreadQuerySet":
        return self.waiting().filter(kind=Kind.MORE_TIME)

    def waiting_first(self) -> "ThreadQuerySet":
        is_over = models.Case(When(Q(stored_state__in=WAITING) & Q(overtaken_by=""), then=False), default=True)
        return self.order_by(is_over, "-last_at", "-pk")


class ThreadManager(models.Manager["Thread"]):
    def get_queryset(self) -> ThreadQuerySet:
        """Works out on every read whether a request is overtaken, so that it is right even if no job has run."""
        threads = ThreadQuerySet(self.model, using=self._db).select_related("participant", "case")
        return threads.annotate(overtaken_by=_overtaking())  # type: ignore[no-redef]

    def all(self) -> ThreadQuerySet:
        return self.get_queryset()


class Thread(models.Model):
    """An inquiry, a question or a request for more time. It stays with the participant that it began with."""

    reference = models.CharField(max_length=10, unique=True)  # random: a serial number would count others' threads
    kind = models.CharField(max_length=10, choices=Kind)
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="threads")
    case = models.ForeignKey(Case, models.PROTECT, null=True, related_name="threads")  # never for an inquiry
    resource = models.CharField(max_length=200, blank=True, db_index=True)
    stored_state = models.CharField(max_length=20, choices=State, db_index=True)
    started_at = models.DateTimeField()
    last_at = models.DateTimeField()
    is_unread = models.BooleanField(default=False)  # by the participant

    # Of an inquiry.
    analyst = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # whoever last wrote
    due = models.DateField(null=True)
    first_day = models.DateField(null=True)
    last_day = models.DateField(null=True)
    first_hour = models.PositiveSmallIntegerField(null=True)
    last_hour = models.PositiveSmallIntegerField(null=True)

    # Of a request for more time.
    until = models.DateField(null=True)
    consents = models.BooleanField(default=False)  # to moving the deadline for a decision
    is_late = models.BooleanField(default=False)

    overtaken_by = ""  # `objects` fills it in

    objects: ClassVar[ThreadManager] = ThreadManager()

    class Meta:
        ordering = ["-last_at", "-id"]

    def __str__(self) -> str:
        joint = "on" if self.kind == Kind.MORE_TIME else "about"
        return f"{self.get_kind_display()} {joint} {self.about}" if self.about else "General question"

    def get_absolute_url(self) -> str:
        return reverse("correspondence:thread", args=[self.reference])

    @property
    def portal_url(self) -> str:
        return reverse("correspondence:own-thread", args=[self.reference])

    @property
    def about(self) -> str:
        """Names what it concerns, such as "HYDRO, 30 June 2026, HE 18"."""
        if self.case:
            return f"{self.case.subject}, {long_date(self.case.day_id)}"
        if self.kind != Kind.INQUIRY:
            return ""
        days = " to ".join(long_date(day) for day in dict.fromkeys([self.first_day, self.last_day]) if day)
        hours = hours_label(range(self.first_hour, self.last_hour + 1)) if self.first_hour and self.last_hour else ""
        return ", ".join(filter(None, [self.resource or "intertie trades", days, hours]))

    @property
    def state(self) -> State:
        return State.OVERTAKEN if self.overtaken_by else State(self.stored_state)

    @property
    def why_overtaken(self) -> str:
        """Says so until a routine has written it down as the last message."""
        return Overtaking(self.overtaken_by).label if self.overtaken_by else ""

    @property
    def is_open(self) -> bool:
        return self.state in OPEN

    @property
    def answer_by(self) -> date | None:
        """Gives the due date for as long as the participant owes an answer."""
        return self.due if self.state == State.WITH_PARTICIPANT else None

    @property
    def is_overdue(self) -> bool:
        return self.answer_by is not None and self.answer_by < clock.today()

    @property
    def label(self) -> str:
        """Words the state, in terms that suit both sides."""
        if self.state == State.WITH_PARTICIPANT:
            return "Answer overdue" if self.is_overdue else "Answer awaited"
        if self.state == State.WITH_STAFF:
            waits = {
                Kind.INQUIRY: "Answer received",
                Kind.QUESTION: "Not answered yet",
                Kind.MORE_TIME: "Not decided yet",
            }
            return waits[Kind(self.kind)]
        return self.state.label

    @property
    def tone(self) -> str:
        if self.is_overdue or self.state == State.REFUSED:
            return "danger"
        if self.state in WAITING:
            return "open" if self.kind == Kind.INQUIRY and self.state == State.WITH_STAFF else "warning"
        return "good" if self.state in (State.ANSWERED, State.GRANTED, State.PARTLY_GRANTED) else ""

    def files(self) -> list[StoredFile]:
        """Lists its attachments in order. An address gives a file's place here, since its key counts all files."""
        return [file for message in self.messages.prefetch_related("attachments") for file in message.attachments.all()]

    def transcript(self) -> list["Message"]:
        """Gives its messages in order, each with `numbered_files`: its attachments and their places in `files`."""
        messages, count = list(self.messages.select_related("by").prefetch_related("attachments")), 0
        for message in messages:
            message.numbered_files = list(enumerate(message.attachments.all(), count + 1))
            count += len(message.numbered_files)
        return messages


class Message(AppendOnly):
    """Both sides see all of it, except which member of staff wrote it."""

    thread = models.ForeignKey(Thread, models.PROTECT, related_name="messages")
    sender = models.ForeignKey(Participant, models.PROTECT, null=True, related_name="+")  # none: the operator
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # none: the system
    at = models.DateTimeField()
    text = models.TextField(blank=True)
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    due = models.DateField(null=True)  # by when it asks for an answer
    outcome = models.CharField(max_length=20, choices=State, blank=True)  # if it ended the thread
    extended_to = models.DateField(null=True)

    numbered_files: list[tuple[int, StoredFile]]

    class Meta:
        ordering = ["id"]
