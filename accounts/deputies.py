"""Covering an absence. A deputy is shown the absent person's work, and does it under their own name and roles."""

from collections.abc import Iterator
from datetime import date

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.urls import reverse

from accounts.models import Absence, Role, User
from accounts.roles import READERS, require
from records import clock, events
from records.refusal import Refused
from ui.formatting import long_date
from ui.todos import ToDo

ARRANGED = events.Verb("absence.arranged", "Made {deputy} the deputy of {absent} from {starts} to {ends}")
ENDED = events.Verb("absence.ended", "Ended the cover of {absent} by {deputy}, which was from {starts} to {ends}")


def colleagues() -> QuerySet[User]:
    """Lists the active staff who may read every case."""
    return User.objects.filter(is_active=True, staff_roles__role__in=READERS).distinct()


def current() -> QuerySet[Absence]:
    """Lists the absences that are under way or still to come."""
    return Absence.objects.filter(ends__gte=clock.today()).select_related("user", "deputy")


def cover() -> dict[int, int | None]:
    """Maps each person who is away today to the one who stands in, or to None if nobody can.

    When a deputy is away too, the work passes on to the deputy's own.
    """
    away = {absence.user_id: absence for absence in current().filter(starts__lte=clock.today())}

    def stand_in(user_id: int) -> int | None:
        passed = set()
        while absence := away.get(user_id):
            if user_id in passed or why_unfit(absence.deputy, absence.user):
                return None
            passed.add(user_id)
            user_id = absence.deputy_id
        return user_id

    return {user_id: stand_in(user_id) for user_id in away}


def covered_by(user: User) -> list[int]:
    """Lists the keys of those for whom this user stands in today."""
    return [absent for absent, stand_in in cover().items() if stand_in == user.pk]


def why_unfit(deputy: User, absent: User) -> str:
    """Says why one cannot cover the other, since being a deputy gives no role. Blank if they can."""
    if deputy == absent:
        return "Nobody can be their own deputy."
    if absent.has_role(Role.ANALYST) and not deputy.has_role(Role.ANALYST):
        return f"{deputy} is not an analyst, and so could not work on the cases of {absent}."
    if not deputy.has_role(*absent.roles.intersection(READERS)):
        return f"{deputy} has none of the roles of {absent}, and a deputy gains no role."
    return ""


def may_arrange(user: User, absent: User) -> bool:
    return user == absent or user.has_role(Role.MANAGER)


def arrange(user: User, absent: User, deputy: User, starts: date, ends: date) -> Absence:
    """Records an absence: the user's own, or anyone's if the user is a manager."""
    require(user, *READERS)
    if not may_arrange(user, absent):
        raise PermissionDenied
    if ends < starts:
        raise Refused(f"The last day, {long_date(ends)}, is before the first, {long_date(starts)}.")
    if ends < clock.today():
        raise Refused(f"The last day, {long_date(ends)}, has passed.")
    if reason := why_unfit(deputy, absent):
        raise Refused(reason)
    with events.writing():
        if clash := current().filter(user__in=[absent, deputy], starts__lte=ends, ends__gte=starts).first():
            advice = "End that absence first." if clash.user == absent else "Choose another deputy."
            days = f"{long_date(clash.starts)} to {long_date(clash.ends)}"
            raise Refused(f"{clash.user} is already away from {days}. {advice}")
        absence = Absence.objects.create(user=absent, deputy=deputy, starts=starts, ends=ends)
        _record(user, ARRANGED, absence)
    return absence


def end(user: User, absence: Absence) -> None:
    """Cancels an absence, or ends it early. The log keeps what it was."""
    require(user, *READERS)
    if not may_arrange(user, absence.user):
        raise PermissionDenied
    with events.writing():
        deleted, _ = Absence.objects.filter(pk=absence.pk).delete()
        if deleted:
            _record(user, ENDED, absence)


def _record(user: User, verb: events.Verb, absence: Absence) -> None:
    names = {"absent": str(absence.user), "deputy": str(absence.deputy)}
    events.record(user, verb, absence.user, starts=absence.starts, ends=absence.ends, **names)


def to_dos(user: User) -> Iterator[ToDo]:
    for absent in User.objects.filter(pk__in=covered_by(user)):
        yield ToDo(f"You are covering for {absent}, whose work is on your list", reverse("accounts:absences"))
