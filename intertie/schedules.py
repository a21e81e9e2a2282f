"""Each trader's scheduled history, kept by day so that nobody uploads the whole window again."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np
import pyarrow as pa
from django.db.models import Q, QuerySet

from accounts.models import Role, User
from accounts.roles import require
from intertie import traders, zones
from intertie.models import ScheduleDay
from market import archive, rules
from market.models import DispatchDay, StoredTable
from mpm_core.dayfolder import BadInput, Day, Problem
from mpm_core.dayfolder.tables.columns import day_number, integers
from mpm_core.dayfolder.tables.layout import INTERTIE_HISTORY, INTERTIE_HISTORY_MISSING, INTERTIE_OFFERS
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_core.rulebook.calendar import ONE_DAY, BusinessCalendar, days_between
from mpm_core.rulebook.rules import Rulebook
from mpm_core.words import counted
from records import events, files
from records.refusal import Doubted
from ui.formatting import long_date

IMPORTED = events.Verb("schedules.imported", "Imported intertie schedules from {first} to {last}")

Tables = Mapping[date, StoredTable | None]


def window(dispatch_day: date) -> list[date]:
    """The days whose schedules count towards that day's reference levels."""
    return days_between(_window_starts(dispatch_day, rules.rulebook()), dispatch_day - ONE_DAY)


def _window_starts(dispatch_day: date, rulebook: Rulebook) -> date:
    return BusinessCalendar().before(dispatch_day, rulebook.on(dispatch_day)["intertie.level.window"])


def days_with_rows(history: pa.Table) -> set[date]:
    return set(history["dispatch_day"].unique().to_pylist())


def brings_history(day: Day) -> bool:
    return any(one < day.dispatch_day for one in days_with_rows(day.table(INTERTIE_HISTORY)))


def superseded_days(day: Day) -> list[date]:
    """The earlier days whose schedules came with another version of this day, if this one has a history of its own."""
    if not brings_history(day):
        return []
    earlier = ScheduleDay.objects.filter(loaded_with=day.dispatch_day, day__lt=day.dispatch_day)
    restated = Q(day__in=days_with_rows(day.table(INTERTIE_HISTORY)))
    return list(earlier.filter(Q(table__isnull=False) | restated).values_list("day", flat=True))


def _register(day: Day) -> QuerySet[ScheduleDay]:
    wanted = window(day.dispatch_day)
    return ScheduleDay.objects.filter(day__range=(wanted[0], wanted[-1])).exclude(day__in=superseded_days(day))


def unknown_days(day: Day) -> list[date]:
    """The days of the window that neither the upload nor the register covers."""
    known = _register(day).values_list("day", flat=True)
    return sorted(set(window(day.dispatch_day)) - set(known) - days_with_rows(day.table(INTERTIE_HISTORY)))


def with_history(day: Day) -> Day:
    """The day's own rows as they are, the register's for the other days, and a list of the days in neither."""
    own, held = day.table(INTERTIE_HISTORY), list(_register(day).select_related("table__file"))
    own_days = days_with_rows(own)
    unknown = sorted(set(window(day.dispatch_day)) - {one.day for one in held} - own_days)
    tables = [archive.read_table(one.table) for one in held if one.table and one.day not in own_days]
    history = pa.concat_tables([*tables, own]).combine_chunks()
    day = replace(day, tables={**day.tables, INTERTIE_HISTORY.name: history})
    return day.with_rows(INTERTIE_HISTORY_MISSING, ({"dispatch_day": missing} for missing in unknown))


def borrowed(day: Day) -> dict[str, Any]:
    """What the day's reference levels take from other days, and what they lack. For `were_only_filled_in`."""
    own = days_with_rows(day.table(INTERTIE_HISTORY))
    known = {str(one): table for one, table in _register(day).values_list("day", "table") if one not in own}
    return {"known": known, "unknown": [str(one) for one in unknown_days(day)]}


def were_only_filled_in(then: Mapping[str, Any]) -> bool:
    """Whether days that were unknown have since been loaded, and nothing else has changed."""
    now = {str(one.day): one for one in ScheduleDay.objects.filter(day__in=[*then["known"], *then["unknown"]])}
    arrived = [now[day] for day in then["unknown"] if day in now]
    same = all(day in now and now[day].table_id == table for day, table in then["known"].items())
    return same and bool(arrived) and all(one.loaded_with for one in arrived)


def stage_loaded_day(day: Day, window_is_complete: bool) -> Tables:
    """What a loaded day adds: its own schedules, and those of earlier days that have no better source."""
    history = day.table(INTERTIE_HISTORY)
    covered = days_with_rows(history) | set(window(day.dispatch_day) if window_is_complete else ())
    covered -= {row["dispatch_day"] for row in day.rows(INTERTIE_HISTORY_MISSING)}
    return _stage(history, [one for one in covered - _better_known(day, covered) if one <= day.dispatch_day])


