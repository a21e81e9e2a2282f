"""The forms in which a resource's costs are given: typed in as the rows of their file, or as that file."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.utils.text import capfirst

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.text.cell_texts import cell_text
from mpm_core.levels import THERMAL_STATES
from mpm_core.levels.items import ITEMS
from referencelevels import checking, layouts, reading
from referencelevels.checking import Fault
from referencequantities.models import ChangeRequest, Method, Version
from ui.forms import DateField, SheetField, attachments_field, text_field

HEADINGS = {
    "item": "Item",
    "value": "Value",
    "quantity_mw": "Up to MW",
    "thermal_state": "Thermal state",
    "fuel": "Fuel",
    "mode": "Mode",
}
SPARE_ROWS, MOST_ROWS = 6, 700
_COLUMNS = {column.header: column for column in layouts.COSTS.columns}
_CHOICES = {
    "item": [
        ("", ""),
        *((name, f"{item.label}, {item.unit}" if item.unit else item.label) for name, item in ITEMS.items()),
        (layouts.ENDED, "None: end the costs"),
    ],
    "thermal_state": [("", ""), *((state, state) for state in THERMAL_STATES)],
}
_WITHOUT_SUBJECT = ("is ", "ends ", "makes ", "contradicts ")  # as a file's messages begin, after their column
_UNUSUAL = ("usual_mode", "average_over_hours", "min_load")


class TypedCostsForm(forms.Form):
    """Cleans to `drafts`, with its other fields. A row with no value is left out."""

    starts = DateField(label="First dispatch day")

    def __init__(self, resource: Row, like: Version | None, **options: Any) -> None:
        """It starts from `like`, or else from the items that such a resource usually has."""
        super().__init__(**options)
        self.resource = resource
        usual = ({"item": name} for name in ITEMS if name not in _UNUSUAL and checking.applies(name, resource))
        given = list(like.rows if like and like.method != Method.NONE else usual)
        sent = [
            number
            for number in range(1, MOST_ROWS)
            if self.data.get(f"item{number}") or self.data.get(f"value{number}")
        ]
        self.numbers = range(1, max(sent, default=len(given)) + SPARE_ROWS + 1)
        for number in self.numbers:
            self._add_row(number, given[number - 1] if number <= len(given) else {})

    def _add_row(self, number: int, row: Row) -> None:
        for header, heading in HEADINGS.items():
            column, label = _COLUMNS[header], f"Row {number}: {heading}"
            shared: dict[str, Any] = {
                "label": label,
                "required": False,
                "initial": cell_text(column, row.get(column.name)),
            }
            field = (
                forms.ChoiceField(choices=_CHOICES[header], **shared)
                if header in _CHOICES
                else forms.CharField(**shared)
            )
            field.widget.attrs["aria-label"] = label
            self.fields[f"{header}{number}"] = field

    def table(self) -> list[list[tuple[str, forms.BoundField]]]:
        return [
            [(heading, self[f"{header}{number}"]) for header, heading in HEADINGS.items()] for number in self.numbers
        ]

    def clean(self) -> dict[str, Any]:
        rows = [row for number in self.numbers if (row := self._row(number))]
        self._refuse(fault for row in rows for fault in reading.read_value(row, self.resource))
        if self.errors:
            return self.cleaned_data
        if not rows:
            raise forms.ValidationError("Give a value in at least one row.")
        version, faults = reading.version_of(self.resource, self.cleaned_data.pop("starts"), rows)
        self._refuse(faults)
        return {**self.cleaned_data, "drafts": [version]}

    def _row(self, number: int) -> Row | None:
        texts = {header: text for header in HEADINGS if (text := self.cleaned_data.pop(f"{header}{number}", ""))}
        if "value" not in texts and texts.get("item") != layouts.ENDED:
            return None
        row: Row = {"number": number}
        for header, text in texts.items():
            try:
                row[_COLUMNS[header].name] = _COLUMNS[header].cell.read(text)
            except ValueError as error:
                self._refuse([Fault(row, header, f"{quoted(text)} {error}")])
                return None
        if "item" not in row:
            self._refuse([Fault(row, "item", "is blank; choose what this value is")])
            return None
        return row

    def _refuse(self, faults: Iterable[Fault]) -> None:
        for name, message in dict.fromkeys((f"{one.column}{one.row['number']}", one.message) for one in faults):
            self.add_error(
                name, f"This {message}." if message.startswith(_WITHOUT_SUBJECT) else f"{capfirst(message)}."
            )


class _Submission(forms.Form):
    ground = forms.ChoiceField(
        label="Why you send them",
        choices=[
            (ChangeRequest.Ground.ACCURACY.value, "They are the first, or the registered ones are no longer accurate"),
            (ChangeRequest.Ground.METHOD.value, "Another method would be more accurate"),
        ],
        initial=ChangeRequest.Ground.ACCURACY.value,
        widget=forms.RadioSelect,
    )
    text = text_field("How you reached them", rows=6)
    attachments = attachments_field("Supporting documents")


class TypedSubmissionForm(TypedCostsForm, _Submission):
    pass


class WorkbookSubmissionForm(_Submission):
    file = SheetField(label="Workbook", megabytes=5)
    starts = DateField(label="First dispatch day", help_text="For rows that give none.", required=False)
    field_order = ["file", "starts"]
