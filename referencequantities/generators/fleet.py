"""The generators that the latest reports list, and what is suggested for those that have no resource yet."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, replace

import pyarrow as pa

from market import archive
from mpm_core.dayfolder.ieso.generator_reports import CAPABILITY
from mpm_core.dayfolder.tables.columns import grouped, rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from referencequantities import holdings, hourly
from referencequantities.generators.register import GENERATORS
from referencequantities.generators.reports import HELD
from referencequantities.generators.suggesting import Locations, Suggestion
from referencequantities.models import HourlyDay

RECENT_DAYS = 31


@dataclass(frozen=True)
class Generator:
    name: str
    fuel: str
    capability_kw: int | None  # its highest. One that was out throughout has none, since zero is not its size


@dataclass(frozen=True)
class Waiting:
    """A generator with no resource, and what its row starts from."""

    generator: Generator
    pricing_location: str
    resource: str
    is_confirmed: bool  # a person has chosen its location, or left it out
    suggestion: Suggestion | None
    rivals: tuple[str, ...] = ()  # the other generators that have the same location

    @property
    def needs_a_look(self) -> bool:
        return not self.is_confirmed and (not self.suggestion or not self.suggestion.is_close or bool(self.rivals))


def listed() -> dict[str, Generator]:
    """By name, from the latest days that have a report."""
    reported = HourlyDay.objects.filter(name=HELD.name).order_by("-day").values_list("day", flat=True).distinct()
    if not (days := list(reported[:RECENT_DAYS])):
        return {}
    latest_first = (archive.read_table(one) for _, one in sorted(hourly.held(HELD, days[-1], days[0]).items())[::-1])
    table = pa.concat_tables(latest_first).unify_dictionaries().combine_chunks()
    highest = rows_with(table, "measurement", [CAPABILITY]).group_by("generator").aggregate([("quantity_kw", "max")])
    peaks = {row["generator"]: row["quantity_kw_max"] for row in highest.to_pylist()}
    rows = rows_of(table.select(["generator", "fuel"]).take(grouped(table, ["generator"])[0]))
    fuels = sorted((row["generator"], row["fuel"]) for row in rows)
    return {name: Generator(name, fuel, peaks.get(name) or None) for name, fuel in fuels}


def matched() -> set[str]:
    """The generators that have a resource."""
    return {row["generator"] for row in GENERATORS.rows() if row["resource"]}


def waiting(priced: Collection[str]) -> list[Waiting]:
    """Those that need a look come first, and of those the ones whose very station is in doubt."""
    kept, done, resources = {row["generator"]: row for row in GENERATORS.rows()}, matched(), holdings.resources()
    locations, at_location, found = Locations(priced), defaultdict(list), []
    for generator in (one for one in listed().values() if one.name not in done):
        suggestion, row = locations.suggest(generator.name, generator.fuel), kept.get(generator.name)
        location = (row["pricing_location"] or "") if row else suggestion.location if suggestion else ""
        found.append(Waiting(generator, location, generator.name, bool(row), suggestion))
        at_location[location].append(generator.name)
    for name in sorted(done):
        at_location[kept[name]["pricing_location"]].append(name)
    for at, one in enumerate(found):
        rivals = (name for name in at_location[one.pricing_location] if name != one.generator.name)
        found[at] = _with_known_resource(replace(one, rivals=tuple(rivals if one.pricing_location else ())), resources)
    return sorted(found, key=lambda one: (not one.needs_a_look, one.is_confirmed, _is_only_the_unit_open(one)))


def _is_only_the_unit_open(one: Waiting) -> bool:
    return bool(one.suggestion and one.suggestion.others and not one.rivals)


def _with_known_resource(one: Waiting, resources: dict[str, Row]) -> Waiting:
    """One that has its name, or else the only one at a location that is beyond doubt."""
    same = [row for name, row in resources.items() if name.upper() == one.generator.name]
    if not same and one.suggestion and one.suggestion.is_close and not one.rivals:
        same = [row for row in resources.values() if row["pricing_location"] == one.pricing_location]
    if len(same) != 1:
        return one
    return replace(one, resource=same[0]["resource"], pricing_location=same[0]["pricing_location"])
