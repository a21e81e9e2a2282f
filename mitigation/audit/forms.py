from collections.abc import Iterable
from typing import Any

from django import forms
from django.db.models import QuerySet

from mitigation.audit import verdicts
from mitigation.models import DayAudit, DifferenceReview, ResourceAudit
from ui.forms import DateField, text_field

_SHOWN = {
    "found": ("With something found", verdicts.with_findings),
    "open": ("With an open difference", verdicts.with_open_differences),
    "unconfirmed": ("Not compared, and may call for mitigation", verdicts.unconfirmed),
    "all": ("All", DayAudit.objects.all),
}


class PeriodForm(forms.Form):
    start = DateField(label="From", required=False)
    end = DateField(label="To", required=False)

    def clean(self) -> dict[str, Any]:
        start, end = self.cleaned_data.get("start"), self.cleaned_data.get("end")
        if start and end and start > end:
            self.add_error("end", "The last day is before the first.")
        return self.cleaned_data

    def within(self, rows: QuerySet[Any]) -> QuerySet[Any]:
        """Gives none if the form is not valid."""
        if not self.is_valid():
            return rows.none()
        limits = {"day__gte": self.cleaned_data["start"], "day__lte": self.cleaned_data["end"]}
        return rows.filter(**{lookup: day for lookup, day in limits.items() if day})


class DaysForm(PeriodForm):
    show = forms.ChoiceField(label="Days", choices=[(key, label) for key, (label, _) in _SHOWN.items()], required=False)
    field_order = ("show",)

    def audits(self) -> QuerySet[DayAudit]:
        """The latest first."""
        _, find = _SHOWN[(self.is_valid() and self.cleaned_data["show"]) or "found"]
        return self.within(find()).defer("packed_gaps").reverse()


class _Differences(forms.MultipleChoiceField):
    def valid_value(self, value: str) -> bool:
        return True  # one that is no longer offered is refused, with the cause, under the write lock


class CloseForm(forms.Form):
    differences = _Differences(label="Resources", widget=forms.CheckboxSelectMultiple)
    cause = forms.ChoiceField(choices=DifferenceReview.Cause.choices, widget=forms.RadioSelect)
    reason = text_field("What you found", "For the record. The participant does not see it.")

    def __init__(self, rows: Iterable[ResourceAudit] = (), **options: Any) -> None:
        super().__init__(**options)
        choices = [(row.difference, row.resource) for row in rows]
        self.fields["differences"].widget.choices = choices
        if len(choices) == 1:
            self.initial["differences"] = [choices[0][0]]


class ReasonForm(forms.Form):
    reason = text_field("Reason", "For the record.")


class NothingMitigatedForm(forms.Form):
    reason = text_field("How you know", "Such as the market's report that you read. It is kept in the day's history.")
