from collections.abc import Mapping, Sequence
from typing import Any

from django import forms

from cases.forms.uploads import MOST_ROWS, read_requests
from cases.forms.values import RequestForm
from cases.models import Case
from mpm_core.dayfolder import SHEET_TYPES, BadInput
from ui.forms import FilesField, attachments_field, listed, text_field

_PLACE = ("target", "market", "first_hour", "last_hour")
_ASKED = ("value", "grounds", "explanation")


class TextForm(forms.Form):
    text = text_field("Your representations", "Say what happened, and why the finding is wrong or too high.", rows=8)


class AttachForm(forms.Form):
    attachments = attachments_field("Attach documents")
    values = FilesField(
        label="A CSV or XLSX file of values",
        help_text="Columns: hour, value, grounds, and as needed market, for and details. Each row is a request. "
        "A new file replaces the rows of the last.",
        required=False,
        megabytes=1,
        types=SHEET_TYPES,
    )

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(**options)
        self.case = case

    def clean_values(self) -> list[dict[str, str]]:
        try:
            rows = [row for file in self.cleaned_data["values"] for row in read_requests(self.case, *file)]
        except BadInput as bad:
            raise forms.ValidationError(listed(bad.problems)) from None
        # Much more, and the page would hold more fields than the server accepts, so could never be saved again.
        if rows and len(_filled_rows(with_rows(self.data, rows))) > MOST_ROWS:
            raise forms.ValidationError(f"A reply holds at most {MOST_ROWS} requests. Submit the rest in another.")
        return rows


class ReplyForms:
    """The whole reply, from what was typed. A request with no value, grounds or details is ignored."""

    def __init__(self, case: Case, typed: Mapping[str, str], *, checked: bool, spare: bool = False) -> None:
        scopes, filled = case.kind.scopes(case.as_noticed), _filled_rows(typed)
        self.text = TextForm(typed) if checked else TextForm(initial=dict(typed))

        def form(number: int, row: dict[str, Any], bound: bool) -> RequestForm:
            values = (
                {"data": {f"r{number}-{name}": value for name, value in row.items()}} if bound else {"initial": row}
            )
            return RequestForm(case.kind, scopes, prefix=f"r{number}", **values)

        self.requests = [form(number, row, checked) for number, row in enumerate(filled)]
        self.shown = list(self.requests)
        if spare or not filled:
            self.shown.append(form(len(filled), RequestForm.values_of(scopes[len(filled) % len(scopes)]), False))

    def is_valid(self) -> bool:
        return self.text.is_bound and all([form.is_valid() for form in (self.text, *self.requests)])  # noqa: C419 (each must show its errors)


def with_rows(typed: Mapping[str, str], added: Sequence[dict[str, str]]) -> dict[str, str]:
    """The reply with the rows of a file. They replace those of an earlier file, and any typed for the same hours."""
    rows = _filled_rows(typed)
    if added:
        restated = {_place(row) for row in added}
        rows = [row for row in rows if not row.get("file") and _place(row) not in restated]
    return _typed(typed, [*rows, *added])


def with_rows_of(typed: Mapping[str, str], other: Mapping[str, str]) -> dict[str, str]:
    """The reply with the requests of another that it lacks."""

    def request_in(row: dict[str, str]) -> tuple[str, ...]:
        return (*_place(row), *(row.get(name, "") for name in _ASKED))

    rows = {request_in(row): row for row in (*_filled_rows(other), *_filled_rows(typed))}
    return _typed(typed, list(rows.values()))


def _typed(typed: Mapping[str, str], rows: Sequence[dict[str, str]]) -> dict[str, str]:
    fields = {f"r{number}-{name}": value for number, row in enumerate(rows) for name, value in row.items()}
    choices = {"not_an_answer": "on"} if typed.get("not_an_answer") else {}
    return {"text": typed.get("text", ""), **choices, **fields}


def _place(row: Mapping[str, str]) -> tuple[str, ...]:
    return tuple(row.get(name, "") for name in _PLACE)


def _filled_rows(typed: Mapping[str, str]) -> list[dict[str, str]]:
    rows = (_row(typed, number) for number in range(len(typed)))
    return [row for row in rows if any(row.get(name, "").strip() for name in _ASKED)]


def _row(typed: Mapping[str, str], number: int) -> dict[str, str]:
    return {name: typed[key] for name in (*_PLACE, *_ASKED, "file") if (key := f"r{number}-{name}") in typed}
