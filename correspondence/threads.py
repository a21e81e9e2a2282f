"""What all threads share: starting one, adding a message, and ending it."""

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.core.exceptions import PermissionDenied

from accounts import news
from accounts.models import Role, User
from accounts.roles import require
from cases.workflow.casework import required
from correspondence import attention, disclosures
from correspondence.models import OPEN, Kind, Message, State, Thread
from market.models import Participant
from notices import service
from records import clock, events, files
from records.models import StoredFile
from records.refusal import Refused

Attachments = Sequence[tuple[str, bytes]]  # names and contents

ANSWERERS = (Role.ANALYST, Role.APPROVER)

_PREFIXES = {Kind.INQUIRY: "INQ", Kind.QUESTION: "QUE", Kind.MORE_TIME: "EXT"}
_LETTERS = "BCDFGHJKMNPQRSTVWXZ"  # they spell no word, and cannot be taken for a serial number

WROTE = events.Verb("thread.wrote", "Wrote in {reference}")
ENDED = events.Verb("thread.ended", "Ended {reference}: {outcome}")
READ = events.Verb("thread.read", "Read {reference}")
MOVED = events.Verb("thread.participant_merged", "{reference} followed the merge of “{name}” with “{other}”")


def reply(thread: Thread, user: User, text: str, attachments: Attachments = (), seen: int | None = None) -> None:
    """Adds a participant's message, after which staff owe the next step."""
    require_submitter(thread.participant, user)
    with writing(attachments) as stored:
        last = thread.messages.latest("pk")
        if (last.by, last.text) == (user, text) and not stored:
            raise Refused("We have that message already, so it was not sent again.")
        thread = still_open(thread, seen)
        thread.stored_state = State.WITH_STAFF
        add_from_participant(thread, user, WROTE, required(text, "a message"), stored)


def answer(
    thread: Thread,
    user: User,
    text: str,
    attachments: Attachments = (),
    seen: int | None = None,
    is_checked: bool = False,
) -> None:
    """Answers a question. On a request for more time it only writes, and the request stays pending."""
    require(user, *ANSWERERS)
    disclosures.check(thread, text, attachments, is_checked)
    with writing(attachments) as stored:
        thread = still_open(thread, seen, (Kind.QUESTION, Kind.MORE_TIME))
        if thread.kind == Kind.QUESTION:
            thread.stored_state = State.ANSWERED
        add_from_staff(thread, user, WROTE, required(text, "a message"), stored)


def close(thread: Thread, user: User, text: str = "", seen: int | None = None, is_checked: bool = False) -> None:
    """Ends an inquiry or a question. One that has never been answered needs some words."""
    require(user, *ANSWERERS)
    with events.writing():
        thread = still_open(thread, seen, (Kind.INQUIRY, Kind.QUESTION))
        disclosures.check(thread, text, (), is_checked)
        if not thread.messages.filter(sender=None).exists():
            required(text, "a message that says why the question gets no answer")
        end(thread, user, State.CLOSED, text)


def note_reading(thread: Thread, user: User) -> None:
    """Records that the participant has seen the operator's latest message."""
    if not thread.is_unread:
        return
    with events.writing():
        if Thread.objects.filter(pk=thread.pk, is_unread=True, last_at=thread.last_at).update(is_unread=False):
            events.record(user, READ, thread, reference=thread.reference)


@events.writing()
def follow_merge(user: User, dropped: Participant, kept: Participant) -> None:
    """Moves the inquiries of a participant that has no user, and has never written."""
    for thread in Thread.objects.filter(participant=dropped):
        thread.participant = kept
        thread.save()
        events.record(user, MOVED, thread, reference=thread.reference, name=dropped.name, other=kept.name)
        if thread.answer_by:
            service.tell(kept, events.subject_of(thread), "message")


def require_submitter(participant: Participant, user: User) -> None:
    if not participant.has_submitter(user):
        raise PermissionDenied


@contextmanager
def writing(attachments: Attachments) -> Iterator[list[StoredFile]]:
    """Stores the files, and then takes the write lock. If the block fails, none of them is kept."""
    with files.staging() as stage:
        stored = [stage(*attachment) for attachment in attachments]
        with events.writing():
            for file in stored:
                file.save()
            yield stored


@events.needs_lock
def new(kind: Kind, participant: Participant, text: str, **facts: Any) -> Thread:
    """Makes a thread, which its first message saves. A form that is sent twice is refused the second time."""
    same = Thread.objects.all().waiting().filter(kind=kind, participant=participant, messages__text=text, **facts)
    if earlier := same.first():
        raise Refused(f"That has been sent already, as {earlier.reference}.")
    state = State.WITH_PARTICIPANT if kind == Kind.INQUIRY else State.WITH_STAFF
    thread = Thread(reference=_new_reference(kind), kind=kind, participant=participant, stored_state=state, **facts)
    thread.started_at = clock.arrival()
    return thread


def _new_reference(kind: Kind) -> str:
    while True:
        reference = f"{_PREFIXES[kind]}-{''.join(secrets.choice(_LETTERS) for _ in range(6))}"
        if not Thread.objects.filter(reference=reference).exists():
            return reference


@events.needs_lock
def still_open(thread: Thread, seen: int | None = None, kinds: Sequence[Kind] = tuple(Kind)) -> Thread:
    """Reads the thread again. `seen` is how many messages the user was shown."""
    thread = Thread.objects.get(pk=thread.pk)
    if thread.kind not in kinds:
        raise PermissionDenied
    if not thread.is_open:
        raise Refused(f"{thread.reference} has ended ({thread.label.lower()}), so nothing was sent.")
    if seen is not None and seen != thread.messages.count():
        raise Refused("A message came after this page was opened, so nothing was sent. Read it, and then send again.")
    return thread


@events.needs_lock
def end(thread: Thread, user: User | None, outcome: State, text: str, **facts: Any) -> None:
    """Ends a thread with a last message from the operator."""
    thread.stored_state = outcome
    add_from_staff(thread, user, ENDED, text, **facts)


@events.needs_lock
def add_from_staff(
    thread: Thread, user: User | None, verb: events.Verb, text: str, stored: Sequence[StoredFile] = (), **facts: Any
) -> None:
    thread.is_unread = True
    _add(Message(thread=thread, by=user, at=clock.now(), text=text, **facts), verb, stored)
    # An extension sends an "update" too, and two emails of one sort leave as one.
    service.tell(thread.participant, events.subject_of(thread), "message" if thread.stored_state in OPEN else "update")


@events.needs_lock
def add_from_participant(
    thread: Thread, user: User, verb: events.Verb, text: str, stored: Sequence[StoredFile] = ()
) -> None:
    _add(Message(thread=thread, sender=thread.participant, by=user, at=clock.arrival(), text=text), verb, stored)
    service.tell(thread.participant, events.subject_of(thread), service.RECEIPT)
    if thread.is_open:
        attention.tell_staff(thread)


def _add(message: Message, verb: events.Verb, stored: Sequence[StoredFile]) -> None:
    thread = message.thread
    thread.last_at = message.at
    thread.save()
    message.outcome = "" if thread.stored_state in OPEN else thread.stored_state
    message.save()
    message.attachments.add(*stored)
    news.settle(thread)
    facts: dict[str, Any] = {
        "due": message.due,
        "until": thread.until,
        "outcome": message.get_outcome_display().lower(),
    }
    events.record(
        message.by,
        verb,
        thread,
        reference=thread.reference,
        message=message.pk,
        files=[file.sha256 for file in stored],
        **{name: value for name, value in facts.items() if value},
    )
