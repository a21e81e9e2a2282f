"""Warns when a change to a register would have loaded days cleared by another engine."""

from collections.abc import Collection, Iterator
from datetime import date

from django.db.models import Max

from market import archive, registers
from market.models import DayVersion
from market.registry.changes import Plan
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.linked_hours import LINKING_FILES, MAIN_LINKING_FILES
from mpm_core.words import counted
from network.standing import Standing
from records.remembering import remembering
from ui.formatting import long_date


@remembering()
def doubts(plan: Plan) -> list[str]:
    before, after = Standing(MAIN_LINKING_FILES), Standing(MAIN_LINKING_FILES, [plan])
    gained, lost = [], []
    for day, resources in _days_left_to_the_registers(plan):
        was_linked, is_linked = (_links_hours(standing, day, resources) for standing in (before, after))
        if is_linked and not was_linked:
            gained.append(day)
        elif was_linked and not is_linked:
            lost.append(day)
    found = []
    if gained:
        found.append(
            f"This switches {_named(gained)} from hour-by-hour pricing to the day-ahead engine, which can change "
            f"prices and charges. To leave them as they are, start these rows after {long_date(max(gained))}."
        )
    if lost:
        found.append(
            f"This switches {_named(lost)} from the day-ahead engine to hour-by-hour pricing, which can change "
            "prices and charges."
        )
    return found


def _days_left_to_the_registers(plan: Plan) -> Iterator[tuple[date, Collection[str]]]:
    """Gives each simulated day in the plan's reach whose own files choose no engine, with its resources."""
    latest = DayVersion.objects.filter(day__in=plan.days()).values("day").annotate(last=Max("pk")).values("last")
    versions = DayVersion.objects.filter(pk__in=latest, tables__name=layout.DEMAND.name).prefetch_related("tables")
    for version in versions:
        own = {table.name: table for table in version.tables.all()}
        if any(file.name in own for file in LINKING_FILES):
            continue
        if stored := own.get(layout.RESOURCES.name):
            yield version.day_id, set(distinct(archive.read_table(stored)["resource"]))
        else:
            yield version.day_id, {row["resource"] for row in registers.RESOURCES.on(version.day_id)}


def _links_hours(standing: Standing, day: date, resources: Collection[str]) -> bool:
    rows = (row for file in MAIN_LINKING_FILES for row in standing.on(file, day))
    return any("resource" not in row or row["resource"] in resources for row in rows)


def _named(days: list[date]) -> str:
    span = long_date(days[0]) if len(days) == 1 else f"{long_date(min(days))} to {long_date(max(days))}"
    return f"{counted(len(days), 'loaded day')} ({span})"
