"""Staff decide a fuel request before it closes. If nobody does, it lapses, and the ordinary levels stand."""

from collections.abc import Iterator
from datetime import timedelta

from accounts import news
from accounts.models import Role, User
from accounts.roles import require
from market import archive, rules
from market.models import DispatchDay
from notices import service
from records import clock, events
from records.refusal import Refused
from referencelevels.models import FuelRequest
from ui.formatting import as_date, moment
from ui.todos import ToDo

State = FuelRequest.State
DECIDERS = (Role.ANALYST, Role.APPROVER)  # either is enough, since there may be only minutes
APPROVED = events.Verb("fuel_request.approved", "Approved the request")
REFUSED = events.Verb("fuel_request.refused", "Refused the request")
REMINDED = events.Verb("fuel_request.reminded", "Reminded staff that the request is about to close")
LAPSED = events.Verb("fuel_request.lapsed", "The request closed without a decision")
ARRIVED, CLOSING = "A fuel request is waiting for a decision", "A fuel request is about to close"
MISSED = "A fuel request closed without a decision"
news.WITH_OWN_TO_DO.update((ARRIVED, CLOSING))


def approve(user: User, asked: FuelRequest, reasons: str = "") -> None:
    _decide(user, asked, State.APPROVED, APPROVED, reasons)


def refuse(user: User, asked: FuelRequest, reasons: str) -> None:
    _decide(user, asked, State.REFUSED, REFUSED, reasons)


def _decide(user: User, asked: FuelRequest, state: str, verb: events.Verb, reasons: str) -> None:
    require(user, *DECIDERS)
    with events.writing():
        asked = FuelRequest.objects.get(pk=asked.pk)
        if asked.state == State.LAPSED:
            raise Refused(f"{asked.reference} closed on {moment(asked.closes_at)}, so the ordinary levels stand.")
        if asked.state != State.WAITING:
            raise Refused(f"{asked.reference} has been {asked.state} already.")
        close(user, asked, state, verb, reasons)
        _tell_participant(asked)


@events.needs_lock
def close(user: User | None, asked: FuelRequest, state: str, verb: events.Verb, reasons: str = "") -> None:
    """Saves how a request ended. It must have been read under the lock."""
    if State.APPROVED in (state, asked.recorded_state):
        archive.raise_revision(DispatchDay.objects.filter(date=asked.day))
    asked.recorded_state, asked.reasons, asked.decided_by = state, reasons, user
    asked.decided_at = clock.now() if user else asked.closes_at
    asked.save()
    events.record(user, verb, asked, reasons)
    news.settle(asked)


def _tell_participant(asked: FuelRequest) -> None:
    service.tell(asked.participant, events.subject_of(asked), "report on your fuel request")


def tell_staff(asked: FuelRequest, headline: str, *others: Role) -> None:
    staff = [user for role in (*DECIDERS, *others) for user in news.holders(role)]
    news.tell(staff, headline, _in_brief(asked), asked.get_absolute_url(), asked)


def _in_brief(asked: FuelRequest) -> str:
    return f"{asked.reference}, {asked.participant}'s request for {asked.resource}"


def keep_time() -> None:
    """Reminds staff of requests that are about to close, and tells both sides of those that have."""
    for pk in [asked.pk for asked in FuelRequest.objects.undecided() if asked.has_closed or _needs_reminder(asked)]:
        with events.writing():
            if not (asked := FuelRequest.objects.undecided().filter(pk=pk).first()):
                continue
            if asked.has_closed:
                close(None, asked, State.LAPSED, LAPSED)
                _tell_participant(asked)
                tell_staff(asked, MISSED, Role.MANAGER)
            elif _needs_reminder(asked):
                asked.is_reminded = True
                asked.save()
                events.record(None, REMINDED, asked)
                tell_staff(asked, CLOSING, Role.MANAGER)


def _needs_reminder(asked: FuelRequest) -> bool:
    ahead = timedelta(minutes=int(rules.rulebook().on(asked.day)["fuel_request.reminder"].value))
    return not asked.is_reminded and clock.now() >= asked.closes_at - ahead


def to_dos(user: User) -> Iterator[ToDo]:
    """A manager, who cannot decide, sees only those that are about to close."""
    decides = user.has_role(*DECIDERS)
    if decides or user.has_role(Role.MANAGER):
        for asked in FuelRequest.objects.undecided().for_lists():
            if not asked.has_closed and (decides or asked.is_reminded):
                step = "Decide" if decides else "Find someone to decide"
                text = f"{step} fuel request {_in_brief(asked)}, by {moment(asked.closes_at)}"
                yield ToDo(text, asked.get_absolute_url(), by=as_date(asked.closes_at), is_warning=True)
