"""The non-financial levels in force on a day, and the values of that day that they would reject."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from market import archive, rules
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.levels.non_financial import PARAMETERS, Parameter, Rejection, Values, limit_of, rejections
from mpm_core.rulebook.amounts import megawatts
from referencequantities import holdings, versions
from referencequantities.methods import season_of
from referencequantities.models import Kind, Method, Version


class Level(NamedTuple):
    parameter: str
    thermal_state: str
    value: Decimal
    limit: Decimal

    @property
    def about(self) -> Parameter:
        return PARAMETERS[self.parameter]


@dataclass(frozen=True)
class Standing:
    resource: str
    version: Version
    season: str
    levels: list[Level]
    is_checked: bool  # the day has a value for one of them
    rejections: list[Rejection]


def in_season(version: Version | None, season: str) -> Values:
    """A row that names the season outranks one that does not."""
    rows = version.rows if version and version.method != Method.NONE else []
    applying = sorted((row for row in rows if row.get("season", season) == season), key=lambda row: "season" in row)
    found = {_key(row): Decimal(row["value"]) for row in applying}
    return {key: found[key] for key in map(_key, rows) if key in found}


def _key(row: Row) -> tuple[str, str]:
    return row["parameter"], row.get("thermal_state", "")


def operating_data(resource: Row | None) -> Values:
    """What a row of resources.csv says of how the unit operates."""
    kilowatts = resource and resource["min_load_kw"]
    return {("min_load_mw", ""): megawatts(kilowatts)} if kilowatts else {}


def on(day: date, resources: Collection[str] | None = None) -> list[Standing]:
    """Of these resources, or of all, each that has non-financial levels on the day."""
    standing = versions.in_force(Kind.OPERATING, day).values()
    in_force = {one.resource: one for one in standing if one.method != Method.NONE}
    if not (names := sorted(in_force.keys() & (in_force if resources is None else resources))):
        return []
    season, values, of_day = season_of(day.month), rules.rulebook().on(day), _resources(day)
    found = []
    for name in names:
        held = in_season(in_force[name], season)
        levels = [Level(*key, value, limit_of(key[0], value, values)) for key, value in held.items()]
        submitted = operating_data(of_day.get(name))
        checked = not submitted.keys().isdisjoint(held), rejections(submitted, held, values)
        found.append(Standing(name, in_force[name], season, levels, *checked))
    return found


def _resources(day: date) -> dict[str, Row]:
    """The day's own, if it brought any, as in an assessment."""
    loaded = archive.current_version(day)
    if stored := loaded and loaded.tables.filter(name=layout.RESOURCES.name).first():
        return {row["resource"]: row for row in archive.read_table(stored).to_pylist()}
    return {name: one.row for name, held in holdings.by_resource().items() for one in held if one.covers(day)}
