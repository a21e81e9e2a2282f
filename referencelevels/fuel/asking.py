"""A participant sends a fuel request, and may take it back until it closes."""

from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.core.exceptions import PermissionDenied

from accounts.models import User
from market import rules
from mpm_core.levels.closing import request_closes
from mpm_core.rulebook.amounts import format_dollars
from notices import service
from records import clock, events, files
from records.refusal import Refused
from referencelevels.daily import DayLevels
from referencelevels.fuel import deciding
from referencelevels.models import FuelRequest
from referencequantities import changerequests
from referencequantities.changerequests import Files
from ui.formatting import long_date, moment

State = FuelRequest.State
ASKED = events.Verb("fuel_request.submitted", "Asked for {topic} on {day}")
WITHDRAWN = events.Verb("fuel_request.withdrawn", "Withdrew the request")
_TERMS = ("participant", "resource", "day", "market", "first_hour", "last_hour", "fuel", "price", "ground")


def closing_time(day: date, market: str, first_hour: int) -> datetime:
    return request_closes(rules.rulebook().on(day), day, market, first_hour)


def submit(user: User, resource: str, day: date, attachments: Files, **what: Any) -> FuelRequest:
    """`what` is the rest of a `RequestForm`. It is the request of whoever holds the resource on `day`."""
    participant = changerequests.holder(user, resource, day)
    asked = FuelRequest(participant=participant, resource=resource, day=day, by=user, at=clock.arrival(), **what)
    asked.closes_at = closing_time(day, asked.market, asked.first_hour)
    levels = DayLevels(day, resource)
    if len(fuels := _fuels(levels, resource)) == 1:
        asked.fuel = asked.fuel or fuels[0]
    if faults := [*_lateness(asked), *_faults(asked, levels, fuels)]:
        raise Refused(*faults)
    stored = [files.store(*file) for file in attachments]
    with events.writing():
        if same := FuelRequest.objects.undecided().filter(**{name: getattr(asked, name) for name in _TERMS}).first():
            raise Refused(f"You have sent this request already, as {same.reference}, and it is being considered.")
        asked.save()
        asked.attachments.add(*stored)
        hashes = [file.sha256 for file in stored]
        events.record(user, ASKED, asked, asked.text, topic=asked.topic, day=day, files=hashes)
        service.tell(participant, events.subject_of(asked), service.RECEIPT)
        deciding.tell_staff(asked, deciding.ARRIVED)
    return asked


def _fuels(levels: DayLevels, resource: str) -> list[str]:
    costs = levels.costs.get(resource)
    return sorted({one.fuel for one in costs.sets if one.fuel_index}) if costs else []


def _lateness(asked: FuelRequest) -> Iterator[str]:
    if asked.at <= asked.closes_at:
        return
    what = "Day-ahead requests" if asked.market == asked.Market.DAM else f"Requests from hour {asked.first_hour}"
    yield f"{what} for {long_date(asked.day)} closed on {moment(asked.closes_at)}."
    still_open = (hour for hour in asked.hours if asked.at <= closing_time(asked.day, asked.Market.RTM, hour))
    if hour := next(still_open, None):
        yield f"You can still ask for real time only, from hour {hour}."


def _faults(asked: FuelRequest, levels: DayLevels, fuels: list[str]) -> Iterator[str]:
    resource, day = asked.resource, long_date(asked.day)
    if not fuels:
        yield f"{resource} has no registered costs with a fuel on {day}, so no fuel price bears on its levels."
    elif asked.fuel not in fuels:
        named = " or ".join(fuels) or "they name none, so leave it blank"
        yield f"Choose a fuel in {resource}'s costs on {day}: {named}."
    elif asked.ground and len(fuels) == 1:
        yield f"{resource} has only one fuel on {day}. Ask for a higher price instead."
    elif asked.price:
        index = next(one.fuel_index for one in levels.costs[resource].sets if one.fuel == asked.fuel)
        imported = [levels.prices(resource, market, asked.first_hour).fuel.get(index) for market in asked.markets]
        known = [price for price in imported if price is not None]
        if len(known) == len(imported) and Decimal(asked.price) <= min(known):
            yield f"Your levels on {day} already rest on {format_dollars(min(known))}/GJ. Ask only for a higher price."


def withdraw(user: User, asked: FuelRequest) -> None:
    with events.writing():
        asked = FuelRequest.objects.get(pk=asked.pk)
        if not asked.participant.has_submitter(user):
            raise PermissionDenied
        if asked.recorded_state not in (State.WAITING, State.APPROVED) or clock.arrival() > asked.closes_at:
            raise Refused(f"{asked.reference} can no longer be withdrawn.")
        deciding.close(user, asked, State.WITHDRAWN, WITHDRAWN)
        service.tell(asked.participant, events.subject_of(asked), service.RECEIPT)
