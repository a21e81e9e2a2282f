"""Builds up history from the loaded days, so that nobody uploads the whole window again."""

from collections.abc import Iterator
from datetime import date, timedelta

import numpy as np
import pyarrow as pa
from django.db.models import Exists, OuterRef, QuerySet

from market import archive
from market.models import DayVersion, DispatchDay, StoredTable
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import day_number, distinct, integers, positions, rows_where
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.rulebook.calendar import days_between


def days_with(file: Layout) -> QuerySet[DispatchDay]:
    """Finds the days of which any version has this table."""
    return DispatchDay.objects.filter(pk__in=DayVersion.objects.filter(tables__name=file.name).values("day"))


def stored(file: Layout, first: date, last: date) -> Iterator[tuple[date, StoredTable]]:
    """Yields the table of each loaded day's present version, the latest day first."""
    later = DayVersion.objects.filter(day=OuterRef("dayversion__day"), number__gt=OuterRef("dayversion__number"))
    links = DayVersion.tables.through.objects.filter(
        ~Exists(later), storedtable__name=file.name, dayversion__day__date__range=(first, last)
    )
    for link in links.select_related("dayversion", "storedtable__file").order_by("-dayversion__day"):
        yield link.dayversion.day_id, link.storedtable


def gathered(file: Layout, first: date, last: date, *, by: str, uploaded: pa.Table | None = None) -> pa.Table:
    """Gives the loaded days' rows from `first` to `last`, each day and name from one upload. `by` has the names.

    A loaded day's own rows come first, then `uploaded`, and then what another day brought as its history.
    """
    names: dict[str, int] = {}
    taken: set[int] = set()

    def untaken(table: pa.Table) -> pa.Table:
        """Keeps the rows of each name and day that no table before has given."""
        for name in distinct(table[by]):
            names.setdefault(name, len(names))
        keys = positions(table[by], list(names)) << 32 | integers(table["dispatch_day"])  # both in one number
        new = set(np.unique(keys).tolist()) - taken
        taken.update(new)
        return rows_where(table, np.isin(keys, list(new)))

    def between(table: pa.Table, start: date, end: date) -> pa.Table:
        days = integers(table["dispatch_day"])
        return rows_where(table, (days >= day_number(start)) & (days <= day_number(end)))

    parts, with_history = [file.empty], []
    for day, held in stored(file, first, last):
        table = archive.read_table(held)
        its_own = between(table, day, day)
        parts.append(untaken(its_own))
        if len(its_own) < len(table):
            with_history.append((day, held))  # read again later, since there may be too many to keep
    if uploaded is not None:
        parts.append(untaken(uploaded))
    parts += [untaken(between(archive.read_table(held), first, day)) for day, held in with_history]
    return pa.concat_tables([part.cast(file.schema) for part in parts]).combine_chunks()


def unknown_days(table: pa.Table, first: date, last: date) -> list[date]:
    """Lists the days for which it has no row at all."""
    return sorted(set(days_between(first, last)) - set(distinct(table["dispatch_day"])))


def outdate_later_days(version: DayVersion) -> None:
    """A day's intervals are the history of the days after it. One that they do not alter keeps its assessment."""
    if files.INTERVALS.name in version.changed:
        later = _looking_back_on(version.day_id).exclude(date=version.day_id)
        archive.raise_revision(later, quietly=True)  # whatever loads days has them assessed


def outdate_by_holiday(day: date) -> None:
    """Business days have a historical price of their own."""
    archive.raise_revision(_looking_back_on(day))


def _looking_back_on(day: date) -> QuerySet[DispatchDay]:
    """Finds the trade days whose review may read this one, which is among them."""
    return days_with(files.INTERVALS).filter(date__range=(day, day + timedelta(files.LONGEST_PERIOD)))
