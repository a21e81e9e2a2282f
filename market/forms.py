from typing import Any

from django import forms

from accounts.models import Role, User
from market.models import Membership, Participant
from ui.forms import DateField, text_field


class PersonForm(forms.Form):
    name = forms.CharField(max_length=200)
    title = forms.CharField(
        label="Job title", help_text="Printed under an approver's name in notices.", max_length=200, required=False
    )
    email = forms.EmailField(max_length=254)
    roles = forms.MultipleChoiceField(
        label="Staff roles", choices=Role, widget=forms.CheckboxSelectMultiple, required=False
    )
    submits_for = forms.ModelMultipleChoiceField(
        Participant.objects.all(),
        help_text="Reads these participants' notices, and makes representations for them.",
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    views_for = forms.ModelMultipleChoiceField(
        Participant.objects.all(),
        help_text="Only reads these participants' notices.",
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    is_active = forms.BooleanField(label="May sign in", required=False, initial=True)

    def __init__(self, person: User | None, **options: Any) -> None:
        super().__init__(**options)
        if person:
            acts_for = person.memberships.values_list("participant", flat=True)
            self.initial = {
                "name": person.name,
                "title": person.title,
                "email": person.email,
                "is_active": person.is_active,
                "roles": list(person.roles),
                "submits_for": list(acts_for.filter(role=Membership.Role.SUBMITTER)),
                "views_for": list(acts_for.filter(role=Membership.Role.VIEWER)),
            }


class HolidayForm(forms.Form):
    day = DateField()
    name = forms.CharField(max_length=100)


class ConfirmationForm(forms.Form):
    source = forms.CharField(
        label="What you checked them against", max_length=200, help_text="The document, with its issue or date."
    )


class PolicyForm(forms.Form):
    notices_on_built_in_prices = forms.BooleanField(
        label="A notice may rest on the hourly simulator",
        help_text=(
            "It prices real time, and the day-ahead market of a day that has no operating data. It clears each period "
            "alone with commitments as given, and leaves out ramping, daily energy limits and the net interchange "
            "limit."
        ),
        required=False,
    )
    notices_on_day_ahead_engine = forms.BooleanField(
        label="A notice may rest on the day-ahead engine",
        help_text=(
            "It prices the day-ahead market of a day that has operating data. It starts and stops units, and keeps "
            "their ramps and energy limits. It has no AC power flow, and takes loss factors as given."
        ),
        required=False,
    )
    reason = text_field("Reason", "Kept in the log.")
