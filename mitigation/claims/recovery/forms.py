from decimal import Decimal
from typing import TYPE_CHECKING, Any

from django import forms

from cases.forms.actions import ActionForm
from cases.models import Case, Decision, Request
from mitigation.claims.recovery.kind import DECIMALS, Cost
from mpm_core.dayfolder.tables.layout import HOURS
from ui.forms import attachments_field, hour_field, text_field

if TYPE_CHECKING:
    from mitigation.claims.recovery.claiming import Claimable


def _cost_field(label: str, help_text: str, **options: Any) -> forms.DecimalField:
    limits: dict[str, Any] = {"min_value": Decimal(0), "max_value": Decimal(9999), "decimal_places": DECIMALS}
    return forms.DecimalField(label=label, help_text=help_text, **limits, **options)


class ClaimForm(forms.Form):
    cost = forms.ChoiceField(label="Which cost was higher", choices=Cost.choices, widget=forms.RadioSelect)
    value = _cost_field("What it was, in $", "The whole of it, not the increase. For fuel, before any adder or factor.")
    fuel = forms.ChoiceField(label="The fuel that you burnt", required=False)
    first_hour = hour_field(help_text="Hours ending 1 to 24, in Eastern Standard Time all year.")
    last_hour = hour_field()
    text = text_field("Why the level was too low", rows=5)
    attachments = attachments_field("Documents that show the cost")
    attachments.required = True

    def __init__(self, about: "Claimable", **options: Any) -> None:
        hours = about.hours or HOURS
        super().__init__(initial={"cost": about.costs[0], "first_hour": hours[0], "last_hour": hours[-1]}, **options)
        fuels = [("", "The one that the level rested on"), *((fuel, fuel) for fuel in about.fuels)]
        self.fields["cost"].choices = [(cost.value, cost.label) for cost in about.costs]  # type: ignore[attr-defined]
        self.fields["fuel"].choices = fuels  # type: ignore[attr-defined]
        if len(about.fuels) < 2:
            del self.fields["fuel"]

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if given.get("first_hour", HOURS[0]) > given.get("last_hour", HOURS[-1]):
            self.add_error("last_hour", "This is before the first hour. Each day needs its own claim.")
        return given


class _RequestField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Request) -> str:
        asked, decision = obj.case.kind.describe(obj), obj.decision
        decided = f" ({decision.get_outcome_display().lower()})" if decision else ""
        return f"{asked['grounds']}: {asked['value']} for {asked['scope']}{decided}"


class CostDecisionForm(ActionForm):
    request = _RequestField(Request.objects.none(), label="The cost that is claimed", widget=forms.RadioSelect)
    outcome = forms.ChoiceField(label="Decision", choices=Decision.Outcome.choices, widget=forms.RadioSelect)
    value = _cost_field("The cost that is accepted, in $", "Only if it is partly accepted.", required=False)
    first_hour = hour_field(required=False, help_text="Only if it is partly accepted, for fewer hours.")
    last_hour = hour_field(required=False)
    reasons = text_field("Reasons", "Printed in the notice.")

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        self.fields["request"].queryset = case.requests.all()  # type: ignore[attr-defined]
        self.initial["request"] = case.requests.filter(decisions=None).first()
