"""The pages of a participant, a trader and a market control entity."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from accounts.roles import READERS, SignedIn, only_for
from cases.models import Case
from market.models import Participant
from market.names import aliases


@only_for(*READERS)
def participant_page(request: SignedIn, name: str) -> HttpResponse:
    participant = get_object_or_404(Participant, name=aliases.current(name))
    cases = Case.objects.all().for_lists().filter(participant=participant)
    return render(request, "investigation/cases.html", {"title": participant.name, "cases": cases})


trader_page = participant_page


@only_for(*READERS)
def entity_page(request: SignedIn, name: str) -> HttpResponse:
    cases = Case.objects.all().for_lists().filter(control_entity=aliases.current(name))
    return render(request, "investigation/cases.html", {"title": aliases.current(name), "cases": cases})
