"""Standing notes on a participant or a market control entity. Only staff who read market data see them."""

from django.db.models import QuerySet

from accounts.models import Role, User
from accounts.roles import READERS, require
from investigation.models import StandingNote
from market.names import aliases
from records import clock, events
from records.refusal import Refused

WRITERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER)

ADDED = events.Verb("standing_note.added", "Added a standing note on {name}")
RETIRED = events.Verb("standing_note.retired", "Retired a standing note on {name}")
MOVED = events.Verb("standing_note.moved", "A standing note on “{name}” is now on “{new_name}”")


def visible_to(user: User) -> QuerySet[StandingNote]:
    notes = StandingNote.objects.select_related("by", "retired_by")
    return notes if user.has_role(*READERS) else notes.none()


def add(user: User, name: str, text: str) -> StandingNote:
    require(user, *WRITERS)
    with events.writing():
        note = StandingNote.objects.create(name=aliases.current(name), text=text, by=user, at=clock.now())
        events.record(user, ADDED, note, text, name=note.name)
    return note


def retire(user: User, note: StandingNote) -> StandingNote:
    require(user, *WRITERS)
    with events.writing():
        note.refresh_from_db()
        if note.retired_at:
            raise Refused(f"{note.retired_by} has retired this note already.")
        note.retired_by, note.retired_at = user, clock.now()
        note.save()
        events.record(user, RETIRED, note, name=note.name)
    return note


@events.writing()
def follow(user: User, old: str, new: str) -> None:
    """Moves the notes on a name that is corrected or merged."""
    for note in StandingNote.objects.filter(name=old):
        note.name = new
        note.save()
        events.record(user, MOVED, note, name=old, new_name=new)
