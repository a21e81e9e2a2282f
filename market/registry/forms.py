import csv
import io
from typing import Any

import pyarrow as pa
from django import forms

from market.registry.reading import read_register
from market.registry.register import Register
from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import Column
from ui.formatting import heading
from ui.forms import LONGEST_TEXT, DateField, SheetField, text_field


def option_label(option: str) -> str:
    return heading(option) if option.islower() else option


def _field(column: Column, help_text: str, held: str | None) -> forms.Field:
    widget: forms.Widget = forms.TextInput()
    if options := ("no", "yes") if column.cell == cells.FLAG else column.cell.options:
        listed = dict.fromkeys(["", *options, held or ""])  # an open list may hold a name of the user's own
        widget = forms.Select(choices=[(option, option_label(option)) for option in listed])
    elif pa.types.is_date(column.cell.type):
        widget = forms.TextInput({"type": "date"})
    elif pa.types.is_timestamp(column.cell.type):
        widget = forms.TextInput({"type": "datetime-local"})
    elif column.cell == cells.TEXT:
        widget = forms.Textarea({"rows": 3})
    required = not (column.optional or column.may_be_blank)
    return forms.CharField(
        label=heading(column.header), help_text=help_text, required=required, widget=widget, max_length=LONGEST_TEXT
    )


class RowForm(forms.Form):
    """What is typed is read as a file of one row, so that the page and an import have the same checks."""

    def __init__(self, register: Register, *, is_correction: bool, **options: Any) -> None:
        super().__init__(**options)
        self.register, self.is_correction = register, is_correction
        self.fields = {
            one.header: _field(one, register.hints.get(one.header, ""), self.initial.get(one.header))
            for one in register.shown_columns
        }
        self.fields["change_reason"] = text_field("Reason", "Kept in the history.", required=is_correction, rows=2)

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        headers, text = [column.header for column in self.register.layout.columns], io.StringIO()
        csv.writer(text).writerows([headers, [self.cleaned_data[one].replace("\r\n", "\n") for one in headers]])
        try:
            [row] = read_register(self.register, "row.csv", text.getvalue().encode()).table.to_pylist()
        except BadInput as bad:
            for problem in bad.problems:
                self.add_error(problem.column if problem.column in self.fields else None, f"{problem.message}.")
            return self.cleaned_data
        for name in ("participant", "control_entity") if self.is_correction else ():
            if row.get(name) and self.cleaned_data[name] != row[name] == self.initial.get(name):
                self.add_error(name, f"This is read as “{row[name]}”. If that is wrong, fix it under Names.")
        return {"row": row, "reason": self.cleaned_data["change_reason"]}


class RemovalForm(forms.Form):
    reason = text_field("Reason", "Kept in the history.", rows=2)


class ImportForm(forms.Form):
    file = SheetField(label="File", megabytes=25)
    starts = DateField(
        label="Rows with no start date hold from",
        help_text="Leave it blank if they have always been so. With a date, earlier days keep what they have.",
        required=False,
    )
    is_whole = forms.BooleanField(label="The file is the whole register: remove rows that it lacks", required=False)

    def __init__(self, register: Register, **options: Any) -> None:
        super().__init__(**options)
        if not register.is_dated:
            del self.fields["starts"]


class ConfirmForm(forms.Form):
    seen = forms.IntegerField(widget=forms.HiddenInput, min_value=0)
    reason = text_field("Reason", "Kept in the history.", required=False, rows=2)


class SearchForm(forms.Form):
    q = forms.CharField(label="Search", required=False, max_length=200)
    on = DateField(label="As it stood on", required=False)
