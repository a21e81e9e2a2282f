"""What every form shares: its markup, file fields, and showing a refusal without losing what was typed."""

from collections.abc import Callable
from datetime import date
from pathlib import PurePath
from typing import Any, TypeVar

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.core.validators import MaxValueValidator, MinValueValidator
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest

from mpm_core.dayfolder import SHEET_TYPES, BadInput, limits
from mpm_core.dayfolder.limits import MEGABYTE
from mpm_core.rulebook.rules import standard_rulebook
from records.refusal import NotStored, Refused

ATTACHMENT_TYPES = ("pdf", "png", "jpg", "jpeg", "txt", "csv", "xlsx", "docx")
ATTACHMENT_MEGABYTES = 25
LONGEST_TEXT = 20_000

Result = TypeVar("Result")


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


def text_field(label: str, help_text: str = "", *, required: bool = True, rows: int = 3) -> forms.CharField:
    widget = forms.Textarea({"rows": rows})
    return forms.CharField(label=label, help_text=help_text, required=required, max_length=LONGEST_TEXT, widget=widget)


class DateField(forms.DateField):
    widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    input_formats = ["%Y-%m-%d"]

    def __init__(self, **options: Any) -> None:
        first = standard_rulebook().starts
        in_range = [
            MinValueValidator(first, f"Enter a date from {first}, when the rules start."),
            MaxValueValidator(date(2999, 1, 1), "That date is too far in the future."),
        ]
        super().__init__(validators=in_range, **options)


class _SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.Field):
    """Cleans to a list of names and contents."""

    widget = _SeveralFiles()

    def __init__(
        self, *, megabytes: int = limits.MOST_BYTES // MEGABYTE, types: tuple[str, ...] = (), **options: Any
    ) -> None:
        self.megabytes, self.types = megabytes, types
        super().__init__(error_messages={"required": "Choose a file."}, **options)

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"accept": ",".join(f".{kind}" for kind in self.types)} if self.types else {}

    def to_python(self, value: list[UploadedFile] | None) -> Any:
        problems = []
        for file in value or ():
            if self.types and PurePath(file.name or "").suffix.casefold()[1:] not in self.types:
                problems.append(f"{file.name} is not one of the accepted types: {', '.join(self.types)}.")
            elif self.types and not file.size:
                problems.append(f"{file.name} is empty.")
            elif (file.size or 0) > self.megabytes * MEGABYTE:
                problems.append(f"{file.name} is larger than {self.megabytes:,} MB.")
        if not problems and sum(file.size or 0 for file in value or ()) > limits.MOST_BYTES:
            problems.append(f"Together the files are more than the limit of {limits.size_in_words(limits.MOST_BYTES)}.")
        if problems:
            raise forms.ValidationError(problems)
        return [(file.name or "", file.read()) for file in value or ()]


class SheetField(FilesField):
    """One CSV or XLSX file. Cleans to its name and contents, or to None."""

    widget = _SeveralFiles({"multiple": False})  # a second file is refused, where Django would drop it

    def __init__(self, *, help_text: str = "CSV or XLSX.", **options: Any) -> None:
        super().__init__(help_text=help_text, types=SHEET_TYPES, **options)

    def to_python(self, value: list[UploadedFile] | None) -> tuple[str, bytes] | None:
        if len(value or ()) > 1:
            raise forms.ValidationError("Choose one file.")
        return next(iter(super().to_python(value)), None)


def attachments_field(label: str) -> FilesField:
    kinds = ", ".join(ATTACHMENT_TYPES).upper()
    help_text = f"{kinds}; up to {ATTACHMENT_MEGABYTES} MB each."
    return FilesField(
        label=label, help_text=help_text, required=False, megabytes=ATTACHMENT_MEGABYTES, types=ATTACHMENT_TYPES
    )


def posted(request: HttpRequest) -> dict[str, Any]:
    """The arguments that bind a form to a POST, and leave it unbound otherwise."""
    return {"data": request.POST, "files": request.FILES} if request.method == "POST" else {}


def catch_up(form: forms.BaseForm, **shown: Any) -> None:
    """After a refusal, sets the hidden fields to what the page now shows, so that the form can be sent again."""
    if form.non_field_errors():
        form.data = {**{name: form.data.get(name) for name in form.data}, **shown}


def attempt(form: forms.BaseForm, action: Callable[..., Any]) -> bool:
    """Calls `action` with the form's values. A refusal or bad input becomes the form's errors."""
    result_of(form, action)
    return form.is_valid()


def result_of(form: forms.BaseForm, action: Callable[..., Result]) -> Result | None:
    """As `attempt`, for when what the action made is needed. None if it failed."""
    if not form.is_valid():
        return None
    try:
        return action(**form.cleaned_data)
    except Refused as refusal:
        form.add_error(None, forms.ValidationError(list(refusal.reasons)))
    except NotStored as failure:
        form.add_error(None, str(failure))
    except BadInput as bad:
        form.add_error(None, forms.ValidationError([str(problem) for problem in bad.problems]))
    return None
