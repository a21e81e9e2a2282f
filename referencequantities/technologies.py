"""The method that each technology usually has, and a resource's technology as its pages describe it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS
from referencequantities import holdings, layouts
from referencequantities.models import Kind, Method, Version


class UsualMethod(NamedTuple):
    shape: str  # of the form in which it is typed
    wording: str
    measure: str = ""


_ONE_VALUE = UsualMethod("constant", "one value")
_BY_TEMPERATURE = UsualMethod("temperature", "a temperature curve")
_FORECAST = UsualMethod("series", "an hourly forecast")
USUAL_METHODS = {
    "nuclear": UsualMethod("season", "a rating for each season"),
    "thermal": _BY_TEMPERATURE,
    "combined_cycle": _BY_TEMPERATURE,
    "hydro": UsualMethod("curve", "a curve on river flow", "river flow"),
    "wind": _FORECAST,
    "solar": _FORECAST,
    "storage": UsualMethod("constant", "one value, with a daily energy limit"),
    "load": UsualMethod("hour", "a value for each hour"),
}


def usual_method(resource: Row) -> UsualMethod:
    """For energy. A technology that is blank, or is not listed, has one value."""
    return USUAL_METHODS.get(resource.get("technology") or "", _ONE_VALUE)


@dataclass(frozen=True)
class Description:
    technology: str | None
    fuel: str | None
    daily_kwh: int | None
    lead_hours: int | None
    usual: UsualMethod | None
    charges_through: str | None
    charges_for: list[str]

    def __bool__(self) -> bool:
        return self.daily_kwh is not None or any(vars(self).values())


def describe(resource: Row, others: dict[str, Row]) -> Description:
    """The other side of a storage unit is named only if it is among `others`, which the reader may see."""
    name, charging = resource["resource"], resource.get("charging_resource")
    return Description(
        technology=resource.get("technology"),
        fuel=resource.get("fuel"),
        daily_kwh=resource.get("daily_kwh"),
        lead_hours=resource.get("commitment_lead_hours"),
        usual=USUAL_METHODS.get(resource.get("technology") or ""),
        charges_through=charging if charging in others else None,
        charges_for=sorted(other for other, row in others.items() if row.get("charging_resource") == name),
    )


def starting_file() -> tuple[str, bytes]:
    """The rows of its usual method for each resource that has no reference quantity of energy yet."""
    done = set(Version.objects.filter(kind=Kind.QUANTITY, product=ENERGY).values_list("resource", flat=True))
    rows = (
        {"resource": name, "product": ENERGY, **cells}
        for name, resource in sorted(holdings.resources().items())
        if name not in done
        for cells in _to_fill_in(resource)
    )
    return layouts.QUANTITIES.file, write_csv(layouts.QUANTITIES, rows)


def _to_fill_in(resource: Row) -> Iterator[Row]:
    """Only a forecast's maximum is given. Any other MW would be a guess that could be charged on."""
    usual = usual_method(resource)
    match usual.shape:
        case "series":
            yield {"method": Method.SERIES.value, "quantity_kw": resource["capacity_kw"]}
        case "temperature" | "curve":
            yield from [{"method": usual.shape, "measure": usual.measure or None, "station": resource["resource"]}] * 2
        case "season":
            yield from ({"method": Method.TABLE.value, "season": season} for season in layouts.SEASONS)
        case "hour":
            yield from ({"method": Method.TABLE.value, "hour": hour} for hour in HOURS)
        case _:
            yield {"method": Method.TABLE.value}
