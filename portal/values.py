"""A participant's reference values: those of its resources, for the time that it held them."""

from datetime import date

from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.models import User
from market.models import Participant
from records import clock
from referencequantities import holdings, intentions, versions
from referencequantities.holdings import Holding
from referencequantities.models import ChangeRequest, Intention, Proposal, Version
from referencequantities.versions import Term


class Own:
    """The one definition of what a participant's user may see. All else is a 404."""

    def __init__(self, user: User) -> None:
        self.user, self.participants = user, list(Participant.objects.of(user))
        if not self.participants:
            raise Http404
        self.held = holdings.of(*(one.name for one in self.participants))

    def holdings(self, resource: str) -> list[Holding]:
        if resource not in self.held:
            raise Http404
        return self.held[resource]

    def terms(self, resource: str | None = None) -> list[Term]:
        names = list(self.held) if resource is None else [self.holdings(resource)[0].row["resource"]]
        return versions.while_held(versions.terms(Version.objects.filter(resource__in=names)), self.held)

    def held_on(self, resource: str, day: date) -> bool:
        return any(one.covers(day) for one in self.holdings(resource))

    def resources_on(self, day: date) -> set[str]:
        return {name for name in self.held if self.held_on(name, day)}

    def usual_day(self, resource: str) -> date:
        """Today, or the nearest day of the last holding."""
        last, today = self.holdings(resource)[-1], clock.today()
        return today if self.held_on(resource, today) else min(max(today, last.first), last.last)

    def submitting_for(self) -> list[Participant]:
        return [one for one in self.participants if one.has_submitter(self.user)]

    def may_ask(self, resource: str) -> bool:
        holders = {one.participant for one in self.holdings(resource)}
        return any(one.name in holders and one.has_submitter(self.user) for one in self.participants)


def has_proposed_values(user: User) -> bool:
    """Whether any are waiting to be registered, asked for or not."""
    if ChangeRequest.objects.for_participant(user).filter(state=ChangeRequest.State.PROPOSED).exists():
        return True
    waiting = Intention.objects.filter(
        participant__in=Participant.objects.of(user), proposal__state=Proposal.State.PROPOSED
    )
    return waiting.exists() and any(one.is_waiting for one in intentions.for_participant(user))


def own_request(user: User, pk: int, *, to_write: bool = False) -> ChangeRequest:
    asked = get_object_or_404(ChangeRequest.objects.for_participant(user), pk=pk)
    if to_write and not asked.participant.has_submitter(user):
        raise Http404
    return asked


def own_intention(user: User, pk: int, *, to_write: bool = False) -> Intention:
    intention = next((one for one in intentions.for_participant(user) if one.pk == pk), None)
    if not intention or (to_write and not intention.participant.has_submitter(user)):
        raise Http404
    return intention
