"""Invented weather, and the MW that follow from it."""

import math
from datetime import date

from demo.system import Unit
from mpm_core.dayfolder.tables.day import Row
from referencequantities.methods import from_curve

STATION = "Ottawa airport"
GAS_TURBINE, WIND_FARM = "CANAL-GT", "GULL-WIND"
CURVE: list[Row] = [
    {"centidegrees": degrees * 100, "quantity_kw": mw * 1000} for degrees, mw in ((-20, 60), (15, 57), (35, 50))
]


def centidegrees(day: date, hour: int) -> int:
    season = -math.cos((day.timetuple().tm_yday - 20) / 365 * math.tau)
    return 10 * round(70 + 150 * season + 50 * math.cos((hour - 16) / 24 * math.tau))


def wind_kw(day: date, hour: int) -> int:
    return 100 * round(650 + 400 * math.sin(day.toordinal() + hour / 5))


def capability_kw(unit: Unit, day: date, hour: int) -> int | None:
    """None for a unit that the weather does not affect."""
    if unit.name == GAS_TURBINE:
        return from_curve(CURVE, STATION, centidegrees(day, hour)).kilowatts
    return wind_kw(day, hour) if unit.name == WIND_FARM else None
