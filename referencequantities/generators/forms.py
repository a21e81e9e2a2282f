"""The forms of the guided import, and the same rows as a file."""

from collections.abc import Sequence
from typing import Any

from django import forms

from mpm_core.dayfolder import SHEET_TYPES, write_csv
from mpm_core.dayfolder.checking.checks import check_defined
from mpm_core.dayfolder.ieso.generator_reports import GENERATOR
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.text.cell_texts import cell_text
from mpm_core.dayfolder.text.sheets import read_sheet
from records.refusal import Refused
from referencequantities.generators import fleet
from referencequantities.generators.fleet import Waiting
from referencequantities.generators.matching import Choice
from ui.forms import DateField, FilesField, SheetField

MOST_ROWS = 500  # on the page at once, which keeps its fields within what a request may have
CHOICES = Layout(
    "generators",
    key=(GENERATOR,),
    values=(
        Column("pricing_location", cells.LOCATION, optional=True),
        Column("participant", cells.NAME, optional=True),
        Column("resource", cells.NAME, optional=True),
        Column("capacity_mw", cells.QUANTITY, optional=True),
    ),
)


class ReportsForm(forms.Form):
    reports = FilesField(
        label="Generator reports",
        help_text="PUB_GenOutputCapability as XML, or PUB_GenOutputCapabilityMonth as CSV or XLSX. One or several.",
        megabytes=64,
        types=("xml", *SHEET_TYPES),
    )


class StartsForm(forms.Form):
    starts = DateField(label="First dispatch day")


class FillForm(forms.Form):
    file = SheetField(label="Owners and other choices", required=False, megabytes=5)


class SaveForm(forms.Form):
    keeps_unknown = forms.BooleanField(label="Keep pricing locations that the loaded prices lack", required=False)


def _box(label: str, choices: str = "") -> forms.CharField:
    listing = {"list": choices} if choices else {"inputmode": "decimal"}
    return forms.CharField(label=label, required=False, widget=forms.TextInput({"autocomplete": "off", **listing}))


class ChoiceForm(forms.Form):
    generator = forms.CharField(widget=forms.HiddenInput, max_length=cells.LONGEST_NAME)
    pricing_location = _box("Pricing location", "locations")
    participant = _box("Owner", "participants")
    resource = _box("Resource", "resources")
    capacity_mw = _box("Capacity MW")

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        for column in CHOICES.values:
            field = self.fields[column.header]
            field.widget.attrs["aria-label"] = f"{field.label} of {self['generator'].value()}"

    def clean(self) -> dict[str, Any]:
        read: dict[str, Any] = {}
        for column in CHOICES.columns:
            try:
                text = self.cleaned_data.get(column.header)
                read[column.name] = column.cell.read(text) if text else None
            except ValueError as error:
                self.add_error(column.header, f"This {error}.")
        return {} if self.errors else {"choice": Choice(**read)}


ChoiceForms = forms.formset_factory(ChoiceForm, extra=0, max_num=MOST_ROWS, absolute_max=MOST_ROWS)


def _row(one: Waiting) -> Row:
    return {
        "generator": one.generator.name,
        "pricing_location": one.pricing_location or None,
        "participant": None,
        "resource": one.resource,
        "capacity_kw": one.generator.capability_kw,
    }


def _texts(row: Row) -> dict[str, str]:
    return {column.header: cell_text(column, row[column.name]) for column in CHOICES.columns}


def suggested(waiting: Sequence[Waiting]) -> list[dict[str, str]]:
    return [_texts(_row(one)) for one in waiting[:MOST_ROWS]]


def as_file(waiting: Sequence[Waiting]) -> bytes:
    return write_csv(CHOICES, map(_row, waiting))


def typed(rows: Any) -> list[dict[str, str]]:
    """What a bound `ChoiceForms` holds, right or wrong."""
    return [{name: form[name].value() or "" for name in form.fields} for form in rows]


def filled_in(texts: Sequence[dict[str, str]], file: tuple[str, bytes] | None) -> list[dict[str, str]]:
    """The file's cells take the place of those on the page. Its blanks leave them as they are."""
    if not file:
        raise Refused("Choose a file to fill the rows in from, or save them as they are.")
    sheet = read_sheet(*file, CHOICES, most_rows=10 * MOST_ROWS)
    check_defined(sheet, "generator", list(fleet.listed()), "in the latest generator reports")
    sheet.require_rows()
    if len(sheet.absent) == len(CHOICES.values) or sheet.misspelt_warnings():
        headers = ", ".join(column.header for column in CHOICES.columns)
        raise Refused(*sheet.unread_warnings(), f"The columns that are read are {headers}.")
    given = {row["generator"]: _texts(row) for row in sheet.table.to_pylist()}
    return [{name: given.get(row["generator"], {}).get(name) or text for name, text in row.items()} for row in texts]
