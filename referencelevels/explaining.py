"""A day's levels as pages and files show them, to staff and to a participant alike."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import groupby

from market import archive
from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables.layout import COMMITMENT_LEVELS, HOURS, PRODUCTS, REFERENCE_LEVELS
from mpm_core.levels import Figure, Levels
from mpm_core.levels.figures import lacking
from mpm_core.rulebook.amounts import format_number
from referencelevels import supply
from referencelevels.daily import DayLevels, products_of
from referencelevels.models import FuelRequest
from referencequantities import versions
from referencequantities.models import Kind, Version
from ui.labels import hours_label, product_label

FILES = {file.name: file for file in (REFERENCE_LEVELS, COMMITMENT_LEVELS)}


@dataclass(frozen=True)
class Run:
    """Consecutive hours with the same levels."""

    hours: list[int]
    levels: Levels

    @property
    def label(self) -> str:
        return hours_label(self.hours)


@dataclass(frozen=True)
class Explanation:
    version: Version | None  # of its costs
    runs: list[Run]
    figures: list[tuple[str, Figure]]  # of the chosen hour
    marginal: list[tuple[str, Figure]]  # the other set of a unit that is at average cost
    levels: Levels | None
    curves: list[Version]  # plain ones, for the products that no costs cover
    is_overruled: bool  # the day brought reference levels of its own
    requests: list[FuelRequest] = field(default_factory=list)  # approved, for any hour of this market


def explain(resource: str, day: date, market: str, hour: int) -> Explanation:
    found, loaded = DayLevels(day, resource), archive.current_version(day)
    is_overruled = loaded is not None and loaded.tables.filter(name__in=FILES).exists()
    covered = products_of(found.costs[resource]) if resource in found.costs else []
    plain = versions.in_force(Kind.LEVEL, day, resource)
    curves = [one for product in PRODUCTS if product not in covered and (one := plain.get((resource, product, market)))]
    if resource not in found.costs:
        return Explanation(None, [], [], [], None, curves, is_overruled)
    used = found.used(resource, market, hour)
    marginal = list(named_figures(found.used(resource, market, hour, marginal=True))) if used.is_average_cost else []
    shown = (runs(found, resource, market), list(named_figures(used)), marginal)
    requests = [one for one in found.requests.get(resource, ()) if market in one.markets]
    return Explanation(found.versions[resource], *shown, used, curves, is_overruled, requests)


def runs(found: DayLevels, resource: str, market: str) -> list[Run]:
    alike = groupby(HOURS, lambda hour: found.used(resource, market, hour))
    return [Run(list(hours), levels) for levels, hours in alike]


def named_figures(levels: Levels) -> Iterator[tuple[str, Figure]]:
    for step in levels.energy:
        yield f"Energy up to {format_number(step.up_to_mw)} MW", step.level
    if levels.speed_no_load:
        yield "Speed no-load", levels.speed_no_load
    if not levels.is_average_cost:
        yield from ((f"{state.capitalize()} start", figure) for state, figure in levels.starts.items())
    if levels.start_up:
        yield "Start-up in this hour", levels.start_up
    for product, steps in levels.reserve.items():
        yield from ((f"{product_label(product)} up to {format_number(one.up_to_mw)} MW", one.level) for one in steps)


def overview(day: date, market: str, resources: Collection[str]) -> list[tuple[str, list[Run], list[str]]]:
    """Each of these resources that has costs, with its hours and its gaps."""
    found = DayLevels(day)
    listed = [(name, runs(found, name, market)) for name in found.costs if name in resources]
    return [(name, some, sorted({gap for run in some for gap in run.levels.gaps})) for name, some in listed]


def as_file(name: str, day: date, resources: Collection[str]) -> tuple[str, bytes]:
    """One of `FILES`, as a day folder takes it. A missing level is blank, and the file's name then says so."""
    found = DayLevels(day)
    made = supply.tables(found, resources)
    if name == REFERENCE_LEVELS.name:
        blanks = supply.blank_curves(found, resources)
        rows, is_whole = [*blanks, *made.curves], not blanks
    else:
        blanks = supply.blank_commitments(found, resources)
        rows, is_whole = [*blanks, *made.commitments], not (blanks or _lacks_a_commitment_price(found, resources))
    return f"{name}_{day}{'' if is_whole else '_incomplete'}.csv", write_csv(FILES[name], rows)


def _lacks_a_commitment_price(found: DayLevels, resources: Collection[str]) -> bool:
    used = (one for name in found.costs if name in resources for one in found.all_used(name).values())
    return any(lacking([one.start_up, one.speed_no_load]) for one in used)
