"""Forms that name a reference value and where it applies: requests, decisions and what-ifs."""

from collections.abc import Sequence
from dataclasses import asdict
from decimal import Decimal
from typing import Any

from django import forms

from cases.kinds import Kind
from cases.models import Decision, Request
from cases.models.scopes import Scope, target_label
from mpm_core.dayfolder.tables.cells import LARGEST_NUMBER
from mpm_core.rulebook.amounts import trimmed
from ui.forms import hour_field, text_field
from ui.labels import MARKET_CHOICES, target_in_words


class ValueForm(forms.Form):
    target = forms.ChoiceField()  # here for its place in the order
    market = forms.ChoiceField(choices=[("", "Both"), *MARKET_CHOICES], required=False)
    first_hour = hour_field(label="From hour")
    last_hour = hour_field(label="To hour")

    value_is_required = True

    def __init__(self, kind: Kind, scopes: Sequence[Scope], **options: Any) -> None:
        super().__init__(**options)
        self.kind = kind
        self.targets = {target_label(scope.target): scope.target for scope in scopes}
        targets = [(key, target_in_words(target)) for key, target in self.targets.items()]
        self.fields["target"] = forms.ChoiceField(label="For", choices=targets)
        self.fields["value"] = forms.DecimalField(
            label=f"{kind.value_name.capitalize()}, {kind.value_unit}",
            decimal_places=kind.decimals,
            min_value=1 - LARGEST_NUMBER if kind.higher_value_clears else 0,
            max_value=LARGEST_NUMBER - 1,
            required=self.value_is_required,
        )

    @staticmethod
    def values_of(scope: Scope) -> dict[str, Any]:
        return {**asdict(scope), "target": target_label(scope.target)}

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if values.get("first_hour", 1) > values.get("last_hour", 24):
            self.add_error("last_hour", "The last hour is before the first.")
        return values

    def scope(self) -> Scope:
        values = self.cleaned_data
        return Scope(self.targets[values["target"]], values["market"], values["first_hour"], values["last_hour"])

    def stored_value(self) -> int | None:
        value: Decimal | None = self.cleaned_data["value"]
        return None if value is None else self.kind.to_stored(value)


class WhatIfForm(ValueForm):
    value_is_required = False


class AvailabilityForm(ValueForm):
    exempt = forms.BooleanField(label="Exempt these hours from testing instead", required=False)
    reason = text_field("Reason", "The approver sees it. Cite the ticket, if there is one.")
    seen = forms.IntegerField(widget=forms.HiddenInput)

    value_is_required = False

    def __init__(self, kind: Kind, scopes: Sequence[Scope], **options: Any) -> None:
        super().__init__(kind, scopes, **options)
        self.fields["value"].label = "Adjusted reference quantity, MW"

    def clean(self) -> dict[str, Any]:
        values = super().clean()
        if "value" in values and (values["value"] is None) != values["exempt"]:
            self.add_error("value", "Either give the adjusted reference quantity, or exempt the hours.")
        return values


class RequestForm(ValueForm):
    def __init__(self, kind: Kind, scopes: Sequence[Scope], **options: Any) -> None:
        super().__init__(kind, scopes, **options)
        self.fields["grounds"] = forms.ChoiceField(choices=[("", "Choose"), *kind.grounds.choices])
        self.fields["explanation"] = forms.CharField(label="Details", max_length=500, required=False)
        self.fields["file"] = forms.CharField(widget=forms.HiddenInput, required=False)  # that the row came from

    def request(self) -> Request:
        grounds = {name: self.cleaned_data[name] for name in ("grounds", "explanation")}
        return Request(**asdict(self.scope()), value=self.stored_value() or 0, **grounds)


class DecisionForm(ValueForm):
    outcome = forms.ChoiceField(
        label="Decision",
        choices=[("accepted", "Accept"), ("partly_accepted", "Partly accept"), ("rejected", "Reject")],
        widget=forms.RadioSelect,
    )
    reasons = text_field("Reasons", "Printed in the notice.")

    value_is_required = False

    def __init__(self, kind: Kind, request: Request, **options: Any) -> None:
        standing = request.decision or request
        initial = self.values_of(standing.scope)
        initial["value"] = trimmed(kind.from_stored(request.value if standing.value is None else standing.value))
        if request.decision:
            initial |= {"outcome": request.decision.outcome, "reasons": request.decision.reasons}
        # A request that is left as it was needs no decision now.
        untouched = {"empty_permitted": True, "use_required_attribute": False}
        super().__init__(kind, [request.scope], prefix=f"r{request.pk}", initial=initial, **untouched, **options)
        self.fields["target"].disabled = True
        self.asked = request

    def decision(self) -> Decision:
        chosen = {name: self.cleaned_data[name] for name in ("outcome", "reasons", "market", "first_hour", "last_hour")}
        is_untouched = not {"market", "first_hour", "last_hour", "value"} & set(self.changed_data)
        if is_untouched and chosen["outcome"] != Decision.Outcome.PARTLY_ACCEPTED:  # they may hold an earlier grant
            return Decision(request=self.asked, outcome=chosen["outcome"], reasons=chosen["reasons"])
        return Decision(request=self.asked, value=self.stored_value(), **chosen)
