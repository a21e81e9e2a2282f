"""What every form shares: its markup, file fields, and showing a refusal without losing what was typed."""

from collections.abc import Callable, Sequence
from copy import copy
from datetime import date
from functools import cached_property
from pathlib import PurePath
from typing import Any, TypeVar, cast

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.core.validators import MaxValueValidator, MinValueValidator
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest
from django.utils.safestring import SafeString

from mpm_core.dayfolder import SHEET_TYPES, BadInput
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.dayfolder.tables.problems import first_listed
from mpm_core.dayfolder.text import size_limits
from mpm_core.dayfolder.text.size_limits import MEGABYTE
from mpm_core.rulebook.rules import standard_rulebook
from records.refusal import NotStored, Refused
from ui import kept_files

ATTACHMENT_TYPES = ("pdf", "png", "jpg", "jpeg", "txt", "csv", "xlsx", "docx")
ATTACHMENT_MEGABYTES = 25
LONGEST_TEXT = 20_000
_LONG_FORM_ROWS = 5  # a box as tall as this invites a long text, so it states the limit

Result = TypeVar("Result")


class Field(forms.BoundField):
    """A field as every page shows it."""

    def as_widget(self, widget: Any = None, attrs: Any = None, only_initial: bool = False) -> SafeString:
        # Told the limit, a browser would cut what is pasted without a word. The server refuses it, and keeps it.
        return super().as_widget(widget, {**(attrs or {}), "maxlength": False}, only_initial)

    @cached_property
    def kept_files(self) -> list[tuple[str, str]]:
        """The name and ticket of each good attachment that came with a form which is now shown again."""
        if not (self.form.is_bound and isinstance(self.field, FilesField) and self.field.keeps_files):
            return []
        return kept_files.keep(self.field.good(self.data))


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"
    bound_field_class = Field


def text_field(label: str, help_text: str = "", *, required: bool = True, rows: int = 3) -> forms.CharField:
    too_long = (
        f"This is too long: the limit is {LONGEST_TEXT:,} characters, and it has %(show_value)d. Nothing was cut. "
        "Shorten it, or attach it as a file."
    )
    if rows >= _LONG_FORM_ROWS:
        help_text = f"{help_text} Up to {LONGEST_TEXT:,} characters.".strip()
    return forms.CharField(
        label=label,
        help_text=help_text,
        required=required,
        max_length=LONGEST_TEXT,
        widget=forms.Textarea({"rows": rows}),
        error_messages={"max_length": too_long},
    )


def hour_field(**options: Any) -> forms.IntegerField:
    return forms.IntegerField(min_value=HOURS[0], max_value=HOURS[-1], **options)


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

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[UploadedFile]:
        tickets = data.getlist(f"{name}_kept") if hasattr(data, "getlist") else ()
        return [*kept_files.take_back(tickets), *(super().value_from_datadict(data, files, name) or ())]


class FilesField(forms.Field):
    """Cleans to a list of names and contents."""

    widget = _SeveralFiles()

    def __init__(
        self, *, megabytes: int = size_limits.MOST_BYTES // MEGABYTE, types: tuple[str, ...] = (), **options: Any
    ) -> None:
        self.megabytes, self.types = megabytes, types
        self.keeps_files = types == ATTACHMENT_TYPES  # see `Field.kept_files`
        super().__init__(error_messages={"required": "Choose a file."}, **options)

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"accept": ",".join(f".{kind}" for kind in self.types)} if self.types else {}

    def fault(self, file: UploadedFile) -> str | None:
        if self.types and PurePath(file.name or "").suffix.casefold()[1:] not in self.types:
            return f"{file.name} is not one of the accepted types: {', '.join(self.types)}."
        if self.types and not file.size:
            return f"{file.name} is empty."
        if (file.size or 0) > self.megabytes * MEGABYTE:
            return f"{file.name} is larger than {self.megabytes:,} MB."
        return None

    def good(self, value: list[UploadedFile] | None) -> list[UploadedFile]:
        """Those with no fault, each ready to be read from its start."""
        sound = [file for file in value or () if not self.fault(file)]
        for file in sound:
            file.seek(0)
        return sound

    def to_python(self, value: list[UploadedFile] | None) -> Any:
        problems = [fault for file in value or () if (fault := self.fault(file))]
        if not problems and sum(file.size or 0 for file in value or ()) > size_limits.MOST_BYTES:
            problems.append(
                f"Together the files are more than the limit of {size_limits.size_in_words(size_limits.MOST_BYTES)}."
            )
        if problems:
            raise forms.ValidationError(problems)
        return [(file.name or "", file.read()) for file in self.good(value)]


class SheetField(FilesField):
    """One file, of CSV or XLSX unless other `types` are given. Cleans to its name and contents, or to None."""

    widget = _SeveralFiles({"multiple": False})  # a second file is refused, where Django would drop it

    def __init__(
        self, *, help_text: str = "CSV or XLSX.", types: tuple[str, ...] = SHEET_TYPES, **options: Any
    ) -> None:
        super().__init__(help_text=help_text, types=types, **options)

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


def good_files(field: forms.BoundField) -> list[tuple[str, bytes]]:
    """The names and contents of the files that have no fault, whatever is wrong with the others.

    The caller stores them, so the form does not keep them too.
    """
    files_field = cast(FilesField, field.field)
    files_field.keeps_files = False
    return [(file.name or "", file.read()) for file in files_field.good(field.data)]


def posted(request: HttpRequest) -> dict[str, Any]:
    """The arguments that bind a form to a POST, and leave it unbound otherwise."""
    return {"data": request.POST, "files": request.FILES} if request.method == "POST" else {}


def catch_up(form: forms.BaseForm, **shown: Any) -> None:
    """After a refusal, sets the hidden fields to what the page now shows, so that the form can be sent again."""
    if form.non_field_errors():
        data: Any = copy(form.data)  # a request's own cannot be changed
        for name, value in shown.items():
            data[name] = value
        form.data = data


def listed(problems: Sequence[object]) -> list[str]:
    """The sentences of as many as a page shows."""
    return [str(problem) for problem in first_listed(problems, str)]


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
        form.add_error(None, forms.ValidationError(listed(refusal.reasons)))
    except NotStored as failure:
        form.add_error(None, str(failure))
    except BadInput as bad:
        form.add_error(None, forms.ValidationError(listed(bad.problems)))
    return None
