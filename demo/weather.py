"""Invented weather, and the MW that follow from it. Everything here depends on the date alone."""

import math
import random
from datetime import date
from functools import cache

from demo import system
from demo.system import Unit
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.calendar import is_weekend
from referencequantities.methods import from_curve

STATION = "Ottawa airport"
GAS_TURBINE, WIND_FARM = "CANAL-GT", "GULL-WIND"
CURVE: list[Row] = [
    {"centidegrees": degrees * 100, "quantity_kw": mw * 1000} for degrees, mw in ((-20, 60), (15, 57), (35, 50))
]
# Of a zone's peak, on the quietest day. The northwest's mines and mills hardly notice the weather.
_LEAST_SHARE = {"Northwest": 0.94, "Ottawa": 0.88}
_LEAST_SHARE_ELSEWHERE = 0.78


def centidegrees(day: date, hour: int) -> int:
    return 10 * round(70 + 150 * _season(day) + 50 * _spell(day, "heat") + 50 * math.cos((hour - 16) / 24 * math.tau))


def wind_kw(day: date, hour: int) -> int:
    return 100 * round(650 + 400 * math.sin(day.toordinal() + hour / 5))


def capability_kw(unit: Unit, day: date, hour: int) -> int | None:
    """Gives None for a unit that the weather does not affect."""
    if unit.name == GAS_TURBINE:
        return from_curve(CURVE, STATION, centidegrees(day, hour)).kilowatts
    return wind_kw(day, hour) if unit.name == WIND_FARM else None


def hourly_demand_mw(day: date, zone: str, is_peak: bool) -> list[float]:
    """Gives a zone's 24 hours. Demand is highest on working days that are very hot or very cold."""
    discomfort = min(abs(centidegrees(day, 18) - 1200) / 2000, 1)
    busyness = 0.45 * discomfort + 0.3 * (not is_weekend(day)) + 0.25 * random.Random(f"{day} {zone}").random()
    least = _LEAST_SHARE.get(zone, _LEAST_SHARE_ELSEWHERE)
    peak = system.PEAK_DEMAND_MW[zone] * (1 if is_peak else least + (1 - least) * busyness)
    # How much of the day is near the peak, and so constrained.
    sharpness = 1 if zone != "Northwest" else 2 if is_peak else 2.2 + 1.3 * _spell(day, "mills")
    return [peak * share**sharpness for share in system.DEMAND_SHAPE]


def gas_price_factor(day: date) -> float:
    return 1 + 0.12 * _spell(day, "gas")


def _season(day: date) -> float:
    """Runs from -1 in January to 1 in July."""
    return -math.cos((day.timetuple().tm_yday - 20) / 365 * math.tau)


@cache
def _spell(day: date, of: str) -> float:
    """Wanders between -1 and 1, and takes a few days to turn."""
    return sum(random.Random(f"{of} {day.toordinal() - back}").uniform(-1, 1) for back in range(4)) / 4
