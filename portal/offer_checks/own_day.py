"""A day that holds one participant's resources, reference quantities and levels, and nothing else."""

from datetime import date
from itertools import product as every

from market import archive, registers, rules
from market.control import Control
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.rulebook.settings import Settings
from portal.values import Own
from referencelevels import supply
from referencelevels.daily import DayLevels
from referencequantities.own_quantities import less_outages
from referencequantities.workings import Workings


def own_day(own: Own, dispatch_day: date) -> Day:
    """Leaves out whatever staff have recorded or granted on a case, since that would tell of the case."""
    control = Control(registers.CONTROL.on(dispatch_day), ())
    held = (one.row for holdings in own.held.values() for one in holdings if one.covers(dispatch_day))
    resources = [{**row, "control_entity": control.of_resource(row)} for row in held]
    day = Day(dispatch_day, Settings().under(rules.rulebook().on(dispatch_day))).with_rows(layout.RESOURCES, resources)
    return _with_quantities(day, [row["resource"] for row in resources])


def _with_quantities(day: Day, resources: list[str]) -> Day:
    """As in an assessment, the quantities that came with a day's market data take the place of the registered ones."""
    file, version = layout.REFERENCE_QUANTITIES, archive.current_version(day.dispatch_day)
    if version and (brought := version.tables.filter(name=file.name)).exists():
        everyones = archive.restore(day.dispatch_day, {}, brought)
        return less_outages(day.with_rows_of(everyones, [file], "resource", resources))
    workings = Workings(day.dispatch_day)
    rows = [row for pair in every(resources, layout.PRODUCTS) for row in workings.rows(*pair)]
    return day.with_rows(file, rows)


def with_levels(day: Day) -> Day:
    """Adds the levels of the day's resources. Here too, a table that came with the market data is the one in force."""
    resources, version = distinct(day.table(layout.RESOURCES)["resource"]), archive.current_version(day.dispatch_day)
    registered = supply.tables(DayLevels(day.dispatch_day), resources)
    day = day.with_rows(layout.REFERENCE_LEVELS, registered.curves)
    day = day.with_rows(layout.COMMITMENT_LEVELS, registered.commitments)
    if not version:
        return day
    files = (layout.REFERENCE_LEVELS, layout.COMMITMENT_LEVELS)
    everyones = archive.restore(day.dispatch_day, {}, version.tables.filter(name__in=[file.name for file in files]))
    return day.with_rows_of(everyones, files, "resource", resources)
