"""A day that holds one participant's resources, reference quantities and levels, and nothing else."""

from datetime import date
from itertools import product as every

from market import archive, registers, rules
from market.control import Control
from mitigation.claims.levels import holders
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
    file = layout.REFERENCE_QUANTITIES
    if file.name in (brought := _brought(day, file)).tables:
        return less_outages(day.with_rows_of(brought, [file], "resource", resources))
    workings = Workings(day.dispatch_day)
    rows = [row for pair in every(resources, layout.PRODUCTS) for row in workings.rows(*pair)]
    return day.with_rows(file, rows)


def with_levels(day: Day) -> Day:
    """Adds the levels of the day's resources. Here too, a table that came with the market data is the one in force."""
    resources = distinct(day.table(layout.RESOURCES)["resource"])
    registered = supply.tables(DayLevels(day.dispatch_day), resources)
    day = day.with_rows(layout.REFERENCE_LEVELS, registered.curves)
    day = day.with_rows(layout.COMMITMENT_LEVELS, registered.commitments)
    files = (layout.REFERENCE_LEVELS, layout.COMMITMENT_LEVELS)
    return day.with_rows_of(_brought(day, *files), files, "resource", resources)


def _brought(day: Day, *files: layout.Layout) -> Day:
    """Gives the day's rows of those files that came with its market data.

    A resource that the data gives to someone else has none, since they may be a competitor's figures.
    """
    nothing = Day(day.dispatch_day, day.settings)
    if not (version := archive.current_version(day.dispatch_day)):
        return nothing
    tables = version.tables.filter(name__in=[file.name for file in (layout.RESOURCES, *files)])
    everyones = archive.restore(day.dispatch_day, {}, tables)
    by_the_data = holders(everyones)
    agreed = [resource for resource, holder in holders(day).items() if by_the_data.get(resource, holder) == holder]
    return nothing.with_rows_of(everyones, files, "resource", agreed)
