from typing import Any, cast

from django import forms

from fetching import gaps
from fetching.models import Report


class NoteForm(forms.Form):
    reports = forms.ModelMultipleChoiceField(
        Report.objects.none(),
        error_messages={"required": "Tick a report.", "invalid_choice": "Report %(value)s is not missing."},
    )

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        cast("forms.ModelMultipleChoiceField[Report]", self.fields["reports"]).queryset = gaps.late()