def _better_known(loaded: Day, days: Collection[date]) -> set[date]:
    """An import counts first, then the nearest day that was loaded, so the order of loading does not matter."""
    better = ScheduleDay.objects.filter(day__in=days).exclude(loaded_with__gt=loaded.dispatch_day)
    return set(better.values_list("day", flat=True)) - {loaded.dispatch_day, *superseded_days(loaded)}


def save(tables: Tables, source: str, loaded: Day | None = None) -> None:
    """A day that the `loaded` one supersedes, and says nothing of, becomes unknown again."""
    with events.writing():
        if loaded:  # another day may have been loaded since these were staged
            better = _better_known(loaded, list(tables))
            tables = {day: table for day, table in tables.items() if day not in better}
        replaced = ScheduleDay.objects.filter(day__in=[*tables, *(superseded_days(loaded) if loaded else ())])
        before = set(replaced.values_list("day", "table"))
        replaced.delete()
        origin = {"source": source, "loaded_with": loaded.dispatch_day if loaded else None}
        ScheduleDay.objects.bulk_create(ScheduleDay(day=day, table=table, **origin) for day, table in tables.items())
        after = {(day, table.pk if table else None) for day, table in tables.items()}
        if changed := {day for day, _ in before ^ after}:
            resting = DispatchDay.objects.filter(date__in=_days_resting_on(changed))
            archive.raise_revision(resting, quietly=loaded is not None)  # whatever loads days has them assessed


def _read_history(first: date, last: date, file: tuple[str, bytes] | None) -> pa.Table:
    if not file:
        return Day(first).table(INTERTIE_HISTORY)
    sheet = read_sheet(*file, INTERTIE_HISTORY, spellings=zones.spellings())
    sheet.refuse_cut_short()
    days = integers(sheet.table["dispatch_day"])
    outside = (days < day_number(first)) | (days > day_number(last))
    sheet.refuse(outside, "dispatch_day", lambda row: f"{row['dispatch_day']} is not from {first} to {last}")
    if sheet.problems:
        raise BadInput(sheet.problems)
    if not len(sheet.table):  # more likely a failed export than a wish to empty every day
        raise BadInput([Problem(file[0], "has no rows. If nothing was scheduled, tick that box and give no file")])
    return sheet.table


def import_history(user: User, first: date, last: date, file: tuple[str, bytes] | None, is_right: bool = True) -> int:
    """Replaces every day from `first` to `last`, and gives the number of rows. A day with none had no schedules."""
    require(user, Role.ANALYST)
    history = _read_history(first, last, file)
    if not is_right:
        strangers = traders.doubts(history, file[0]) if file else []
        if doubts := [*strangers, *_losses(history, first, last)]:
            raise Doubted(*doubts)
    tables = _stage(history, days_between(first, last))
    original = files.stage(*file) if file else None
    with events.writing():
        if original:
            original.save()
        save(tables, f"Imported by {user}")
        kept = original and {"file": original.pk, "sha256": original.sha256}
        events.record(user, IMPORTED, "schedules", first=first, last=last, rows=len(history), original=kept)
    return len(history)


def _losses(history: pa.Table, first: date, last: date) -> Iterator[str]:
    """A file for one trader, or dates wider than the file, would drop the rest without a word."""
    given = Counter(history["dispatch_day"].to_pylist())
    held = ScheduleDay.objects.filter(day__range=(first, last), table__isnull=False).values_list("day", "table__rows")
    if lost := {day: rows - given[day] for day, rows in held if rows > given[day]}:
        where = f"{counted(len(lost), 'day')}, starting with {long_date(min(lost))}"
        yield f"This leaves {counted(sum(lost.values()), 'lamination')} fewer than are now held, on {where}."


def _stage(history: pa.Table, days: Iterable[date]) -> Tables:
    history = history.take(np.argsort(integers(history["dispatch_day"]), kind="stable"))
    numbers = integers(history["dispatch_day"])
    staged = {}
    for day in days:
        start, end = np.searchsorted(numbers, [day_number(day), day_number(day) + 1])
        staged[day] = archive.store_table(INTERTIE_HISTORY.name, history[start:end]) if end > start else None
    return staged


def _days_resting_on(changed: Collection[date]) -> list[date]:
    later = DispatchDay.objects.filter(date__gt=min(changed), versions__tables__name=INTERTIE_OFFERS.name)
    rulebook = rules.rulebook()
    starts = {day: _window_starts(day, rulebook) for day in later.values_list("date", flat=True).distinct()}
    return [day for day, first in starts.items() if any(first <= one < day for one in changed)]
