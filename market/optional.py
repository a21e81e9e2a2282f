"""The administrator's page for turning optional procedures on and off."""

from functools import partial

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role, User
from accounts.roles import SignedIn, only_for, require
from records import features
from records.features import FEATURES
from ui.forms import attempt, posted, text_field


class SwitchForm(forms.Form):
    feature = forms.ChoiceField(
        label="Procedure",
        choices=lambda: {key: feature.title for key, feature in FEATURES.items()},
        widget=forms.RadioSelect,
    )
    way = forms.ChoiceField(label="Turn it", choices={"on": "On", "off": "Off"}, widget=forms.RadioSelect)
    reason = text_field("Reason", "Kept in the log.")


def switch(user: User, feature: str, way: str, reason: str) -> None:
    require(user, Role.ADMINISTRATOR)
    features.turn(user, FEATURES[feature], on=way == "on", reason=reason)


@only_for(Role.ADMINISTRATOR)
def page(request: SignedIn) -> HttpResponse:
    form = SwitchForm(**posted(request))
    if attempt(form, partial(switch, request.user)):
        messages.success(request, "Saved.")
        return redirect("market:optional")
    context = {"form": form, "features": FEATURES.values(), "title": "Optional procedures", "button": "Save"}
    return render(request, "market/optional.html", context)
