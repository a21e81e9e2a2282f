"""What may be said against new costs, or a new curve, before they are registered."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import permutations

from mpm_core.dayfolder.tables.layout import ENERGY
from mpm_core.levels import Costs, costs_from
from mpm_core.rulebook.amounts import format_number, megawatts
from referencelevels.daily import DayLevels, products_of
from referencelevels.registers import FUEL_PRICES
from referencequantities import holdings
from referencequantities.methods import mw
from referencequantities.models import Kind, Method, Version

_FRACTION_FOR_PERCENT = Decimal("0.1")


def latest(resource: str, until: date = date.max) -> Version | None:
    """The costs that new ones start from."""
    return Version.objects.filter(kind=Kind.COSTS, resource=resource, starts__lte=until).last()


def cautions(drafts: Sequence[Version]) -> Iterator[tuple[Version, str]]:
    if costs := [draft for draft in drafts if draft.kind == Kind.COSTS]:
        priced, resources = {row["index"] for row in FUEL_PRICES.rows()}, holdings.resources()
        for draft in costs:
            capacity_kw = resources.get(draft.resource, {}).get("capacity_kw", 0)
            yield from ((draft, text) for text in _doubts(draft, priced, capacity_kw))
    curves = [draft for draft in drafts if draft.kind == Kind.LEVEL]
    for day in {draft.starts for draft in curves}:
        covered = {name: products_of(one) for name, one in DayLevels(day).costs.items()}
        for draft in curves:
            if draft.starts == day and draft.product in covered.get(draft.resource, ()):
                yield draft, "Registered costs give this level, so the curve is not used while they last."


def _doubts(draft: Version, priced: set[str], capacity_kw: int) -> Iterator[str]:
    if draft.method == Method.NONE:
        return
    costs = costs_from(draft.rows, capacity_kw)
    for index in sorted({one.fuel_index for one in costs.sets if one.fuel_index} - priced):
        yield f"No price of {index} has been imported. A day without one has no level."
    if any(row.get("quantity_kw", 0) > capacity_kw for row in draft.rows):
        yield f"A step ends above the capacity of {mw(capacity_kw)}."
    if ENERGY in products_of(costs) and (most := max(one.min_load_mw for one in costs.sets)) > megawatts(capacity_kw):
        yield f"The minimum load of {format_number(most)} MW is above the capacity of {mw(capacity_kw)}."
    yield from _uneven_fuels(costs)
    for row in draft.rows:
        if row["item"] == "compressor_adder" and 0 < Decimal(row["value"]) < _FRACTION_FOR_PERCENT:
            yield f"The compressor adder is read as {row['value']}%. For two percent, write 2."


def _uneven_fuels(costs: Costs) -> Iterator[str]:
    """A cost that only one fuel gives makes the other seem the cheaper."""
    found = []
    for one, other in permutations(costs.sets, 2):
        if one.mode == other.mode:
            if other.starts and not one.starts:
                found.append(f"There is a start-up cost for {other.fuel} but none for {one.fuel}.")
            if other.no_load and not one.no_load:
                found.append(f"There is a speed no-load cost for {other.fuel} but none for {one.fuel}.")
    for text in dict.fromkeys(found):
        yield f"{text} It counts as zero when the cheaper fuel is chosen."
