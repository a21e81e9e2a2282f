from datetime import date
from typing import Any

from django import forms

from mpm_core.dayfolder.tables.layout import INTERTIE_HISTORY
from records import clock
from ui.forms import DateField, SheetField

MOST_DAYS = 1100


class DayForm(forms.Form):
    day = DateField(label="Dispatch day")


class ImportForm(forms.Form):
    first = DateField(label="First day covered")
    last = DateField(label="Last day covered")
    file = SheetField(
        label="intertie_history.csv",
        help_text="CSV or XLSX. One row for each economically scheduled lamination, for every participant. "
        f"The columns are {', '.join(column.header for column in INTERTIE_HISTORY.columns)}.",
        required=False,
    )
    none_scheduled = forms.BooleanField(label="There is no file: nothing was scheduled on these days", required=False)

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        first: date | None = values.get("first")
        if first and (last := values.get("last")):
            if last < first:
                self.add_error("last", "The last day is before the first.")
            elif last > clock.today():
                self.add_error("last", "The schedules of a day that has not begun cannot be known.")
            elif (last - first).days >= MOST_DAYS:
                self.add_error("last", f"Import at most {MOST_DAYS:,} days at a time.")
        if bool(values.get("file")) == values.pop("none_scheduled") and "file" not in self.errors:
            self.add_error("file", "Choose one file, or say that nothing was scheduled.")
        return values
