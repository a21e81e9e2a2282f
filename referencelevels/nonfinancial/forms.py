from collections.abc import Iterator
from typing import Any

from django import forms

from mpm_core.dayfolder.tables.day import Row
from mpm_core.levels import THERMAL_STATES
from mpm_core.levels.non_financial import PARAMETERS, Parameter
from referencelevels.nonfinancial import reading
from referencelevels.nonfinancial.daily import in_season
from referencequantities.layouts import SEASONS
from referencequantities.models import Version
from ui.forms import DateField

_LINES = [(name, state) for name, one in PARAMETERS.items() for state in (THERMAL_STATES if one.by_state else ("",))]


def _field_name(*place: str) -> str:
    return "_".join(filter(None, place))


class LevelsForm(forms.Form):
    """A box for each parameter, thermal state and season. It starts from the version `like`."""

    starts = DateField(label="First dispatch day")

    def __init__(self, resource: str, like: Version | None, **options: Any) -> None:
        super().__init__(**options)
        self.resource = resource
        held = {season: in_season(like, season) for season in SEASONS}
        for parameter, state in _LINES:
            for season, values in held.items():
                label = ", ".join(filter(None, (PARAMETERS[parameter].label, state, season)))
                self.fields[_field_name(parameter, state, season)] = forms.CharField(
                    label=label,
                    required=False,
                    max_length=20,
                    initial=values.get((parameter, state), values.get((parameter, ""))),
                    widget=forms.TextInput({"inputmode": "decimal", "aria-label": label, "size": 8}),
                )

    def table(self) -> Iterator[tuple[Parameter, str, list[tuple[str, forms.BoundField]]]]:
        for parameter, state in _LINES:
            boxes = [(season, self[_field_name(parameter, state, season)]) for season in SEASONS]
            yield PARAMETERS[parameter], state, boxes

    def clean(self) -> dict[str, Any]:
        rows = [row for line in _LINES for row in self._rows(*line)]
        if self.errors:
            return {}
        if not rows:
            raise forms.ValidationError("Give at least one level.")
        return {"drafts": [reading.version(self.resource, self.cleaned_data["starts"], rows)]}

    def _rows(self, parameter: str, state: str) -> list[Row]:
        """One row serves both seasons where they agree."""
        line, rows = {"parameter": parameter, **({"thermal_state": state} if state else {})}, []
        for season in SEASONS:
            if text := self.cleaned_data.get(name := _field_name(parameter, state, season)):
                try:
                    rows.append({**line, "season": season, "value": reading.VALUE.read(text)})
                    faults = [message for _, message in reading.faults(rows[-1])]
                except ValueError as error:
                    faults = [str(error)]
                for message in faults:
                    self.add_error(name, f"This {message}.")
        if len(rows) == len(SEASONS) and len({row["value"] for row in rows}) == 1:
            return [{**line, "value": rows[0]["value"]}]
        return rows
