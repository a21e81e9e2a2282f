"""How any intertie reference level was reached."""

from datetime import date
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import render

from accounts.roles import READERS, SignedIn, only_for
from cases.assessment import assembling
from intertie import schedules
from intertie.models import BoundaryResource
from market import archive, rules
from market.models import Participant
from market.names import aliases
from market.names.tables import OF_TRADERS, respelt
from mpm_core.assessment import explain_level
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from ui.forms import DateField, hour_field
from ui.labels import MARKET_CHOICES, PRODUCT_CHOICES


class LevelForm(forms.Form):
    day = DateField(label="Dispatch day")
    participant = forms.ModelChoiceField(Participant.objects.all(), to_field_name="name", empty_label=None)
    resource = forms.ChoiceField(choices=lambda: BoundaryResource.objects.values_list("name", "name").distinct())
    direction = forms.ChoiceField(choices=[(name, name) for name in layout.DIRECTIONS])
    product = forms.ChoiceField(choices=PRODUCT_CHOICES)
    market = forms.ChoiceField(choices=MARKET_CHOICES)
    hour = hour_field(initial=18)


def _explain(day: date, participant: Participant, resource: str, direction: str, product: str, **when: Any) -> Any:
    version = archive.current_version(day)
    known = schedules.with_history(assembling.with_casework(version) if version else Day(day))
    known = respelt(known, OF_TRADERS, layout.PARTICIPANT, aliases.current_names())
    zones = BoundaryResource.objects.filter(name=resource, zone__statuses__day=day).values_list("zone__name", flat=True)
    series = (participant.name, resource, direction, product)
    return plain(explain_level(known, *series, rules.rulebook(), zone=zones.first(), **when))


@only_for(*READERS)
def level(request: SignedIn) -> HttpResponse:
    form = LevelForm(request.GET if "participant" in request.GET else None, initial=request.GET.dict())
    return render(
        request, "cases/level.html", {"form": form, **(_explain(**form.cleaned_data) if form.is_valid() else {})}
    )
