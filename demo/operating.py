"""The tables that put one of the demo's days on the day-ahead engine."""

from demo.system import COMMITTED, INITIAL_HOURS, WATER_MWH
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS, ENERGY_LIMITS, UNITS
from mpm_core.dayfolder.tables.layout import COMMITMENT_LEVELS


def min_load_kw(resource: str) -> int:
    return COMMITTED[resource].min_load_mw * 1000 if resource in COMMITTED else 0


def operating_data() -> list[Row]:
    return [
        {
            "resource": name,
            "ramp_up": unit.ramp,
            "ramp_down": unit.ramp,
            "min_run_hours": unit.min_run_hours,
            "min_down_hours": unit.min_down_hours,
        }
        for name, unit in COMMITTED.items()
    ]


def energy_limits() -> list[Row]:
    return [{"limit": f"Water at {name}", "resource": name, "max_kwh": mwh * 1000} for name, mwh in WATER_MWH.items()]


def with_linked_hours(day: Day) -> Day:
    costs = [
        {"resource": name, "start_up_cents": unit.start_up * 100, "speed_no_load_cents": unit.speed_no_load * 100}
        for name, unit in COMMITTED.items()
    ]
    units = (row | _initial_state(row["resource"]) for row in operating_data())
    day = day.with_rows(COMMITMENT_OFFERS, costs).with_rows(COMMITMENT_LEVELS, costs)
    return day.with_rows(UNITS, units).with_rows(ENERGY_LIMITS, energy_limits())


def left_to_the_registers(day: Day) -> Day:
    """Keeps, of a day's operating data, only how each unit begins it."""
    states = ({"resource": row["resource"], **_initial_state(row["resource"])} for row in day.rows(UNITS))
    return day.with_rows(UNITS, states).with_rows(ENERGY_LIMITS, ())


def _initial_state(resource: str) -> Row:
    return {"initial_kw": COMMITTED[resource].initial_mw * 1000, "initial_hours": INITIAL_HOURS}
