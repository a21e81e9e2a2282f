"""The non-financial levels in force on a day, and the values of that day that they would reject."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from market import archive, rules
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import UNITS
from mpm_core.levels.non_financial import PARAMETERS, Parameter, Rejection, Values, limit_of, rejections
from mpm_core.rulebook.amounts import megawatts
from network import registers as network_registers
from network import units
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


def operating_data(resource: Row | None, unit: Row | None = None) -> Values:
    """Gives what a resource's rows of resources.csv and units.csv say of how it operates. A blank is no limit."""
    given = {name: value for name, value in (unit or {}).items() if name in PARAMETERS and value is not None}
    values = {(name, ""): Decimal(str(value)) for name, value in given.items()}
    kilowatts = resource and resource["min_load_kw"]
    return {("min_load_mw", ""): megawatts(kilowatts), **values} if kilowatts else values


def on(day: date, resources: Collection[str] | None = None, *, instead: Day | None = None) -> list[Standing]:
    """Checks each of these resources, or of all, that has non-financial levels on the day.

    `instead` holds files that are not loaded yet, to be checked in place of the day's own.
    """
    standing = versions.in_force(Kind.OPERATING, day).values()
    in_force = {one.resource: one for one in standing if one.method != Method.NONE}
    if not (names := sorted(in_force.keys() & (in_force if resources is None else resources))):
        return []
    season, values = season_of(day.month), rules.rulebook().on(day)
    own = instead or _own_files(day)
    of_day = {row["resource"]: row for row in own.rows(layout.RESOURCES)} or _registered_resources(day)
    unit_rows = {row["resource"]: row for row in units.in_use(own.rows(UNITS), network_registers.UNITS.on(day))}
    found = []
    for name in names:
        held = in_season(in_force[name], season)
        levels = [Level(*key, value, limit_of(key[0], value, values)) for key, value in held.items()]
        submitted = operating_data(of_day.get(name), unit_rows.get(name))
        is_checked = any((parameter, "") in submitted for parameter, _ in held)
        rejected = rejections(submitted, held, values)
        found.append(Standing(name, in_force[name], season, levels, is_checked, rejected))
    return found


def rejected_on(day: date, resources: Collection[str] | None = None, *, instead: Day | None = None) -> list[str]:
    """Words each value that the market would reject on a day."""
    return [
        f"The market would reject the operating data of {standing.resource}. {rejection}"
        for standing in on(day, resources, instead=instead)
        for rejection in standing.rejections
    ]


def _own_files(day: date) -> Day:
    """Gives the day's own resources and operating data, which outrank the registers, as in an assessment."""
    if not (loaded := archive.current_version(day)):
        return Day(day)
    return archive.restore(day, {}, loaded.tables.filter(name__in=[layout.RESOURCES.name, UNITS.name]))


def _registered_resources(day: date) -> dict[str, Row]:
    return {name: one.row for name, held in holdings.by_resource().items() for one in held if one.covers(day)}
