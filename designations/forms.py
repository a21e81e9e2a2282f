from collections.abc import Iterable
from typing import Any, cast

from django import forms
from django.core.files.uploadedfile import UploadedFile

from designations.deciding import STATE_GROUNDS
from designations.kinds import Review
from designations.models import Action
from designations.proposals import Compared
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.text.size_limits import MEGABYTE
from ui.forms import DateField, FilesField, text_field

UPLOAD_MEGABYTES = 256


class DayForm(forms.Form):
    on = DateField(label="As it stood on")


class _OpenFiles(FilesField):
    """Cleans to names and open files, which are never read whole."""

    def to_python(self, value: list[UploadedFile] | None) -> list[Any]:
        if sum(file.size or 0 for file in value or ()) > self.megabytes * MEGABYTE:
            raise forms.ValidationError(f"That is more than {self.megabytes} MB. Use mpm shadow-prices, or load less.")
        return [(file.name or "", file) for file in value or ()]


class LoadForm(forms.Form):
    sources = _OpenFiles(
        label="Shadow prices",
        help_text="The IESO's day-ahead and real-time reports (XML), CSV files, or zips of them.",
        megabytes=UPLOAD_MEGABYTES,
    )


class DecisionForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput, required=False)
    dropped = forms.MultipleChoiceField(label="Members to drop", widget=forms.CheckboxSelectMultiple, required=False)
    renamed = text_field("New names", "Of members or constraints, one a line: old name = new name.", required=False)
    grounds = text_field("Grounds", "They are published.", required=False)
    effective_on = DateField(label="Takes effect on", required=False)
    effective_hour = forms.IntegerField(
        label="From hour", help_text="Hour ending, EST.", min_value=1, max_value=len(HOURS), required=False
    )
    published_at = forms.DateTimeField(
        label="First published elsewhere at",
        help_text="Only for a decision that was made public before it was entered here. Toronto time. "
        "Notice runs from then, and loaded days are assessed again.",
        widget=forms.DateTimeInput({"type": "datetime-local"}),
        required=False,
    )

    def __init__(self, members: Iterable[str] = (), **options: Any) -> None:
        super().__init__(**options)
        cast(forms.ChoiceField, self.fields["dropped"]).choices = [(name, name) for name in members]

    @classmethod
    def of(cls, review: Review, action: str, **options: Any) -> "DecisionForm":
        """With only the fields that this decision has."""
        form = cls(review.in_force.members if review.in_force else (), **options)
        hour, why = review.kind.earliest(action, review.course, review.moment)
        form.fields["effective_on"].help_text = f"Leave it empty for the earliest: {review.kind.when(hour)}, {why}."
        if review.needs_grounds(action):
            form.fields["grounds"].required = True
            form.fields["grounds"].error_messages["required"] = STATE_GROUNDS
        if action != Action.UPDATE:
            del form.fields["dropped"], form.fields["renamed"]
        if not review.kind.is_hourly:
            del form.fields["effective_hour"]
        return form

    def clean_renamed(self) -> dict[str, str]:
        pairs = {}
        for number, line in enumerate(self.cleaned_data["renamed"].splitlines(), 1):
            names = [" ".join(name.split()) for name in line.split(" = " if " = " in line else "=")]
            if names == [""]:
                continue
            if len(names) != 2 or not all(names):
                raise forms.ValidationError(f"Write line {number} as: old name = new name.")
            try:
                pairs[names[0]] = cells.NAME.read(names[1])
            except ValueError as error:
                raise forms.ValidationError(f"The new name in line {number} {error}.") from None
        return pairs


class DeclineForm(forms.Form):
    until = DateField(label="Set it aside until", help_text="After that day it is proposed again, if it still holds.")
    reason = text_field("Reason", "For the log. It is not published.")


class SurveyForm(forms.Form):
    last = DateField(label="Last day", help_text="Leave it empty for yesterday.", required=False)


class AcceptAreaForm(forms.Form):
    area = forms.CharField(label="Name", help_text="Give a registered area's name to add to that area.")
    boundaries = text_field("Boundaries", "Its geography, in words. A designation publishes it.", required=False)
    members = forms.MultipleChoiceField(label="Members", widget=forms.CheckboxSelectMultiple, required=False)
    constraints = forms.MultipleChoiceField(label="Constraints", widget=forms.CheckboxSelectMultiple, required=False)

    def __init__(self, offered: Compared, **options: Any) -> None:
        choices = {"members": list(offered.resources), "constraints": list(offered.constraints)}
        super().__init__(initial={"area": offered.like, **choices}, **options)
        for key, names in choices.items():
            cast(forms.ChoiceField, self.fields[key]).choices = [(name, name) for name in names]
            if not names:
                self.fields[key].widget = forms.MultipleHiddenInput()

    def clean_area(self) -> str:
        try:
            return cells.NAME.read(self.cleaned_data["area"])
        except ValueError as error:
            raise forms.ValidationError(f"The name {error}.") from None


class DismissAreaForm(forms.Form):
    reason = text_field("Reason", "It is kept with the proposal, and is not published.")
