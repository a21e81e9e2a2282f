"""Checks a unit's operating data against its non-financial reference levels (detailed design 3.5 and Table 3-4)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from mpm_core.levels.costs import THERMAL_STATES
from mpm_core.rulebook.amounts import format_number
from mpm_core.rulebook.rules import Rules, worded

Values = Mapping[tuple[str, str], Decimal]  # by parameter and thermal state; a blank state stands for all
_HOURS, _RAMP, _RAMP_ENERGY = "non_financial.hours", "non_financial.ramp_rate", "non_financial.ramp_energy"


@dataclass(frozen=True)
class Parameter:
    label: str
    unit: str
    threshold: str  # the key of its rule
    is_floor: bool = False  # it is a lower value that makes the unit less flexible
    by_state: bool = False
    is_totalled: bool = False  # its sum over the thermal states is checked too

    def worded(self, value: Decimal) -> str:
        return worded(value, self.unit)


PARAMETERS = {
    "min_load_mw": Parameter("Minimum load", "MW", "non_financial.min_load"),
    "min_run_hours": Parameter("Minimum run time", "hours", _HOURS),
    "max_starts": Parameter("Most starts in a day", "starts", "non_financial.starts", is_floor=True),
    "ramp_up": Parameter("Ramp rate up", "MW/min", _RAMP, is_floor=True),
    "ramp_down": Parameter("Ramp rate down", "MW/min", _RAMP, is_floor=True),
    "reserve_ramp": Parameter("Reserve ramp rate", "MW/min", _RAMP, is_floor=True),
    "min_down_hours": Parameter("Minimum down time", "hours", _HOURS, by_state=True, is_totalled=True),
    "lead_hours": Parameter("Lead time", "hours", _HOURS, by_state=True, is_totalled=True),
    "ramp_hours": Parameter("Time to reach minimum load", "hours", _HOURS, by_state=True),
    "least_ramp_mwh": Parameter("Least energy in a ramp hour", "MWh", _RAMP_ENERGY, is_floor=True, by_state=True),
    "most_ramp_mwh": Parameter("Most energy in a ramp hour", "MWh", _RAMP_ENERGY, by_state=True),
}


class Rejection(NamedTuple):
    parameter: str
    thermal_state: str  # blank if the value named none, and "total" for the sum over all three
    submitted: Decimal
    level: Decimal
    limit: Decimal

    def __str__(self) -> str:
        about = PARAMETERS[self.parameter]
        name = about.label + (f", {self.thermal_state}," if self.thermal_state else "")
        return (
            f"{name} of {about.worded(self.submitted)} is {'below' if about.is_floor else 'above'} the limit of "
            f"{format_number(self.limit)}, on a reference level of {format_number(self.level)}."
        )


def limit_of(parameter: str, level: Decimal, rules: Rules) -> Decimal:
    """The most that may be submitted, or for a floor the least. A value on the limit passes."""
    about = PARAMETERS[parameter]
    allowance = rules[about.threshold].allowance(level)
    if not about.is_floor:
        return level + allowance
    return max(level - allowance, rules["non_financial.least_starts"].value if parameter == "max_starts" else Decimal())


def rejections(submitted: Values, levels: Values, rules: Rules) -> list[Rejection]:
    """The submitted values that the market would reject. One that has no level is not checked.

    A value that names no thermal state is rejected only if it would be in every state that has a level.
    """
    found = []
    for (parameter, state), value in submitted.items():
        is_floor = PARAMETERS[parameter].is_floor
        if held := list(_in_states(levels, parameter, (state,) if state else THERMAL_STATES)):
            level = min(held) if is_floor else max(held)
            limit = limit_of(parameter, level, rules)
            if value < limit if is_floor else value > limit:
                found.append(Rejection(parameter, state, value, level, limit))
    return [*found, *_of_totals(submitted, levels, rules)]


def _in_states(values: Values, parameter: str, states: tuple[str, ...]) -> Iterator[Decimal]:
    for state in states:
        if (value := values.get((parameter, state), values.get((parameter, "")))) is not None:
            yield value


def _of_totals(submitted: Values, levels: Values, rules: Rules) -> Iterator[Rejection]:
    for parameter, about in PARAMETERS.items():
        if not about.is_totalled or not any((parameter, state) in submitted for state in THERMAL_STATES):
            continue
        values, held = (list(_in_states(some, parameter, THERMAL_STATES)) for some in (submitted, levels))
        if len(values) == len(held) == len(THERMAL_STATES):
            value, level = sum(values, Decimal()), sum(held, Decimal())
            if value > (limit := level + rules["non_financial.total_hours"].value):
                yield Rejection(parameter, "total", value, level, limit)
