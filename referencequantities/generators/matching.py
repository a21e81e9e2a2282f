"""Keeps a person's matches, and registers the generators that they give an owner."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from accounts.models import Role, User
from accounts.roles import require
from market import locations
from market.names import aliases
from market.registers import RESOURCES
from market.registry import changes
from market.registry.reading import read_register
from mpm_core.dayfolder import BadInput, write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.words import counted, folded
from records import events
from records.refusal import Refused
from referencequantities import holdings
from referencequantities.generators import fleet
from referencequantities.generators.fleet import Generator
from referencequantities.generators.register import GENERATORS

REASON = "Matched to the IESO's generator report."
# A new resource's traits, by the report's fuel.
_BY_FUEL = {
    "NUCLEAR": ("non_quick_start", "nuclear", "uranium"),
    "GAS": ("non_quick_start", "thermal", "gas"),
    "BIOFUEL": ("non_quick_start", "thermal", "biofuel"),
    "HYDRO": ("quick_start", "hydro", "water"),
    "WIND": ("quick_start", "wind", "wind"),
    "SOLAR": ("quick_start", "solar", "sunlight"),
}
_TRAITS = ("kind", "technology", "fuel")
_OTHERWISE = ("quick_start", None, None)


@dataclass(frozen=True)
class Choice:
    generator: str
    pricing_location: str | None
    participant: str | None
    resource: str | None
    capacity_kw: int | None


class Fault(NamedTuple):
    generator: str
    column: str
    message: str


class Faulty(Refused):
    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__(*(f"{fault.generator}: {fault.message}" for fault in faults))
        self.faults = faults


def confirm(user: User, choices: Sequence[Choice], keeps_unknown: bool = False) -> list[str]:
    """Saves all the choices or none. Gives sentences on what was done."""
    require(user, Role.ANALYST)
    generators, priced = fleet.listed(), locations.known()
    spelling = {folded(name): name for name in priced}
    choices = [replace(one, pricing_location=_spelt(one.pricing_location, spelling)) for one in choices]
    if strangers := [one.generator for one in choices if one.generator not in generators]:
        raise Refused(f"The latest generator reports do not list {strangers[0]}.")
    unknown = [] if keeps_unknown or not priced else list(_unknown_locations(choices, priced))
    with events.writing():
        done, known = fleet.matched(), {folded(name): row for name, row in holdings.resources().items()}
        fresh = [one for one in choices if one.generator not in done]
        new: dict[str, list[Choice]] = {}
        faults, rows = unknown, []
        for one in fresh:
            key = folded(one.resource or "")
            if held := known.get(key):
                faults += _against(one, held["resource"], held["pricing_location"], held["participant"])
                rows.append(_matched(one, held["resource"], held["pricing_location"]))
            elif one.participant:
                new.setdefault(key, []).append(one)
                first = new[key][0]
                faults += [*_lacking(one), *_against(one, first.resource, first.pricing_location, first.participant)]
                rows.append(_matched(one, first.resource, one.pricing_location))
            else:
                faults += _unkept(one, generators[one.generator])
                rows.append(_matched(one, None, one.pricing_location))
        if faults:
            raise Faulty(faults)
        resources = changes.plan(RESOURCES, _resource_rows(list(new.values()), generators))
        cautions = resources.cautions()
        if resources:
            changes.apply(user, resources, REASON)
        changes.save(user, GENERATORS, rows, REASON)
    tied = sum(bool(row["resource"]) for row in rows)
    said = [f"Saved. Matched {counted(tied, 'generator')}, and registered {counted(len(new), 'resource')}."]
    if overtaken := len(choices) - len(fresh):
        said.append(f"Left as they were, having been matched meanwhile: {overtaken:,}.")
    return said + cautions


def _spelt(location: str | None, spelling: Mapping[str, str]) -> str | None:
    return location and spelling.get(folded(location), location)


def _matched(one: Choice, resource: str | None, location: str | None) -> Row:
    return {"generator": one.generator, "resource": resource, "pricing_location": location}


def _unknown_locations(choices: Sequence[Choice], priced: frozenset[str]) -> Iterator[Fault]:
    """One that is registered already was named when it was entered."""
    accepted = priced | {row["pricing_location"] for row in (*GENERATORS.rows(), *holdings.resources().values())}
    for one in choices:
        if one.pricing_location and one.pricing_location not in accepted:
            yield Fault(one.generator, "pricing_location", locations.unknown(one.pricing_location, priced))


def _against(one: Choice, resource: str | None, location: str | None, owner: str | None) -> Iterator[Fault]:
    """For a generator that joins a resource which has a location and an owner already."""
    if one.pricing_location and location and folded(one.pricing_location) != folded(location):
        yield Fault(one.generator, "pricing_location", f"The resource {resource} is priced at {location}.")
    if one.participant and owner and folded(aliases.current(one.participant)) != folded(aliases.current(owner)):
        yield Fault(one.generator, "participant", f"The resource {resource} belongs to {owner}.")


def _lacking(one: Choice) -> Iterator[Fault]:
    needed = {
        "pricing_location": (one.pricing_location, "a pricing location"),
        "resource": (one.resource, "a resource's name"),
        "capacity_mw": (one.capacity_kw, "a capacity"),
    }
    for column, (value, what) in needed.items():
        if not value:
            yield Fault(one.generator, column, f"To be registered, {one.generator} needs {what}.")


def _unkept(one: Choice, generator: Generator) -> Iterator[Fault]:
    """Without an owner only the location is kept, and nothing that was typed may be dropped in silence."""
    if one.resource not in (None, generator.name) or one.capacity_kw not in (None, generator.capability_kw):
        message = f"Give an owner, or the resource and capacity that you gave {one.generator} cannot be kept."
        yield Fault(one.generator, "participant", message)


def _resource_rows(groups: Sequence[Sequence[Choice]], generators: Mapping[str, Generator]) -> list[Row]:
    """One resource for each group. They are read as a file, so that they get the register's own checks."""
    rows = [
        {
            "resource": group[0].resource,
            "participant": group[0].participant,
            "pricing_location": group[0].pricing_location,
            "capacity_kw": sum(one.capacity_kw or 0 for one in group),
        }
        | dict(zip(_TRAITS, _BY_FUEL.get(generators[group[0].generator].fuel, _OTHERWISE), strict=True))
        for group in groups
    ]
    try:
        return (
            read_register(RESOURCES, "fleet.csv", write_csv(RESOURCES.layout, rows)).table.to_pylist() if rows else []
        )
    except BadInput as bad:
        first_row = 2
        faults = [
            Fault(groups[(one.row or first_row) - first_row][0].generator, one.column or "", f"{one.message}.")
            for one in bad.problems
        ]
        raise Faulty(faults) from None
