"""Uploading a day's files."""

from datetime import date

from django import forms

from mpm_core.dayfolder.text.size_limits import MOST_BYTES, size_in_words
from records import clock
from ui.forms import DateField, FilesField


class UploadOptionsForm(forms.Form):
    dispatch_day = DateField(
        label="Dispatch day",
        help_text="Needed only if no day.toml, IESO report or name of a zip gives it.",
        required=False,
    )
    afresh = forms.BooleanField(
        label="Start the day afresh",
        help_text="Drops the files that the day has, instead of adding to them. Earlier versions stay on record.",
        required=False,
    )

    def clean_dispatch_day(self) -> date | None:
        day: date | None = self.cleaned_data["dispatch_day"]
        if day and day > clock.today():
            raise forms.ValidationError("That day is in the future.")
        return day


class UploadForm(UploadOptionsForm):
    given = FilesField(
        label="The day's files",
        help_text=f"Loose files or zips, all for one day; up to {size_in_words(MOST_BYTES)} in all.",
    )
    field_order = ["given"]


class ConfirmUploadForm(forms.Form):
    history_is_complete = forms.BooleanField(required=False)
