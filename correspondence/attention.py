"""Which staff a thread waits for, and what they are to do. The home page and the daily reminder both ask here."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache

from accounts import deputies, news
from accounts.models import Role, User
from correspondence.models import Kind, State, Thread
from mpm_core.words import counted
from records import events
from ui.formatting import long_date
from ui.todos import ToDo

ASKED_FOR_TIME = "A participant has asked for more time"
_HEADLINES = {
    Kind.INQUIRY: "A participant has answered an inquiry",
    Kind.QUESTION: "A participant has asked a question",
    Kind.MORE_TIME: ASKED_FOR_TIME,
}


@dataclass(frozen=True)
class Owed:
    """A thread on which staff owe the next step."""

    thread: Thread
    staff: frozenset[int]  # their keys, with their deputies'

    @property
    def by(self) -> date | None:
        """Gives the deadline that a request for more time would move."""
        thread = self.thread
        return thread.case.representations_by if thread.case and thread.kind == Kind.MORE_TIME else None

    @property
    def step(self) -> str:
        """Says what to do, and names no participant or resource, so that it can be emailed."""
        if self.thread.until:
            return f"Grant or refuse a request for more time, until {long_date(self.thread.until)}"
        if self.thread.kind == Kind.QUESTION:
            return "Answer a question"
        return (
            "Chase or close an overdue inquiry" if self.thread.is_overdue else "Follow up or close an answered inquiry"
        )


def owed() -> list[Owed]:
    """Lists what waits for staff, the oldest first."""
    waiting = Thread.objects.all().waiting().select_related("analyst", "case__assignee").order_by("last_at", "pk")
    if not (threads := [one for one in waiting if one.state == State.WITH_STAFF or one.is_overdue]):
        return []
    cover = deputies.cover()

    @cache
    def staff(kind: str, analyst: User | None) -> frozenset[int]:
        keys = {user.pk for user in _responsible(kind, analyst)}
        return frozenset(keys | {stand_in for key in keys if (stand_in := cover.get(key))})

    return [Owed(thread, staff(thread.kind, _analyst_of(thread))) for thread in threads]


def tell_staff(thread: Thread) -> None:
    """Announces a participant's message, in the transaction that stores it."""
    people = _responsible(thread.kind, _analyst_of(thread))
    news.tell(people, _HEADLINES[Kind(thread.kind)], _whose(thread), thread.get_absolute_url(), about=thread)


def to_dos(user: User) -> Iterator[ToDo]:
    if not user.has_role(Role.ANALYST, Role.APPROVER) or not (mine := [one for one in owed() if user.pk in one.staff]):
        return
    announced = set(news.of(user).filter(is_read=False).values_list("subject", flat=True))
    requests = defaultdict(list)
    for one in mine:
        thread = one.thread
        if thread.kind == Kind.MORE_TIME:
            requests[thread.participant, thread.until, thread.consents].append(one)
        elif events.subject_of(thread) not in announced:  # or the home page would have it twice
            yield ToDo(f"{one.step}: {_whose(thread)}", thread.get_absolute_url(), is_warning=thread.is_overdue)
    for alike in requests.values():
        first = min(alike, key=lambda one: one.by or date.max)
        whose = (
            _whose(first.thread) if len(alike) == 1 else f"{first.thread.participant}, {counted(len(alike), 'case')}"
        )
        yield ToDo(f"{first.step}: {whose}", first.thread.get_absolute_url(), first.by, is_warning=True)


def _analyst_of(thread: Thread) -> User | None:
    return thread.case.assignee if thread.case else thread.analyst


def _responsible(kind: str, analyst: User | None) -> list[User]:
    return list(news.holders(Role.APPROVER)) if kind == Kind.MORE_TIME else news.responsible(analyst)


def _whose(thread: Thread) -> str:
    return ", ".join(filter(None, [thread.participant.name, thread.about]))
