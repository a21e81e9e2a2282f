from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any
from urllib.parse import urlencode

from django import forms

from accounts.models import Role, User
from cases.registry import kind_labels
from market.models import Participant
from ui.formatting import long_date
from ui.forms import DateField


class Filters(forms.Form):
    """A report's filters, which every link and export from its page carries along."""

    def chosen(self) -> Iterator[tuple[str, str]]:
        """The filters in use, in words, for whoever cannot see the form."""
        for field in self:
            if value := self.cleaned_data[field.name]:
                labels = dict(getattr(field.field, "choices", ())) if isinstance(value, str) else {}
                yield str(field.label), long_date(value) if isinstance(value, date) else str(labels.get(value, value))

    def query(self, **more: str) -> str:
        pairs = {**{name: self.data[name] for name in self.fields if self.data.get(name)}, **more}
        return f"?{urlencode(pairs)}" if pairs else ""


class CaseFilters(Filters):
    by = forms.ChoiceField(label="Group by", required=False)
    kind = forms.ChoiceField(choices=lambda: {"": "Any", **kind_labels()}, required=False)
    participant = forms.ModelChoiceField(Participant.objects.all(), required=False, empty_label="Any")
    assignee = forms.ModelChoiceField(
        User.objects.filter(staff_roles__role=Role.ANALYST), label="Analyst", required=False, empty_label="Anyone"
    )
    start = DateField(required=False)
    end = DateField(required=False)

    def __init__(self, data: Mapping[str, Any], groupings: Mapping[str, str], dated_by: str) -> None:
        super().__init__(data)
        self.fields["by"].choices = list(groupings.items())  # type: ignore[attr-defined]
        self.fields["start"].label, self.fields["end"].label = f"{dated_by} from", f"{dated_by} to"

    def clean_end(self) -> date | None:
        start, end = self.cleaned_data.get("start"), self.cleaned_data["end"]
        if start and end and end < start:
            raise forms.ValidationError("The period ends before it starts.")
        return end
